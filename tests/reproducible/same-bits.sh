#!/usr/bin/env bash
# A reproducible build gives the tables' digests on every target. By hand, the arguments or
# ONLY_TARGETS choose the targets, AT_PRECISIONS replaces each row's precision, and ONLY_COMPILER is
# the path of a gcc or clang to try in place of Debian's.
# shellcheck source=tests/reproducible/digests.sh
. "$SOURCE_DIR/tests/reproducible/digests.sh"

# digests_on TARGET COMPILER PRECISION FLAG...
digests_on() {
    use_target "$1"
    compile_with "$2" -Wall -Wextra -Werror -DFASTM_TAG= -DFASTM_PRECISION="$3" "${@:4}" \
        -c "$SOURCE_DIR/shim/fastm.c" -o fastm.o
    [ -e "$1.o" ] || target_cc "${TEST_FLAGS[@]}" -Os -c "$REPRODUCIBLE/print_digests.c" -o "$1.o"
    link_program program "$1.o" fastm.o
    emulate ./program
}

has_the_digests() {
    digests_on "$@" -DFASTM_REPRODUCIBLE | are_digests_at "$3"
}

while IFS='|' read -r target compiler precision flags; do
    [[ " ${*:-${ONLY_TARGETS:-$target}} " == *" $target "* ]] || continue
    [ "$(basename "${ONLY_COMPILER:-$compiler}")" = "$compiler" ] || continue
    compiler=${ONLY_COMPILER:-$compiler}
    for precision in ${AT_PRECISIONS:-$precision}; do
        # shellcheck disable=SC2086
        check "$target at precision $precision, by $compiler $flags" \
            has_the_digests "$target" "$compiler" "$precision" $flags
    done
done < <(chosen_rows "$REPRODUCIBLE/builds.txt")

# Cortex-M0's ordinary code has the same algorithms, and differs only in the last units of a word.
tell_apart() {
    digests_on m0 gcc 14 -Os -DFASTM_REPRODUCIBLE=0 | grep -Ex "($(function_names TRIG | paste -sd '|'))f? .*" >ordinary
    equal "$(wc -l <ordinary)" $((2 * $(function_names TRIG | wc -l)))
    equal "$(grep -Fxf <(digests_at 14) ordinary)" ''
}
check "no digest of an ordinary build's trigonometry is in the table" tell_apart

exact_steps() {
    gcc -O1 -fsanitize=undefined -fno-sanitize-recover "${TEST_FLAGS[@]}" -DFASTM_REPRODUCIBLE \
        -DFASTM_PRECISION=14 "$@" "$REPRODUCIBLE/exact_steps.c" -lm -o exact_steps
    ./exact_steps
}
for primitives in native integer narrow 'integer -DFASTM_FORCE_SHORT_PRODUCTS'; do
    for format in 32 64; do
        # shellcheck disable=SC2086
        check "$primitives: each step in $format bits is exact" \
            exact_steps -DFASTM_FORCE_$primitives -DTESTED_FORMAT=$format
    done
done
finish
