/* Arctangents: the point is turned to the nearest axis, and one odd polynomial on [0, 1] gives its
 * angle from there. Within 1 ULP it is turned to a diagonal too, and the interval is [0, 1/2]. A
 * long polynomial gives way to a table where there is room for one. */
#ifndef INSTANCE_FLOATING_TRIG_ARCTANGENT_H
#define INSTANCE_FLOATING_TRIG_ARCTANGENT_H

#include "angle_units.h"
#include "rare.h"

/* Where a fused step is slow, a small table spares most of those that 1 ULP would take. */
#define STARTS_FROM_TABLE (HAS_ARCTANGENT_TABLE || (HAS_SLOW_FMA && FAITHFUL))

#if HAS_ARCTANGENT_TABLE
#include "arctangent_by_table.h"
#elif STARTS_FROM_TABLE
#include "arctangent_by_cells.h"
#endif

/* offset + atan(n / d), for |n| <= |d|. Above 1/2, n and d are close enough to subtract exactly. */
INLINE real faithful_angle(angle_unit unit, real offset, real n, real d)
{
    condition is_turned = is_larger(2 * n, d);
    real turn =
        choose(is_turned, flip_sign(splat(1), sign_product(sign_of(n), sign_of(d))), splat(0));
    real_pair t =
        divide_pairs(as_pair(multiply_subtract(turn, d, n)), exact_sum(d, as_rounded(turn * n)));
    real z = as_rounded(t.high * t.high);
    /* This line is within 1.2% of the slope, 1 / (1 + z). */
    t.low = as_rounded(t.low * multiply_add(z, splat((lane)-0.8125f), splat(1)));
    offset = multiply_add(turn, splat(offset_half_turn(unit) / 4), offset);
    return offset_arc(unit, offset, t, z, TERMS_OF(arctangent_terms));
}

/* t + t z terms(z). A float's longest polynomial is summed in two halves, side by side. Their
 * factor z^4 must not underflow, and is held at a size at which the upper half cannot count. */
INLINE real arctangent_kernel(real t, real z)
{
    const real *terms = as_operands(arctangent_terms);
    const int count = TERM_COUNT(arctangent_terms);
    if (FORMAT == 64 || !(FUSED && FASTM_OUT_OF_ORDER) || count < 8) {
        return odd_polynomial_at(t, z, terms, count);
    }
    real square = maximum(as_rounded(z * z), splat((lane)0x1p-60f));
    real sum = multiply_add(as_rounded(square * square), estrin(z, terms + 4, count - 4),
                            estrin(z, terms, 4));
    return multiply_add(as_rounded(t * z), sum, t);
}

/* offset + atan t, for |t| <= 1. */
INLINE real plain_angle(angle_unit unit, real offset, real t)
{
    real z = as_rounded(t * t);
    /* The offset can join in early, but rounding away from zero could then pass pi. */
    if (!FASTM_HOST) {
        return offset_arc(unit, offset, as_pair(t), z, TERMS_OF(arctangent_terms));
    }
    t = from_radians(unit, as_pair(t)).high;
    return offset + arctangent_kernel(t, z);
}

/* The angle of a point whose nearest axis is at `offset`. */
INLINE real angle_from_axis(angle_unit unit, real offset, condition steep, real y, real x)
{
    real n = choose(steep, -x, y);
    real d = choose(steep, y, x);
    if (!FAITHFUL) {
/* A division in each branch saves moves, but clang may do both, and one is by zero. */
#if FASTM_OUT_OF_ORDER || FASTM_MAY_REORDER
        return plain_angle(unit, offset, as_rounded(n / d));
#else
        return plain_angle(unit, offset, as_rounded(steep ? -x / y : y / x));
#endif
    }
    return faithful_angle(unit, offset, n, d);
}

/* For |x| below SMALL_SLOPE. */
INLINE real angle_of_small_slope(angle_unit unit, real x)
{
#if STARTS_FROM_TABLE
    return tabled_small_angle(unit, x);
#else
    real z = as_rounded(x * x);
    return unit == RADIANS ? arctangent_kernel(x, z)
                           : offset_arc(unit, splat(0), as_pair(x), z, TERMS_OF(arctangent_terms));
#endif
}

INLINE real angle_of_slope(angle_unit unit, real x)
{
#if STARTS_FROM_TABLE
    return tabled_angle_of_slope(unit, x);
#else
    real axis = flip_sign(splat(offset_half_turn(unit) / 2), sign_of(x));
#if !VECTOR_BITS
    /* Past the shortcut, every slope but 1 is steep. */
    if (FASTM_AMPLE_MEMORY && SMALL_SLOPE == 1 && LIKELY(magnitude_bits(x) > bits_of_lane(1))) {
        return plain_angle(unit, axis, as_rounded(-1 / x));
    }
#endif
    condition steep = is_larger(x, splat(1));
    return angle_from_axis(unit, choose(steep, axis, splat(0)), steep, x, splat(1));
#endif
}

INLINE real angle_of_point(angle_unit unit, real y, real x)
{
#if STARTS_FROM_TABLE
    if (FAITHFUL) {
        return tabled_angle_of_point(unit, y, x);
    }
#endif
    const lane half = offset_half_turn(unit);
    condition steep = is_larger(y, x);
#if FASTM_OUT_OF_ORDER
    real axis = choose(steep, splat(half / 2), choose_by_sign(sign_of(x), splat(half), splat(0)));
#else
    /* A branch loads only the constant that it needs. */
    real axis = loaded_now(steep ? half / 2 : choose_by_sign(sign_of(x), half, 0));
#endif
    return angle_from_axis(unit, flip_sign(axis, sign_of(y)), steep, y, x);
}

INLINE real small_arctangent_by_polynomial(real x)
{
    return angle_of_small_slope(RADIANS, x);
}

INLINE real common_arctangent2_by_polynomial(real y, real x)
{
    return angle_of_point(RADIANS, y, x);
}

INLINE real common_arctangent_by_polynomial(real x)
{
    return angle_of_slope(RADIANS, x);
}

#if !VECTOR_BITS

/* For a finite x that is too large for the common path, but not for 1 / x to count. */
INLINE bool is_steep(real x)
{
    return STEEP_EXPONENT < -TINY_EXPONENT && all_in_binades(x, STEEP_EXPONENT, -TINY_EXPONENT);
}

INLINE real steep_angle(angle_unit unit, real x)
{
    return flip_sign(half_turn(unit) / 2, sign_of(x)) - from_radians(unit, as_pair(1 / x)).high;
}

OUTLINE real rare_arctangent(real x)
{
    if (is_steep(x)) {
        return steep_angle(RADIANS, x);
    }
    if (is_nan(x)) {
        return as_rounded(x) + x;
    }
    return is_tiny(x) ? linear_at_tiny(x) : flip_sign(LANE_PI / 2, sign_of(x));
}

/* The angle of a tiny slope is the slope, inexactly. In half turns it is found at a scale where its
 * low part cannot underflow. */
INLINE real tiny_angle(angle_unit unit, real y, real x)
{
    if (unit == RADIANS || !is_below(x, INFINITE_EXPONENT)) {
        return linear_at_tiny(y / x);
    }
    if (is_below(y, 0)) {
        y = scaled_up(y);
    } else {
        x = from_bits(bits_of(x) - SCALE_BITS);
    }
    real slope = as_rounded(y / x);
    return scaled_down(
        from_radians(unit, (real_pair){slope, FAITHFUL ? residual(slope, x, y) / x : 0}));
}

/* For a point with y nonzero and x or y finite, with no step that underflows unless the angle does.
 * The sign is left to the caller. */
INLINE real guarded_angle(angle_unit unit, real y, real x)
{
    const lane_integer far = (lane_integer)-TINY_EXPONENT << LANE_FRACTION_BITS;
    lane_integer steepness = (lane_integer)(magnitude_bits(y) - magnitude_bits(x));
    if (steepness >= far || !is_below(y, INFINITE_EXPONENT)) {
        return half_turn(unit) / 2;
    }
    if (steepness <= -far || !is_below(x, INFINITE_EXPONENT)) {
        return is_negative(x) ? half_turn(unit) : tiny_angle(unit, y, x);
    }
    /* Only the scale is rare. Bring x into [1, 2). */
    lane_bits excess = (bits_of(x) & INFINITY_BITS) - power_of_two_bits(0);
    return angle_of_point(unit, from_bits(bits_of(y) - excess), from_bits(bits_of(x) - excess));
}

INLINE real angle_of_rare_point(angle_unit unit, real y, real x)
{
    lane_bits sign = bits_of(y) & LANE_SIGN_BIT;
    lane_bits rise = magnitude_bits(y);
    lane_bits larger = rise > magnitude_bits(x) ? rise : magnitude_bits(x);
    if (larger > INFINITY_BITS) {
        return y + x;
    }
    if (rise == 0) {
        return is_negative(x) ? flip_sign(half_turn(unit), sign_of(y)) : y;
    }
    if (larger < power_of_two_bits(0)) {
        y = scaled_up(y);
        x = scaled_up(x);
    } else if ((rise & magnitude_bits(x)) == INFINITY_BITS) {
        /* Two infinities pass for the largest number. */
        y = from_bits(bits_of(y) - 1);
        x = from_bits(bits_of(x) - 1);
    }
    real angle = MINDS_UNDERFLOW || unit == HALF_TURNS ? guarded_angle(unit, y, x)
                                                       : angle_of_point(unit, y, x);
    if (magnitude_bits(angle) == 0 && larger != INFINITY_BITS) {
        report_range_error();
    }
    return from_bits(sign | magnitude_bits(angle));
}

OUTLINE real rare_arctangent2(real y, real x)
{
    return angle_of_rare_point(RADIANS, y, x);
}

#endif

#endif
