#!/bin/bash
# The checkers catch each defect of broken-extra.c, for its reason and no other.
# shellcheck source=tests/conformance/common.sh
. "$SOURCE_DIR/tests/conformance/common.sh"

check "the honest library builds" build_honest
check "the base library builds" build_broken broken-extra.c base.so -fno-math-errno
functions=exp,exp2,log,log10,pow,cosh,tanh,fmod,hypot,sqrt,cbrt
check "without a defect it conforms" \
    passes "bound correct-rounding special-value landmark range ends symmetry seam lanes errno flags
        underflow directed-rounding flush-to-zero self-contained" \
    --precision 20 --count 200 --function $functions base.so

while IFS=: read -r defect function rules; do
    check "$defect breaks: $rules" \
        breaks "$rules" "$defect" conform --precision 5 --count 200 --function "$function" base.so
done <<'END'
no-subnormals:exp:bound directed-rounding ends errno
early-overflow:exp:bound directed-rounding errno flags
late-overflow:exp:bound directed-rounding
silent-overflow:exp:flags
never-zero:exp:ends
no-erange:exp:errno
no-erange-for-zero:exp:errno
eager-erange:exp:errno
below-one:exp:range
octave-seam:exp:seam
lane-overflow:exp:flags
lane-of-tiny:exp:lanes
inexact-far-power:exp2:landmark
silent-pole:log:flags
negative-zero:log:directed-rounding
coarse-near-one:log:bound directed-rounding
inexact-decade:log10:landmark
miscounts:log10:range
positive-nan:log:sign
vanishes-downward:exp2:ends
overflows-downward:exp:ends
lane-of-upward:exp:lanes
signalling-one:pow:directed-rounding flags special-value
inexact-root:pow:landmark
inexact-reciprocal:pow:landmark
nan-to-the-zero:pow:bound directed-rounding landmark special-value symmetry
huge-exponent:pow:bound directed-rounding
inexact-integer:pow:landmark
inexact-square:pow:landmark
inexact-power-of-two:pow:landmark
uneven-base:pow:symmetry
dips:cosh:range
overshoots:tanh:range
never-one:tanh:landmark
whole-quotient:fmod:bound correct-rounding directed-rounding landmark
underflows:fmod:underflow
needs-nearest:fmod:directed-rounding
squares:hypot:flags underflow
ordered:hypot:symmetry
digits-only:hypot:bound directed-rounding
inexact-triple:hypot:landmark
rounds-twice:sqrt:bound correct-rounding
inexact-cube:cbrt:landmark
END

check "within 1 ULP, a power that the type holds must be exact" \
    breaks landmark inexact-held conform --count 0 --rounding nearest --function pow base.so

check "the exhaustive run passes the base library" \
    exits 0 exhaustive --function expf,sqrtf --stride 5001 5:base.so 20:base.so
check "its reference holds where exp2 is exact in double, but far beyond a float" \
    exits 0 exhaustive --function exp2f --interval 580:580 "7:$BUILD_DIR/lib/fastm/libfastm-extra-p7.so"
while IFS=: read -r defect function low high rules; do
    check "the exhaustive run finds $defect" \
        breaks "$rules" "$defect" exhaustive --function "$function" --interval "$low:$high" 5:base.so
done <<'END'
one-spike:expf:1.137:1.138:bound seam
one-invalid:expf:1.137:1.138:flags
one-below-one:expf:0x1.23p-40:0x1.24p-40:range
one-early-zero:expf:102.4:102.6:ends
one-finite:expf:0x1.23p20:0x1.24p20:bound
one-misrounded:sqrtf:1.137:1.138:bound correct-rounding
one-number-for-nan:sqrtf:1.137:1.138:flags special-value
END

expects_whole_families() {
    exits 1 conform --precision 5 --count 0 --interval 1:1 --function double base.so
    contains "$output" "does not define expm1"
    fails grep -w sin <<<"$output"
    local shim=$BUILD_DIR/lib/fastm/libfastm-p5.so
    exits 0 conform --precision 5 --count 0 --interval 1:1 --function float "$shim"
    breaks exported none conform --precision 5 --count 0 --interval 1:1 --function float --extra "$shim"
    refused "does not define" exhaustive --function extra "5:$shim"
}
check "a library has all of the extra functions or none, unless they are asked for" expects_whole_families

check "the emitted cases pass the base library" run_cases 7 $functions base.so
while read -r defect message; do
    check "the emitted cases find $defect" fails_cases "$defect" "$message"
done <<'END'
no-subnormals exp: wrong
late-overflow exp: wrong
silent-overflow exp: wrong flags
never-zero exp: wrong result
no-erange exp: wrong errno
below-one exp: wrong result
inexact-square pow: wrong result
never-one tanh: wrong result
rounds-twice sqrt: wrong result
END
finish
