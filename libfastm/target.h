/* What the compiler's target can do, and so which back end serves each type. */
#ifndef FASTM_TARGET_H
#define FASTM_TARGET_H

#include <stdbool.h>
#include <stdint.h>

#if defined(__FAST_MATH__) || defined(__ASSOCIATIVE_MATH__) || defined(__RECIPROCAL_MATH__) ||     \
    __FINITE_MATH_ONLY__
#error "fast-math would break libfastm's range reduction: compile this file with -fno-fast-math"
#endif

/* Operations are fused where the source says so and nowhere else, so that every width gives the
 * same bits; and none is moved ahead of the check that keeps NaN away from it. */
#if defined(__clang__)
#pragma STDC FP_CONTRACT OFF
#if defined(__x86_64__)
#pragma float_control(precise, on)
#pragma clang fp contract(off) exceptions(maytrap)
#endif
#elif !defined(FASTM_CONTRACTION_IS_OFF)
#pragma GCC optimize("fp-contract=off")
#endif

#define INLINE static inline __attribute__((always_inline, unused))
#define OUTLINE static __attribute__((noinline, unused))
#define LIKELY(condition) __builtin_expect(!!(condition), 1)
#define UNLIKELY(condition) __builtin_expect(!!(condition), 0)
#define JOIN_EXPANDED(a, b) a##b
#define JOIN(a, b) JOIN_EXPANDED(a, b)

#ifdef __linux__
#define FASTM_HOSTED 1
#else
#define FASTM_HOSTED 0
#endif

/* The tests define FASTM_FORCE_plain, _fpu, _integer or _narrow to run another CPU's code. */
#if defined(FASTM_FORCE_integer) || defined(FASTM_FORCE_narrow)
#define FASTM_FORCE_NO_FPU
#endif

/* FASTM_FPU_BITS is the widest format for the floating-point back end. Off x86-64 that needs a
 * fused multiply-add; any other CPU gets the integer back end. */
#if defined(FASTM_FORCE_NO_FPU)
#define FASTM_FPU_BITS 0
#elif defined(__x86_64__) && defined(__SSE2_MATH__) && __FLT_EVAL_METHOD__ != -1
#define FASTM_FPU_BITS 64
#elif defined(__ARM_FEATURE_FMA) && defined(__ARM_FP)
#define FASTM_FPU_BITS (__ARM_FP & 8 ? 64 : 32)
#elif defined(__riscv_flen) && defined(__riscv_fdiv)
#define FASTM_FPU_BITS (__riscv_flen >= 64 ? 64 : 32)
#else
#define FASTM_FPU_BITS 0
#endif

/* FASTM_X86: SSE and AVX code, chosen at run time. FASTM_ADVSIMD: aarch64's vector unit. */
#if defined(__x86_64__) && FASTM_FPU_BITS && !defined(FASTM_FORCE_fpu)
#define FASTM_X86 1
#else
#define FASTM_X86 0
#endif
#if defined(__aarch64__) && defined(__ARM_NEON) && FASTM_FPU_BITS
#define FASTM_ADVSIMD 1
#else
#define FASTM_ADVSIMD 0
#endif

/* Firmware rounds to nearest, so its float sine can have coefficients that need no clamp. */
#if !FASTM_HOSTED || defined(FASTM_FORCE_fpu)
#define FASTM_EXACT_FLOAT_PEAK 1
#else
#define FASTM_EXACT_FLOAT_PEAK 0
#endif

/* The suffixes of the functions that do the work for long double, and for binary128 where the C
 * library has that. A type with another's format shares its functions. */
#if __LDBL_MANT_DIG__ == 53
#define LONG_DOUBLE_SUFFIX
#else
#define LONG_DOUBLE_SUFFIX l
#endif
#if FASTM_HOSTED && __LDBL_MANT_DIG__ == 113
#define FLOAT128_SUFFIX l
#elif FASTM_HOSTED && defined(__x86_64__)
#define FLOAT128_SUFFIX f128
#endif

/* Thumb-1 has no long multiply, divide or count-leading-zeros. */
#if defined(FASTM_FORCE_narrow) || (defined(__thumb__) && !defined(__thumb2__))
#define FASTM_NARROW_MULTIPLY 1
#else
#define FASTM_NARROW_MULTIPLY 0
#endif

#if defined(__SIZEOF_INT128__) && !defined(FASTM_FORCE_NO_FPU)
#define FASTM_WORD_BITS 64
#else
#define FASTM_WORD_BITS 32
#endif

#endif
