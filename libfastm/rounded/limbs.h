/* Fractions in [0, 1) of `count` limbs, the most significant first, so that the start of a long
 * constant is a short one. A unit is the last place of the last limb.
 *
 * The steps are loops, which serve both widths. Those that fill an array test their count last, so
 * that the compiler sees that they write to it. */
#ifndef FASTM_ROUNDED_LIMBS_H
#define FASTM_ROUNDED_LIMBS_H

#include "../integer/multiply.h"
#include "../integer/normalize.h"

#define LIMB_BITS FASTM_REGISTER_BITS
typedef JOIN(fixed_, LIMB_BITS) fixed_limb;

enum {
    LIMBS_IN_64 = 64 / LIMB_BITS,
    FIRST_LIMBS = (96 + LIMB_BITS - 1) / LIMB_BITS,
    FULL_LIMBS = 256 / LIMB_BITS,
};
#define TOP_OF_LIMB ((fixed_limb)1 << (LIMB_BITS - 1))

/* A step in limbs of 64 bits is hardly longer than a call. Inlined where the count is a constant,
 * its loop becomes a few instructions. WITH_KNOWN_COUNT makes it one for the first width. */
#if LIMB_BITS == 64
#define LIMB_STEP INLINE
#else
#define LIMB_STEP OUTLINE
#endif
#define WITH_KNOWN_COUNT(steps, ...)                                                               \
    (LIMB_BITS == 64 && count == FIRST_LIMBS ? steps(__VA_ARGS__, FIRST_LIMBS)                     \
                                             : steps(__VA_ARGS__, count))

/* limb_product gives the low half of a b + c + *carry, and leaves the high half in *carry. */
#if LIMB_BITS == 64
#define LIMBS_OF(a, b, c, d) a, b, c, d

INLINE fixed_limb limb_product(fixed_limb a, fixed_limb b, fixed_limb c, fixed_limb *carry)
{
    fixed_128 sum = fixed_product_64(a, b) + c + *carry;
    *carry = fixed_high_half(sum);
    return (fixed_limb)sum;
}

INLINE fixed_limb opaque_limb(fixed_limb a)
{
    __asm__("" : "+r"(a));
    return a;
}
#else
#define HALVES_OF(a) (fixed_limb)((uint64_t)(a) >> 32), (fixed_limb)(a)
#define LIMBS_OF(a, b, c, d) HALVES_OF(a), HALVES_OF(b), HALVES_OF(c), HALVES_OF(d)

INLINE fixed_limb limb_product(fixed_limb a, fixed_limb b, fixed_limb c, fixed_limb *carry)
{
    fixed_64 sum = fixed_multiply_add(a, b, c, *carry);
    *carry = (fixed_limb)(sum >> 32);
    return (fixed_limb)sum;
}

#define opaque_limb opaque_32
#endif

INLINE fixed_limb top_of_product(fixed_limb a, fixed_limb b)
{
    fixed_limb top = 0;
    (void)limb_product(a, b, 0, &top);
    return top;
}

/* The copies go through opaque_limb, or the compiler may call memcpy and memset. */
INLINE void limbs_load(fixed_limb *to, const IN_FLASH fixed_limb *from, int count)
{
    int i = 0;
    do {
        to[i] = opaque_limb(from[i]);
    } while (++i < count);
}

INLINE void limbs_copy(fixed_limb *to, const fixed_limb *from, int count)
{
    int i = 0;
    do {
        to[i] = opaque_limb(from[i]);
    } while (++i < count);
}

INLINE void limbs_set(fixed_limb *to, uint64_t top, int count)
{
    int i = 0;
    do {
        to[i] = opaque_limb(fixed_as(JOIN(fixed_, LIMB_BITS), top));
        top = top << (LIMB_BITS - 1) << 1;
    } while (++i < count);
}

INLINE uint64_t limbs_top(const fixed_limb *a)
{
    return fixed_as(fixed_64, a[0]) | a[LIMBS_IN_64 - 1];
}

/* a = 1 - a, less one unit. */
INLINE void limbs_complement(fixed_limb *a, int count)
{
    int i = 0;
    do {
        a[i] = ~a[i];
    } while (++i < count);
}

/* a += b, or a -= b. It wraps around, and says whether it did. */
LIMB_STEP bool limbs_add(fixed_limb *a, const fixed_limb *b, bool subtracts, int count)
{
    fixed_limb carry = subtracts;
    const fixed_limb flip = -carry;
    for (int i = count - 1; i >= 0; i--) {
        fixed_limb sum = a[i] + carry;
        fixed_limb addend = b[i] ^ flip;
        a[i] = sum + addend;
        carry = (fixed_limb)(sum < carry) | (fixed_limb)(a[i] < addend);
    }
    return carry != subtracts;
}

/* a *= b, for another b. The result is low by less than 2 units for each limb of a that is not
 * zero, and so by less than 16. The other limbs take no time. */
LIMB_STEP void limbs_multiply(fixed_limb *a, const fixed_limb *b, int count)
{
    for (int i = count - 1; i >= 0; i--) {
        const fixed_limb factor = a[i];
        if (factor != 0) {
            fixed_limb carry = top_of_product(factor, b[count - 1 - i]);
            for (int j = count - 1; j > i; j--) {
                a[j] = limb_product(factor, b[j - 1 - i], a[j], &carry);
            }
            a[i] = carry;
        }
    }
}

/* to = from 2^left modulo 1, rounded down. Only a shift to the left may be in place. */
LIMB_STEP void limbs_shift(fixed_limb *to, const fixed_limb *from, int left, int count)
{
    const int bits = left & (LIMB_BITS - 1);
    unsigned at = (unsigned)((left - bits) / LIMB_BITS);
    fixed_limb high = at < (unsigned)count ? from[at] : 0;
    int i = 0;
    do {
        fixed_limb low = ++at < (unsigned)count ? from[at] : 0;
        to[i] = fixed_left(high, bits) | fixed_right(low >> 1, LIMB_BITS - 1 - bits);
        high = low;
    } while (++i < count);
}

/* Shifts out the leading zeros, and returns how many they were. */
LIMB_STEP int limbs_normalize(fixed_limb *a, int count)
{
    int i = 0;
    while (i < count - 1 && a[i] == 0) {
        i++;
    }
    fixed_limb first = a[i] | 1;
    const int zeros = i * LIMB_BITS + fixed_normalize(&first, LIMB_BITS - 1);
    if (zeros != 0) {
        limbs_shift(a, a, zeros, count);
    }
    return zeros;
}

#endif
