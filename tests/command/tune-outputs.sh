# shellcheck shell=bash disable=SC2016 # Single quotes hold commands for an inner shell.
# fastm tune: what it compares, and what its advice admits to.
# shellcheck source=tests/command/tune-common.sh
. "$SOURCE_DIR/tests/command/tune-common.sh"

compile draw draw -lm

# printing REFERENCE AT-3 OPTION...: tunes a program that prints one text or the other.
printing() {
    tune 0 "${@:3}" sh -c './calls hardest; case $LD_PRELOAD in *-p3.so) printf "%b\n" "$1";;
        *) printf "%b\n" "$0";; esac' "$1" "$2"
}

small_units() {
    tune 0 mawk 'BEGIN { printf "%.9g\n", (sin(1) - 0.8415) * 1e-15 }'
    equal "$(row 3 $OUTPUT)" "too far"
    advises "precision 14 and all higher"
    printing '1\n0.5\n6e-17' '1\n0.5\n1e-16'
    contains "$(detail 3)" "too far, line 3: 1e-16 for 6e-17; if that is only noise around zero, set --absolute"
    advises "--absolute allows for noise there"
    printing '1\n0.5\n6e-17' '1\n0.5\n1e-16' --absolute 1e-15
    equal "$(row 3 $OUTPUT)" "within --absolute"
    advises "That rests on your --absolute, which alone passes 1 number, off by up to 4e-17."
}
check "small units do not pass as zero, and a pass near zero is admitted" small_units

timestamps() {
    tune 0 mawk 'BEGIN { print "times:"; for (i = 0; i < 30; i++) printf "- %.0f\n", 1.7e12 + 20 * i
        print "sines:"; for (i = 0; i < 20; i++) printf "- %.9f\n", sin(i) }'
    equal "$(row 3 $OUTPUT)" "too far"
}
check "large numbers nearby excuse no deviation" timestamps

raw_samples() {
    tune 1 --precisions 3 ./draw raw
    advises "No recommendation. It could not compare output whose format it does not know; --compare names"
    tune 0 ./draw raw
    advises "precision 14 and all higher ones are identical"
    advises "could not compare"
}
check "an unknown format is said not to have been compared" raw_samples

judged() {
    cat >"my judge" <<'END'
#!/bin/bash
[ -z "$LD_PRELOAD" ] && [[ $1 == *"$SUFFIX" && $2 == *"$SUFFIX" ]] || exit 2
cmp -s "$1" <(./draw raw) || exit 2
paste <(od -An -v -w2 -t u2 --endian=big "$1") <(od -An -v -w2 -t u2 --endian=big "$2") |
    awk -v most="$MOST" '!off && ($1 - $2) ^ 2 > most ^ 2 { off = NR } END { if (off) { print "sample " off " is off"; exit 1 } }'
END
    chmod +x "my judge"
    MOST=100 tune 0 --compare "./my judge" --json report.json ./draw raw
    advises "precision 3 and all higher ones are accepted by ./my judge"
    holds '.compare == "./my judge" and .tolerance == null and .precisions[0].outputs[0].deviation == null'
    SUFFIX=.pcm MOST=0 tune 0 --compare "./my judge" --file -a.pcm sh -c './draw raw >-a.pcm'
    [[ $(detail 3) == "too far; sample "*" is off" ]]
    advises "precision 14 and all higher"
    SUFFIX=other tune 125 --compare "./my judge" ./draw raw
    contains "$(tail -n 1 err)" "my judge, which must end with 0 or 1, failed with exit status 2"
}
check "--compare is handed the reference and the other output, and its status decides" judged

commas() {
    printing 100,200.50 100,200.51
    equal "$(row 3 $OUTPUT)" ambiguous
    contains "$(detail 3)" "line 1: 200.51 for 200.50; commas may separate numbers or group thousands"
    advises "precision 14 and all higher"
    fits <(head -n -1 out)
    printing 100,200.50 100,200.51 --numbers grouped
    equal "$(row 3 $OUTPUT)" "within tolerance"
    printing 1000,000123 1000,000124
    contains "$(detail 3)" "say which with --numbers plain or comma"
    printing 12:30:15.2 12:30:15.21 --numbers split
    equal "$(row 3 $OUTPUT)" "too far"
}
check "ambiguous marks do not pass until --numbers settles them" commas

several_files() {
    local script='./calls print >moves; echo 1 >stays'
    tune 0 --file moves --file stays sh -c "$script"
    contains "$(detail 3)" "moves: too far, line 1"
    tune 0 --file stays --file moves sh -c "$script"
    contains "$(detail 3)" "moves: too far, line 1"
    equal "$(cat moves stays)" "$(./calls print)"$'\n'1
    gives_up "did not write absent" --file absent --file moves sh -c "$script"
    tune 0 --file stays --stdout sh -c './calls print; echo 1 >stays'
    contains "$(detail 3)" "standard output: too far"
}
check "every --file is compared, and standard output beside them" several_files

standard_error() {
    tune 0 sh -c 'echo done; ./calls print >&2'
    advises "Warning: the output is identical even at precision 3, after 1 call,"
    advises "--stderr compares its error output"
    tune 0 --stderr sh -c 'echo done; ./calls print >&2'
    contains "$(detail 3)" "standard error: too far"
    advises "precision 14 and all higher"
}
check "--stderr" standard_error

results_elsewhere() {
    mkdir here
    ln -s ../prefix ../calls here
    cd here
    tune 1 sh -c './calls print >../far && echo done'
    advises "No recommendation: the output is identical even at precision 3"
    advises "It wrote ../far, which --file would compare."
    tune 0 --stdout sh -c './calls print >../far && echo done'
    advises "precision 3 and all higher"
    advises "Warning: "
    tune 0 sh -c './calls print | tee near'
    advises "Not compared: near."
}
check "output that no precision moves gets no advice while a file goes uncompared" results_elsewhere

# by_samples FORMAT OD-OPTION...: od and awk work out the figures too.
by_samples() {
    local snr differing largest
    read -r snr differing largest < <(
        paste <(./draw "$1" | od -An -v -w2 "${@:2}") <(fastm run -p 3 ./draw "$1" | od -An -v -w2 "${@:2}") |
            awk '{ d = $1 - $2; signal += $1 * $1; noise += d * d; count += d != 0; if (d * d > most) most = d * d }
                END { printf "%.1f %d %d\n", 10 * log(signal / noise) / log(10), count, sqrt(most) }'
    )
    local below=$((${snr%.*} - 1)) above=$((${snr%.*} + 1))
    tune 0 --snr $below --json report.json ./draw "$1"
    equal "$(row 3 $DEVIATION,$OUTPUT)" "$snr dB"$'\twithin tolerance'
    equal "$(detail 3)" "$snr dB; $differing of 4096 samples differ, by up to $largest steps"
    holds ".precisions[0].outputs[0].samples | .largest_difference == $largest and .required_snr == $below"
    tune 0 --snr $above ./draw "$1"
    equal "$(row 3 $OUTPUT)" "too far"
    advises "precision 14 and all higher ones are within the tolerance of $above dB"
}
check "sound is compared by samples" by_samples wav -j 44 -t d2 --endian=little
check "a picture is compared by pixels" by_samples pgm -j 15 -t u2 --endian=big

finish
