/* cbrt, within 0.6 ULP, and exact for a perfect cube. There is no loop, and no division.
 *
 * For a significand m in [1/2, 1), a polynomial gives q, a little below m^(-2/3). Then t = m q is
 * as far below the root. With e = 1 - t^2 q, both are put right by the factor (1 - e)^(-1/3), or
 * 1 + e/3 + 2 e^2/9. One such step takes 11 bits to 28, which serves a float; a double takes a
 * second. The root of 1/2 or 1/4 makes up for an exponent that 3 does not divide. The error is
 * under 0.1 ULP when the result is rounded to nearest. The code holds h = q / 2, which is a
 * fraction. */
#ifndef INSTANCE_INTEGER_EXTRA_CUBE_ROOT_H
#define INSTANCE_INTEGER_EXTRA_CUBE_ROOT_H

#include "cube_root_constants.h"
#include "significands.h"

/* 1/3 + 2 e/9, where `miss` is e * 2^zeros. */
INLINE fixed_32 cube_root_slope(fixed_32 miss, int zeros)
{
    return 0xffffffff / 3 + fixed_right(product_of_halves(miss >> 16, 0x20000 / 9), zeros);
}

/* h, too low by under 2^-27 of itself whatever bits follow m. */
INLINE fixed_32 half_inverse_square(fixed_32 m)
{
    enum { TERMS = sizeof cube_root_guess_units / sizeof cube_root_guess_units[0] };
    enum { ZEROS = 9, MOST_EXCESS = 12 };
    fixed_32 z = (m << 1) >> 16;
    fixed_32 sum = cube_root_guess_units[TERMS - 1];
    UNROLL
    for (int i = TERMS - 2; i >= 0; i--) {
        sum = cube_root_guess_units[i] - (product_of_halves(sum, z) >> 16);
    }
    fixed_32 h = sum << 16;
    fixed_32 t = fixed_multiply_32(m, h) << 1;
    fixed_32 miss = fixed_left(~fixed_multiply_32(fixed_square_32(t), h), ZEROS + 1);
    fixed_32 gain = fixed_multiply_32(miss, cube_root_slope(miss, ZEROS));
    /* The products' truncation makes e too high. Only a second step minds that. */
    return h + fixed_right(fixed_multiply_32(gain, h), ZEROS) - (FORMAT == 32 ? 0 : MOST_EXCESS);
}

INLINE fixed_wide cube_root_of_significand(fixed_wide m)
{
    fixed_wide h = fixed_as(fixed_wide, half_inverse_square(head_of(m)));
    fixed_wide t = fixed_multiply(m, h) << 1;
#if FORMAT == 64
    enum { ZEROS = 25 };
    fixed_32 miss = head_of(~fixed_multiply(fixed_multiply(t, t), h) << (ZEROS + 1));
    t += fixed_multiply(t, fixed_product_32(miss, cube_root_slope(miss, ZEROS))) >> ZEROS;
#endif
    return t;
}

CALLABLE real cube_root(real argument)
{
    fixed_wide x = encoding_of(argument);
    fixed_wide magnitude = magnitude_of(x);
    if (UNLIKELY(!is_finite_magnitude(magnitude) || magnitude == 0)) {
        return real_of_encoding(is_nan_encoding(x) ? quieted_nan(x) : x);
    }
    struct full_number number = unpack_in_full(magnitude);
    /* The result's field is a third of this, rounded up. 21846 is 2^16 / 3, rounded up. */
    int thrice_field = number.field + 2 * (FIELD_OF_ONE - 1);
    int field = (int)(product_of_halves((uint32_t)thrice_field + 2, 21846) >> 16);
    int halvings = 3 * field - thrice_field;
    fixed_wide root = cube_root_of_significand(number.significand);
    if (halvings != 0) {
        fixed_wide of_half = fixed_as(fixed_wide, fixed_unpooled(fixed_cube_root_of_half));
        fixed_wide of_quarter = fixed_as(fixed_wide, fixed_unpooled(fixed_cube_root_of_quarter));
        root = fixed_multiply(root, halvings == 1 ? of_half : of_quarter);
    }
    return real_of_encoding(pack_encoding(head_of(x) & HEAD_SIGN, field, root, true));
}

#endif
