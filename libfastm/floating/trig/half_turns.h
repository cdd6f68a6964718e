/* sinpi and its kin: the radian functions' kernels, after a reduction that is exact. Scalars only.
 */
#ifndef INSTANCE_FLOATING_TRIG_HALF_TURNS_H
#define INSTANCE_FLOATING_TRIG_HALF_TURNS_H

#include "angle_units.h"
#include "sine.h"
#include "tangent.h"

/* Below this, round_to_whole can take twice the argument. */
#define COUNTABLE_EXPONENT BY_FORMAT(20, 29)

#define ROOT_OF_HALF BY_FORMAT(0x1.6a09e6p-1f, (double)0x1.6a09e667f3bcdp-1L)

/* What is left, in half turns, after a whole number of quarter turns. */
typedef struct {
    real rest;
    quadrant place;
} turn_remainder;

/* Any |x| >= 2, moved by whole turns to between 2 and 4. */
INLINE real within_second_turn(real x)
{
    lane_bits shift = (magnitude_bits(x) - power_of_two_bits(1)) >> LANE_FRACTION_BITS;
    lane_bits fraction = shift < LANE_FRACTION_BITS ? bits_of(x) << shift : 0;
    fraction &= ((lane_bits)1 << LANE_FRACTION_BITS) - 1;
    return from_bits((bits_of(x) & LANE_SIGN_BIT) | power_of_two_bits(1) | fraction);
}

/* Adds `lead` to the quadrant. Fails if x is tiny, infinite or NaN. */
INLINE bool reduce_half_turns(turn_remainder *left, real x, unsigned lead)
{
    if (UNLIKELY(!all_in_binades(x, TINY_EXPONENT, COUNTABLE_EXPONENT))) {
        if (!all_in_binades(x, TINY_EXPONENT, INFINITE_EXPONENT)) {
            return false;
        }
        x = within_second_turn(x);
    }
    quotient steps = round_to_whole(x + x, lead);
    *left = (turn_remainder){quick_multiply_add(steps.value, -LANE_HALF, x), steps.place};
    return true;
}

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

/* C gives a zero of sinpi the sign of x, and one of cospi a plus. */
INLINE real sine_at_landmark(turn_remainder left, real zero)
{
    bool is_axis = magnitude_bits(left.rest) == 0;
    bool odd = is_negative(flip_sign(1, is_odd(left.place)));
    if (is_axis && !odd) {
        return zero;
    }
    real value = is_axis ? 1 : ROOT_OF_HALF;
    return flip_sign(odd ? value : flip_sign(value, sign_of(left.rest)),
                     is_in_second_half(left.place));
}

INLINE real zero_like(real x)
{
    return from_bits(bits_of(x) & LANE_SIGN_BIT);
}

/* For sinpi and tanpi of a tiny, infinite or NaN x. */
OUTLINE real rare_odd_of_half_turns(real x)
{
    if (!is_tiny(x)) {
        return no_angle(x);
    }
    return magnitude_bits(x) == 0 ? x : scaled_down(to_radians(scaled_up(x)));
}

OUTLINE real rare_sine_pi(real x)
{
    turn_remainder left;
    return reduce_half_turns(&left, x, 0) ? sine_at_landmark(left, zero_like(x))
                                          : rare_odd_of_half_turns(x);
}

OUTLINE real rare_cosine_pi(real x)
{
    turn_remainder left;
    if (reduce_half_turns(&left, x, 1)) {
        return sine_at_landmark(left, 0);
    }
    return is_tiny(x) ? 1 : no_angle(x);
}

/* At a landmark, the division gives each zero its sign, and raises the flag for a pole. */
OUTLINE real rare_tangent_pi(real x)
{
    turn_remainder for_sine;
    turn_remainder for_cosine;
    if (!reduce_half_turns(&for_sine, x, 0) || !reduce_half_turns(&for_cosine, x, 1)) {
        return rare_odd_of_half_turns(x);
    }
    real below = as_rounded(sine_at_landmark(for_cosine, 0));
    if (magnitude_bits(below) == 0) {
        report_range_error();
    }
    return as_rounded(sine_at_landmark(for_sine, zero_like(x))) / below;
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

OUTLINE void rare_sine_cosine_pi(real x, real *sin_out, real *cos_out)
{
    *sin_out = rare_sine_pi(x);
    *cos_out = rare_cosine_pi(x);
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

#endif
