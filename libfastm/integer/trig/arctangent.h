/* atan and atan2, from one division and atan t = t (1 - series(t^2)) for t up to tan(pi/8).
 *
 * The lesser of |y| and |x| over the greater gives an angle up to pi/4, which reflect.h moves to
 * its octant. The significands are divided, and the gap between the exponents is applied
 * afterwards, so no ratio overflows or loses digits. A reflected angle is at least pi/8 and needs
 * only absolute accuracy; any other is packed from the unshifted quotient. */
#ifndef INSTANCE_INTEGER_TRIG_ARCTANGENT_H
#define INSTANCE_INTEGER_TRIG_ARCTANGENT_H

#include "ray.h"
#include "reduce.h"
#include "reflect.h"

/* Two fields this far apart make a ratio that rounds to zero. */
#define VANISHING_GAP (FIELD_OF_ONE + FORMAT_DIGITS + 2)

#if USES_PIECES
/* |offset + atan(small / large)|, for a ratio up to 1. `is_zero` says that a tiny ratio stands for
 * an exact zero. The quotient of floats is always a little low, so it stays inside the table. */
INLINE fixed_wide angle_of_ratio(angle_unit unit, uint32_t sign, struct unpacked_number small,
                                 struct unpacked_number large, fixed_wide offset, bool is_zero)
{
    int gap = large.field - small.field;
    fixed_word quotient = half_quotient(small.significand, large.significand);
    fixed_word slope = sum_pieces(unit == RADIANS ? &arctangent_pieces : &arctangent_pi_pieces,
                                  shift_right_far(quotient, gap), 1);
    /* The value is in radians, or in right angles. */
    const int halvings = unit == HALF_TURNS;
    fixed_word value = fixed_multiply(quotient, slope);
    if (LIKELY(is_reflected(offset))) {
        return pack_reflected(unit, sign, offset,
                              fixed_right(shift_right_far(value, gap), 2 - halvings));
    }
    return pack_small(sign, value, gap - 1 + halvings, 2, is_zero);
}
#else
/* The same from the series. */
INLINE fixed_wide angle_of_ratio(angle_unit unit, uint32_t sign, struct unpacked_number small,
                                 struct unpacked_number large, fixed_wide offset, bool is_zero)
{
    fixed_word n = small.significand;
    fixed_word d = large.significand;
    int gap = large.field - small.field;
    int shift = limited_shift(gap) - 1;

    /* Past tan(pi/8), atan(n / d) = pi/4 - atan((d - n) / (d + n)). The series is exact there and
     * holds a little further, so a comparison to 14 bits will do. */
    fixed_word aligned = shift_right_limited(n, shift + 1);
    bool is_past = fixed_as(fixed_32, aligned) >
                   fixed_product_16(fixed_top_16(d), fixed_top_16(fixed_tan_pi_over_8));
#if AVOIDS_BRANCHES
    n = fixed_either(is_past, d - aligned, n);
    d = fixed_either(is_past, aligned + (n >> 1), d);
    int is_short = d < fixed_bit(fixed_word, 0);
    n <<= is_short;
    d <<= is_short;
    shift = fixed_either(is_past, 0, shift);
    offset = fixed_either(is_past, ~(offset + pi_offset(unit, 2)), offset);
#else
    if (LIKELY(is_past)) {
        n = fixed_subtract(d, aligned);
        d = fixed_add(aligned, fixed_right(n, 1));
        if (fixed_less(d, fixed_bit(fixed_word, 0))) {
            n = fixed_left(n, 1);
            d = fixed_left(d, 1);
        }
        shift = 0;
        offset = fixed_not(fixed_add(offset, pi_offset(unit, 2)));
    }
#endif

    /* A ray's ratio needs no second division. */
    bool is_ratio = HAS_HOST_RULES && !IS_WIDENED && !fixed_less(fixed_bit(fixed_word, 0), d);
    fixed_word quotient = is_ratio ? n : half_quotient(n, d);
    fixed_word t = shift_right_limited(quotient, shift);
    /* The series for a 32-bit word is in (2 t)^2, which has more bits in a short word. */
    fixed_word square = square_of_word(fixed_left(t, WORD_BITS == 32));
    fixed_word drop = unit == RADIANS ? sum_series(&arctangent_series, square)
                                      : sum_series(&arctangent_pi_series, square);
    /* Where a shift is a single step, repeating it is cheaper than keeping t. */
    fixed_word factor = LIMITS_SHIFTS && is_reflected(offset) ? t : quotient;
    /* The value is in radians, or in right angles. */
    const int halvings = unit == HALF_TURNS;
    fixed_word value =
        unit == RADIANS
            ? fixed_subtract(factor, fixed_multiply(factor, drop))
            : fixed_multiply(factor, fixed_subtract(fixed_as(fixed_word, fixed_two_over_pi), drop));
    if (LIKELY(is_reflected(offset))) {
        value = LIMITS_SHIFTS ? value : shift_right_limited(value, shift);
        return pack_reflected(unit, sign, offset, fixed_right(value, 3 - halvings));
    }
    return pack_small(sign, value, (LIMITS_SHIFTS ? gap - 1 : shift) + halvings, 2, is_zero);
}
#endif

INLINE real arctangent_in(angle_unit unit, real argument)
{
    fixed_wide x = encoding_of(argument);
    struct unpacked_number number = unpack_normal(magnitude_of(x));
    if (UNLIKELY(number.field < FIELD_OF_TINY)) {
        return real_of_encoding(tiny_arc(unit, x));
    }
    /* An infinity passes for a large number. */
    if (UNLIKELY(is_nan_encoding(x))) {
        return real_of_encoding(quieted_nan(x));
    }
    struct unpacked_number one = {fixed_bit(fixed_word, 0), FIELD_OF_ONE};
    /* The pieces are pinned for 1 as a ratio below the diagonal. */
    bool steep = USES_PIECES ? fixed_less(ENCODING_OF_FIELD(FIELD_OF_ONE), magnitude_of(x))
                             : number.field >= FIELD_OF_ONE;
    return real_of_encoding(angle_of_ratio(unit, head_of(x) & HEAD_SIGN, steep ? one : number,
                                           steep ? number : one,
                                           reflection_offset(unit, steep, false), false));
}

/* Unpacks again where one is zero, subnormal or infinite. Returns `is_zero` for angle_of_ratio. */
INLINE bool unpack_extremes(struct unpacked_number *small, struct unpacked_number *large,
                            fixed_wide lesser, fixed_wide greater)
{
    bool is_zero = is_zero_wide(lesser) || large->field == FIELD_OF_INFINITY;
    if (is_zero) {
        /* Two infinities pass for equal numbers. Otherwise the ratio is too small to show. */
        if (small->field != FIELD_OF_INFINITY) {
            small->field = large->field - VANISHING_GAP;
        }
    } else {
        *small = unpack_subnormal(lesser);
        *large = unpack_subnormal(greater);
        if (!LIMITS_SHIFTS && large->field - small->field > VANISHING_GAP) {
            large->field = small->field + VANISHING_GAP;
        }
    }
    return is_zero;
}

INLINE real arctangent2_in(angle_unit unit, real y_argument, real x_argument)
{
    fixed_wide y = encoding_of(y_argument);
    fixed_wide x = encoding_of(x_argument);
    uint32_t sign = head_of(y) & HEAD_SIGN;
    bool leftward = (head_of(x) & HEAD_SIGN) != 0;
    x = magnitude_of(x);
    y = magnitude_of(y);
    fixed_wide lesser = y;
    fixed_wide greater = x;
    fixed_wide offset = reflection_offset(unit, false, leftward);
#if AVOIDS_BRANCHES
    lesser = fixed_either(x < y, x, y);
    greater ^= y ^ lesser;
    offset = fixed_either(x < y, reflection_offset(unit, true, leftward), offset);
#else
    if (fixed_less(x, y)) {
        lesser = x;
        greater = y;
        offset = reflection_offset(unit, true, leftward);
    }
#endif
    struct unpacked_number small = unpack_normal(lesser);
    struct unpacked_number large = unpack_normal(greater);

    bool is_zero = false;
    if (UNLIKELY(small.field == 0 || large.field == FIELD_OF_INFINITY)) {
        if (is_nan_encoding(greater)) {
            /* An x87 may have quieted either on its way here, which must not change the choice. */
            if (FASTM_SAME_BITS && is_nan_encoding(lesser)) {
                lesser = quieted_nan(lesser);
                greater = quieted_nan(greater);
                return real_of_encoding(fixed_less(greater, lesser) ? lesser : greater);
            }
            if (is_nan_encoding(lesser)) {
                (void)quieted_nan(lesser);
            }
            return real_of_encoding(quieted_nan(greater));
        }
        is_zero = unpack_extremes(&small, &large, lesser, greater);
    }
    if (HAS_HOST_RULES && !IS_WIDENED && !is_zero) {
        reduce_to_ray(&small, &large, lesser, greater);
    }
    return real_of_encoding(angle_of_ratio(unit, sign, small, large, offset, is_zero));
}

INLINE real arctangent(real x)
{
    return arctangent_in(RADIANS, x);
}

INLINE real arctangent_pi(real x)
{
    return arctangent_in(HALF_TURNS, x);
}

INLINE real arctangent2(real y, real x)
{
    return arctangent2_in(RADIANS, y, x);
}

INLINE real arctangent2_pi(real y, real x)
{
    return arctangent2_in(HALF_TURNS, y, x);
}

#endif
