/* The trigonometry of doubles, correctly rounded, for every input: sine_f64_rounded and so on.
 * docs/correct-rounding.md gives the reasons for the widths.
 *
 * Special arguments leave at once. Any other is computed in the first width, with an error below
 * 2^-72. If that cannot tell how to round, the same steps are taken in the full width, with an
 * error below 2^-244. All is in integers, so the result is the nearest double in every rounding
 * mode. */
#ifndef FASTM_ROUNDED_FUNCTIONS_H
#define FASTM_ROUNDED_FUNCTIONS_H

#include "arcs.h"
#include "circle.h"
#include "doubles.h"

/* Below 2^-27, x^2 / 2 is less than a quarter of a last place. So a cosine is 1 there, and an odd
 * function is its argument. An angle below 2^-60 is lost in a sum with a right angle. */
enum { F64_TINY = -27, F64_NEGLIGIBLE = -60 };

#define F64_ROOT_OF_HALF UINT64_C(0x3fe6a09e667f3bcd)

/* |x| half turns, as a fraction of a turn modulo 1. It is exact, for a finite |x| >= 1/4. */
INLINE uint64_t f64_turn(uint64_t x)
{
    const int lead = (int)(f64_size(x) >> 52) - (1023 - 2);
    return lead < 64 ? fixed_left((x << 11 | F64_SIGN) >> 2, lead) : 0;
}

/* Whether x half turns lie on an axis or a diagonal. If so, this gives the octant that they start.
 */
INLINE bool f64_is_landmark(uint64_t x, unsigned *octant)
{
    /* Below 1/4, all that matters is whether x is zero. */
    const uint64_t turn = f64_is_below(x, -2) ? f64_size(x) != 0 : f64_turn(x);
    *octant = (unsigned)(turn >> 61);
    return turn << 3 == 0;
}

/* As wide_reduce, for half turns that are no landmark. */
OUTLINE unsigned f64_reduce_half_turns(struct wide *t, uint64_t x, int count)
{
    unsigned octant = 0;
    if (f64_is_below(x, -2)) {
        wide_from_f64(t, x, count);
        t->exponent += 2;
    } else {
        const uint64_t turn = f64_turn(x);
        octant = (unsigned)(turn >> 61);
        wide_set(t, (octant & 1 ? -turn : turn) << 3, 0, count);
    }
    wide_scale(t, limbs_of_pi_over_4, 0, count);
    return octant;
}

INLINE unsigned f64_reduce(struct wide *t, uint64_t x, angle_unit unit, int count)
{
    if (unit == HALF_TURNS) {
        return f64_reduce_half_turns(t, x, count);
    }
    wide_from_f64(t, x, count);
    return wide_reduce(t, count);
}

/* The sine, or the cosine, which is the sine of |x| two octants on. */
INLINE uint64_t f64_sine_in(angle_unit unit, uint64_t x, bool is_cosine)
{
    if (!f64_is_below(x, 1024)) {
        return f64_nan_for_angle(x);
    }
    if (is_cosine && f64_is_below(x, unit == RADIANS ? F64_TINY : F64_TINY - 2)) {
        return F64_POWER(0);
    }
    if (unit == RADIANS && f64_is_below(x, F64_TINY)) {
        return f64_tiny(x);
    }
    const bool is_mirrored = f64_is_negative(x) && !is_cosine;
    const unsigned lead = is_cosine ? 2 : 0;
    unsigned octant;
    uint64_t size;
    if (unit == HALF_TURNS && f64_is_landmark(x, &octant)) {
        octant += lead;
        if ((octant & 3) == 0) {
            return f64_signed(0, is_mirrored);
        }
        size = octant & 1 ? fixed_unpooled(F64_ROOT_OF_HALF) : F64_POWER(0);
    } else {
        for (int count = FIRST_LIMBS;; count = FULL_LIMBS) {
            struct wide t;
            struct wide result;
            octant = f64_reduce(&t, x, unit, count) + lead;
            wide_sine_in(&result, &t, octant, count);
            if (wide_to_f64(&size, &result, count)) {
                break;
            }
        }
    }
    return f64_signed(size, is_mirrored != ((octant & 4) != 0));
}

OUTLINE binary64 f64_sine_or_cosine(binary64 x, bool is_cosine)
{
    return f64_number(f64_sine_in(RADIANS, f64_bits(x), is_cosine));
}

OUTLINE binary64 f64_sine_or_cosine_pi(binary64 x, bool is_cosine)
{
    return f64_number(f64_sine_in(HALF_TURNS, f64_bits(x), is_cosine));
}

INLINE uint64_t f64_tangent_in(angle_unit unit, uint64_t x)
{
    if (!f64_is_below(x, 1024)) {
        return f64_nan_for_angle(x);
    }
    if (unit == RADIANS && f64_is_below(x, F64_TINY)) {
        return f64_tiny(x);
    }
    unsigned octant;
    uint64_t size = F64_POWER(0);
    if (unit == HALF_TURNS && f64_is_landmark(x, &octant)) {
        if ((octant & 3) == 2) {
            report_pole();
        }
        if ((octant & 1) == 0) {
            return f64_signed(octant & 2 ? F64_INFINITY : 0, f64_is_negative(x) != (octant >= 4));
        }
    } else {
        for (int count = FIRST_LIMBS;; count = FULL_LIMBS) {
            struct wide t;
            struct wide result;
            octant = f64_reduce(&t, x, unit, count);
            wide_tangent_in(&result, &t, octant, count);
            if (wide_to_f64(&size, &result, count)) {
                break;
            }
        }
    }
    return f64_signed(size, f64_is_negative(x) != ((octant & 2) != 0));
}

/* The double nearest to so many eighths of a turn, up to 4. */
OUTLINE uint64_t f64_eighths(angle_unit unit, int eighths)
{
    if (eighths == 3) {
        return unit == RADIANS ? fixed_unpooled(UINT64_C(0x4002d97c7f3321d2))
                               : F64_POWER(-1) | F64_QUIET;
    }
    const uint64_t one =
        unit == RADIANS ? fixed_unpooled(UINT64_C(0x3fe921fb54442d18)) : F64_POWER(-2);
    return eighths == 0 ? 0 : one + ((uint64_t)(eighths / 2) << 52);
}

OUTLINE binary64 f64_arcsine_or_arccosine(binary64 argument, angle_unit unit, bool is_arccosine)
{
    const uint64_t x = f64_bits(argument);
    const bool is_leftward = is_arccosine && f64_is_negative(x);
    uint64_t size = f64_size(x);
    if (size > F64_POWER(0)) {
        return f64_number(f64_nan_for(size));
    }
    if (size == F64_POWER(0)) {
        size = f64_eighths(unit, is_arccosine ? 4 * is_leftward : 2);
    } else if (is_arccosine && f64_is_below(x, F64_NEGLIGIBLE)) {
        size = f64_eighths(unit, 2);
    } else if (!is_arccosine && (unit == RADIANS ? f64_is_below(x, F64_TINY) : size == 0)) {
        size = f64_tiny(size);
    } else {
        for (int count = FIRST_LIMBS;; count = FULL_LIMBS) {
            struct wide sides[2];
            wide_from_f64(&sides[is_arccosine], x, count);
            wide_other_side(&sides[!is_arccosine], &sides[is_arccosine], count);
            wide_angle(&sides[0], &sides[1], is_leftward, unit, count);
            if (wide_to_f64(&size, &sides[0], count)) {
                break;
            }
        }
    }
    return f64_number(f64_signed(size, f64_is_negative(x) && !is_arccosine));
}

OUTLINE binary64 f64_angle_of_point(uint64_t y, uint64_t x, angle_unit unit)
{
    const uint64_t rise = f64_size(y);
    const uint64_t run = f64_size(x);
    if (rise > F64_INFINITY || run > F64_INFINITY) {
        const uint64_t lesser = rise < run ? rise : run;
        if (lesser > F64_INFINITY) {
            (void)f64_nan_for(lesser);
        }
        return f64_number(f64_nan_for(rise < run ? run : rise));
    }
    const bool is_leftward = f64_is_negative(x);
    const uint64_t far_apart = F64_POWER(0) - F64_POWER(F64_NEGLIGIBLE);
    uint64_t size;
    if (rise == run && rise != 0) {
        size = f64_eighths(unit, is_leftward ? 3 : 1);
    } else if (rise == 0 || run == F64_INFINITY || (is_leftward && run > rise + far_apart)) {
        size = f64_eighths(unit, 4 * is_leftward);
    } else if (run == 0 || rise == F64_INFINITY || rise > run + far_apart) {
        size = f64_eighths(unit, 2);
    } else {
        for (int count = FIRST_LIMBS;; count = FULL_LIMBS) {
            struct wide sides[2];
            wide_from_f64(&sides[0], rise, count);
            wide_from_f64(&sides[1], run, count);
            wide_angle(&sides[0], &sides[1], is_leftward, unit, count);
            if (wide_to_f64(&size, &sides[0], count)) {
                break;
            }
        }
    }
    return f64_number(f64_signed(size, f64_is_negative(y)));
}

OUTLINE binary64 sine_f64_rounded(binary64 x)
{
    return f64_sine_or_cosine(x, false);
}

OUTLINE binary64 cosine_f64_rounded(binary64 x)
{
    return f64_sine_or_cosine(x, true);
}

OUTLINE void sine_cosine_f64_rounded(binary64 x, binary64 *sin_out, binary64 *cos_out)
{
    *sin_out = f64_sine_or_cosine(x, false);
    *cos_out = f64_sine_or_cosine(x, true);
}

OUTLINE binary64 tangent_f64_rounded(binary64 x)
{
    return f64_number(f64_tangent_in(RADIANS, f64_bits(x)));
}

OUTLINE binary64 arcsine_f64_rounded(binary64 x)
{
    return f64_arcsine_or_arccosine(x, RADIANS, false);
}

OUTLINE binary64 arccosine_f64_rounded(binary64 x)
{
    return f64_arcsine_or_arccosine(x, RADIANS, true);
}

OUTLINE binary64 arctangent_f64_rounded(binary64 x)
{
    if (f64_is_below(f64_bits(x), F64_TINY)) {
        return f64_number(f64_tiny(f64_bits(x)));
    }
    return f64_angle_of_point(f64_bits(x), F64_POWER(0), RADIANS);
}

OUTLINE binary64 arctangent2_f64_rounded(binary64 y, binary64 x)
{
    return f64_angle_of_point(f64_bits(y), f64_bits(x), RADIANS);
}

OUTLINE binary64 sine_pi_f64_rounded(binary64 x)
{
    return f64_sine_or_cosine_pi(x, false);
}

OUTLINE binary64 cosine_pi_f64_rounded(binary64 x)
{
    return f64_sine_or_cosine_pi(x, true);
}

OUTLINE void sine_cosine_pi_f64_rounded(binary64 x, binary64 *sin_out, binary64 *cos_out)
{
    *sin_out = f64_sine_or_cosine_pi(x, false);
    *cos_out = f64_sine_or_cosine_pi(x, true);
}

OUTLINE binary64 tangent_pi_f64_rounded(binary64 x)
{
    return f64_number(f64_tangent_in(HALF_TURNS, f64_bits(x)));
}

OUTLINE binary64 arcsine_pi_f64_rounded(binary64 x)
{
    return f64_arcsine_or_arccosine(x, HALF_TURNS, false);
}

OUTLINE binary64 arccosine_pi_f64_rounded(binary64 x)
{
    return f64_arcsine_or_arccosine(x, HALF_TURNS, true);
}

OUTLINE binary64 arctangent_pi_f64_rounded(binary64 x)
{
    return f64_angle_of_point(f64_bits(x), F64_POWER(0), HALF_TURNS);
}

OUTLINE binary64 arctangent2_pi_f64_rounded(binary64 y, binary64 x)
{
    return f64_angle_of_point(f64_bits(y), f64_bits(x), HALF_TURNS);
}

#endif
