/* sinpi and its kin by the polynomial kernels, after a reduction that is exact. Their inverses
 * divide by pi beside the polynomial. Scalars only. */
#ifndef INSTANCE_FLOATING_TRIG_HALF_TURNS_H
#define INSTANCE_FLOATING_TRIG_HALF_TURNS_H

#include "half_turn_rare.h"
#include "sine.h"
#include "tangent.h"

INLINE reduced_angle in_radians(turn_remainder left)
{
    real_pair rest = to_radians(left.rest);
    return (reduced_angle){rest, as_rounded(rest.high * rest.high), left.place};
}

/* On an axis or a diagonal, where the result is exact. The rest is at most 1/4. */
INLINE bool is_landmark(turn_remainder left)
{
    return !all_in_binades(left.rest, -LANE_EXPONENT_BIAS + 1, -2);
}

/* As reduce_half_turns, but it also fails at a landmark. */
INLINE bool reduce_off_landmarks(turn_remainder *left, real x, unsigned lead)
{
#if FASTM_X86 || FASTM_HOST
    return reduce_half_turns(left, x, lead) && !is_landmark(*left);
#else
    /* One test serves. An x that is too large for this rounding leaves a multiple of 1/4, a tiny
     * one leaves itself, and the others a NaN. */
    real shifted = as_rounded(as_rounded(x) + LANE_ROUNDER / 2);
    *left = (turn_remainder){as_rounded(x - as_rounded(shifted - LANE_ROUNDER / 2)),
                             (quadrant)bits_of(shifted) + lead};
    return all_in_binades(left->rest, TINY_EXPONENT, -2);
#endif
}

INLINE bool is_small_turn(real x)
{
    return takes_shortcut(x, SMALL_TURN) && !is_tiny(x);
}

INLINE reduced_angle small_turn(real x)
{
    return in_radians((turn_remainder){.rest = x});
}

CALLABLE real sine_pi(real x)
{
    turn_remainder left;
    if (is_small_turn(x)) {
        return sine_of_rest(small_turn(x));
    }
    return LIKELY(reduce_off_landmarks(&left, x, 0)) ? sine_of_reduced(in_radians(left))
                                                     : rare_sine_pi(x);
}

CALLABLE real cosine_pi(real x)
{
    turn_remainder left;
    if (is_small_turn(x)) {
        return cosine_of_rest(small_turn(x));
    }
    return LIKELY(reduce_off_landmarks(&left, x, 1)) ? sine_of_reduced(in_radians(left))
                                                     : rare_cosine_pi(x);
}

CALLABLE void sine_cosine_pi(real x, real *sin_out, real *cos_out)
{
    turn_remainder left;
    if (is_small_turn(x)) {
        *sin_out = sine_of_rest(small_turn(x));
        *cos_out = cosine_of_rest(small_turn(x));
    } else if (LIKELY(reduce_off_landmarks(&left, x, 0))) {
        both_of_reduced(in_radians(left), sin_out, cos_out);
    } else {
        rare_sine_cosine_pi(x, sin_out, cos_out);
    }
}

CALLABLE real tangent_pi(real x)
{
    turn_remainder left;
    if (is_small_turn(x)) {
        return tangent_of_rest(small_turn(x));
    }
    if (LIKELY(reduce_off_landmarks(&left, x, 0))) {
        return tangent_of_reduced(in_radians(left));
    }
    return rare_tangent_pi(x);
}

CALLABLE real arcsine_pi(real x)
{
    if (UNLIKELY(!all_in_binades(x, TINY_EXPONENT, 0))) {
        return rare_arcsine_pi(x);
    }
    return takes_shortcut(x, SMALL_SINE) ? unfold(HALF_TURNS, unfolded(x))
                                         : unfold(HALF_TURNS, fold(HALF_TURNS, x));
}

CALLABLE real arccosine_pi(real x)
{
    if (UNLIKELY(!all_in_binades(x, TINY_EXPONENT, 0))) {
        return rare_arccosine_pi(x);
    }
    return takes_shortcut(x, SMALL_SINE) ? unfold_complement(HALF_TURNS, unfolded(-x))
                                         : unfold_complement(HALF_TURNS, fold(HALF_TURNS, -x));
}

CALLABLE real arctangent_pi(real x)
{
    if (UNLIKELY(!all_in_binades(x, TINY_EXPONENT, STEEP_EXPONENT) || is_diagonal(x, 1))) {
        return rare_arctangent_pi(x);
    }
    return takes_shortcut(x, SMALL_SLOPE) ? angle_of_small_slope(HALF_TURNS, x)
                                          : angle_of_slope(HALF_TURNS, x);
}

CALLABLE real arctangent2_pi(real y, real x)
{
    return LIKELY(is_common_point(y, x) && !is_diagonal(y, x)) ? angle_of_point(HALF_TURNS, y, x)
                                                               : rare_arctangent2_pi(y, x);
}

#endif
