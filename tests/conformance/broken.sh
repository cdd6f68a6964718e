#!/bin/bash
# The checkers catch each defect of broken.c, for its reason and no other.
# shellcheck source=tests/conformance/common.sh
. "$SOURCE_DIR/tests/conformance/common.sh"

check "the honest library builds" build_honest
check "the base library builds" build_broken broken.c base.so
check "the library with imports builds" build_broken broken.c imports.so -DWITH_IMPORTS

# caught DEFECT FUNCTION RULES [LIBRARY]
caught() {
    check "$1 breaks: $3" \
        breaks "$3" "$1" conform --precision 5 --count 200 --function "$2" "${4:-base.so}"
}

check "without a defect it conforms, in GCC's vector forms too" \
    passes "one-answer lanes threads flat-peak directed-rounding flush-to-zero self-contained
        peak unit-circle underflow one-ray" \
    --precision 7 --count 200 --function tanl,sin,cos,sincos,asin,atan2,sinl,sinf,acosf,sincosf base.so

caught lost-zero sin "directed-rounding sign special-value symmetry"
caught atan2-of-zeros atan2 "bound directed-rounding errno flush-to-zero special-value underflow"
caught inexact-landmark cos "landmark peak"
caught low-peak cos peak
caught low-far-peak cos peak
caught above-one sin "peak range"
caught negative-nan asin sign
caught wrong-sign sin sign
caught asymmetry sin symmetry
caught quadrant-seam sin seam
caught odd-place-seam sin seam
caught large-reduction sin "bound directed-rounding"
caught wide-reduction sinl "bound directed-rounding peak"
caught sharp-peak cos flat-peak
caught own-sincos sincos one-answer
caught own-alias sin one-answer
caught lane-of-huge sin lanes
caught lane-swap sincosf lanes
caught lane-flag sin flags
caught no-errno sin errno
caught clears-errno sin errno
caught no-erange atan2 errno
caught eager-erange atan2 errno
caught no-invalid asin flags
caught no-underflow sin underflow
caught spurious-underflow sin underflow
caught overflow sin flags
caught flag-for-nan sin flags
caught needs-nearest sin directed-rounding
caught coarse-near-power sin directed-rounding
caught inexact-diagonal tanl landmark
caught uneven-ray atan2 one-ray
caught needs-subnormals sin "flush-to-zero underflow"
caught state sin threads
caught hang sin bounded-time
caught crash sin crash
caught none sin "no-allocation self-contained" imports.so
caught sets-rounding sin "environment no-allocation self-contained" imports.so
caught clears-flags sin "environment no-allocation self-contained" imports.so

check "a function that only a dependency defines is missing" \
    breaks exported none conform --precision 5 --function tan base.so
check "a pair outside the unit circle is caught from precision 7" \
    breaks unit-circle outside-circle conform --precision 7 --count 0 --function cos base.so
check "a pair outside the unit circle is allowed at precision 5" \
    with outside-circle passes bound --precision 5 --count 0 --function cos base.so
check "1 ULP passes at precision 20" \
    passes bound --precision 20 --count 200 --function atan2,sinf --rounding nearest base.so
check "2 ULP break the bound at precision 20" breaks "bound directed-rounding" two-ulps \
    conform --precision 20 --count 200 --function atan2 base.so
check "and correct rounding too at precision 23" breaks "bound correct-rounding directed-rounding" two-ulps \
    conform --precision 23 --count 200 --function atan2 base.so
hard_doubles=(--count 0 --function atan2 --rounding nearest base.so)
check "an atan2 within 1 ULP fails on the hard doubles at precision 23" \
    breaks correct-rounding none conform --precision 23 "${hard_doubles[@]}"
check "a reproducible build is excused from them" passes bound --reproducible --precision 23 "${hard_doubles[@]}"
check "a directed mode takes the ULP of the result where that is larger" \
    with crosses-one passes directed-rounding --precision 20 --count 200 --function atan2 base.so
check "and allows no more than 2 of those" breaks directed-rounding crosses-too-far \
    conform --precision 20 --count 200 --function atan2 base.so
rounded=(--count 0 --function atan2f --rounding nearest base.so)
check "a correctly rounded atan2f passes at precision 23" passes correct-rounding --precision 23 "${rounded[@]}"
check "one that rounds a double fails on the hard cases" \
    breaks correct-rounding rounds-twice conform --precision 23 --interval 1e-20:1e20 "${rounded[@]}"
check "it passes at precision 20" with rounds-twice passes bound --precision 20 --interval 1e-20:1e20 "${rounded[@]}"
check "2 ULP pass at precision 14" \
    with two-ulps passes bound --precision 14 --count 200 --function atan2 base.so
near_the_fault=(--count 0 --function sinf --interval 0x1.23456p0:0x1.23457p0 --rounding nearest base.so)
check "2 ULP break the bound of floats at precision 20" \
    breaks bound one-of-two-ulps conform --precision 20 "${near_the_fault[@]}"
check "floats that are set apart keep their own bound" \
    with one-of-two-ulps passes bound --precision 20 --float-precision 7 "${near_the_fault[@]}"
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
for defect in no-underflow needs-nearest sharp-peak; do
    check "--firmware forgives $defect" forgives $defect --firmware --function cos
done
check "--firmware forgives uneven-ray" forgives uneven-ray --firmware --function atan2
check "--reproducible forgives uneven-ray" forgives uneven-ray --reproducible --function atan2
check "--reproducible forgives inexact-diagonal" forgives inexact-diagonal --reproducible --function tanl
check "--reproducible forgives rounds-twice" \
    with rounds-twice passes bound --reproducible --precision 23 --interval 1e-20:1e20 "${rounded[@]}"
check "--firmware forgives nothing else" \
    breaks errno no-errno conform --precision 5 --count 0 --function sin --firmware base.so
check "--rounding leaves out the other modes" forgives needs-nearest --rounding downward
check "--rounding checks its mode" breaks directed-rounding needs-nearest \
    conform --precision 5 --count 200 --function sin --rounding upward base.so

# caught_once DEFECT FUNCTION RULES [INTERVAL [PRECISION]]
caught_once() {
    check "the exhaustive run finds $1" \
        breaks "$3" "$1" exhaustive --function "$2" --interval "${4:-1.137:1.138}" "${5:-5}:base.so"
}
check "the exhaustive run passes the base library" \
    exits 0 exhaustive --function sincosf,acosf --interval 1.137:1.138 5:base.so 20:base.so
caught_once one-spike sinf "bound seam"
caught_once one-seam sinf seam
caught_once one-asymmetry sinf symmetry
caught_once one-sincos sincosf one-answer
caught_once one-number-for-nan acosf special-value
caught_once one-negative-nan acosf sign
caught_once one-underflow sinf underflow
caught_once one-without-underflow sinf underflow 0x1.2p-130:0x1.3p-130
caught_once one-of-two-ulps sinf bound 1.137:1.138 20
check "the exhaustive run passes a correctly rounded sinf" \
    with by-double exits 0 exhaustive --function sinf --interval 1.137:1.138 23:base.so
caught_once one-misrounded sinf correct-rounding 1.137:1.138 23
check "unless that is excused" \
    with one-misrounded exits 0 exhaustive --reproducible --function sinf --interval 1.137:1.138 23:base.so
caught_once one-low-peak sinf peak 1.57:1.571
caught_once one-above-one sinf "peak range" 1.57:1.571

# shellcheck disable=SC2086 # CFLAGS is a list.
check "the half-turn library builds" $CC $CFLAGS -fPIC -fno-builtin -shared -o half-turns.so \
    -I"$SOURCE_DIR/libfastm/include" "$SOURCE_DIR/tests/conformance/broken-half-turns.c" \
    "$BUILD_DIR/lib/libfastm-core.so" -Wl,-rpath,"$BUILD_DIR/lib"
half_turns=(--precision 5 --count 0 --no-errno --rounding nearest half-turns.so)
every_half_turn=(--function 'sinpif,tanpif' --interval 2.49:3.26 5:half-turns.so)
check "without a defect it conforms" passes landmark --function sinpif,tanpif "${half_turns[@]}"
check "for every input too" exits 0 exhaustive "${every_half_turn[@]}"
while IFS=: read -r defect rules exhaustive_rules; do
    check "$defect breaks: $rules" \
        breaks "$rules" "$defect" conform --function sinpif,tanpif "${half_turns[@]}"
    [ -z "$exhaustive_rules" ] || check "the exhaustive run finds $defect" \
        breaks "$exhaustive_rules" "$defect" exhaustive "${every_half_turn[@]}"
done <<'END'
inexact-diagonal:landmark:landmark
zero-of-other-sign:landmark sign:landmark sign
pole-of-other-sign:special-value:landmark
silent-pole:flags:flags
END

lacks_half_turns() {
    exits 1 conform --precision 5 --count 0 --function float base.so
    contains "$output" "does not define tanf"
    fails grep pif <<<"$output"
    breaks exported none conform --precision 5 --function sinpif base.so
    echo 'sinpif 1 - 0' >row.tsv
    exits 1 conform --precision 5 --count 0 --function float --vectors row.tsv base.so
    contains "$output" "does not define sinpif"
    refused "does not define sinpif" exhaustive --function sinpif 5:base.so
}
check "a library may lack the half-turn functions unless they are named" lacks_half_turns

check "the emitted cases pass the base library" run_cases 7 sin,cos,sincos,asin,atan2 base.so
check "the emitted cases pass it at 1 ULP" run_cases 20 atan2 base.so
check "the emitted cases pass it correctly rounded" run_cases 23 atan2f base.so

while read -r defect message; do
    check "the emitted cases find $defect" fails_cases "$defect" "$message"
done <<'END'
low-far-peak cos: wrong result
negative-nan asin: wrong result
no-invalid asin: wrong flags
no-underflow sin: wrong flags
spurious-underflow sin: wrong flags
clears-errno sin: wrong errno
no-erange atan2: wrong errno
eager-erange atan2: wrong errno
outside-circle sincos: outside the unit circle
END
check "the emitted cases find two-ulps" fails_cases two-ulps "atan2: wrong result" 20
check "the emitted cases find rounds-twice" fails_cases rounds-twice "atan2f: wrong result" 23
finish
