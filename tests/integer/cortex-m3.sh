#!/usr/bin/env bash
# Cortex-M3's arithmetic, which has short products and a divider, against the contract.
# shellcheck source=tests/tap.sh
. "$SOURCE_DIR/tests/tap.sh"

conforms() {
    gcc -O1 -fPIC -shared -fno-builtin -DFASTM_ONLY_TRIG -DFASTM_FORCE_integer \
        -DFASTM_FORCE_SHORT_PRODUCTS "-DFASTM_PRECISION=$1" "$SOURCE_DIR/shim/shim.c" -o m3.so
    "$BUILD_DIR/bin/fastm-conform" --firmware --quiet --precision "$1" --function float ./m3.so
}

check 'floats at precision 5, from the tables of pieces' conforms 5
check 'floats at precision 14, from the series' conforms 14
finish
