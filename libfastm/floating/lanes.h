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

/* For a vector in which some lane's result is in doubt. */
OUTLINE real each_slowly(real x, lane (*slowly)(lane))
{
    for (int i = 0; i < LANE_COUNT; i++) {
        x[i] = slowly(x[i]);
    }
    return x;
}

OUTLINE real each_pair_slowly(real y, real x, lane (*slowly)(lane, lane))
{
    for (int i = 0; i < LANE_COUNT; i++) {
        x[i] = slowly(y[i], x[i]);
    }
    return x;
}

INLINE bool are_all_equal(real a, real b)
{
    return !in_any_lane((condition)(a != b));
}

#else

INLINE real each_slowly(real x, lane (*slowly)(lane))
{
    return slowly(x);
}

INLINE real each_pair_slowly(real y, real x, lane (*slowly)(lane, lane))
{
    return slowly(y, x);
}

INLINE bool are_all_equal(real a, real b)
{
    return !__builtin_islessgreater(a, b);
}

#endif

#endif
