/* Telling rare arguments from common ones without raising a flag, and the rare results that both
 * families have. */
#ifndef INSTANCE_FLOATING_CLASSIFY_H
#define INSTANCE_FLOATING_CLASSIFY_H

#include "../arch/primitives.h"

#define INFINITE_EXPONENT (LANE_EXPONENT_BIAS + 1)
#define INFINITY_BITS power_of_two_bits(INFINITE_EXPONENT)

#if !VECTOR_BITS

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
    return magnitude_bits(x) > INFINITY_BITS;
}

INLINE bool is_subnormal(real x)
{
    return magnitude_bits(x) - 1 < power_of_two_bits(1 - LANE_EXPONENT_BIAS) - 1;
}

/* A function that starts as x does. It is x, inexactly. */
INLINE real linear_at_tiny(real x)
{
    if (UNLIKELY(is_subnormal(x))) {
        report_underflow();
    }
    return x;
}

/* The NaN is positive, as that of glibc's asin is. */
INLINE real outside_domain(void)
{
    report_domain_error();
    return from_bits(INFINITY_BITS | (lane_bits)1 << (LANE_FRACTION_BITS - 1));
}

#endif

#endif
