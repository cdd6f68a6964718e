/* Whole powers that the format holds exactly, which no approximation can be trusted to hit. */
#ifndef INSTANCE_FLOATING_EXTRA_WHOLE_POWER_H
#define INSTANCE_FLOATING_EXTRA_WHOLE_POWER_H

#include "ends.h"

/* 3^15 is the last power of 3 that a float holds, and 3^33 the last for a double. */
#define LAST_EXACT_POWER BY_FORMAT(15, 33)

/* The largest power of ten that the format holds. */
#define LAST_EXACT_DECADE BY_FORMAT(10, 22)

/* The fraction bits that such a count needs, and those of a number whose square or cube is exact.
 */
#define COUNT_BITS BY_FORMAT(3, 5)
#define SQUARE_BITS BY_FORMAT(11, 26)
#define CUBE_BITS BY_FORMAT(7, 17)

#if VECTOR_BITS

/* Whether only the first `bits` of the fraction may be set. x is not NaN. */
INLINE condition is_short(real x, int bits)
{
    return (condition)(keep_bits(x, ~(LANE_FRACTION_MASK >> bits)) == x);
}

INLINE bool is_any_short(real x, int bits)
{
    return in_any_lane(is_short(x, bits));
}

#else

INLINE bool is_any_short(real x, int bits)
{
    return bits_of(x) << (1 + LANE_EXPONENT_BITS + bits) == 0;
}

/* y if that is a whole number from 1 to `last`, else 0. */
INLINE int as_count(real y, int last)
{
    if (!all_between(y, power_of_two_bits(0), bits_of_lane((lane)(last + 1)))) {
        return 0;
    }
    /* From the bits: clang would convert ahead of the test, and raise "invalid" for a large y. */
    int exponent = (int)(bits_of(y) >> LANE_FRACTION_BITS) - LANE_EXPONENT_BIAS;
    uint32_t digits = (uint32_t)(bits_of(y) << LANE_EXPONENT_BITS >> (FORMAT - 32)) | 1U << 31;
    return is_any_short(y, exponent) ? (int)(digits >> (31 - exponent)) : 0;
}

/* x^count, for a count up to LAST_EXACT_POWER. Each step is a lower power, and so is exact if the
 * result is. */
OUTLINE real whole_power(real x, int count)
{
    real product = 1;
    UNROLL
    for (int bit = COUNT_BITS; bit >= 0; bit--) {
        product = as_rounded(product * product);
        if (count >> bit & 1) {
            product = as_rounded(product * x);
        }
    }
    return product;
}

#endif

#endif
