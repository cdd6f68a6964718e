/* Scalar primitives in plain C, over the few instructions of fpu_instructions.h. */
#ifndef INSTANCE_ARCH_FPU_H
#define INSTANCE_ARCH_FPU_H

#include "fpu_instructions.h"

typedef bool condition;

/* True for a minus. */
typedef bool sign_flag;

/* A count of quarter turns, of which the last two bits matter. */
typedef uint32_t quadrant;

typedef struct {
    real value;
    quadrant place;
} quotient;

/* |a| > |b|. The bits are in the same order, and a microcontroller compares words in fewer steps.
 */
INLINE condition is_larger(real a, real b)
{
    if (FORMAT == 32 && !FASTM_OUT_OF_ORDER) {
        return binade_key(bits_of(a)) > binade_key(bits_of(b));
    }
    return magnitude_of(a) > magnitude_of(b);
}

INLINE sign_flag sign_of(real x)
{
    return (lane_integer)bits_of(x) < 0;
}

INLINE sign_flag sign_product(sign_flag a, sign_flag b)
{
    return a != b;
}

INLINE real flip_sign(real x, sign_flag flip)
{
    return flip ? -x : x;
}

INLINE real choose(condition which, real if_true, real if_false)
{
    return which ? if_true : if_false;
}

INLINE real choose_by_sign(sign_flag which, real if_set, real if_clear)
{
    return which ? if_set : if_clear;
}

INLINE real minimum(real a, real b)
{
    return a < b ? a : b;
}

INLINE real maximum(real a, real b)
{
    return a > b ? a : b;
}

INLINE quadrant quadrant_of(uint32_t count)
{
    return count;
}

INLINE sign_flag is_odd(quadrant place)
{
    return place & 1;
}

INLINE sign_flag is_in_second_half(quadrant place)
{
    return place & 2;
}

INLINE real by_parity(quadrant place, real if_odd, real if_even)
{
    return choose_by_sign(is_odd(place), if_odd, if_even);
}

/* x 2^places as a whole number, and the way back. GCC would multiply in steps of their own. */
#if FORMAT == FASTM_SLOW_FMA_BITS && defined(__arm__)
#define CONVERTED(types, x, places)                                                                \
    __extension__({                                                                                \
        real number = (x);                                                                         \
        __asm__("vcvt." types " %0, %0, %1" : "+t"(number) : "i"(places));                         \
        number;                                                                                    \
    })
#define to_fixed(x, places) bits_of(CONVERTED("u32.f32", x, places))
#define from_fixed(a, places) CONVERTED("f32.s32", from_bits((real_bits)(a)), places)
#else
#define to_fixed(x, places) ((uint32_t)((x) * (real)(1ULL << (places))))
#define from_fixed(a, places) ((real)(a) / (real)(1ULL << (places)))
#endif

/* The whole number nearest to x, and its quadrant after `lead` more. */
INLINE quotient round_to_whole(real x, unsigned lead)
{
    if (FASTM_HOST) {
        /* A conversion truncates whatever the rounding mode. */
        int32_t whole = (int32_t)(as_rounded(x) + flip_sign(LANE_BELOW_HALF, sign_of(x)));
        return (quotient){(real)whole, (quadrant)whole + lead};
    }
#if FORMAT == FASTM_SLOW_FMA_BITS && defined(__arm__)
    /* The FPU's own rounding gives the same, with one constant less to load. Unless it is volatile,
     * GCC copies registers around it. */
    real whole;
    real nearest;
    __asm__ volatile("vcvtr.s32.f32 %0, %2; vcvt.f32.s32 %1, %0"
                     : "=t"(whole), "=t"(nearest)
                     : "t"(x));
    return (quotient){nearest, (quadrant)bits_of(whole) + lead};
#else
    real shifted = as_rounded(as_rounded(x) + LANE_ROUNDER);
    return (quotient){as_rounded(shifted - LANE_ROUNDER), (quadrant)bits_of(shifted) + lead};
#endif
}

#endif
