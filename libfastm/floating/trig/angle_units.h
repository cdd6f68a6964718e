/* Angles in radians or in half turns, and the way from one to the other. */
#ifndef INSTANCE_FLOATING_TRIG_ANGLE_UNITS_H
#define INSTANCE_FLOATING_TRIG_ANGLE_UNITS_H

#include "tables.h"

/* What LANE_PI and its inverse, as rounded, fall short by. */
#define PI_LOW BY_FORMAT(-0x1.777a5cp-24f, (double)0x1.1a62633145c07p-53L)
#define INVERSE_PI_LOW BY_FORMAT(0x1.b9391p-27f, (double)-0x1.6b01ec5417056p-56L)

INLINE real_pair times_constant(real_pair x, lane high, lane low)
{
    real_pair product = as_pair(as_rounded(x.high * high));
    if (FAITHFUL) {
        real small = multiply_add(x.high, splat(low), as_rounded(x.low * high));
        product.low = as_rounded(small - residual(x.high, splat(high), product.high));
    }
    return product;
}

INLINE real_pair to_radians(real half_turns)
{
    return times_constant(as_pair(half_turns), LANE_PI, PI_LOW);
}

INLINE real_pair from_radians(angle_unit unit, real_pair radians)
{
    return unit == RADIANS ? radians
                           : times_constant(radians, LANE_TWO_OVER_PI / 2, INVERSE_PI_LOW);
}

/* The nearest number to half a turn. */
INLINE lane half_turn(angle_unit unit)
{
    return unit == RADIANS ? LANE_PI : 1;
}

/* Half a turn, for offsets. Where a low part makes up for it, pi is short enough for 3 pi / 4 to be
 * exact. An offset in radians falls short of the true angle by OFFSET_SHORTFALL of itself. */
INLINE lane offset_half_turn(angle_unit unit)
{
    return unit == RADIANS && FAITHFUL && FORMAT == 32 ? (lane)0x1.921fb8p1f : half_turn(unit);
}
#define OFFSET_SHORTFALL ((lane)BY_FORMAT(-0x1.bd77b6p-24f, 0x1.678afap-55f))

/* offset + t + t z terms(z), with t in radians. The offset is a multiple of offset_half_turn / 4.
 */
INLINE real offset_arc(angle_unit unit, real offset, real_pair t, real z, const real *terms,
                       int count)
{
    t = from_radians(unit, t);
    real_pair head = exact_sum(offset, t.high);
    if (FAITHFUL) {
        head.low += unit == RADIANS ? multiply_add(offset, splat(OFFSET_SHORTFALL), t.low) : t.low;
    }
    return sum_expansion((expansion){head.high, as_rounded(t.high * z), head.low}, z, terms, count);
}

#endif
