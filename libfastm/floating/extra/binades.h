/* Moving numbers between binades, for the rare arguments of fmod, hypot and the roots. No step
 * reads or writes a subnormal number as such, so flush-to-zero changes nothing. */
#ifndef INSTANCE_FLOATING_EXTRA_BINADES_H
#define INSTANCE_FLOATING_EXTRA_BINADES_H

#include "../classify.h"

#define LEAST_NORMAL_BINADE (1 - LANE_EXPONENT_BIAS)
#define LEAST_SUBNORMAL_BINADE (LEAST_NORMAL_BINADE - LANE_FRACTION_BITS)
#define LANE_FRACTION_MASK (((lane_bits)1 << LANE_FRACTION_BITS) - 1)

#if !VECTOR_BITS

/* floor(log2 |x|), for a normal x. */
INLINE int binade_of(real x)
{
    return (int)(magnitude_bits(x) >> LANE_FRACTION_BITS) - LANE_EXPONENT_BIAS;
}

/* Enough to make any number normal, and a multiple of 2 and of 3 for the roots. */
#define SUBNORMAL_LIFT BY_FORMAT(24, 54)

/* A subnormal x times 2^SUBNORMAL_LIFT. */
INLINE real lifted_subnormal(real x)
{
    const lane_bits lift = power_of_two_bits(LEAST_NORMAL_BINADE + SUBNORMAL_LIFT);
    return as_rounded(from_bits(bits_of(x) + lift) -
                      from_bits((bits_of(x) & LANE_SIGN_BIT) + lift));
}

/* significand * 2^exponent. */
typedef struct {
    real significand;
    int exponent;
} binade_parts;

/* For the bits of a finite number above zero. The significand is in [1, 2). */
INLINE binade_parts split_at_binade(lane_bits bits)
{
    int offset = LANE_EXPONENT_BIAS;
    if (bits <= LANE_FRACTION_MASK) {
        bits = bits_of(lifted_subnormal(from_bits(bits)));
        offset += SUBNORMAL_LIFT;
    }
    return (binade_parts){from_bits((bits & LANE_FRACTION_MASK) | power_of_two_bits(0)),
                          (int)(bits >> LANE_FRACTION_BITS) - offset};
}

/* The bits of x * 2^exponent, for a normal x > 0 and a product that does not overflow. It raises no
 * underflow. */
INLINE lane_bits moved_by_binades(real x, int exponent)
{
    if ((int)(bits_of(x) >> LANE_FRACTION_BITS) + exponent > 0) {
        return bits_of(x) + ((lane_bits)exponent << LANE_FRACTION_BITS);
    }
    /* In units of the least normal number, adding 1 rounds at the subnormals' last place. */
    lane_bits units = (lane_bits)(exponent - LEAST_NORMAL_BINADE) << LANE_FRACTION_BITS;
    return bits_of(from_bits(bits_of(x) + units) + 1) - power_of_two_bits(0);
}

#endif

#endif
