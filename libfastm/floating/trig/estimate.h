/* A double's result before its last rounding. Within 1 ULP the two parts are simply added. To round
 * correctly, they are added with each end of the error, and the result is settled if both sums
 * agree. Otherwise the accurate pass of rounded/ starts again from the argument.
 *
 * generator/proofs/ proves each kernel's error from its source. */
#ifndef INSTANCE_FLOATING_TRIG_ESTIMATE_H
#define INSTANCE_FLOATING_TRIG_ESTIMATE_H

#include "angle_units.h"
#include "rare.h"

#include "node_coefficients.h"
#include "nodes.h"

#define IS_TESTED (FAITHFUL && ROUNDS_DOUBLES)

/* The true value is within |error| of high + low, and so it is after low +- error is rounded. Only
 * the rounding test reads `error`. */
typedef struct {
    real high;
    real low;
    real error;
} estimate;

INLINE real rounded_estimate(estimate e)
{
    return e.high + (IS_TESTED ? as_rounded(e.low + e.error) : e.low);
}

INLINE bool is_settled(estimate e)
{
    return !IS_TESTED || are_all_equal(as_rounded(rounded_estimate(e)),
                                       as_rounded(e.high + as_rounded(e.low - e.error)));
}

INLINE real settled_or(estimate e, real x, lane (*slowly)(lane))
{
    return LIKELY(is_settled(e)) ? rounded_estimate(e) : each_slowly(x, slowly);
}

/* For an angle whose low part is the smaller. */
INLINE estimate estimate_in(angle_unit unit, estimate radians)
{
    if (unit == RADIANS) {
        return radians;
    }
    real_pair angle = from_radians(unit, exact_sum(radians.high, radians.low));
    real error = multiply_add(magnitude_of(radians.error), splat(LANE_TWO_OVER_PI / 2),
                              as_rounded(magnitude_of(angle.high) * (lane)0x1p-72f));
    return (estimate){angle.high, angle.low, error};
}

/* x + x^3 terms(x^2), for |x| below SMALL_ARGUMENT. */
INLINE estimate small_odd_estimate(real x, const real *terms, int count)
{
    real z = as_rounded(x * x);
    real tail = as_rounded(as_rounded(x * z) * estrin(z, terms, count));
    return (estimate){x, tail, as_rounded(tail * (lane)0x1.cp-51f)};
}

#if VECTOR_BITS

INLINE estimate choose_estimate(condition which, estimate if_true, estimate if_false)
{
    return (estimate){choose(which, if_true.high, if_false.high),
                      choose(which, if_true.low, if_false.low),
                      choose(which, if_true.error, if_false.error)};
}

/* A vector follows the scalar's shortcut in the lanes that would take it. */
INLINE estimate with_small_lanes(estimate e, real x, estimate (*small)(real))
{
    condition is_small = (condition)(magnitude_of(x) < splat((lane)SMALL_ARGUMENT));
    return in_any_lane(is_small) ? choose_estimate(is_small, small(x), e) : e;
}

#else

INLINE estimate with_small_lanes(estimate e, real x, estimate (*small)(real))
{
    (void)x;
    (void)small;
    return e;
}

#endif

#endif
