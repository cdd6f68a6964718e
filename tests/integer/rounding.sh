#!/usr/bin/env bash
# Correct rounding of floats in integers, with each set of primitives.
# shellcheck source=tests/tap.sh
. "$SOURCE_DIR/tests/tap.sh"
cases=$SOURCE_DIR/conformance/data/hard-cases.txt

rounds_correctly() {
    # shellcheck disable=SC2086 # CC and CFLAGS are lists of words.
    $CC $CFLAGS -O1 "-DFASTM_FORCE_$1" "$SOURCE_DIR/tests/integer/rounding.c" -lmpfr -lm -o rounding
    ./rounding <"$cases"
}

a_wrong_result_fails() {
    sed 's/0x1.e1a662p-3/0x1.e1a664p-3/' "$cases" >altered
    fails ./rounding 0 <altered >message
    contains "$(cat message)" 'atanpi(0x1.d26a62p-1, 0x0p+0): wrong result'
}

for primitives in native integer narrow; do
    check "$primitives: the hardest cases, a sample, and the error bounds" rounds_correctly $primitives
done
check 'a result that is one float off is noticed' a_wrong_result_fails
finish
