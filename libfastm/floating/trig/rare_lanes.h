/* The trigonometry of vectors in which some lane has a rare argument. */
#ifndef INSTANCE_FLOATING_TRIG_RARE_LANES_H
#define INSTANCE_FLOATING_TRIG_RARE_LANES_H

#include "../lanes.h"
#include "radians.h"

#if VECTOR_BITS

/* `common` on the lanes from tiny up to 2^high, `if_tiny` below those, and `scalar` above. */
INLINE real mend_lanes(real x, int high, real (*common)(real), real if_tiny, lane (*scalar)(lane))
{
    return with_tiny_lanes(x, power_of_two_bits(TINY_EXPONENT), power_of_two_bits(high), common,
                           if_tiny, scalar);
}

VECTOR_CALL OUTLINE real rare_sine(real x)
{
    return mend_lanes(x, REDUCIBLE_EXPONENT, common_sine, x, SCALAR(sin));
}

VECTOR_CALL OUTLINE real rare_cosine(real x)
{
    return mend_lanes(x, REDUCIBLE_EXPONENT, common_cosine, splat(1), SCALAR(cos));
}

OUTLINE void rare_sine_cosine(real x, real *sin_out, real *cos_out)
{
    *sin_out = rare_sine(x);
    *cos_out = rare_cosine(x);
}

VECTOR_CALL OUTLINE real rare_tangent(real x)
{
    return mend_lanes(x, REDUCIBLE_EXPONENT, tangent_with_landmark, x, SCALAR(tan));
}

VECTOR_CALL OUTLINE real rare_arcsine(real x)
{
    return mend_lanes(x, 0, common_arcsine, x, SCALAR(asin));
}

VECTOR_CALL OUTLINE real rare_arccosine(real x)
{
    return mend_lanes(x, 0, common_arccosine, splat(LANE_PI / 2), SCALAR(acos));
}

VECTOR_CALL OUTLINE real rare_arctangent(real x)
{
    return mend_lanes(x, STEEP_EXPONENT, common_arctangent, x, SCALAR(atan));
}

VECTOR_CALL OUTLINE real rare_arctangent2(real y, real x)
{
    condition is_common = in_binades(x, -RUN_EXPONENT, RUN_EXPONENT) &
                          in_binades(rough_slope(y, x), -SLOPE_EXPONENT, SLOPE_EXPONENT);
    real result = x;
    if (in_any_lane(is_common)) {
        result = common_arctangent2(choose(is_common, y, splat(1)), choose(is_common, x, splat(1)));
    }
    return with_scalar_lane_pairs(result, is_common, SCALAR(atan2), y, x);
}

#endif

#endif
