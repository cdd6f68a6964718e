/* Arctangents in double, from that of a node c that has the slope's first five bits:
 *
 *     atan q = atan c + atan t,  where t = (q - c) / (1 + q c)
 *
 * |t| is at most 1/64, and under a thirtieth of the result, so its rounding errors count for little
 * short of correct rounding. The nodes go from 1/64 to 64. Below them, c is 0 and t is q. */
#ifndef INSTANCE_FLOATING_TRIG_ARCTANGENT_BY_TABLE_H
#define INSTANCE_FLOATING_TRIG_ARCTANGENT_BY_TABLE_H

#include "estimate.h"

#define LAST_SLOPE_EXPONENT 6
#define SLOPE_SHIFT (LANE_FRACTION_BITS - 4)
#define SLOPE_STEP ((lane_bits)1 << SLOPE_SHIFT)

/* Row 0 is for c = 0. It stands in the place of the node before the first. */
#define BEFORE_FIRST_SLOPE (power_of_two_bits(-LAST_SLOPE_EXPONENT) - SLOPE_STEP)
#define SLOPE_ROWS (2 + 32 * LAST_SLOPE_EXPONENT)

/* c has the sign of the slope. */
typedef struct {
    real c;
    real_bits row;
} slope_node;

INLINE real first_bits_of(real q)
{
    return keep_bits(offset_bits(q, SLOPE_STEP / 2), ~(SLOPE_STEP - 1));
}

INLINE real_bits row_of_slope(real c)
{
    return (bits_of(c) << 1 >> (SLOPE_SHIFT + 1)) - splat_bits(BEFORE_FIRST_SLOPE >> SLOPE_SHIFT);
}

/* c is 0 for a slope below `first`. */
INLINE slope_node node_of_any_slope(real q, lane first)
{
    real c = first_bits_of(minimum(magnitude_of(q), splat(1 << LAST_SLOPE_EXPONENT)));
    c = choose(is_larger(splat(first), q), splat(0), c);
    return (slope_node){flip_sign(c, sign_of(q)),
                        row_of_slope(maximum(c, from_bits(splat_bits(BEFORE_FIRST_SLOPE))))};
}

/* Without FMA, q c is found as a sum of two. */
INLINE real_pair one_plus_product(real q, real c)
{
    real high = as_rounded(multiply_add(q, c, splat(1)));
    if (FUSED) {
        return (real_pair){high, multiply_add(q, c, as_rounded(1 - high))};
    }
    real product = as_rounded(q * c);
    real lost = as_rounded(as_rounded(1 - high) + product);
    return (real_pair){high, as_rounded(lost - residual(q, c, product))};
}

/* base + atan t, where t stands for the slope q + lost. A vector's lanes below SMALL_ARGUMENT may
 * have the shortcut's polynomial. */
INLINE estimate angle_from_node(real q, real lost, bool has_lost, real c, real_pair base,
                                bool is_paired, bool has_small_lanes)
{
    real rise = as_rounded(q - c);
    real_pair run = one_plus_product(q, c);
    real inverse = as_rounded(1 / run.high);
    real t = as_rounded(IS_TESTED ? rise * inverse : rise / run.high);
    real z = as_rounded(t * t);
    real cube = as_rounded(t * z);
    real polynomial = estrin(z, TERMS_OF(node_arctangent_terms));
    if (has_small_lanes) {
        polynomial = choose(is_larger(splat((lane)SMALL_ARGUMENT), q),
                            estrin(z, TERMS_OF(small_arctangent_terms)), polynomial);
    }
    if (!FAITHFUL) {
        return (estimate){multiply_add(cube, polynomial, as_rounded(base.high + t)), z, z};
    }
    real low = base.low;
    if (IS_TESTED) {
        real left = multiply_subtract(t, run.low, residual(t, run.high, rise));
        if (has_lost) {
            left = multiply_add(lost, multiply_subtract(t, c, splat(1)), left);
        }
        low = multiply_add(left, inverse, low);
    } else if (has_lost) {
        /* Negating the exponent and fraction together gives 1 / run within 5%. It stays below 1, so
         * a tiny slope is its own angle, as in the rare path. */
        low = multiply_add(lost, subtract_bits(splat((lane)0x1.e6p1022L), run.high), low);
    }
    if (!is_paired && !IS_TESTED) {
        return (estimate){base.high, as_rounded(t + multiply_add(cube, polynomial, low)), z};
    }
    real_pair head = exact_sum(base.high, t);
    return (estimate){head.high, multiply_add(cube, polynomial, as_rounded(low + head.low)),
                      as_rounded(head.high * (lane)0x1p-63f)};
}

INLINE real_pair angle_of_row(real_bits row, sign_flag sign)
{
    real_pair base = as_pair(splat(0));
    base.high = FAITHFUL ? look_up_two(arctangent_nodes, 9, row, &base.low)
                         : look_up(arctangent_nodes, row + row);
    return (real_pair){flip_sign(base.high, sign), FAITHFUL ? flip_sign(base.low, sign) : base.low};
}

INLINE estimate small_arctangent_estimate(real x)
{
    return small_odd_estimate(x, TERMS_OF(small_arctangent_terms));
}

/* For a scalar, |x| >= SMALL_ARGUMENT. */
INLINE estimate slope_estimate(angle_unit unit, real x)
{
    const bool has_small_lanes = VECTOR_BITS != 0 && !IS_TESTED;
#if VECTOR_BITS
    slope_node node = node_of_any_slope(x, (lane)SMALL_ARGUMENT);
#else
    real c = LIKELY(is_below(x, LAST_SLOPE_EXPONENT))
                 ? first_bits_of(x)
                 : flip_sign(1 << LAST_SLOPE_EXPONENT, sign_of(x));
    slope_node node = {c, row_of_slope(c)};
#endif
    estimate e = angle_from_node(x, x, false, node.c, angle_of_row(node.row, sign_of(x)),
                                 unit != RADIANS, has_small_lanes);
    return IS_TESTED ? with_small_lanes(e, x, small_arctangent_estimate) : e;
}

/* y - q x for the rounded quotient q, exactly. Unfused, q is split by rounding and x by cutting, so
 * that no product needs over 53 bits. */
INLINE real division_remainder(real q, real x, real y)
{
    if (FUSED) {
        return multiply_subtract(q, x, y);
    }
    real q_high = leading_half(offset_bits(q, (lane_bits)1 << LANE_FRACTION_BITS / 2));
    real q_low = as_rounded(q - q_high);
    real x_high = leading_half(x);
    real x_low = as_rounded(x - x_high);
    y = multiply_subtract(q_high, x_low, multiply_subtract(q_high, x_high, y));
    return multiply_subtract(q_low, x_low, multiply_subtract(q_low, x_high, y));
}

/* From 1 ULP on. The quotient and what it lost are each rounded once from a value that depends only
 * on the ray, so points on one ray have one angle. */
INLINE estimate point_estimate(angle_unit unit, real y, real x)
{
    real q = as_rounded(y / x);
    real lost = as_rounded(division_remainder(q, x, y) / x);
    slope_node node = node_of_any_slope(q, (lane)1 / (1 << LAST_SLOPE_EXPONENT));
    real_bits leftward = (0 - (bits_of(x) >> (FORMAT - 1))) & splat_bits(SLOPE_ROWS);
    return angle_from_node(q, lost, true, node.c, angle_of_row(node.row + leftward, sign_of(y)),
                           unit != RADIANS, false);
}

/* The rest serves arctangent.h, and makes no rounding test. */
INLINE real tabled_angle(angle_unit unit, estimate e)
{
    return FAITHFUL ? rounded_estimate(estimate_in(unit, e))
                    : from_radians(unit, as_pair(e.high)).high;
}

INLINE real tabled_small_angle(angle_unit unit, real x)
{
    real z = as_rounded(x * x);
    real polynomial = estrin(z, TERMS_OF(small_arctangent_terms));
    return from_radians(unit, as_pair(multiply_add(as_rounded(x * z), polynomial, x))).high;
}

INLINE real tabled_angle_of_slope(angle_unit unit, real x)
{
    return tabled_angle(unit, slope_estimate(unit, x));
}

/* A double's pi is below the true one, so rounding away from zero could pass it. */
INLINE real tabled_angle_of_point(angle_unit unit, real y, real x)
{
    real angle = tabled_angle(unit, point_estimate(unit, y, x));
    return maximum(minimum(angle, splat(half_turn(unit))), splat(-half_turn(unit)));
}

#endif
