/* cbrt, within 0.8 ULP at every precision. There is no loop.
 *
 * A power of 8 scales |x| to an a whose root lies in [2^G, 2^(G + 1)), where G is 7 in float and 17
 * in double. If a is a perfect cube, its root is then a whole number, for a cube has three times
 * the bits. A polynomial comes within 1/2 of the root, and is rounded to a whole number t. With
 * e = (a - t^3) / a, the root is t (1 - e)^(-1/3) = t (1 + e/3 + 2 e^2/9 + 14 e^3/81 + ...).
 * For a perfect cube e is 0, so the result is exact in every rounding mode. */
#ifndef INSTANCE_FLOATING_EXTRA_CUBE_ROOT_H
#define INSTANCE_FLOATING_EXTRA_CUBE_ROOT_H

#include "../polynomial.h"
#include "cube_root_coefficients.h"
#include "ends.h"

/* A third of x's exponent 3 k + j, in the exponent's place: k with its bias, and j in the two bits
 * after the point. 0x5555 is a third less than 2^16 / 3, and 0x800 makes up for that. */
INLINE real_bits third_of_exponent(real x)
{
    const lane_bits bias = (lane_bits)2 * LANE_EXPONENT_BIAS * 0x5555 + 0x800;
    real_bits field = bits_of(magnitude_of(x)) >> LANE_FRACTION_BITS;
    return (field * 0x5555 + splat_bits(bias)) << (LANE_FRACTION_BITS - 16);
}

/* For a normal x. */
INLINE real common_cube_root(real x)
{
    const lane_bits grid = (lane_bits)CUBE_ROOT_GRID << LANE_FRACTION_BITS;
    real_bits third = third_of_exponent(x);
    real_bits quarter_j = third & splat_bits((lane_bits)3 << (LANE_FRACTION_BITS - 2));
    real m = offset_bits(keep_bits(x, LANE_FRACTION_MASK), power_of_two_bits(0));
    real a = add_bits(m, from_bits((quarter_j << 2) + splat_bits(3 * grid)));
    real scale = from_bits((third & splat_bits(~LANE_FRACTION_MASK)) - splat_bits(grid));
    real root_of_2_to_j = horner(from_bits(quarter_j | splat_bits(power_of_two_bits(0))),
                                 TERMS_OF(cube_root_binade_terms));

    real guess = estrin(m, TERMS_OF(cube_root_guess_terms));
    real t = round_to_whole(guess * root_of_2_to_j, 0).value;
    /* Unfused, only a double's t^3 may round, which costs 0.27 ULP. */
    real e = as_rounded(multiply_subtract(as_rounded(t * t), t, a) * as_rounded(1 / a));
    real head = as_rounded(t * flip_sign(scale, sign_of(x)));
    return multiply_add(as_rounded(head * e), horner(e, TERMS_OF(cube_root_series_terms)), head);
}

#if VECTOR_BITS

VECTOR_CALL OUTLINE real rare_cube_root(real x)
{
    condition is_common = in_binades(x, LEAST_NORMAL_BINADE, INFINITE_EXPONENT);
    return with_rare_lanes(x, is_common, common_cube_root, lanes_of_zero(x), x, SCALAR(cbrt));
}

#else

OUTLINE real rare_cube_root(real x)
{
    if (!is_subnormal(x)) {
        return as_rounded(x) + x;
    }
    return as_rounded(common_cube_root(lifted_subnormal(x))) *
           from_bits(power_of_two_bits(-SUBNORMAL_LIFT / 3));
}

#endif

CALLABLE real cube_root(real x)
{
    return LIKELY(all_in_binades(x, LEAST_NORMAL_BINADE, INFINITE_EXPONENT)) ? common_cube_root(x)
                                                                             : rare_cube_root(x);
}

#endif
