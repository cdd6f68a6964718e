/* Floating-point arithmetic is done as written, whatever the compiler's flags. The range reduction
 * depends on its order. Operations are fused where the source says so and nowhere else, so that
 * every width gives the same bits; and none is moved ahead of the check that keeps NaN away. */
#ifndef FASTM_ARCH_STRICT_MATH_H
#define FASTM_ARCH_STRICT_MATH_H

#include "attributes.h"

/* FASTM_MAY_REORDER: no pragma holds the compiler back, so the code must hide its steps from it.
 * Off x86-64 clang obeys fast-math flags whatever the pragmas, and not all of them define a macro.
 */
#define FASTM_MAY_REORDER (IS_SET(__clang__) & !IS_SET(__x86_64__))

#if defined(__clang__)
#pragma STDC FP_CONTRACT OFF
#if defined(__x86_64__)
#pragma float_control(precise, on)
#pragma clang fp contract(off) exceptions(maytrap)
#else
#pragma clang fp reassociate(off)
#endif
#elif !defined(FASTM_CONTRACTION_IS_OFF)
#pragma GCC optimize("no-fast-math", "no-unsafe-math-optimizations", "no-associative-math",        \
                     "no-reciprocal-math", "no-finite-math-only", "signed-zeros", "trapping-math", \
                     "fp-contract=off")
#endif

/* From version 17, -ffinite-math-only has clang take every argument and result for finite, whatever
 * the pragmas, and so drop our tests for NaN and our infinite results. Its halves, such as
 * -fno-honor-nans, define no macro. So wherever a number becomes bits, or bits a number, they pass
 * through HIDE_BITS, which is no instruction but which the optimiser cannot see through. */
#if defined(__clang__) && __clang_major__ >= 17
#define HIDE_BITS(integer) __asm__("" : "+r"(integer))
#else
#define HIDE_BITS(integer) ((void)0)
#endif

#endif
