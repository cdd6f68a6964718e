/* sinpi and its kin by the tables' kernels. Scalars only. */
#ifndef INSTANCE_FLOATING_TRIG_HALF_TURNS_BY_TABLE_H
#define INSTANCE_FLOATING_TRIG_HALF_TURNS_BY_TABLE_H

#include "arcsine_by_table.h"
#include "half_turn_rare.h"
#include "tangent_by_table.h"

/* Below this, nearest_node can take the argument. */
#define TABLED_TURNS_EXPONENT 24

/* Splits |x|. The rest is exact in half turns, so a result near zero keeps its digits. Fails if x
 * is tiny, infinite or NaN, or on an axis or a diagonal. */
INLINE bool split_half_turns(node_angle *angle, real x)
{
    x = magnitude_of(x);
    if (UNLIKELY(!all_in_binades(x, TINY_EXPONENT, TABLED_TURNS_EXPONENT))) {
        if (!all_in_binades(x, TINY_EXPONENT, INFINITE_EXPONENT)) {
            return false;
        }
        x = within_second_turn(x);
    }
    real count;
    real_bits node = nearest_node(x, NODES_IN_HALF_TURN, &count);
    real rest = multiply_add(count, (lane)-1 / NODES_IN_HALF_TURN, x);
    real_pair radians = to_radians(rest);
    *angle = (node_angle){node, radians.high, radians.low};
    return LIKELY(magnitude_bits(rest) != 0) || node % (NODES_IN_HALF_TURN / 4) != 0;
}

CALLABLE real sine_pi(real x)
{
    node_angle angle;
    return LIKELY(split_half_turns(&angle, x))
               ? settled_or(sine_at_node(angle, lead_of_sign(x)), x, RARE(sine_pi))
               : RARE(sine_pi)(x);
}

CALLABLE real cosine_pi(real x)
{
    node_angle angle;
    return LIKELY(split_half_turns(&angle, x))
               ? settled_or(sine_at_node(angle, QUARTER_TURN_NODES), x, RARE(cosine_pi))
               : RARE(cosine_pi)(x);
}

CALLABLE void sine_cosine_pi(real x, real *sin_out, real *cos_out)
{
    node_angle angle;
    if (UNLIKELY(!split_half_turns(&angle, x))) {
        RARE(sine_cosine_pi)(x, sin_out, cos_out);
        return;
    }
    *sin_out = settled_or(sine_at_node(angle, lead_of_sign(x)), x, RARE(sine_pi));
    *cos_out = settled_or(sine_at_node(angle, QUARTER_TURN_NODES), x, RARE(cosine_pi));
}

CALLABLE real tangent_pi(real x)
{
    node_angle angle;
    if (LIKELY(split_half_turns(&angle, x))) {
        estimate e = tangent_at_node(angle);
        if (LIKELY(is_settled(e))) {
            return flip_sign(rounded_estimate(e), sign_of(x));
        }
    }
    return RARE(tangent_pi)(x);
}

CALLABLE real arcsine_pi(real x)
{
    if (UNLIKELY(!all_in_binades(x, TINY_EXPONENT, 0))) {
        return RARE(arcsine_pi)(x);
    }
    estimate e = takes_shortcut(x, SMALL_SINE) ? small_arcsine_estimate(x) : arcsine_estimate(x);
    return settled_or(estimate_in(HALF_TURNS, e), x, RARE(arcsine_pi));
}

CALLABLE real arccosine_pi(real x)
{
    if (UNLIKELY(!all_in_binades(x, TINY_EXPONENT, 0))) {
        return RARE(arccosine_pi)(x);
    }
    estimate e =
        takes_shortcut(x, SMALL_SINE) ? small_arccosine_estimate(x) : arccosine_estimate(x);
    return settled_or(estimate_in(HALF_TURNS, e), x, RARE(arccosine_pi));
}

CALLABLE real arctangent_pi(real x)
{
    if (UNLIKELY(!all_in_binades(x, TINY_EXPONENT, STEEP_EXPONENT) || is_diagonal(x, 1))) {
        return RARE(arctangent_pi)(x);
    }
    estimate e = takes_shortcut(x, SMALL_SLOPE) ? small_arctangent_estimate(x)
                                                : slope_estimate(HALF_TURNS, x);
    return settled_or(estimate_in(HALF_TURNS, e), x, RARE(arctangent_pi));
}

CALLABLE real arctangent2_pi(real y, real x)
{
    if (LIKELY(is_common_point(y, x) && !is_diagonal(y, x))) {
        estimate e = estimate_in(HALF_TURNS, point_estimate(HALF_TURNS, y, x));
        if (LIKELY(is_settled(e))) {
            return rounded_estimate(e);
        }
    }
    return RARE(arctangent2_pi)(y, x);
}

#endif
