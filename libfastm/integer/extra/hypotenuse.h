/* hypot, within 0.6 ULP, or 0.8 for a subnormal result. There is no loop.
 *
 * The shorter side's significand is aligned with the longer's, and their squares are added in a
 * wide word, which has 8 or 11 bits to spare. Truncation takes under 0.1 ULP from the root, which
 * is then rounded to nearest. So any result that the format holds is exact. */
#ifndef INSTANCE_INTEGER_EXTRA_HYPOTENUSE_H
#define INSTANCE_INTEGER_EXTRA_HYPOTENUSE_H

#include "square_root.h"

INLINE fixed_wide square_of_wide(fixed_wide a)
{
    return BY_FORMAT(fixed_square_32(a), fixed_multiply(a, a));
}

/* Both sides are then subnormal too, so all three encodings are whole numbers of one unit. The two
 * sides of the test are too close to differ only in the bits that the products lose. */
INLINE fixed_wide subnormal_hypotenuse(fixed_wide root, int field, fixed_wide x, fixed_wide y)
{
    fixed_wide result = (fixed_right(root, -field) + 1) >> 1;
    if (FASTM_HOST && exponent_field_of(result) == 0 &&
        product_low_word(result, result) != product_low_word(x, x) + product_low_word(y, y)) {
        report_underflow();
    }
    return result;
}

/* For finite magnitudes with longer >= shorter > 0. */
INLINE fixed_wide finite_hypotenuse(fixed_wide longer, fixed_wide shorter)
{
    struct full_number a = unpack_in_full(longer);
    struct full_number b = unpack_in_full(shorter);
    int gap = a.field - b.field;
    fixed_wide square = square_of_wide(a.significand);
    /* From half a word down, a square is lost in the other's truncation. */
    fixed_wide sum = square;
    if (LIKELY(gap < WIDE_BITS / 2)) {
        sum += square_of_wide(fixed_right(b.significand, gap));
    }
    if (sum < square) {
        sum = fixed_right(sum, 2) | fixed_bit(fixed_wide, 1);
        a.field++;
    }
    fixed_wide root = nearest_whole_root(sum);
    if (UNLIKELY(a.field < 1)) {
        return subnormal_hypotenuse(root, a.field, longer, shorter);
    }
    fixed_wide result = pack_whole_root(a.field, root);
    if (UNLIKELY(!is_finite_magnitude(result))) {
        return overflowed_magnitude(0);
    }
    return result;
}

CALLABLE real hypotenuse(real x_argument, real y_argument)
{
    fixed_wide x = magnitude_of(encoding_of(x_argument));
    fixed_wide y = magnitude_of(encoding_of(y_argument));
    fixed_wide longer = x < y ? y : x;
    fixed_wide shorter = x < y ? x : y;
    if (LIKELY(is_finite_magnitude(longer) && shorter != 0)) {
        return real_of_encoding(finite_hypotenuse(longer, shorter));
    }
    if (is_nan_encoding(longer)) {
        /* An infinity wins over a quiet NaN. In version 1 of the reproducible bits it wins over a
         * signalling one too, which an x87 may have quieted. */
        fixed_wide nan = greater_quiet_nan(longer, shorter);
        bool is_infinite = shorter == ENCODING_OF_FIELD(FIELD_OF_INFINITY);
        longer = is_infinite && (FASTM_SAME_BITS || nan == longer) ? shorter : nan;
    }
    return real_of_encoding(longer);
}

#endif
