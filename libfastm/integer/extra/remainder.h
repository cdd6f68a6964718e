/* fmod, exactly, by long division of the significands in digits of 12 bits.
 *
 * Each digit comes from the top of the remainder and a 16-bit estimate of the divisor's reciprocal.
 * It is never too high, and too low by under 2: by 1/2 for the estimate, 1/4 for the remainder's
 * other bits, and 1 for the shift. So the remainder stays below twice the divisor, and its low bits
 * are all there is to compute. The worst case is the largest number over the least: 23 steps in
 * float and 175 in double. */
#ifndef INSTANCE_INTEGER_EXTRA_REMAINDER_H
#define INSTANCE_INTEGER_EXTRA_REMAINDER_H

#include "significands.h"

#define REMAINDER_DIGIT_BITS 12

/* left * 2^bits, less a multiple of d, for `left` below 2 d. So is the result. */
INLINE fixed_wide divided_further(fixed_wide left, fixed_wide d, fixed_32 estimate, int bits)
{
    fixed_32 digit = fixed_right(product_of_halves(fixed_top_16(left), estimate), 30 - bits);
    return fixed_left(left, bits) - product_by_half(d, digit);
}

/* Half of (n * 2^gap modulo d), for n and d in [1/2, 1). */
INLINE fixed_wide half_remainder(fixed_wide n, fixed_wide d, int gap)
{
    fixed_32 estimate = fixed_estimate_reciprocal(fixed_top_16(d));
    fixed_wide left = n >> 1;
    d >>= 1;
    for (; UNLIKELY(gap > REMAINDER_DIGIT_BITS); gap -= REMAINDER_DIGIT_BITS) {
        left = divided_further(left, d, estimate, REMAINDER_DIGIT_BITS);
    }
    left = divided_further(left, d, estimate, gap);
    return left < d ? left : left - d;
}

CALLABLE real truncated_remainder(real x, real y)
{
    fixed_wide a = magnitude_of(encoding_of(x));
    fixed_wide d = magnitude_of(encoding_of(y));
    if (UNLIKELY(!is_finite_magnitude(a) || d - 1 >= ENCODING_OF_FIELD(FIELD_OF_INFINITY))) {
        bool has_nan = is_nan_encoding(a) || is_nan_encoding(d);
        return real_of_encoding(has_nan ? greater_quiet_nan(a, d) : invalid_nan(0));
    }
    if (a < d) {
        return x;
    }
    uint32_t sign = head_of(encoding_of(x)) & HEAD_SIGN;
    struct full_number dividend = unpack_in_full(a);
    struct full_number divisor = unpack_in_full(d);
    fixed_wide left =
        half_remainder(dividend.significand, divisor.significand, dividend.field - divisor.field);
    if (left == 0) {
        return real_of_encoding(signed_power_of_two(sign, 0));
    }
    int field = divisor.field + 1 - fixed_normalize(&left, FORMAT_DIGITS);
    if (UNLIKELY(field < 1)) {
        left = fixed_right(left, 1 - field);
        field = 1;
    }
    return real_of_encoding(pack_encoding(sign, field, left, false));
}

#endif
