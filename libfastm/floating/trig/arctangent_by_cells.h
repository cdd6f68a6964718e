/* The arctangents of a float within 1 ULP, where a fused step is slow.
 *
 * Let q be the lesser of |y| and |x| over the greater, and c the nearest multiple of 1/8. A table
 * has a polynomial in q - c for atan q - q. The first part of its constant adds to q exactly, and
 * the rest is under a sixteenth of the angle, so its rounding hardly counts. */
#ifndef INSTANCE_FLOATING_TRIG_ARCTANGENT_BY_CELLS_H
#define INSTANCE_FLOATING_TRIG_ARCTANGENT_BY_CELLS_H

#include "angle_units.h"
#include "firmware_tables.h"

/* atan(n / d), for 0 < n <= d. */
INLINE real_pair angle_in_cell(real n, real d)
{
    /* What q loses is the remainder over d. Negating d's exponent gives 1 / d, up to 1/8 too high.
     */
    real inverse = from_bits(2 * power_of_two_bits(0) - bits_of(d));
    real rounder = loaded_now(0x1p20f);
    real q = as_rounded(n / d);
    real shifted = as_rounded(q + rounder);
    real remainder = multiply_subtract(q, d, n);
    real node = loaded_now(as_rounded(shifted - rounder));
    const float *cell = arctangent_cells[bits_of(shifted) - bits_of_lane(0x1p20f)];
    real step = loaded_now(as_rounded(q - node));
    real lost = loaded_now(as_rounded(remainder * inverse));
    real terms[TERM_COUNT(arctangent_cells[0])];
    UNROLL
    for (int i = 0; i < TERM_COUNT(terms); i++) {
        terms[i] = loaded_now(cell[i]);
    }
    /* This is near the slope of atan q - q, and so serves for the lost part too. */
    real slope = estrin(step, terms + 2, TERM_COUNT(terms) - 2);
    return (real_pair){as_rounded(q + terms[0]), quick_multiply_add(slope, as_rounded(step + lost),
                                                                    as_rounded(terms[1] + lost))};
}

/* The angle is |offset + atan(n / d)|, where the offset is a multiple of a right angle. */
INLINE real angle_by_cells(angle_unit unit, real y, real x)
{
    const lane half = offset_half_turn(unit);
    condition steep = is_larger(y, x);
    real n = magnitude_of(choose(steep, x, y));
    real d = magnitude_of(choose(steep, y, x));
    real offset =
        loaded_now(steep ? flip_sign(-half / 2, sign_of(x)) : choose_by_sign(sign_of(x), -half, 0));
    real shortfall = as_rounded(offset * OFFSET_SHORTFALL);
    real_pair angle = from_radians(unit, angle_in_cell(n, d));
    real_pair head = exact_sum(offset, angle.high);
    if (unit == RADIANS) {
        head.low = as_rounded(head.low + shortfall);
    }
    return flip_sign(magnitude_of(head.high + as_rounded(head.low + angle.low)), sign_of(y));
}

INLINE real tabled_angle_of_point(angle_unit unit, real y, real x)
{
    return angle_by_cells(unit, y, x);
}

INLINE real tabled_angle_of_slope(angle_unit unit, real x)
{
    return angle_by_cells(unit, x, 1);
}

INLINE real tabled_small_angle(angle_unit unit, real x)
{
    return tabled_angle_of_slope(unit, x);
}

#endif
