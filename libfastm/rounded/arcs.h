/* The angle of a point in wide numbers, which serves every inverse function of doubles, and atan2
 * of floats. wide.h defines the u and g of the error bounds. */
#ifndef FASTM_ROUNDED_ARCS_H
#define FASTM_ROUNDED_ARCS_H

#include "../instance/prelude.h"
#include "wide.h"

INLINE uint32_t wide_head(const struct wide *a)
{
    return fixed_as(fixed_32, a->fraction[0]);
}

/* The whole number nearest to 8 small / large, for a ratio up to 1 or barely more. */
INLINE int nearest_eighth(const struct wide *small, const struct wide *large)
{
    const int gap = large->exponent - small->exponent;
    const uint32_t rise = gap < 5 ? fixed_right(wide_head(small), gap + 1) : 0;
    const uint32_t run = wide_head(large) >> 5;
    int eighth = 0;
    for (uint32_t boundary = run; boundary < rise; boundary += 2 * run) {
        eighth++;
    }
    return eighth;
}

/* Turns the point back by atan(eighth / 8), and returns whether its rise became negative. Each
 * coordinate is halved, and is wrong by 4 u in absolute terms. The run is at least 1/4 and the new
 * ratio at most 0.0626, so that is wrong by 18 u in absolute terms. */
LIMB_STEP bool turn_point_back(struct wide *small, struct wide *large, int eighth, int count)
{
    fixed_limb rise[FULL_LIMBS];
    fixed_limb run[FULL_LIMBS];
    wide_align(rise, small, large->exponent, count);
    limbs_copy(run, large->fraction, count);
    limbs_shift(small->fraction, rise, -1, count);
    limbs_shift(large->fraction, run, -1, count);

    fixed_limb part[FULL_LIMBS];
    const uint64_t sixteenths = fixed_as(fixed_64, (uint32_t)eighth << 28);
    limbs_set(part, sixteenths, count);
    limbs_multiply(part, rise, count);
    (void)limbs_add(large->fraction, part, false, count);
    limbs_set(part, sixteenths, count);
    limbs_multiply(part, run, count);
    const bool is_negative = limbs_add(small->fraction, part, true, count);
    if (is_negative) {
        limbs_complement(small->fraction, count);
    }
    wide_normalize(small, 0, count);
    wide_normalize(large, 0, count);
    return is_negative;
}

/* angle = pi 2^-halvings - angle, in units of 4 radians. */
OUTLINE void reflect_limbs(fixed_limb *angle, int halvings, int count)
{
    fixed_limb pi[FULL_LIMBS];
    fixed_limb mirror[FULL_LIMBS];
    limbs_load(pi, limbs_of_pi_over_4, count);
    limbs_shift(mirror, pi, -halvings, count);
    limbs_complement(angle, count);
    (void)limbs_add(angle, mirror, false, count);
}

/* Replaces y with the angle of (x, y), or of (-x, y), and spoils x. Neither may be zero.
 *
 * The arctangent of the small ratio has 304 u + g from the quotient, 24 u + g from the series,
 * 64 u from their product, and 1024 u because the first term is low by that much in the full width.
 * That bias outweighs the rest. It is there because a tiny ratio may be exactly the midpoint of two
 * subnormal numbers, and its arctangent is then a shade less.
 *
 * Those 1416 u of 0.0626, the 18 u of the turn, and 8 u from the table and the shift make 115 u in
 * an angle of at least 0.062, or 1860 u. The reflections add 20 u in at least 0.78, and half turns
 * 66 u. The error is below 2000 u + 2.1 g. An error in y / x adds no more than itself. */
INLINE void wide_angle_steps(struct wide *y, struct wide *x, bool is_leftward, angle_unit unit,
                             int count)
{
    const bool is_steep =
        y->exponent != x->exponent ? y->exponent > x->exponent : wide_head(y) > wide_head(x);
    struct wide *small = is_steep ? x : y;
    struct wide *large = is_steep ? y : x;
    const int eighth = nearest_eighth(small, large);
    const bool is_negative = eighth != 0 && turn_point_back(small, large, eighth, count);
    wide_divide(small, large, count);
    wide_series(large->fraction, small, limbs_of_arctangent_terms,
                BY_WIDTH(count, ARCTANGENT_TERMS), count);
    wide_multiply(small, large->fraction, 0, count);

    if (eighth != 0 || is_steep || is_leftward) {
        /* From here on the angle is a plain fraction of 4 radians. */
        fixed_limb *angle = large->fraction;
        wide_align(angle, small, 2, count);
        if (eighth != 0) {
            limbs_load(small->fraction, &limbs_of_arctangents[(size_t)(eighth - 1) * FULL_LIMBS],
                       count);
            (void)limbs_add(small->fraction, angle, is_negative, count);
            angle = small->fraction;
        }
        if (is_steep) {
            reflect_limbs(angle, 1, count);
        }
        if (is_leftward) {
            reflect_limbs(angle, 0, count);
        }
        limbs_copy(y->fraction, angle, count);
        wide_normalize(y, 2, count);
    }
    if (unit == HALF_TURNS) {
        wide_scale(y, limbs_of_2_over_pi, -1, count);
    }
}

OUTLINE void wide_angle(struct wide *y, struct wide *x, bool is_leftward, angle_unit unit,
                        int count)
{
    WITH_KNOWN_COUNT(wide_angle_steps, y, x, is_leftward, unit);
}

/* cosine = sqrt((1 - sine) (1 + sine)), for a sine of 64 bits below 1. The factors have 4 u each
 * and their product 64 u. The root halves that and adds its own: 190 u + g. */
LIMB_STEP void wide_other_side(struct wide *cosine, const struct wide *sine, int count)
{
    struct wide square;
    if (sine->exponent == 0) {
        wide_set(&square, -limbs_top(sine->fraction), 0, count);
    } else {
        wide_align(square.fraction, sine, 0, count);
        limbs_complement(square.fraction, count);
        square.exponent = 0;
    }
    wide_align(cosine->fraction, sine, 1, count);
    cosine->fraction[0] |= TOP_OF_LIMB;
    wide_multiply(&square, cosine->fraction, 1, count);
    wide_root(cosine, &square, count);
}

#endif
