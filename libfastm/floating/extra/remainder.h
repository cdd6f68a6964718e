/* fmod, exactly. For a >= d > 0, the remainder a - n d is a multiple of d's last place and is less
 * than d, so the format holds it, and one fused step finds it from the whole quotient n. A quotient
 * that is one too high leaves an exact negative remainder, to which d is added. Nothing that rounds
 * reaches the result, so the rounding mode does not matter; the quotient may raise "inexact".
 *
 * A ratio of 2^QUOTIENT_BITS or more takes one such step for every QUOTIENT_BITS - 1 binades. The
 * worst case is the largest number over the least: 15 steps in float and 73 in double, or 26 and
 * 84 without FMA. */
#ifndef INSTANCE_FLOATING_EXTRA_REMAINDER_H
#define INSTANCE_FLOATING_EXTRA_REMAINDER_H

#include "../pair.h"
#include "ends.h"

/* Fused, a float's quotient is limited by its error of 7 ULP, and a double's by the int32_t in
 * round_to_whole. Unfused, its product with either half of d must be exact. */
#define QUOTIENT_BITS (FUSED ? BY_FORMAT(20, 30) : BY_FORMAT(12, 26))

/* With d between 2^-this and 2^this, no step overflows and no remainder is subnormal. */
#define DIVISOR_BINADES BY_FORMAT(48, 480)

/* 1 / d, raised by 4 ULP so that no rounding makes a quotient too low. A program's divisor seldom
 * waits for an earlier result, so the division overlaps whatever the dividend waits for. */
INLINE real raised_reciprocal(real d)
{
    return as_rounded(from_bits(splat_bits(power_of_two_bits(0) + 4)) / d);
}

/* The remainder, or that less d. Here a and d have one sign, a is a multiple of d's last place, and
 * their ratio is below 2^QUOTIENT_BITS. The reciprocal is that of |d|. */
INLINE real less_multiples(real a, real d, real reciprocal)
{
    real ratio = multiply_add(magnitude_of(a), reciprocal, splat(-LANE_HALF));
    real whole = round_to_whole(ratio, 0).value;
    if (FUSED) {
        return multiply_subtract(whole, d, a);
    }
    real d_high = leading_half(d);
    return multiply_add(whole, as_rounded(d_high - d), multiply_subtract(whole, d_high, a));
}

#if VECTOR_BITS

/* Lanes where |x| < |y| divide d by itself, and then return x. */
INLINE real common_remainder(real x, real y)
{
    real d = magnitude_of(y);
    real left = less_multiples(maximum(magnitude_of(x), d), d, raised_reciprocal(d));
    left += choose((condition)(left < 0), d, splat(0));
    return choose(is_larger(d, x), x, flip_sign(magnitude_of(left), sign_of(x)));
}

/* For a y that is a common divisor. A NaN is beyond the limit too, and raises no flag. */
INLINE condition has_short_quotient(real x, real y)
{
    real_bits limit = bits_of(magnitude_of(y)) + ((lane_bits)QUOTIENT_BITS << LANE_FRACTION_BITS);
    return (condition)(bits_of(magnitude_of(x)) - limit) < 0;
}

VECTOR_CALL OUTLINE real rare_remainder(real x, real y)
{
    condition is_common =
        in_binades(y, -DIVISOR_BINADES, DIVISOR_BINADES) & has_short_quotient(x, y);
    real result = x;
    if (in_any_lane(is_common)) {
        result = common_remainder(choose(is_common, x, splat(1)), choose(is_common, y, splat(1)));
    }
    return with_scalar_lane_pairs(result, is_common, SCALAR(fmod), x, y);
}

CALLABLE real truncated_remainder(real x, real y)
{
    /* A lane with a long quotient gets a divisor of zero, so that one test serves both. */
    real tested = choose(has_short_quotient(x, y), y, splat(0));
    return LIKELY(all_in_binades(tested, -DIVISOR_BINADES, DIVISOR_BINADES))
               ? common_remainder(x, y)
               : rare_remainder(x, y);
}

#else

/* Long division of the significands, for the bits of finite a >= d > 0. Returns bits. */
INLINE lane_bits far_remainder(lane_bits a, lane_bits d)
{
    binade_parts dividend = split_at_binade(a);
    binade_parts divisor = split_at_binade(d);
    real reciprocal = raised_reciprocal(divisor.significand);
    real left = dividend.significand;
    int gap = dividend.exponent - divisor.exponent;
    do {
        int step = gap < QUOTIENT_BITS - 1 ? gap : QUOTIENT_BITS - 1;
        left = as_rounded(left * from_bits(power_of_two_bits(step)));
        left = as_rounded(less_multiples(left, divisor.significand, reciprocal));
        if (magnitude_bits(left) == 0) {
            return 0;
        }
        left = is_negative(left) ? left + divisor.significand : left;
        gap -= step;
    } while (gap > 0);
    return moved_by_binades(left, divisor.exponent);
}

OUTLINE real rare_remainder(real x, real y)
{
    if (is_nan(x) || is_nan(y)) {
        return x + y;
    }
    if (!is_below(x, INFINITE_EXPONENT) || magnitude_bits(y) == 0) {
        return outside_domain(NAN_OF_THE_CPU);
    }
    if (magnitude_bits(x) < magnitude_bits(y)) {
        return x;
    }
    return from_bits(far_remainder(magnitude_bits(x), magnitude_bits(y)) |
                     (bits_of(x) & LANE_SIGN_BIT));
}

/* Only a quotient that was too high, or a zero, leaves the wrong sign. So the result seldom waits
 * for that to be mended. */
INLINE real common_remainder(real x, real y)
{
    real d = flip_sign(magnitude_of(y), sign_of(x));
    real left = as_rounded(less_multiples(x, d, raised_reciprocal(magnitude_of(y))));
    if (LIKELY(is_negative(left) == is_negative(x))) {
        return left;
    }
    return magnitude_bits(left) == 0 ? from_bits(bits_of(x) & LANE_SIGN_BIT) : left + d;
}

CALLABLE real truncated_remainder(real x, real y)
{
    if (LIKELY(all_in_binades(y, -DIVISOR_BINADES, DIVISOR_BINADES))) {
        lane_integer gap = (lane_integer)(magnitude_bits(x) - magnitude_bits(y));
        if (gap < 0) {
            return x;
        }
        if (LIKELY(gap < (lane_integer)QUOTIENT_BITS << LANE_FRACTION_BITS)) {
            return common_remainder(x, y);
        }
    }
    return rare_remainder(x, y);
}

#endif

#endif
