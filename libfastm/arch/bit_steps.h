/* Integer steps on the bits of a real, which take a number apart and put one together. What passes
 * between them need not be a number. x86_scalar.h has its own. */
#ifndef INSTANCE_ARCH_BIT_STEPS_H
#define INSTANCE_ARCH_BIT_STEPS_H

#include "../instance/current.h"

#if VECTOR_BITS
#include "vector.h"
#else
#include "scalar_bits.h"
#endif

INLINE real keep_bits(real x, lane_bits mask)
{
    return from_bits(bits_of(x) & splat_bits(mask));
}

INLINE real offset_bits(real x, lane_bits offset)
{
    return from_bits(bits_of(x) + splat_bits(offset));
}

INLINE real add_bits(real a, real b)
{
    return from_bits(bits_of(a) + bits_of(b));
}

INLINE real subtract_bits(real a, real b)
{
    return from_bits(bits_of(a) - bits_of(b));
}

/* Shifts bit LANE_POINT up to the exponent's lowest. */
INLINE real fraction_into_exponent(real x)
{
    return from_bits(bits_of(x) << (LANE_FRACTION_BITS - LANE_POINT));
}

/* The bits above the fraction, read as a signed integer. */
INLINE real signed_exponent_field(real x)
{
#if !VECTOR_BITS
    return (real)(int32_t)((lane_integer)bits_of(x) >> LANE_FRACTION_BITS);
#elif FASTM_X86 && FORMAT == 64
    /* x86 can neither shift nor convert signed lanes of this width. */
    const lane zero = LANE_ROUNDER + (1 << LANE_EXPONENT_BITS);
    return from_bits(bits_of(x) >> LANE_FRACTION_BITS ^ bits_of(splat(zero))) - splat(zero);
#else
    return __builtin_convertvector((condition)x >> LANE_FRACTION_BITS, real);
#endif
}

#endif
