#!/bin/bash
# The checkers catch each defect of broken.c, for its reason and no other.
# shellcheck source=tests/conformance/common.sh
. "$SOURCE_DIR/tests/conformance/common.sh"

# build LIBRARY FLAG...: always with GCC, since only it makes vector forms.
build() {
    local library=$1
    shift
    gcc -O1 -fPIC -fno-builtin -frounding-math -fsignaling-nans -fopenmp-simd -S -o - \
        -I"$SOURCE_DIR/libfastm/include" "$@" "$SOURCE_DIR/tests/conformance/broken.c" |
        sed 's/v_lane_/v_/g' >broken.s
    gcc -shared -Wl,-Bsymbolic -o "$library" broken.s "$BUILD_DIR/lib/libfastm-core.so" \
        -Wl,-rpath,"$BUILD_DIR/lib" -Wl,--no-as-needed -lm
}
check "the base library builds" build base.so
check "the library with imports builds" build imports.so -DWITH_IMPORTS

# breaks RULES DEFECT COMMAND...: RULES are in alphabetical order.
breaks() {
    local rules=$1
    export DEFECT=$2
    shift 2
    exits 1 "$@"
    equal "$(sed -n 's/^FAIL \([a-z-]*\):.*/\1/p' <<<"$output" | LC_ALL=C sort -u | xargs)" "$rules"
    equal "$(tail -n 1 <<<"$output")" "not conforming"
}

# caught DEFECT FUNCTION RULES [LIBRARY]
caught() {
    check "$1 breaks: $3" \
        breaks "$3" "$1" conform --precision 5 --count 200 --function "$2" "${4:-base.so}"
}

check "without a defect it conforms, in GCC's vector forms too" \
    passes "one-answer lanes threads flat-peak directed-rounding flush-to-zero self-contained" \
    --precision 5 --count 200 --function sin,cos,sincos,atan2,sinl,sinf,acosf,sincosf base.so

caught lost-zero sin "sign special-value symmetry"
caught atan2-of-zeros atan2 "bound directed-rounding flush-to-zero special-value"
caught inexact-landmark cos landmark
caught above-one sin range
caught wrong-sign sin sign
caught asymmetry sin symmetry
caught quadrant-seam sin seam
caught odd-place-seam sin seam
caught large-reduction sin "bound directed-rounding"
caught wide-reduction sinl "bound directed-rounding"
caught sharp-peak cos flat-peak
caught own-sincos sincos one-answer
caught own-alias sin one-answer
caught lane-of-huge sin lanes
caught lane-swap sincosf lanes
caught lane-flag sin flags
caught no-errno sin errno
caught clears-errno sin errno
caught overflow sin flags
caught flag-for-nan sin flags
caught needs-nearest sin directed-rounding
caught needs-subnormals sin flush-to-zero
caught state sin threads
caught hang sin bounded-time
caught crash sin crash
caught none sin "no-allocation self-contained" imports.so
caught sets-rounding sin "environment no-allocation self-contained" imports.so
caught clears-flags sin "environment no-allocation self-contained" imports.so

check "a function that only a dependency defines is missing" \
    breaks exported none conform --precision 5 --function tan base.so
check "too few digits break the bound" \
    breaks "bound directed-rounding" none conform --precision 20 --count 0 --function atan2 base.so
check "explicit names with other bits are caught" \
    breaks "one-answer" none conform --precision 3 --count 0 --function atan2 \
    --core "$BUILD_DIR/lib/libfastm-core.so" "$BUILD_DIR/lib/fastm/libfastm-p12.so"
check "--no-errno rejects a library that sets errno" \
    breaks errno none conform --precision 5 --count 0 --function sinf --no-errno base.so

# forgives DEFECT OPTION...
forgives() {
    DEFECT=$1 passes errno --precision 5 --count 200 --function sin "${@:2}" base.so
}
check "--no-errno accepts a library that does not" forgives no-errno --no-errno
check "--interval leaves out what is beyond it" forgives large-reduction --interval -1e9:1e9
check "--rounding leaves out the other modes" forgives needs-nearest --rounding downward
check "--rounding checks its mode" breaks directed-rounding needs-nearest \
    conform --precision 5 --count 200 --function sin --rounding upward base.so

# caught_once DEFECT FUNCTION RULES INTERVAL
caught_once() {
    check "the exhaustive run finds $1" \
        breaks "$3" "$1" exhaustive --function "$2" --interval "${4:-1.137:1.138}" 5:base.so
}
check "the exhaustive run passes the base library" \
    exits 0 exhaustive --function sincosf,acosf --interval 1.137:1.138 5:base.so
caught_once one-spike sinf "bound seam"
caught_once one-seam sinf seam
caught_once one-asymmetry sinf symmetry
caught_once one-sincos sincosf one-answer
caught_once one-number-for-nan acosf special-value
caught_once one-above-one sinf range 1.57:1.571
finish
