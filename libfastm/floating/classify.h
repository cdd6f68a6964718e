/* Telling rare arguments from common ones without raising a flag, and the rare results that both
 * families have. */
#ifndef INSTANCE_FLOATING_CLASSIFY_H
#define INSTANCE_FLOATING_CLASSIFY_H

#include "../arch/primitives.h"

#define INFINITE_EXPONENT (LANE_EXPONENT_BIAS + 1)
#define INFINITY_BITS power_of_two_bits(INFINITE_EXPONENT)
#define QUIET_BIT ((lane_bits)1 << (LANE_FRACTION_BITS - 1))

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

INLINE bool is_signalling(real x)
{
    return (magnitude_bits(x) ^ QUIET_BIT) > (INFINITY_BITS | QUIET_BIT);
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

/* A NaN's sign shows when it is printed. In glibc, those of asin, acos and log10 are positive, and
 * the others have the sign that the CPU gives an invalid operation. */
#define POSITIVE_NAN (INFINITY_BITS | QUIET_BIT)
#define NAN_OF_THE_CPU (POSITIVE_NAN | (FASTM_X86 ? LANE_SIGN_BIT : 0))

INLINE real outside_domain(lane_bits nan)
{
    report_domain_error();
    return from_bits(nan);
}

#endif

#endif
