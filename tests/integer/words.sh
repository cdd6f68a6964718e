#!/usr/bin/env bash
# The integer back end's division and square root, in each word and with each set of primitives.
# shellcheck source=tests/tap.sh
. "$SOURCE_DIR/tests/tap.sh"

# within_bounds FLAGS FORMAT PRECISION QUOTIENT_BOUND ROOT_BOUND
within_bounds() {
    # shellcheck disable=SC2086 # CC, CFLAGS and FLAGS are lists of words.
    $CC $CFLAGS $1 "-DTESTED_FORMAT=$2" "-DFASTM_PRECISION=$3" "$SOURCE_DIR/tests/integer/words.c" -lmpfr -o words
    ./words "$4" "$5"
}

for primitives in native integer narrow; do
    force=-DFASTM_FORCE_$primitives
    check "$primitives: 32 bits" within_bounds $force 128 5 0x1p-26 0x1p-25
    check "$primitives: 32 bits, polished" within_bounds $force 32 20 0x1p-27 0x1p-28
    check "$primitives: 64 bits" within_bounds $force 128 12 0x1p-54 0x1p-50
    check "$primitives: 64 bits, with the root's extra step" within_bounds $force 128 14 0x1p-54 0x1p-54
    check "$primitives: 64 bits, polished" within_bounds $force 64 20 0x1p-59 0x1p-60
    check "$primitives: 128 bits" within_bounds $force 128 23 0x1p-100 0x1p-96
done
cortex_m3='-DFASTM_FORCE_integer -DFASTM_FORCE_SHORT_PRODUCTS'
check 'as on Cortex-M3: 32 bits' within_bounds "$cortex_m3" 128 5 0x1p-25 0x1p-25
check 'as on Cortex-M3: 32 bits, polished' within_bounds "$cortex_m3" 32 20 0x1p-27 0x1p-28
finish
