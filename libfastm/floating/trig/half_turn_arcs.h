/* asinpi and its kin: the radian functions' steps, with the division by pi beside the polynomial.
 * Scalars only. */
#ifndef INSTANCE_FLOATING_TRIG_HALF_TURN_ARCS_H
#define INSTANCE_FLOATING_TRIG_HALF_TURN_ARCS_H

#include "arcsine.h"
#include "arctangent.h"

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
