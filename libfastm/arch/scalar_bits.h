/* What all scalar primitives share: access to the bits, and the range checks. */
#ifndef INSTANCE_ARCH_SCALAR_BITS_H
#define INSTANCE_ARCH_SCALAR_BITS_H

#include "lane.h"

typedef lane real;
typedef lane_bits real_bits;

INLINE real_bits bits_of(real x)
{
    real_bits bits = bits_of_lane(x);
    HIDE_BITS(bits);
    return bits;
}

INLINE real from_bits(real_bits bits)
{
    union {
        real_bits bits;
        real number;
    } as = {bits};
    HIDE_BITS(as.bits);
    return as.number;
}

INLINE real splat(lane value)
{
    return value;
}

INLINE real_bits splat_bits(lane_bits bits)
{
    return bits;
}

INLINE real magnitude_of(real x)
{
    return BY_FORMAT(__builtin_fabsf, __builtin_fabs)(x);
}

/* The top 32 bits, with the sign shifted out. They order the binades, and NaN raises no flag. */
INLINE uint32_t binade_key(lane_bits bits)
{
    return (uint32_t)(bits >> (FORMAT - 32)) << 1;
}

/* low <= |x| < high. The bounds are given as bits, of which only the top 32 may be set. */
INLINE bool all_sized_between(real x, lane_bits low, lane_bits high)
{
    return binade_key(bits_of(x)) - binade_key(low) < binade_key(high) - binade_key(low);
}

/* low <= x < high, for such bounds. */
INLINE bool all_between(real x, lane_bits low, lane_bits high)
{
    const int shift = FORMAT - 32;
    return (uint32_t)(bits_of(x) >> shift) - (uint32_t)(low >> shift) <
           (uint32_t)((high - low) >> shift);
}

INLINE real look_up(const lane *table, real_bits index)
{
    return table[index];
}

/* |x| < 2^exponent. */
INLINE bool is_below(real x, int exponent)
{
    return binade_key(bits_of(x)) < binade_key(power_of_two_bits(exponent));
}

#endif
