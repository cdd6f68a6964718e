/* Vector primitives, in the compiler's vector extension over a few instructions of each unit. They
 * round exactly as the scalar primitives of the same CPU do. */
#ifndef INSTANCE_ARCH_VECTOR_H
#define INSTANCE_ARCH_VECTOR_H

#include "lane.h"

#define LANE_COUNT (VECTOR_BITS / FORMAT)

typedef lane real __attribute__((vector_size(VECTOR_BITS / 8)));
typedef lane_bits real_bits __attribute__((vector_size(VECTOR_BITS / 8)));

/* All ones or all zeros in each lane. */
typedef lane_integer condition __attribute__((vector_size(VECTOR_BITS / 8)));

/* In each lane, only the sign bit may be set. */
typedef real_bits sign_flag;

/* A count of quarter turns, from QUADRANT_BIT up. Two bits matter. */
typedef real_bits quadrant;

typedef struct {
    real value;
    quadrant place;
} quotient;

INLINE real_bits bits_of(real x)
{
    return (real_bits)x;
}

INLINE real from_bits(real_bits bits)
{
    return (real)bits;
}

/* GCC builds a constant that meets an integer instruction in a general register, in three steps.
 * Hiding its value behind a floating-point type leaves one load. */
INLINE real_bits splat_bits(lane_bits bits)
{
    real constant = (real)((real_bits){0} | bits);
#if FASTM_X86 && !defined(__clang__)
    if (bits != 0) {
        __asm__("" : "+v"(constant));
    }
#endif
    return (real_bits)constant;
}

INLINE real splat(lane value)
{
    return (real)splat_bits(bits_of_lane(value));
}

INLINE real magnitude_of(real x)
{
    return (real)((real_bits)x & splat_bits(~LANE_SIGN_BIT));
}

INLINE sign_flag sign_of(real x)
{
    return (real_bits)x ^ (real_bits)magnitude_of(x);
}

INLINE real flip_sign(real x, sign_flag flip)
{
    return (real)((real_bits)x ^ flip);
}

INLINE sign_flag sign_product(sign_flag a, sign_flag b)
{
    return a ^ b;
}

INLINE sign_flag is_odd(quadrant place)
{
    return place << (FORMAT - 1 - QUADRANT_BIT);
}

INLINE sign_flag is_in_second_half(quadrant place)
{
    return place >> (1 + QUADRANT_BIT) << (FORMAT - 1);
}

/* |a| > |b|. */
INLINE condition is_larger(real a, real b)
{
    return (condition)(magnitude_of(a) > magnitude_of(b));
}

INLINE real choose(condition which, real if_true, real if_false)
{
    return (real)((which & (condition)if_true) | (~which & (condition)if_false));
}

/* low <= x < high, for bounds given as bits. Compared as integers, so that NaN raises no flag. */
INLINE condition is_between(real x, lane_bits low, lane_bits high)
{
    return (condition)((real_bits)x - low < high - low);
}

/* 2^low <= |x| < 2^high. */
INLINE condition in_binades(real x, int low, int high)
{
    return is_between((real)((real_bits)x & ~LANE_SIGN_BIT), power_of_two_bits(low),
                      power_of_two_bits(high));
}

/* table[index], lane by lane. Many CPUs' gather instructions are slower than this. */
INLINE real look_up(const lane *table, real_bits index)
{
    real entries = {0};
    UNROLL
    for (int i = 0; i < LANE_COUNT; i++) {
        entries[i] = table[index[i]];
    }
    return entries;
}

#endif
