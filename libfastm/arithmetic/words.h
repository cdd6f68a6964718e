/* The steps on significands that differ between float and double, since a double's takes two of
 * the CPU's words. All else in this folder is written once. */
#ifndef FASTM_ARITHMETIC_WORDS_H
#define FASTM_ARITHMETIC_WORDS_H

#include "../arch/integer_instructions.h"
#include "../arch/soft_float.h"

/* A function that the shim names, or that assembly calls. The compiler makes its calls to helpers
 * after link-time optimisation has dropped what it thinks unused. */
#define SOFT_ENTRY __attribute__((visibility("hidden"), used, noinline)) OWN_CODE

/* A whole number, and in `rest` the 32 bits after its point. The last of those is also set if any
 * later bit is, which is all that rounding needs to know. */
typedef struct {
    uint32_t whole;
    uint32_t rest;
} fastm_soft_mixed_f32;

typedef struct {
    uint64_t whole;
    uint32_t rest;
} fastm_soft_mixed_f64;

INLINE bool soft_is_within(int32_t a, int32_t least, int32_t most)
{
    SOFT_KEEP_BRANCH();
    return (uint32_t)(a - least) <= (uint32_t)(most - least);
}

INLINE uint64_t soft_joined(uint32_t high, uint32_t low)
{
    return (uint64_t)high << 32 | low;
}

/* a b + c */
INLINE uint64_t soft_long_product(uint32_t a, uint32_t b, uint32_t c)
{
    return FASTM_NARROW_MULTIPLY ? long_product_by_halves(a, b, c, 0) : (uint64_t)a * b + c;
}

/* The top half of a b, or up to 2 less. */
INLINE uint32_t soft_high_product(uint32_t a, uint32_t b)
{
    return FASTM_NARROW_MULTIPLY ? rough_high_product(a, b) : (uint32_t)((uint64_t)a * b >> 32);
}

/* Shifts a word that is not 0 until its top bit is set, and returns how far. */
INLINE int fastm_soft_align_left_f32(uint32_t *a)
{
    int count = 0;
    if (FASTM_COUNTS_ZEROS) {
        count = __builtin_clz(*a);
        *a <<= count;
        return count;
    }
#define SOFT_ALIGN_BY(step)                                                                        \
    if (*a >> (32 - (step)) == 0) {                                                                \
        SOFT_KEEP_BRANCH();                                                                        \
        *a <<= (step);                                                                             \
        count += (step);                                                                           \
    }
    SOFT_ALIGN_BY(16)
    SOFT_ALIGN_BY(8)
    SOFT_ALIGN_BY(4)
    SOFT_ALIGN_BY(2)
    SOFT_ALIGN_BY(1)
    return count;
}

INLINE int fastm_soft_align_left_f64(uint64_t *a)
{
    uint32_t high = (uint32_t)(*a >> 32);
    uint32_t low = (uint32_t)*a;
    int words = 0;
    if (high == 0) {
        high = low;
        low = 0;
        words = 32;
    }
    int count = fastm_soft_align_left_f32(&high);
    *a = soft_joined(high | low >> 1 >> (31 - count), low << count);
    return words + count;
}

/* a / 2^count, for a count below the width. */
INLINE fastm_soft_mixed_f32 fastm_soft_shifted_f32(uint32_t a, uint32_t count)
{
    return (fastm_soft_mixed_f32){a >> count, a << 1 << (31 - count)};
}

INLINE fastm_soft_mixed_f64 fastm_soft_shifted_f64(uint64_t a, uint32_t count)
{
    fastm_soft_mixed_f32 high;
    fastm_soft_mixed_f32 low;
    if (LIKELY(count < 32)) {
        high = fastm_soft_shifted_f32((uint32_t)(a >> 32), count);
        low = fastm_soft_shifted_f32((uint32_t)a, count);
        return (fastm_soft_mixed_f64){soft_joined(high.whole, high.rest | low.whole), low.rest};
    }
    high = fastm_soft_shifted_f32((uint32_t)(a >> 32), count - 32);
    low = fastm_soft_shifted_f32((uint32_t)a, count - 32);
    return (fastm_soft_mixed_f64){high.whole, high.rest | low.whole | (low.rest != 0)};
}

/* a b / 2^width */
INLINE fastm_soft_mixed_f32 fastm_soft_product_f32(uint32_t a, uint32_t b)
{
    uint64_t both = soft_long_product(a, b, 0);
    return (fastm_soft_mixed_f32){(uint32_t)(both >> 32), (uint32_t)both};
}

INLINE fastm_soft_mixed_f64 fastm_soft_product_f64(uint64_t a, uint64_t b)
{
    uint32_t a_high = (uint32_t)(a >> 32);
    uint32_t b_high = (uint32_t)(b >> 32);
    uint64_t low = soft_long_product((uint32_t)a, (uint32_t)b, 0);
    uint64_t left = soft_long_product(a_high, (uint32_t)b, (uint32_t)(low >> 32));
    uint64_t right = soft_long_product((uint32_t)a, b_high, (uint32_t)left);
    uint64_t high = soft_long_product(a_high, b_high, (uint32_t)(left >> 32)) + (right >> 32);
    return (fastm_soft_mixed_f64){high, (uint32_t)right | ((uint32_t)low != 0)};
}

/* a b, modulo 2^width */
INLINE uint32_t fastm_soft_low_product_f32(uint32_t a, uint32_t b)
{
    return a * b;
}

INLINE uint64_t fastm_soft_low_product_f64(uint64_t a, uint64_t b)
{
    uint32_t cross = (uint32_t)(a >> 32) * (uint32_t)b + (uint32_t)a * (uint32_t)(b >> 32);
    uint64_t low = soft_long_product((uint32_t)a, (uint32_t)b, 0);
    low = soft_joined((uint32_t)(low >> 32) + cross, (uint32_t)low);
    SOFT_HIDE_WORDS(low);
    return low;
}

#endif
