/* Sine and cosine in double, from the nearest of the nodes that are pi/128 apart. With S and C the
 * node's sine and cosine, and r the rest:
 *
 *     sin x = (S + C r) + S (cos r - 1) + C (sin r - r)
 *
 * The first term is kept as a sum of two. The others are under 2^-13 of the result, so their
 * rounding errors count for little. A cosine, or a change of sign, is only another node. */
#ifndef INSTANCE_FLOATING_TRIG_SINE_BY_TABLE_H
#define INSTANCE_FLOATING_TRIG_SINE_BY_TABLE_H

#include "estimate.h"

#define NODES_IN_HALF_TURN 128
#define QUARTER_TURN_NODES (NODES_IN_HALF_TURN / 2)

/* The count of steps is found with this many bits after its point. Cutting them off after adding a
 * half then gives the nearest node in every rounding mode. It is a shade less than a half, since a
 * rest that was larger than its argument might not be exact. */
#define NODE_POINT 19
#define NODE_ROUNDER (LANE_ROUNDER / (1 << NODE_POINT))
#define NODE_HALF (LANE_HALF - (lane)2 / (1 << NODE_POINT))

/* The two parts of a step leave an error of 2^-80 in the rest. That is too much for a result below
 * this power of two, which goes the way of the rare arguments. */
#define CLEAR_EXPONENT (IS_TESTED ? -14 : -22)

/* The rest is first + second, where the second is under 2^-27. */
typedef struct {
    real_bits node;
    real first;
    real second;
} node_angle;

/* The node nearest to x * scale, and in `count` its number. */
INLINE real_bits nearest_node(real x, lane scale, real *count)
{
    real steps = as_rounded(multiply_add(x, splat(scale), splat(NODE_ROUNDER + NODE_HALF)));
    *count = as_rounded(keep_bits(steps, ~(lane_bits)0 << NODE_POINT) - NODE_ROUNDER);
    return bits_of(steps) >> NODE_POINT;
}

/* For |x| below 2^REDUCIBLE_EXPONENT. The first part of the rest is exact. */
INLINE node_angle split_at_node(real x)
{
    const int last = TERM_COUNT(minus_node_step) - 1;
    const real *step = as_operands(minus_node_step);
    real count;
    real_bits node = nearest_node(x, LANE_TWO_OVER_PI * NODES_IN_HALF_TURN / 2, &count);
    UNROLL
    for (int i = 0; i < last; i++) {
        x = multiply_add(count, step[i], x);
    }
    return (node_angle){node, x, as_rounded(count * step[last])};
}

/* The sine and cosine of a node. */
typedef struct {
    real_pair s;
    real_pair c;
} node_point;

INLINE node_point point_of_node(real_bits node)
{
    real_bits row = node & splat_bits(2 * NODES_IN_HALF_TURN - 1);
    node_point point;
    point.s.high = look_up_two(sine_nodes, 8, row, &point.s.low);
    point.c.high = look_up_two(sine_nodes + (size_t)2 * QUARTER_TURN_NODES, 8, row, &point.c.low);
    return point;
}

/* The point a quarter turn on. */
INLINE node_point turned_point(node_point point)
{
    return (node_point){point.c, {-point.s.high, -point.s.low}};
}

/* a + b r, where that is between a / 2 and 2 a, or a is 0. */
INLINE real_pair line_through(real a, real b, real r)
{
    real head = as_rounded(multiply_add(b, r, a));
    return (real_pair){head, -residual(b, r, as_rounded(head - a))};
}

INLINE estimate sine_from_point(node_point point, node_angle angle)
{
    real r = as_rounded(angle.first + angle.second);
    real z = as_rounded(r * r);
    real odd = multiply_add(as_rounded(r * z), estrin(z, TERMS_OF(node_sine_terms)), angle.second);
    real low = multiply_add(point.c.low, r, point.s.low);
    low = multiply_add(as_rounded(point.s.high * z), estrin(z, TERMS_OF(node_cosine_terms)), low);
    low = multiply_add(point.c.high, odd, low);
    real_pair line = line_through(point.s.high, point.c.high, angle.first);
    return (estimate){line.high, as_rounded(low + line.low),
                      as_rounded(line.high * (lane)0x1p-63f)};
}

INLINE estimate sine_at_node(node_angle angle, real_bits lead)
{
    return sine_from_point(point_of_node(angle.node + lead), angle);
}

/* The nodes by which sin x is ahead of sin |x|. */
INLINE real_bits lead_of_sign(real x)
{
    return bits_of(x) >> (FORMAT - 1) << 7;
}

INLINE estimate small_sine_estimate(real x)
{
    return small_odd_estimate(x, TERMS_OF(small_sine_terms));
}

/* 1 - x^2 / 2 + x^4 terms(x^2). */
INLINE estimate small_cosine_estimate(real x)
{
    real z = as_rounded(x * x);
    real square = as_rounded(z * z);
    real polynomial = estrin(z, TERMS_OF(small_cosine_terms));
    if (!IS_TESTED) {
        return (estimate){splat(1), multiply_add(square, polynomial, as_rounded(z * -LANE_HALF)),
                          z};
    }
    real_pair line = line_through(splat(1), as_rounded(x * -LANE_HALF), x);
    return (estimate){line.high, multiply_add(square, polynomial, line.low),
                      multiply_add(z, splat((lane)0x1p-58f), splat((lane)0x1p-102f))};
}

INLINE bool is_clear_of_zero(estimate e)
{
    return all_in_binades(e.high, CLEAR_EXPONENT, 1);
}

#if !VECTOR_BITS

#include "reduce_large.h"

/* For any finite |x| from 1/8. */
INLINE node_angle split_far_angle(real x)
{
    reduced_angle far = reduce_large(x, 0);
    node_angle angle = split_at_node(far.rest.high);
    angle.node +=
        (real_bits)is_negative(flip_sign(1, is_odd(far.place))) * QUARTER_TURN_NODES +
        (real_bits)is_negative(flip_sign(1, is_in_second_half(far.place))) * NODES_IN_HALF_TURN;
    angle.second = as_rounded(angle.second + far.rest.low);
    return angle;
}

/* sin |x|, `lead` nodes on. It has the common path's bits wherever that has any. */
OUTLINE real rare_sinusoid(real x, real_bits lead)
{
    if (!is_below(x, INFINITE_EXPONENT)) {
        return no_angle(x);
    }
    if (is_below(x, REDUCIBLE_EXPONENT)) {
        estimate e = sine_at_node(split_at_node(magnitude_of(x)), lead);
        if (is_clear_of_zero(e)) {
            return rounded_estimate(e);
        }
    }
    return rounded_estimate(sine_at_node(split_far_angle(x), lead));
}

INLINE real rare_sine(real x)
{
    return rare_sinusoid(x, lead_of_sign(x));
}

INLINE real rare_cosine(real x)
{
    return rare_sinusoid(x, QUARTER_TURN_NODES);
}

OUTLINE void rare_sine_cosine(real x, real *sin_out, real *cos_out)
{
    *sin_out = rare_sine(x);
    *cos_out = rare_cosine(x);
}

#endif

INLINE real small_sine_by_table(real x)
{
    return settled_or(small_sine_estimate(x), x, SLOWLY(sin, sine));
}

INLINE real small_cosine_by_table(real x)
{
    return settled_or(small_cosine_estimate(x), x, SLOWLY(cos, cosine));
}

INLINE real sinusoid_or(estimate e, real x, lane (*slowly)(lane))
{
    return LIKELY(is_clear_of_zero(e)) ? settled_or(e, x, slowly) : each_slowly(x, slowly);
}

INLINE real common_sine_by_table(real x)
{
    estimate e = sine_at_node(split_at_node(magnitude_of(x)), lead_of_sign(x));
    return sinusoid_or(with_small_lanes(e, x, small_sine_estimate), x, SLOWLY(sin, sine));
}

INLINE real common_cosine_by_table(real x)
{
    estimate e = sine_at_node(split_at_node(magnitude_of(x)), splat_bits(QUARTER_TURN_NODES));
    return sinusoid_or(with_small_lanes(e, x, small_cosine_estimate), x, SLOWLY(cos, cosine));
}

INLINE real_pair flip_pair(real_pair pair, sign_flag flip)
{
    return (real_pair){flip_sign(pair.high, flip), flip_sign(pair.low, flip)};
}

/* Each result must be the one that its own function gives. */
OUTLINE void both_slowly(real x, real *sin_out, real *cos_out)
{
    *sin_out = common_sine_by_table(x);
    *cos_out = common_cosine_by_table(x);
}

INLINE void common_sine_cosine_by_table(real x, real *sin_out, real *cos_out)
{
    node_angle angle = split_at_node(magnitude_of(x));
    node_point point = point_of_node(angle.node);
    node_point for_sine = {flip_pair(point.s, sign_of(x)), flip_pair(point.c, sign_of(x))};
    estimate s = sine_from_point(for_sine, angle);
    estimate c = sine_from_point(turned_point(point), angle);
    s = with_small_lanes(s, x, small_sine_estimate);
    c = with_small_lanes(c, x, small_cosine_estimate);
    if (LIKELY(is_clear_of_zero(s) && is_clear_of_zero(c) && is_settled(s) && is_settled(c))) {
        *sin_out = rounded_estimate(s);
        *cos_out = rounded_estimate(c);
    } else {
        both_slowly(x, sin_out, cos_out);
    }
}

#endif
