/* Telling rare arguments from common ones, without raising a flag. */
#ifndef INSTANCE_FLOATING_CLASSIFY_H
#define INSTANCE_FLOATING_CLASSIFY_H

#include "../arch/primitives.h"

#define INFINITE_EXPONENT (LANE_EXPONENT_BIAS + 1)

#if VECTOR_BITS

/* Stand-ins alone are not computed: they would raise "inexact" for a vector of NaNs. */
OUTLINE bool any_lane(condition which)
{
    lane_integer any = 0;
    for (int i = 0; i < LANE_COUNT; i++) {
        any |= which[i];
    }
    return any != 0;
}

#else

/* Ordered as the magnitudes are, without a flag for NaN and whatever the denormal mode. */
INLINE lane_bits magnitude_bits(real x)
{
    return bits_of(x) & ~LANE_SIGN_BIT;
}

INLINE bool is_negative(real x)
{
    return (lane_integer)bits_of(x) < 0;
}

INLINE bool is_nan(real x)
{
    return magnitude_bits(x) > power_of_two_bits(INFINITE_EXPONENT);
}

INLINE bool is_subnormal(real x)
{
    return magnitude_bits(x) - 1 < power_of_two_bits(1 - LANE_EXPONENT_BIAS) - 1;
}

#endif

#endif
