/* Vectors in which some lane has a rare argument. Such a lane computes a harmless stand-in, and
 * then takes a result that is settled already, or that of the scalar function, which SCALAR names.
 */
#ifndef INSTANCE_FLOATING_LANES_H
#define INSTANCE_FLOATING_LANES_H

#include "../arch/primitives.h"

#if VECTOR_BITS

INLINE condition is_sized_between(real x, lane_bits low, lane_bits high)
{
    return is_between(magnitude_of(x), low, high);
}

INLINE condition lanes_of_zero(real x)
{
    return (condition)(bits_of(x) << 1 == 0);
}

/* These two keep `result` in the lanes that are done, and call `scalar` for the others. */
INLINE real with_scalar_lanes(real result, condition is_done, lane (*scalar)(lane), real x)
{
    const int count = in_any_lane(~is_done) ? LANE_COUNT : 0;
    for (int i = 0; i < count; i++) {
        if (!is_done[i]) {
            result[i] = scalar(x[i]);
        }
    }
    return result;
}

INLINE real with_scalar_lane_pairs(real result, condition is_done, lane (*scalar)(lane, lane),
                                   real x, real y)
{
    const int count = in_any_lane(~is_done) ? LANE_COUNT : 0;
    for (int i = 0; i < count; i++) {
        if (!is_done[i]) {
            result[i] = scalar(x[i], y[i]);
        }
    }
    return result;
}

/* `common` in the lanes that are, `settled` in those that are, and `scalar` in the others.
 * Stand-ins alone are not computed: they would raise "inexact" for a vector of NaNs. */
OUTLINE real with_rare_lanes(real x, condition is_common, real (*common)(real),
                             condition is_settled, real settled, lane (*scalar)(lane))
{
    if (in_any_lane(is_common)) {
        settled = choose(is_common, common(choose(is_common, x, splat(LANE_HALF))), settled);
    }
    return with_scalar_lanes(settled, is_common | is_settled, scalar, x);
}

/* `common` for low <= |x| < high. Tiny lanes, since zeros are frequent, need no call. */
INLINE real with_tiny_lanes(real x, lane_bits low, lane_bits high, real (*common)(real),
                            real if_tiny, lane (*scalar)(lane))
{
    return with_rare_lanes(x, is_sized_between(x, low, high), common, is_sized_between(x, 0, low),
                           if_tiny, scalar);
}

#endif

#endif
