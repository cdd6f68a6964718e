/* The sine and cosine of a float, in double: one polynomial on [-pi/2, pi/2], after a reduction by
 * half turns. It is fitted 2^-37 low at its peak, so that no rounding mode takes it past 1. */
#ifndef INSTANCE_FLOATING_TRIG_SINE_BY_HALF_TURNS_H
#define INSTANCE_FLOATING_TRIG_SINE_BY_HALF_TURNS_H

/* For an editor that opens this file alone. */
#ifndef THIS_INSTANCE
#define THIS_INSTANCE(ROW) ROW(f32_in_double, 64, 0, 1, FLOATING, HELPER)
#endif

#include "sine.h"

INLINE real long_sine(reduced_angle angle)
{
    real r = flip_sign(angle.rest.high, is_odd(angle.place));
    return odd_polynomial_at(r, angle.square, TERMS_OF(long_sine_terms));
}

INLINE real small_sine_by_half_turns(real x)
{
    return odd_polynomial_at(x, as_rounded(x * x), TERMS_OF(long_sine_terms));
}

INLINE real common_sine_by_half_turns(real x)
{
    return long_sine(subtract_steps(x, round_to_whole(x * (LANE_TWO_OVER_PI / 2), 0), 2));
}

/* A small angle is far from the cosine's zero, so the cosine's own polynomial is the quicker. */
INLINE real small_cosine_by_half_turns(real x)
{
    return cosine_of_rest(unreduced(x));
}

/* cos x = -(-1)^n sin(|x| - (n + 1/2) pi), for the n that is nearest to |x| / pi - 1/2. A vector
 * must follow the scalar's shortcut. */
INLINE real common_cosine_by_half_turns(real x)
{
    x = magnitude_of(x);
    quotient steps =
        round_to_whole(multiply_add(x, splat(LANE_TWO_OVER_PI / 2), splat(-LANE_HALF)), 1);
    steps.value = as_rounded(steps.value + LANE_HALF);
    real result = long_sine(subtract_steps(x, steps, 2));
    return VECTOR_BITS != 0 ? choose(is_larger(splat((lane)SMALL_ANGLE), x),
                                     small_cosine_by_half_turns(x), result)
                            : result;
}

INLINE void common_sine_cosine_by_half_turns(real x, real *sin_out, real *cos_out)
{
    *sin_out = common_sine_by_half_turns(x);
    *cos_out = common_cosine_by_half_turns(x);
}

#endif
