/* hypot is the root of a sum of squares. With each square and the sum rounded, it is within 1.3
 * ULP; with the sum rounded only once, within 0.87, or 0.94 for a subnormal result. Either way the
 * squares of whole numbers below 2^11, or 2^26 in double, add exactly, and the order of the
 * arguments does not matter. Arguments whose squares could overflow or underflow are scaled first.
 * There is no loop. */
#ifndef INSTANCE_FLOATING_EXTRA_HYPOTENUSE_H
#define INSTANCE_FLOATING_EXTRA_HYPOTENUSE_H

#include "ends.h"

/* With both sides between 2^-this and 2^this, every step has a normal result or zero. */
#define SIDE_BINADES (FAITHFUL ? BY_FORMAT(40, 450) : BY_FORMAT(63, 511))

/* Both sides are cut at one place, 11 or 26 bits below the top of the longer. The heads' squares
 * then add exactly, and the rest is too small for its rounding to matter. */
INLINE real squares_rounded_once(real x, real y)
{
    real a = magnitude_of(x);
    real b = magnitude_of(y);
    real cutter = as_rounded(maximum(a, b) * (lane)BY_FORMAT(0x1p13f, 0x1p27f));
    real a_head = as_rounded(as_rounded(a + cutter) - cutter);
    real b_head = as_rounded(as_rounded(b + cutter) - cutter);
    real heads = quick_multiply_add(a_head, a_head, as_rounded(b_head * b_head));
    real a_rest = as_rounded(as_rounded(a - a_head) * as_rounded(a + a_head));
    real b_rest = as_rounded(as_rounded(b - b_head) * as_rounded(b + b_head));
    return heads + as_rounded(a_rest + b_rest);
}

/* A fused step would round only one of the squares, and so make their order matter. */
INLINE real common_hypotenuse(real x, real y)
{
    return square_root_of(FAITHFUL ? squares_rounded_once(x, y)
                                   : as_rounded(x * x) + as_rounded(y * y));
}

#if VECTOR_BITS

/* Zeros are frequent, so beside a finite side they get their result without a call. */
VECTOR_CALL OUTLINE real rare_hypotenuse(real x, real y)
{
    condition is_common =
        in_binades(x, -SIDE_BINADES, SIDE_BINADES) & in_binades(y, -SIDE_BINADES, SIDE_BINADES);
    real result = magnitude_of(from_bits(bits_of(x) | bits_of(y)));
    condition is_flat = (lanes_of_zero(x) | lanes_of_zero(y)) &
                        in_binades(result, -LANE_EXPONENT_BIAS, INFINITE_EXPONENT);
    if (in_any_lane(is_common)) {
        real root =
            common_hypotenuse(choose(is_common, x, splat(1)), choose(is_common, y, splat(1)));
        result = choose(is_common, root, result);
    }
    return with_scalar_lane_pairs(result, is_common | is_flat, SCALAR(hypot), x, y);
}

#else

/* For the bits of finite sides with longer >= shorter > 0. */
INLINE real scaled_hypotenuse(lane_bits longer, lane_bits shorter)
{
    binade_parts a = split_at_binade(longer);
    binade_parts b = split_at_binade(shorter);
    real root = a.significand;
    /* Further down, the shorter side adds under 2^-5 ULP. */
    if (a.exponent - b.exponent <= LANE_FRACTION_BITS / 2 + 4) {
        root = common_hypotenuse(
            root,
            as_rounded(b.significand * from_bits(power_of_two_bits(b.exponent - a.exponent))));
    }
    if (a.exponent == LANE_EXPONENT_BIAS) {
        real result = root * from_bits(power_of_two_bits(LANE_EXPONENT_BIAS));
        if (!is_below(result, INFINITE_EXPONENT)) {
            report_range_error();
        }
        return result;
    }
    lane_bits bits = moved_by_binades(root, a.exponent);
    /* The bits of subnormal numbers are whole numbers. The two sides of this are too close to
     * differ only in the bits that the products lose. */
    if (bits <= LANE_FRACTION_MASK && bits * bits != longer * longer + shorter * shorter) {
        report_underflow();
    }
    return from_bits(bits);
}

OUTLINE real rare_hypotenuse(real x, real y)
{
    lane_bits longer = magnitude_bits(x);
    lane_bits shorter = magnitude_bits(y);
    if (longer < shorter) {
        shorter = longer;
        longer = magnitude_bits(y);
    }
    if (longer > INFINITY_BITS) {
        return shorter == INFINITY_BITS && (longer & QUIET_BIT) != 0 ? from_bits(INFINITY_BITS)
                                                                     : x + y;
    }
    return longer == INFINITY_BITS || shorter == 0 ? from_bits(longer)
                                                   : scaled_hypotenuse(longer, shorter);
}

#endif

CALLABLE real hypotenuse(real x, real y)
{
    if (LIKELY(all_in_binades(x, -SIDE_BINADES, SIDE_BINADES) &&
               all_in_binades(y, -SIDE_BINADES, SIDE_BINADES))) {
        return common_hypotenuse(x, y);
    }
    return rare_hypotenuse(x, y);
}

#endif
