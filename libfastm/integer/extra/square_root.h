/* sqrt, correctly rounded to nearest. There is no loop.
 *
 * An even power of two scales x to an a in [1/4, 1). An estimate r of 1 / (2 sqrt(a)), from below,
 * gives the first half of the root's digits, s = 2 a r, and then the rest, (a - s^2) r. As a whole
 * number their sum g is too low by under 3/2, so the result is g or g + 1. It is g + 1 just when
 * the scaled a exceeds (g + 1/2)^2, that is, when a - g^2 > g. That difference is small, so the low
 * bits of both terms decide. */
#ifndef INSTANCE_INTEGER_EXTRA_SQUARE_ROOT_H
#define INSTANCE_INTEGER_EXTRA_SQUARE_ROOT_H

#include "significands.h"

#if FORMAT == 32

/* s is under 10 of its units too low, so the remainder has 21 bits. The rest is below 2^11.3 units
 * of the result and has an error of 2^-12.5 of itself; the shifts lose 1/8 and 1 more. */
INLINE fixed_wide low_whole_root(fixed_wide a)
{
    fixed_32 r = fixed_estimate_reciprocal_root(fixed_top_16(a));
    fixed_32 s = fixed_right(product_of_halves(a >> 16, r), 15);
    fixed_32 remainder = a - product_of_halves(s, s);
    return fixed_left(s, 8) + fixed_right(product_of_halves(fixed_right(remainder, 5), r), 19);
}

#else

/* 1 / (2 sqrt(a)) from the top of a, too low by under 8 units whatever bits follow. With
 * e = 1 - 4 a r^2, which is below 2^-12, it is r (1 + e/2 + 3 e^2/8 + ...). */
INLINE fixed_32 long_reciprocal_root(fixed_32 top)
{
    fixed_32 r = fixed_estimate_reciprocal_root(fixed_top_16(top));
    fixed_32 e = (fixed_32)(~fixed_product_32(top, product_of_halves(r, r)) >> 18); /* 2^12 e */
    fixed_32 gain = (e >> 1) + 3 * fixed_right(product_of_halves(e >> 16, e >> 16), 15);
    return (r << 16) + fixed_right(fixed_multiply_32(gain, r << 16), 12) - 3;
}

/* s is under 20 of its units too low, so the remainder has 38 bits. The rest is below 2^25.4 units
 * of the result and has an error of 2^-27.5 of itself; the shifts lose 1/16 and 1 more. */
INLINE fixed_wide low_whole_root(fixed_wide a)
{
    fixed_32 r = long_reciprocal_root(head_of(a));
    fixed_32 s = (fixed_32)(fixed_product_32(head_of(a), r) >> 32) << 1;
    fixed_32 remainder = (fixed_32)((a - fixed_product_32(s, s)) >> 6);
    return ((fixed_64)s << 21) + (fixed_32)(fixed_product_32(remainder, r) >> 37);
}

#endif

/* sqrt(a) for a in [1/4, 1), as the nearest whole number of FORMAT_DIGITS bits. That may be
 * 2^FORMAT_DIGITS. */
INLINE fixed_wide nearest_whole_root(fixed_wide a)
{
    fixed_wide g = low_whole_root(a);
    fixed_wide remainder = fixed_left(a, 2 * FORMAT_DIGITS - WIDE_BITS) - product_low_word(g, g);
    return g + (remainder > g);
}

/* The root's leading bit, and any carry from rounding, add to the field. */
INLINE fixed_wide pack_whole_root(int field, fixed_wide root)
{
    return signed_power_of_two(0, field - 1) + root;
}

CALLABLE real square_root(real argument)
{
    fixed_wide x = encoding_of(argument);
    if (UNLIKELY(!is_finite_magnitude(x) || x == 0)) {
        bool is_own_root = magnitude_of(x) == 0 || x == ENCODING_OF_FIELD(FIELD_OF_INFINITY);
        if (HAS_HOST_RULES && is_nan_encoding(x)) {
            return real_of_encoding(quieted_nan(x));
        }
        return real_of_encoding(is_own_root ? x : invalid_nan(magnitude_of(x)));
    }
    struct full_number number = unpack_in_full(x);
    /* The bias is odd, so this is even where the significand needs no halving. */
    unsigned twice_field = (unsigned)(number.field + FIELD_OF_ONE - 1);
    fixed_wide a = twice_field & 1 ? number.significand >> 1 : number.significand;
    return real_of_encoding(pack_whole_root((int)((twice_field + 1) >> 1), nearest_whole_root(a)));
}

#endif
