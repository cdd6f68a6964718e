# shellcheck shell=bash disable=SC2016 # Single quotes hold a mawk program.
# The whole command on unmodified mawk, sox and proj.
# shellcheck source=tests/command/common.sh
. "$SOURCE_DIR/tests/command/common.sh"

# exercise CALLS COMMAND...: runs each subcommand, with the file `input` as standard input, and leaves
# tune's table in the file out. CALLS is a jq filter on the audit.
exercise() {
    local calls=$1
    shift
    "$@" <input >wanted
    ends 0 fastm audit --json report.json -- "$@" <input
    cmp wanted out
    holds "$calls"
    ends 0 fastm run -p 3 -- "$@" <input
    fails cmp -s wanted out
    equal "$(cat err)" ""
    ends 0 fastm tune --runs 2 --tolerance 1e-9 --absolute 1e-9 -- "$@" <input
    equal "$(row system 5)" "$(jq .calls report.json)"
    equal "$(awk 'NR > 2 && $1 ~ /^[0-9]+$/ { print $1 }' out | xargs)" "$PRECISIONS"
    contains "$(row 3 7)" "too far"
    grep -Eq 'precision (7|12) and all higher ones are within' out
    no_temporary_files
}

with_mawk() {
    seq 500 >input
    exercise '.calls == 1500 and .functions.cos.range.x == {min: 1, max: 500}' \
        mawk '{ printf "%d,%.15g\r\n", $1, atan2(sin($1), cos($1)) }'
    ends 0 fastm info "$(command -v mawk)"
    grep -Eq 'atan2 +imported +not libfastm' out
}
check "mawk" with_mawk

with_sox() {
    : >input
    exercise '.functions.sin.calls >= 400' sox -R -n -r 8000 -t dat - synth 0.05 sine 440
    ends 0 fastm info sox
    contains "$(cat out)" "libsox.so"
    grep -Eq ' sin +imported +not libfastm' out
    local tone='sox -R -n -b 24 tone.wav synth 0.1 sine 440'
    ends 1 fastm tune --runs 2 --precisions 3 sh -c "$tone && echo done"
    advises "No recommendation: the output is identical even at precision 3, after 4800 calls"
    advises "It wrote tone.wav, which --file would compare"
    ends 0 fastm tune --runs 2 --precisions 3,7 --snr 110 --file tone.wav sh -c "$tone"
    equal "$(row 3 7), $(row 7 7)" "too far, within tolerance"
    advises "precision 7 and all higher ones that were tried are within the tolerance of 110 dB for sound"
    ends 0 fastm tune --runs 2 --precisions 5 sox -R -n -b 24 -t flac - synth 0.1 sine 440
    equal "$(row 5 7)" "within tolerance"
    advises "the tolerance of 90 dB for sound"
}
check "sox" with_sox

with_proj() {
    seq 100 | mawk '{ print 12 + $1 / 20, $1 * 0.8 }' >input
    exercise '.calls >= 400' proj -f %.6f +proj=utm +zone=33 +ellps=WGS84
    ends 0 fastm info proj
    grep -Eq ' atan2 +imported +not libfastm' out
    proj +proj=utm +zone=33 +ellps=WGS84 <input >projected
    ends 0 fastm tune --runs 2 --precisions 3,7 -- proj -I -w7 +proj=utm +zone=33 +ellps=WGS84 <projected
    [[ $(detail 3) == "too far, line "*d*\'*\"* ]]
    equal "$(row 7 7)" "within tolerance"
}
check "proj" with_proj

finish
