/* Shifting a fraction up until it is at least 1/2. */
#ifndef FASTM_INTEGER_NORMALIZE_H
#define FASTM_INTEGER_NORMALIZE_H

#include "fraction.h"

INLINE void fixed_normalize_step(fixed_32 *a, int *count, int step, int most, int grain)
{
    if ((FASTM_SAME_BITS || step >= grain) && step <= most && fixed_right(*a, 32 - step) == 0) {
        *a = fixed_left(*a, step);
        *count += step;
    }
}

/* Shifts out the leading zeros of *a, which are at most `most`, and adds how many they were to
 * `count`. Where that saves steps, fewer than `grain` of them may stay, but not in a
 * reproducible build. */
INLINE int fixed_normalize_roughly(fixed_32 *a, int most, int grain, int count)
{
    if (FASTM_COUNTS_ZEROS) {
        int zeros = __builtin_clz((unsigned)*a);
        *a <<= zeros;
        return count + zeros;
    }
    fixed_normalize_step(a, &count, 16, most, grain);
    fixed_normalize_step(a, &count, 8, most, grain);
    fixed_normalize_step(a, &count, 4, most, grain);
    fixed_normalize_step(a, &count, 2, most, grain);
    fixed_normalize_step(a, &count, 1, most, grain);
    return count;
}

INLINE int fixed_normalize_32(fixed_32 *a, int most)
{
    return fixed_normalize_roughly(a, most, 1, 0);
}

INLINE int fixed_normalize_64(fixed_64 *a, int most)
{
    if (FASTM_COUNTS_ZEROS && FASTM_REGISTER_BITS == 64) {
        int zeros = __builtin_clzll(*a);
        *a <<= zeros;
        return zeros;
    }
    /* Doubling takes two steps, and a shift by a count takes eight. */
    if (!FASTM_COUNTS_ZEROS && most <= 2) {
        int count = 0;
        if (*a >> 63 == 0) {
            *a <<= 1;
            count++;
        }
        if (most == 2 && *a >> 63 == 0) {
            *a <<= 1;
            count++;
        }
        return count;
    }
    fixed_32 high = (fixed_32)(*a >> 32);
    fixed_32 low = (fixed_32)*a;
    int skipped = 0;
    if (most >= 32 && high == 0) {
        high = low;
        low = 0;
        skipped = 32;
    }
    int zeros = fixed_normalize_32(&high, most);
    *a = (fixed_64)(high | low >> 1 >> (31 - zeros)) << 32 | (fixed_32)(low << zeros);
    return skipped + zeros;
}

INLINE int fixed_normalize_128(fixed_128 *a, int most)
{
    fixed_64 high = fixed_high_half(*a);
    fixed_64 low = fixed_low_half(*a);
    int skipped = 0;
    if (most >= 64 && high == 0) {
        high = low;
        low = 0;
        skipped = 64;
    }
    int zeros = fixed_normalize_64(&high, most);
    *a = fixed_from_halves(high | low >> 1 >> (63 - zeros), low << zeros);
    return skipped + zeros;
}

/* clang-format off */
#define fixed_normalize(a, most) _Generic(*(a), fixed_32: fixed_normalize_32, \
    fixed_64: fixed_normalize_64, fixed_128: fixed_normalize_128)(a, most)
/* clang-format on */

#endif
