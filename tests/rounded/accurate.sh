#!/usr/bin/env bash
# The accurate pass of doubles, with each set of primitives.
# shellcheck source=tests/tap.sh
. "$SOURCE_DIR/tests/tap.sh"
cases=$SOURCE_DIR/conformance/data/hard-doubles.txt

# build TREE FLAG...
build() {
    # shellcheck disable=SC2086 # CC and CFLAGS are lists of words.
    $CC $CFLAGS -O1 "${@:2}" "$1/tests/rounded/accurate.c" -lmpfr -lm -o accurate
}

rounds_correctly() {
    build "$SOURCE_DIR" "-DFASTM_FORCE_$1"
    ./accurate <"$cases" | tee report
    contains "$(cat report)" 'nearest to a midpoint 2^-205.2'
    equal "$(tail -n 1 report)" '0 failures'
}

# is_noticed FILE EDIT MESSAGE: of a copy of the library with that edit.
is_noticed() {
    rm -rf copy
    mkdir -p copy/tests
    cp -R "$SOURCE_DIR/libfastm" copy
    cp -R "$SOURCE_DIR/tests/rounded" copy/tests
    chmod -R u+w copy
    sed -i "$2" "copy/libfastm/rounded/$1"
    build copy -DFASTM_FORCE_integer
    fails ./accurate 20 <"$cases" >report
    contains "$(cat report)" "$3"
}

for primitives in native integer narrow; do
    check "$primitives: hard cases, special values, a sample, and the error bounds" rounds_correctly $primitives
done
check 'a coefficient that is wrong by 2^-232 is noticed' \
    is_noticed constants.h '/0x2aaaaaaaaaaaaaaa/s/aaaaaaa),$/baaaaaa),/' 'wrong error bound'
check 'a pass that never takes the full width is noticed' \
    is_noticed doubles.h 's/count != FULL_LIMBS &&/0 \&\&/' 'wrong result'
finish
