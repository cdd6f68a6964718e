/* The quotient of two significands, to within a unit. It is long division in two digits. Each is a
 * product with the divisor's reciprocal, and is never too large, so the second digit makes up for
 * what the first lacks. The remainder between them is small, so its low bits are all of it.
 *
 * With d <= n < 2 d, and d a significand of F fraction bits, each function returns a q for which
 * q - 1/2 <= 2^F n / d < q + 3/2. */
#ifndef FASTM_ARITHMETIC_QUOTIENT_H
#define FASTM_ARITHMETIC_QUOTIENT_H

#include "words.h"

/* 2^8 / x, rounded, in the middle of each 64th of [1, 2). */
#define SOFT_SEED(i) ((65536 / (129 + 2 * (i)) + 1) / 2)
#define SOFT_4_SEEDS(i) SOFT_SEED(i), SOFT_SEED((i) + 1), SOFT_SEED((i) + 2), SOFT_SEED((i) + 3)
#define SOFT_16_SEEDS(i)                                                                           \
    SOFT_4_SEEDS(i), SOFT_4_SEEDS((i) + 4), SOFT_4_SEEDS((i) + 8), SOFT_4_SEEDS((i) + 12)
TABLE uint8_t fastm_soft_reciprocals[64] = {SOFT_16_SEEDS(0), SOFT_16_SEEDS(16), SOFT_16_SEEDS(32),
                                            SOFT_16_SEEDS(48)};

/* Of a d from 2^31 up: below 2^47 / (d + 1), by less than 2^-14.4 of it with a divider and 2^-13
 * without. Newton's step never overshoots. */
INLINE uint32_t soft_short_reciprocal(uint32_t d)
{
    if (FASTM_DIVIDES) {
        return 0x7fffffff / ((d >> 16) + 1);
    }
    uint32_t seed = fastm_soft_reciprocals[(d >> 25) - 64];
    uint32_t factor = -(seed * ((d >> 8) + 1)); /* 2 - seed d, with 31 fraction bits */
    return seed * (factor >> 8) >> 15;
}

/* Likewise below 2^63 / (d + 1), by less than 2^-27.9 of it. */
INLINE uint32_t soft_long_reciprocal(uint32_t d)
{
    uint32_t start = soft_short_reciprocal(d) << 16;
    uint32_t lack = 0x7ffffffe - soft_high_product(start, d); /* 1 - start d, times 2^31 */
    if (!FASTM_DIVIDES) {
        lack += (lack >> 3) * (lack >> 3) >> 25;
    }
    return start + soft_high_product(start, 2 * lack);
}

/* The first digit has 14 fraction bits and lacks less than 7. The second brings that to 30, of
 * which the last 7 are the unit's fraction, and lacks less than 80. */
INLINE uint32_t fastm_soft_quotient_f32(uint32_t n, uint32_t d)
{
    uint32_t inverse = soft_short_reciprocal(d << 8);
    uint32_t first = (n >> 9) * inverse >> 16;
    uint32_t left = (n << 14) - first * d;
    uint32_t second = (left >> 11) * inverse;
    return (first << 9) + (((second >> 18) + 1) >> 1);
}

/* The first digit has 30 fraction bits and lacks less than 13. The second brings that to 57, of
 * which the last 5 are the unit's fraction, and lacks less than 12. */
INLINE uint64_t fastm_soft_quotient_f64(uint64_t n, uint64_t d)
{
    uint32_t inverse = soft_long_reciprocal((uint32_t)(d >> 21));
    uint32_t first = soft_high_product((uint32_t)(n >> 22), inverse);
    uint64_t left = (n << 30) - fastm_soft_low_product_f64(first, d);
    uint32_t second = soft_high_product((uint32_t)(left >> 25), inverse);
    return ((uint64_t)first << 22) + (second >> 5);
}

#endif
