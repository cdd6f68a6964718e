/* The instructions that C reaches only through libm, and so perhaps through a call. */
#ifndef INSTANCE_ARCH_FPU_INSTRUCTIONS_H
#define INSTANCE_ARCH_FPU_INSTRUCTIONS_H

#include "scalar_bits.h"

#if defined(__aarch64__)
#define FPU_REGISTER "w"
#define FPU_SQUARE_ROOT BY_FORMAT("fsqrt %s0, %s1", "fsqrt %d0, %d1")
#define FPU_MULTIPLY_ADD BY_FORMAT("fmadd %s0, %s1, %s2, %s3", "fmadd %d0, %d1, %d2, %d3")
#elif defined(__riscv)
#define FPU_REGISTER "f"
#define FPU_SQUARE_ROOT BY_FORMAT("fsqrt.s", "fsqrt.d") " %0, %1"
#define FPU_MULTIPLY_ADD BY_FORMAT("fmadd.s", "fmadd.d") " %0, %1, %2, %3"
#elif defined(__arm__)
#define FPU_REGISTER BY_FORMAT("t", "w")
#define FPU_SQUARE_ROOT BY_FORMAT("vsqrt.f32 %0, %1", "vsqrt.f64 %P0, %P1")
#define FPU_ACCUMULATE BY_FORMAT("vfma.f32 %0, %1, %2", "vfma.f64 %P0, %P1, %P2")
#elif defined(__powerpc__)
#define FPU_REGISTER BY_FORMAT("f", "d")
#define FPU_MULTIPLY_ADD BY_FORMAT("fmadds", "fmadd") " %0, %1, %2, %3"
#ifdef _ARCH_PPCSQ
#define FPU_SQUARE_ROOT BY_FORMAT("fsqrts", "fsqrt") " %0, %1"
#endif
#elif defined(__s390__)
#define FPU_REGISTER "f"
#define FPU_SQUARE_ROOT BY_FORMAT("sqebr", "sqdbr") " %0, %1"
#define FPU_ACCUMULATE BY_FORMAT("maebr", "madbr") " %0, %1, %2"
#elif defined(__wasm__)
#define FPU_REGISTER "r"
#define FPU_SQUARE_ROOT "local.get %1\n" BY_FORMAT("f32", "f64") ".sqrt\nlocal.set %0"
#else /* x86 */
#define FPU_REGISTER "x"
#define FPU_SQUARE_ROOT BY_FORMAT("sqrtss", "sqrtsd") " {%1, %0|%0, %1}"
#endif

/* A result that the compiler may not merge with the step that uses it. */
INLINE real as_rounded(real x)
{
#if FASTM_MAY_REORDER
    __asm__("" : "+" FPU_REGISTER(x));
#endif
    return x;
}

/* a * b + c, rounded once where the instance is FUSED. Clang may call libm for the builtin. On
 * 32-bit ARM, GCC copies registers needlessly if it is free to reorder the steps. */
INLINE real multiply_add(real a, real b, real c)
{
#if !FUSED
    return as_rounded(as_rounded(a * b) + c);
#elif defined(FPU_ACCUMULATE)
    __asm__ volatile(FPU_ACCUMULATE : "+" FPU_REGISTER(c) : FPU_REGISTER(a), FPU_REGISTER(b));
    return c;
#elif defined(__clang__) && defined(FPU_MULTIPLY_ADD)
    __asm__(FPU_MULTIPLY_ADD
            : "=" FPU_REGISTER(c)
            : FPU_REGISTER(a), FPU_REGISTER(b), FPU_REGISTER(c));
    return c;
#else
    return BY_FORMAT(__builtin_fmaf, __builtin_fma)(a, b, c);
#endif
}

#ifdef FPU_SQUARE_ROOT

INLINE real square_root_of(real x)
{
    __asm__(FPU_SQUARE_ROOT : "=" FPU_REGISTER(x) : FPU_REGISTER(x));
    return x;
}

#else /* Older PowerPC, which has FMA. */

/* For x in [2^-52, 4], little over half an ULP before the last rounding. Halving the exponent
 * gives 1 / sqrt(x) within 9%, and a Newton step turns an error e into 1.5 e^2. */
INLINE real newton_square_root(real x)
{
    real inverse = from_bits(power_of_two_bits(0) / 2 * 3 - bits_of(x) / 2);
    UNROLL
    for (int step = 0; step < BY_FORMAT(3, 4); step++) {
        inverse *= multiply_add(-LANE_HALF * x * inverse, inverse, 3 * LANE_HALF);
    }
    real root = as_rounded(x * inverse);
    return multiply_add(multiply_add(-root, root, x), LANE_HALF * inverse, root);
}

/* The same, correctly rounded. A fused step has the sign of the exact result, so three of them
 * place the true root between this one and its neighbour, to a quarter of their distance. By
 * Tuckerman's test, it is above the midpoint of a and b just when x > a b. The last sum then rounds
 * as the true root would, in any mode. */
INLINE real rounded_square_root(real x)
{
    real root = newton_square_root(x);
    real excess = multiply_add(-root, root, x);
    if (excess == 0) {
        return root;
    }
    bool is_up = excess > 0;
    real next = from_bits(is_up ? bits_of(root) + 1 : bits_of(root) - 1);
    real beyond = multiply_add(-next, next, x);
    if (beyond == 0) {
        return next;
    }
    bool passes_middle = (multiply_add(-root, next, x) > 0) == is_up;
    bool passes_next = (beyond > 0) == is_up;
    real quarters = passes_middle ? 3 : 1;
    return multiply_add(as_rounded(next - root) / 4, passes_next ? 5 : quarters, root);
}

/* What the instruction would give, for every x. */
OUTLINE real square_root_of(real x)
{
    const lane_bits infinity = power_of_two_bits(LANE_EXPONENT_BIAS + 1);
    if (bits_of(x) << 1 == 0 || bits_of(x) == infinity) {
        return x;
    }
    if (bits_of(x) > infinity) {
        real zero = as_rounded(as_rounded(x) - x);
        return zero / as_rounded(zero); /* "Invalid", but for a quiet NaN. */
    }
    /* Two equal factors scale even a subnormal number. */
    int half = (int)(bits_of(x) >> (LANE_FRACTION_BITS + 1)) - LANE_EXPONENT_BIAS / 2;
    real factor = from_bits(power_of_two_bits(-half));
    real root = rounded_square_root(as_rounded(as_rounded(x * factor) * factor));
    return as_rounded(root) * from_bits(power_of_two_bits(half));
}

#endif

#endif
