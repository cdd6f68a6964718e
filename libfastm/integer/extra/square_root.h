/* sqrt, correctly rounded to nearest. There is no loop.
 *
 * An even power of two scales x to an a in [1/4, 1). An estimate r of 1 / (2 sqrt(a)), from below,
 * gives the first half of the root's digits, s = 2 a r, and then the rest, (a - s^2) r. As a whole
 * number their sum g is too low by under 3/2 or a trifle high, so the result is g or g + 1. It is g
 * + 1 just when the scaled a exceeds (g + 1/2)^2, that is, when a - g^2 > g. That difference is
 * small, so the low bits of both terms decide. */
#ifndef INSTANCE_INTEGER_EXTRA_SQUARE_ROOT_H
#define INSTANCE_INTEGER_EXTRA_SQUARE_ROOT_H

#include "root_guesses.h"
#include "significands.h"

/* As fixed_estimate_reciprocal_root. From precision 20 a table takes the place of half its steps.
 */
INLINE fixed_32 reciprocal_root_of(fixed_16 top)
{
    if (!FAITHFUL) {
        return fixed_estimate_reciprocal_root(top);
    }
    fixed_32 guess = root_guesses[(top >> 8) - 64] + (fixed_32)256;
    /* 2^32 (1 - 4 a guess^2), for one Newton step. The 1 is above the top of the word. */
    int32_t miss = (int32_t)(guess * guess * ~(fixed_32)top);
    return fixed_left(guess, 7) + (fixed_32)((miss >> 10) * (int32_t)guess >> 16);
}

#if FORMAT == 32

/* s is under 10 of its units too low, so the remainder has 21 bits. The rest is below 2^11.3 units
 * of the result and has an error of 2^-12.5 of itself; the shifts lose 1/8 and 1 more. */
INLINE fixed_wide low_whole_root(fixed_wide a)
{
    fixed_32 r = reciprocal_root_of(fixed_top_16(a));
    fixed_32 s = fixed_right(product_of_halves(a >> 16, r), 15);
    fixed_32 remainder = a - product_of_halves(s, s);
    return fixed_left(s, 8) + fixed_right(product_of_halves(fixed_right(remainder, 5), r), 19);
}

#else

/* The 32 bits of a b from bit `first` up, which is below 16. */
INLINE fixed_32 middle_of_product(fixed_32 a, fixed_32 b, int first)
{
    if (!FASTM_NARROW_MULTIPLY) {
        return (fixed_32)(fixed_product_32(a, b) >> first);
    }
    fixed_32 cross = (a >> 16) * (b & 0xffff) + (b >> 16) * (a & 0xffff);
    return ((a >> 16) * (b >> 16) << (32 - first)) + (cross << (16 - first)) +
           ((a & 0xffff) * (b & 0xffff) >> first);
}

/* With e = 1 - 4 a r^2, which is below 2^-12.3, both r and 2 a r are put right by the factor 1 + h,
 * where h = e/2 + 3 e^2/8. That takes only short products.
 *
 * s is then under 18 of its units too low, so the remainder has 38 bits. The rest is below 2^25.2
 * units of the result and has an error of 2^-27.1 of itself; the last steps lose 1/8 and 1 more. */
INLINE fixed_wide low_whole_root(fixed_wide a)
{
    fixed_32 r = reciprocal_root_of(fixed_top_16(a));
    fixed_32 half = fixed_multiply_32(head_of(a), r << 16);
    /* 2^44 e. The 1 is above the top of the word. */
    fixed_32 e = ~middle_of_product(half, (fixed_16)r, 2);
    fixed_32 h = (e + 3 * fixed_right(product_of_halves(e >> 16, e >> 16), 14)) >> 16; /* 2^29 h */
    fixed_32 s = (half << 1) + fixed_right(product_of_halves(fixed_right(half, 15), h), 13);
    /* The truncation of `half` raises r by up to 4 units. */
    r = (r << 16) + fixed_right(product_of_halves(r, h), 13) - 4;
    fixed_32 remainder = (fixed_32)(a >> 6) - middle_of_product(s, s, 6);
    return ((fixed_64)s << 21) + fixed_right(fixed_multiply_32(remainder, r), 5);
}

#endif

/* The head of g^2 + g, modulo a wide word. */
INLINE fixed_32 head_of_pronic(fixed_wide g)
{
    fixed_32 low = (fixed_32)g;
    if (FORMAT == 32 || !FASTM_NARROW_MULTIPLY) {
        return head_of((fixed_wide)(g * g + g));
    }
    return (fixed_32)(fixed_multiply_add_inline(low, low, low, 0) >> 32) +
           head_of(g) * (2 * low + 1);
}

/* sqrt(a) for a in [1/4, 1), as the nearest whole number of FORMAT_DIGITS bits. That may be
 * 2^FORMAT_DIGITS. */
INLINE fixed_wide nearest_whole_root(fixed_wide a)
{
    fixed_wide g = low_whole_root(a);
    fixed_32 excess = head_of_pronic(g) - head_of(fixed_left(a, 2 * FORMAT_DIGITS - WIDE_BITS));
    return g + fixed_right(excess, 31);
}

/* The root's leading bit, and any carry from rounding, add to the field. */
INLINE fixed_wide pack_whole_root(int field, fixed_wide root)
{
    return signed_power_of_two(0, field - 1) + root;
}

/* For an x that is zero, negative or not finite. */
INLINE fixed_wide root_of_extreme(fixed_wide x)
{
    if (HAS_HOST_RULES && is_nan_encoding(x)) {
        return quieted_nan(x);
    }
    bool is_own_root = magnitude_of(x) == 0 || x == ENCODING_OF_FIELD(FIELD_OF_INFINITY);
    return is_own_root ? x : invalid_nan(magnitude_of(x));
}

CALLABLE real square_root(real argument)
{
    fixed_wide x = encoding_of(argument);
    struct full_number number = {significand_of(x), signed_field_of(x)};
    if (UNLIKELY(!is_normal_field(number.field))) {
        if (number.field != 0 || x == 0) {
            return real_of_encoding(root_of_extreme(x));
        }
        number = unpack_in_full(x);
    }
    /* The bias is odd, so this is even where the significand needs no halving. */
    unsigned twice_field = (unsigned)(number.field + FIELD_OF_ONE - 1);
    fixed_wide a = twice_field & 1 ? number.significand >> 1 : number.significand;
    return real_of_encoding(pack_whole_root((int)((twice_field + 1) >> 1), nearest_whole_root(a)));
}

#endif
