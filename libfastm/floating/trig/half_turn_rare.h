/* The reduction of half turns, and their rare arguments: landmarks, and those that are tiny, on an
 * edge or no number. Scalars only. */
#ifndef INSTANCE_FLOATING_TRIG_HALF_TURN_RARE_H
#define INSTANCE_FLOATING_TRIG_HALF_TURN_RARE_H

#include "arcsine.h"
#include "arctangent.h"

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

OUTLINE void rare_sine_cosine_pi(real x, real *sin_out, real *cos_out)
{
    *sin_out = rare_sine_pi(x);
    *cos_out = rare_cosine_pi(x);
}

OUTLINE real tiny_arc_pi(real x)
{
    if (magnitude_bits(x) == 0) {
        return x;
    }
    real angle = scaled_down(from_radians(HALF_TURNS, as_pair(scaled_up(x))));
    if (magnitude_bits(angle) == 0) {
        report_range_error();
    }
    return angle;
}

/* In radians, the other rare results are NaN, 0, or LANE_PI over a power of two. */
INLINE real exact_half_turns(real radians)
{
    return radians / as_rounded(LANE_PI);
}

OUTLINE real rare_arcsine_pi(real x)
{
    return is_tiny(x) ? tiny_arc_pi(x) : exact_half_turns(rare_arcsine(x));
}

OUTLINE real rare_arccosine_pi(real x)
{
    return is_tiny(x) ? LANE_HALF : exact_half_turns(rare_arccosine(x));
}

/* The kernel is only close to a quarter there. */
INLINE bool is_diagonal(real y, real x)
{
    return magnitude_bits(y) == magnitude_bits(x);
}

OUTLINE real rare_arctangent_pi(real x)
{
    if (is_diagonal(x, 1)) {
        return x / 4;
    }
    if (is_steep(x)) {
        return steep_angle(HALF_TURNS, x);
    }
    return is_tiny(x) ? tiny_arc_pi(x) : exact_half_turns(rare_arctangent(x));
}

OUTLINE real rare_arctangent2_pi(real y, real x)
{
    if (magnitude_bits(y) != 0 && is_diagonal(y, x) && !is_nan(y)) {
        return flip_sign((real)(is_negative(x) ? 3 : 1) / 4, sign_of(y));
    }
    return angle_of_rare_point(HALF_TURNS, y, x);
}

#endif
