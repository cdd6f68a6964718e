/* Tangent in double, from the nodes of sine_by_table.h. With t the tangent of the rest:
 *
 *     tan x = (S + C t) / (C - S t)
 *
 * Both sides are sums of two. The quotient with r in the place of t is within 2^-14, and is found
 * while they are summed. */
#ifndef INSTANCE_FLOATING_TRIG_TANGENT_BY_TABLE_H
#define INSTANCE_FLOATING_TRIG_TANGENT_BY_TABLE_H

#include "sine_by_table.h"

/* S + C (first + excess), where `t` is that sum rounded. */
INLINE real_pair side_of_tangent(node_point point, real first, real excess, real t)
{
    real_pair line = line_through(point.s.high, point.c.high, first);
    real low = as_rounded(multiply_add(point.c.low, t, point.s.low) + line.low);
    return (real_pair){line.high, multiply_add(point.c.high, excess, low)};
}

/* The rest is not 0 at a pole. */
INLINE estimate tangent_at_node(node_angle angle)
{
    real r = as_rounded(angle.first + angle.second);
    real z = as_rounded(r * r);
    real excess =
        multiply_add(as_rounded(r * z), estrin(z, TERMS_OF(node_tangent_terms)), angle.second);
    node_point point = point_of_node(angle.node);
    real_pair above = side_of_tangent(point, angle.first, excess, r);
    real_pair below = side_of_tangent(turned_point(point), angle.first, excess, r);
    real rough = as_rounded(multiply_add(point.c.high, r, point.s.high) /
                            multiply_subtract(point.s.high, r, point.c.high));
    return (estimate){rough, rest_of_quotient(above, below, rough),
                      as_rounded(rough * (lane)0x1.8p-63f)};
}

INLINE estimate small_tangent_estimate(real x)
{
    return small_odd_estimate(x, TERMS_OF(small_tangent_terms));
}

#if !VECTOR_BITS

OUTLINE real rare_tangent(real x)
{
    if (!is_below(x, INFINITE_EXPONENT)) {
        return no_angle(x);
    }
    return flip_sign(rounded_estimate(tangent_at_node(split_far_angle(x))), sign_of(x));
}

#endif

INLINE real small_tangent_by_table(real x)
{
    return flip_sign(
        settled_or(small_tangent_estimate(magnitude_of(x)), magnitude_of(x), SLOWLY(tan, tangent)),
        sign_of(x));
}

INLINE real common_tangent_by_table(real x)
{
    real size = magnitude_of(x);
    estimate e =
        with_small_lanes(tangent_at_node(split_at_node(size)), size, small_tangent_estimate);
    return LIKELY(all_in_binades(e.high, CLEAR_EXPONENT, -CLEAR_EXPONENT) && is_settled(e))
               ? flip_sign(rounded_estimate(e), sign_of(x))
               : each_slowly(x, SLOWLY(tan, tangent));
}

#endif
