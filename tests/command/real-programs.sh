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
    equal "$(row system 4)" "$(jq .calls report.json)"
    equal "$(awk 'NR > 2 && $1 + 0 { print $1 }' out | xargs)" "$PRECISIONS"
    contains "$(row 3 6)" "too far"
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
    copy_prefix prefix 3
    ends 0 prefix/bin/fastm tune --runs 2 --file tone.wav -- sox -R -n -r 8000 tone.wav synth 0.05 sine 440
    contains "$(row 3 6)" "binary differs"
}
check "sox" with_sox

with_proj() {
    seq 100 | mawk '{ print 12 + $1 / 20, $1 * 0.8 }' >input
    exercise '.calls >= 400' proj -f %.6f +proj=utm +zone=33 +ellps=WGS84
}
check "proj" with_proj

finish
