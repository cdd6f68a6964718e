/* The floating-point primitives of the current instance. The algorithms are the same for every CPU;
 * only these differ. */
#ifndef INSTANCE_ARCH_PRIMITIVES_H
#define INSTANCE_ARCH_PRIMITIVES_H

#include "../instance/current.h"

#if VECTOR_BITS && FASTM_X86
#include "x86_vector.h"
#elif VECTOR_BITS
#include "simd128.h"
#elif FASTM_X86
#include "x86_scalar.h"
#else
#include "fpu.h"
#endif

#if VECTOR_BITS || !FASTM_X86
#include "bit_steps.h"
#endif

#define HAS_SLOW_FMA (FORMAT == FASTM_SLOW_FMA_BITS)

#if VECTOR_BITS
INLINE bool all_sized_between(real x, lane_bits low, lane_bits high)
{
    return all_between(magnitude_of(x), low, high);
}
#endif

/* 2^low <= |x| < 2^high. */
INLINE bool all_in_binades(real x, int low, int high)
{
    return all_sized_between(x, power_of_two_bits(low), power_of_two_bits(high));
}

/* table[2 * index], and in `second` the entry after it, for an index of so many bits. */
INLINE real look_up_two(const lane *table, int index_bits, real_bits index, real *second)
{
    (void)index_bits;
#if FASTM_X86 && VECTOR_BITS >= 256
    return look_up_neighbours(table, 1 << index_bits, index, second);
#elif VECTOR_BITS
    *second = look_up(table + 1, index + index);
    return look_up(table, index + index);
#else
    const lane *row = table + 2 * (size_t)index;
    *second = row[1];
    return row[0];
#endif
}

/* c - a * b. */
INLINE real multiply_subtract(real a, real b, real c)
{
    return multiply_add(-a, b, c);
}

/* a * b + c where a second rounding does no harm. */
INLINE real quick_multiply_add(real a, real b, real c)
{
    return HAS_SLOW_FMA ? as_rounded(as_rounded(a * b) + c) : multiply_add(a, b, c);
}

/* Loads a constant at this point. On those CPUs a load takes 2 cycles, but 1 right after another.
 */
INLINE real loaded_now(real constant)
{
#if HAS_SLOW_FMA && !VECTOR_BITS
    __asm__ volatile("" : "+" FPU_REGISTER(constant));
#endif
    return constant;
}

#endif
