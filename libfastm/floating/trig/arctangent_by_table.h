/* Arctangents in double, from that of a point c that has the slope's first five bits:
 *
 *     atan q = atan c + atan t,  where t = (q - c) / (1 + q c)
 *
 * |t| is at most 1/32, and under a thirtieth of the result, so its rounding errors count for little
 * and four terms are enough. The points end at 32. Below 1/8, c is 0 and t is q, and the polynomial
 * takes all its terms. */
#ifndef INSTANCE_FLOATING_TRIG_ARCTANGENT_BY_TABLE_H
#define INSTANCE_FLOATING_TRIG_ARCTANGENT_BY_TABLE_H

#include "angle_units.h"

#if HAS_ARCTANGENT_TABLE

#include "points.h"

#define LAST_POINT_EXPONENT 5
#define POINT_SHIFT (LANE_FRACTION_BITS - 4)
#define POINT_STEP ((lane_bits)1 << POINT_SHIFT)

/* Entry 0 is for c = 0. It stands in the place of the point before 1/8. */
#define BEFORE_FIRST_POINT (power_of_two_bits(TABLE_EXPONENT) - POINT_STEP)

#define NEAR_TERMS TERM_COUNT(near_arctangent_terms)
#define LEADING_TERMS (NEAR_TERMS < 4 ? NEAR_TERMS : 4)

INLINE real leading_terms_at(real z)
{
    return estrin(z, as_operands(near_arctangent_terms), LEADING_TERMS);
}

INLINE real all_terms_at(real z)
{
    if (NEAR_TERMS == LEADING_TERMS) {
        return leading_terms_at(z);
    }
    real square = as_rounded(z * z);
    real rest =
        horner(z, as_operands(near_arctangent_terms) + LEADING_TERMS, NEAR_TERMS - LEADING_TERMS);
    return multiply_add(as_rounded(square * square), rest, leading_terms_at(z));
}

/* atan q = base + atan t. */
typedef struct {
    real_pair base;
    real t;
    real divisor;
} slope_from_point;

/* c has the sign of q, and `entry` is |c| or BEFORE_FIRST_POINT. */
INLINE slope_from_point split_at(real q, real c, real entry)
{
    real_bits index =
        (bits_of(entry) << 1 >> (POINT_SHIFT + 1)) - splat_bits(BEFORE_FIRST_POINT >> POINT_SHIFT);
    real_pair base = {flip_sign(look_up(arctangent_points[0], index), sign_of(q)), splat(0)};
    if (FAITHFUL) {
        base.low = flip_sign(look_up(arctangent_points[1], index), sign_of(q));
    }
    real divisor = multiply_add(q, c, splat(1));
    return (slope_from_point){base, as_rounded(as_rounded(q - c) / divisor), divisor};
}

INLINE real nearest_point(real q)
{
    return keep_bits(offset_bits(q, POINT_STEP / 2), ~(POINT_STEP - 1));
}

INLINE condition is_before_points(real q)
{
    return is_larger(splat((lane)1 / (1 << -TABLE_EXPONENT)), q);
}

INLINE slope_from_point split_any_slope(real q)
{
    real c = nearest_point(minimum(magnitude_of(q), splat(1 << LAST_POINT_EXPONENT)));
    c = choose(is_before_points(q), splat(0), c);
    return split_at(q, flip_sign(c, sign_of(q)),
                    maximum(c, from_bits(splat_bits(BEFORE_FIRST_POINT))));
}

/* base + t + t^3 polynomial. */
INLINE real sum_from_point(angle_unit unit, slope_from_point s, real polynomial)
{
    real cube = as_rounded(s.t * as_rounded(s.t * s.t));
    if (!FAITHFUL) {
        return from_radians(unit,
                            as_pair(multiply_add(cube, polynomial, as_rounded(s.base.high + s.t))))
            .high;
    }
    if (unit == RADIANS) {
        return s.base.high + as_rounded(s.t + multiply_add(cube, polynomial, s.base.low));
    }
    real_pair angle = exact_sum(s.base.high, s.t);
    angle.low = multiply_add(cube, polynomial, as_rounded(angle.low + s.base.low));
    angle = from_radians(unit, angle);
    return angle.high + angle.low;
}

/* What the next function gives below 1/8. Adding a zero would be a step of its own. */
INLINE real tabled_small_angle(angle_unit unit, real x)
{
    real z = as_rounded(x * x);
    if (unit != RADIANS) {
        return sum_from_point(unit, (slope_from_point){.t = x}, all_terms_at(z));
    }
    real cube = as_rounded(x * z);
    return FAITHFUL ? x + as_rounded(cube * all_terms_at(z))
                    : multiply_add(cube, all_terms_at(z), x);
}

/* For a scalar, |x| >= 1/8. */
INLINE real tabled_angle_of_slope(angle_unit unit, real x)
{
#if VECTOR_BITS
    slope_from_point s = split_any_slope(x);
    real z = as_rounded(s.t * s.t);
    return sum_from_point(unit, s,
                          choose(is_before_points(x), all_terms_at(z), leading_terms_at(z)));
#else
    real c = LIKELY(is_below(x, LAST_POINT_EXPONENT))
                 ? nearest_point(x)
                 : flip_sign(1 << LAST_POINT_EXPONENT, sign_of(x));
    slope_from_point s = split_at(x, c, c);
    return sum_from_point(unit, s, leading_terms_at(as_rounded(s.t * s.t)));
#endif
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

/* Within 1 ULP. The quotient and what it lost are each rounded once from a value that depends only
 * on the ray, so points on one ray have one angle. */
INLINE real tabled_angle_of_point(angle_unit unit, real y, real x)
{
    real q = as_rounded(y / x);
    real lost = as_rounded(division_remainder(q, x, y) / x);
    slope_from_point s = split_any_slope(q);

    /* Negating the exponent and fraction together gives 1 / divisor within 5%. It stays below 1, so
     * a tiny slope is its own angle, as in the rare path. */
    real slope = subtract_bits(splat((lane)0x1.e6p1022L), s.divisor);
    real turn = choose_by_sign(sign_of(x), flip_sign(splat(1), sign_of(y)), splat(0));
    real low = multiply_add(lost, slope, multiply_add(turn, splat(PI_LOW), s.base.low));
    s.base = exact_sum(as_rounded(turn * LANE_PI), s.base.high);
    s.base.low = as_rounded(s.base.low + low);

    /* A double's pi is below the true one, so rounding away from zero could pass it. */
    real angle = sum_from_point(unit, s, all_terms_at(as_rounded(s.t * s.t)));
    return maximum(minimum(angle, splat(half_turn(unit))), splat(-half_turn(unit)));
}

#endif

#endif
