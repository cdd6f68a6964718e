/* SPDX-License-Identifier: MIT */
/* Lets GCC vectorise loops over libfastm's functions, in float and double and by their standard or
 * fastm_ names, at -O3 without -ffast-math. It covers all but the half turns and fmod.
 * Include it before or after <math.h> or <cmath>, or compile with `-include fastm/vectorize.h`.
 *
 * Link -lfastm for the standard names, and every element has the scalar call's bits. A program that
 * links only -lfastm-core defines FASTM_NO_STANDARD_NAMES, or its loops would go to glibc's
 * libmvec. For the same reason exp and the other extra functions are covered by their standard
 * names only where FASTM_EXTRA is defined, which says that -lfastm-extra is linked.
 *
 * errno: the compiler is told that these calls have no side effect, in loops or out of them, so it
 * may move, merge or drop them. A call can still set errno and raise exception flags, but do not
 * test either in a file that has this header.
 *
 * With another compiler or target, and under -O0, -Os or -frounding-math, this is just <fastm.h>.
 * It includes nothing of the C library's, so a later _GNU_SOURCE still counts. */
#if !defined(FASTM_VECTORIZE_H) && !defined(__ASSEMBLER__)
#define FASTM_VECTORIZE_H

/* The program's warnings are not for these redeclarations, and C libraries differ on noexcept. */
#if defined(__GNUC__) && __INCLUDE_LEVEL__ > 0
#pragma GCC system_header
#endif

#include "../fastm.h"

#if defined(__GNUC__) && !defined(__clang__) && !defined(__INTEL_COMPILER) &&                      \
    !defined(__NVCOMPILER) && !defined(__CUDACC__) && defined(__linux__) &&                        \
    ((defined(__x86_64__) && defined(__SSE2_MATH__) && __GNUC__ >= 6) ||                           \
     (defined(__aarch64__) && defined(__ARM_NEON) && __GNUC__ >= 9)) &&                            \
    (__FLT_EVAL_METHOD__ == 0 || __FLT_EVAL_METHOD__ == 16) && defined(__OPTIMIZE__) &&            \
    !defined(__OPTIMIZE_SIZE__) && !defined(__ROUNDING_MATH__)

/* GCC merges its built-in sin and cos into a sincos, which it cannot vectorise. So each function
 * gets a twin: the same symbol, under a name that means nothing to GCC. The function itself gets a
 * body that calls the twin and serves only for inlining. Its name is in parentheses against
 * <tgmath.h>. */
#define FASTM_TWIN(type, symbol, parameters)                                                       \
    type fastm_twin_##symbol parameters __asm__(#symbol)                                           \
        __attribute__((__simd__("notinbranch"), __const__, __nothrow__, __leaf__));
#define FASTM_FOR_INLINING extern __inline __attribute__((__gnu_inline__, __artificial__))

/* Each of these makes a name call the symbol of that name. A __builtin_ prefix is not the symbol's.
 */
#define FASTM_UNARY(type, prefix, name) FASTM_UNARY_AS(type, prefix##name, prefix##name)
#define FASTM_BINARY(type, prefix, name) FASTM_BINARY_AS(type, prefix##name, prefix##name, 0)
#define FASTM_POWER(type, prefix, name) FASTM_BINARY_AS(type, prefix##name, prefix##name, 1)
#define FASTM_BUILTIN_UNARY(type, prefix, name) FASTM_UNARY_AS(type, __builtin_##name, name)
#define FASTM_BUILTIN_BINARY(type, prefix, name) FASTM_BINARY_AS(type, __builtin_##name, name, 0)
#define FASTM_BUILTIN_POWER(type, prefix, name) FASTM_BINARY_AS(type, __builtin_##name, name, 1)

#define FASTM_UNARY_AS(type, name, symbol)                                                         \
    FASTM_TWIN(type, symbol, (type))                                                               \
    FASTM_FOR_INLINING type(name)(type __x) FASTM_THROWS                                           \
    {                                                                                              \
        return fastm_twin_##symbol(__x);                                                           \
    }
/* pow(a, 2) stays the one product that GCC would have made it. The bits are the same. */
#define FASTM_BINARY_AS(type, name, symbol, is_power)                                              \
    FASTM_TWIN(type, symbol, (type, type))                                                         \
    FASTM_FOR_INLINING type(name)(type __a, type __b) FASTM_THROWS                                 \
    {                                                                                              \
        return (is_power) && __builtin_constant_p(__b) && __b == 2                                 \
                   ? __a * __a                                                                     \
                   : fastm_twin_##symbol(__a, __b);                                                \
    }

/* Once a square root need not set errno, GCC uses the CPU's instruction alone. */
#define FASTM_INSTRUCTION(type, name) type(name)(type) FASTM_THROWS __attribute__((__const__));

/* KIND is FASTM_ or FASTM_BUILTIN_. */
#define FASTM_VECTORIZE_TRIG(KIND, prefix)                                                         \
    FASTM_RADIANS(KIND##UNARY, KIND##BINARY, float, prefix, f)                                     \
    FASTM_RADIANS(KIND##UNARY, KIND##BINARY, double, prefix, )
#define FASTM_VECTORIZE_EXTRAS(KIND, prefix)                                                       \
    FASTM_VECTOR_EXTRAS(KIND##UNARY, KIND##BINARY, float, prefix, f)                               \
    FASTM_VECTOR_EXTRAS(KIND##UNARY, KIND##BINARY, double, prefix, )                               \
    KIND##POWER(float, prefix, powf) KIND##POWER(double, prefix, pow)

/* A call that writes through pointers is not vectorised, so sincos becomes a sin and a cos. */
#define FASTM_SPLIT_SINCOS(type, prefix, suffix)                                                   \
    FASTM_FOR_INLINING void(prefix##sincos##suffix)(type __x, type * __sine, type * __cosine)      \
        FASTM_THROWS                                                                               \
    {                                                                                              \
        *__sine = fastm_twin_##prefix##sin##suffix(__x);                                           \
        *__cosine = fastm_twin_##prefix##cos##suffix(__x);                                         \
    }

#ifdef __cplusplus
extern "C" {
#endif

#define FASTM_THROWS
FASTM_VECTORIZE_TRIG(FASTM_, fastm_)
FASTM_VECTORIZE_EXTRAS(FASTM_, fastm_)
FASTM_SPLIT_SINCOS(float, fastm_, f)
FASTM_SPLIT_SINCOS(double, fastm_, )

#ifndef FASTM_NO_STANDARD_NAMES

#ifdef __cplusplus
#undef FASTM_THROWS
#if __cplusplus >= 201103L
#define FASTM_THROWS noexcept
#else
#define FASTM_THROWS throw()
#endif
/* std::sin and its kin call these for a float or an integer. */
FASTM_VECTORIZE_TRIG(FASTM_BUILTIN_, )
FASTM_INSTRUCTION(float, __builtin_sqrtf)
FASTM_INSTRUCTION(double, __builtin_sqrt)
#ifdef FASTM_EXTRA
FASTM_VECTORIZE_EXTRAS(FASTM_BUILTIN_, )
#endif
#endif

FASTM_VECTORIZE_TRIG(FASTM_, )
FASTM_INSTRUCTION(float, sqrtf)
FASTM_INSTRUCTION(double, sqrt)
#ifdef FASTM_EXTRA
FASTM_VECTORIZE_EXTRAS(FASTM_, )
#endif

/* In ISO C this name is the program's. GNU C rewrites a call to it before inlining, unless that is
 * forced. */
#if defined(__cplusplus) || (defined(__STRICT_ANSI__) && defined(_GNU_SOURCE))
FASTM_SPLIT_SINCOS(float, , f)
FASTM_SPLIT_SINCOS(double, , )
#elif !defined(__STRICT_ANSI__)
/* clang-format off */
__attribute__((__always_inline__)) FASTM_SPLIT_SINCOS(float, , f)
__attribute__((__always_inline__)) FASTM_SPLIT_SINCOS(double, , )
/* clang-format on */
#endif

#endif

#ifdef __cplusplus
}
#endif

#undef FASTM_THROWS
#undef FASTM_SPLIT_SINCOS
#undef FASTM_VECTORIZE_EXTRAS
#undef FASTM_VECTORIZE_TRIG
#undef FASTM_INSTRUCTION
#undef FASTM_BINARY_AS
#undef FASTM_UNARY_AS
#undef FASTM_BUILTIN_POWER
#undef FASTM_BUILTIN_BINARY
#undef FASTM_BUILTIN_UNARY
#undef FASTM_POWER
#undef FASTM_BINARY
#undef FASTM_UNARY
#undef FASTM_FOR_INLINING
#undef FASTM_TWIN

#endif
#endif
