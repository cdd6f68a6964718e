/* The kernels of atan and atan2 from 1 ULP on: the table's estimates, with the rare arguments of
 * arctangent.h. */
#ifndef INSTANCE_FLOATING_TRIG_ARCTANGENT_IN_PAIRS_H
#define INSTANCE_FLOATING_TRIG_ARCTANGENT_IN_PAIRS_H

#include "arctangent.h"

INLINE real small_arctangent_by_table(real x)
{
    return settled_or(small_arctangent_estimate(x), x, SLOWLY(atan, arctangent));
}

INLINE real common_arctangent_by_table(real x)
{
    return settled_or(slope_estimate(RADIANS, x), x, SLOWLY(atan, arctangent));
}

INLINE real common_arctangent2_by_table(real y, real x)
{
    estimate e = point_estimate(RADIANS, y, x);
    return LIKELY(is_settled(e)) ? rounded_estimate(e)
                                 : each_pair_slowly(y, x, SLOWLY(atan2, arctangent2));
}

#endif
