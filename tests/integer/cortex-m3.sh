#!/usr/bin/env bash
# Cortex-M3's arithmetic, which has short products and a divider, against the contract. So too
# the kernels in fixed point that Cortex-M4F has at precision 20.
# shellcheck source=tests/tap.sh
. "$SOURCE_DIR/tests/tap.sh"

# conforms PRECISION FAMILY FLAG...
conforms() {
    gcc -O1 -fPIC -shared -fno-builtin "-DFASTM_PRECISION=$1" "-DFASTM_ONLY_$2" "${@:3}" \
        "$SOURCE_DIR/shim/shim.c" -o shim.so
    "$BUILD_DIR/bin/fastm-conform" --firmware --quiet --precision "$1" --function float ./shim.so
}

m3=(-DFASTM_FORCE_integer -DFASTM_FORCE_SHORT_PRODUCTS)
check 'floats at precision 5, from the tables of pieces' conforms 5 TRIG "${m3[@]}"
check 'floats at precision 14, from the series' conforms 14 TRIG "${m3[@]}"
check 'floats at precision 20, from the cubics' conforms 20 TRIG "${m3[@]}"
check 'the extra floats at precision 20, from the quick kernels' conforms 20 EXTRA "${m3[@]}"
if grep -qw fma /proc/cpuinfo; then
    check "Cortex-M4F's floats at precision 20" conforms 20 TRIG -DFASTM_FORCE_fpu -mfma
else
    skip "Cortex-M4F's floats at precision 20" "this CPU lacks x86's FMA"
fi
finish
