/* SPDX-License-Identifier: MIT */
/* libfastm's explicit API: link with -lfastm-core. It defines no standard name, so it lives beside
 * the system's libm. That library never touches errno. See fastm(3). */
#ifndef FASTM_H
#define FASTM_H

#include <stddef.h>

/* FASTM_FLOAT128 is the binary128 type, on the platforms whose C library has sinf128. */
#if defined(__linux__) && defined(__x86_64__)
#define FASTM_FLOAT128 __float128
#elif defined(__linux__) && __LDBL_MANT_DIG__ == 113
#define FASTM_FLOAT128 long double
#endif

/* Older programs may have a static sinpi, so C23's names are declared only where they are due. In
 * C++ they must agree with any that glibc declares, which throw nothing. */
#if defined(__STDC_WANT_IEC_60559_FUNCS_EXT__) ||                                                  \
    (defined(__STDC_VERSION__) && __STDC_VERSION__ > 201710L)
#define FASTM_DECLARES_STANDARD_NAMES
#if defined(__cplusplus) && defined(__linux__)
#include <features.h>
#endif
#endif

/* Some C libraries' <math.h> would send a call to an extra function elsewhere. These lines do for
 * this file what the flags of libfastm's packages do for every file. They skip libfastm's own. */
#if defined(FASTM_EXTRA) && !defined(FASTM_NO_STANDARD_NAMES) && defined(__has_include) &&         \
    !defined(FASTM_INSTANCE_FUNCTION_LIST_H)
#if __has_include(<newlib.h>) || __has_include(<picolibc.h>)
#include <math.h>
#undef log2
#elif defined(__MINGW32__) && !defined(__CRT__NO_INLINE) && !defined(_MATH_H_)
#define __CRT__NO_INLINE 1
#elif defined(__MINGW32__) && !defined(__CRT__NO_INLINE)
/* It is too late to stop their inline bodies, which call the double functions. */
#define expf fastm_shim_expf
#define powf fastm_shim_powf
#define sinhf fastm_shim_sinhf
#define coshf fastm_shim_coshf
#define tanhf fastm_shim_tanhf
#define hypotf fastm_shim_hypotf
#ifdef __cplusplus
extern "C" {
#endif
float expf(float), powf(float, float), sinhf(float), coshf(float), tanhf(float),
    hypotf(float, float);
#ifdef __cplusplus
}
namespace std
{
using ::coshf;
using ::expf;
using ::hypotf;
using ::powf;
using ::sinhf;
using ::tanhf;
} // namespace std
#endif
#endif
#endif

#ifdef __cplusplus
extern "C" {
#endif

/* The functions, in groups. Each group applies ONE or TWO, by the number of arguments, to a type, a
 * prefix and a name. So fastm_sinf is `float fastm_sinf(float x)`, and fastm_pow is
 * `double fastm_pow(double a, double b)`, with its arguments in the C standard's order. */
/* clang-format off */
#define FASTM_RADIANS(ONE, TWO, type, prefix, suffix)                                              \
    ONE(type, prefix, sin##suffix)   ONE(type, prefix, asin##suffix)                               \
    ONE(type, prefix, cos##suffix)   ONE(type, prefix, acos##suffix)                               \
    ONE(type, prefix, tan##suffix)   ONE(type, prefix, atan##suffix)                               \
    TWO(type, prefix, atan2##suffix)

#define FASTM_HALF_TURNS(ONE, TWO, type, prefix, suffix)                                           \
    ONE(type, prefix, sinpi##suffix)   ONE(type, prefix, asinpi##suffix)                           \
    ONE(type, prefix, cospi##suffix)   ONE(type, prefix, acospi##suffix)                           \
    ONE(type, prefix, tanpi##suffix)   ONE(type, prefix, atanpi##suffix)                           \
    TWO(type, prefix, atan2pi##suffix)

/* The extra functions that vectorised loops can call, but for pow. */
#define FASTM_VECTOR_EXTRAS(ONE, TWO, type, prefix, suffix)                                        \
    ONE(type, prefix, exp##suffix)     ONE(type, prefix, log##suffix)                              \
    ONE(type, prefix, exp2##suffix)    ONE(type, prefix, log2##suffix)                             \
    ONE(type, prefix, exp10##suffix)   ONE(type, prefix, log10##suffix)                            \
    ONE(type, prefix, expm1##suffix)   ONE(type, prefix, log1p##suffix)                            \
    ONE(type, prefix, sinh##suffix)    ONE(type, prefix, cosh##suffix)                             \
    ONE(type, prefix, tanh##suffix)    ONE(type, prefix, cbrt##suffix)                             \
    TWO(type, prefix, hypot##suffix)

#define FASTM_EXTRAS(ONE, TWO, type, prefix, suffix)                                               \
    FASTM_VECTOR_EXTRAS(ONE, TWO, type, prefix, suffix)                                            \
    TWO(type, prefix, pow##suffix)   TWO(type, prefix, fmod##suffix)                               \
    ONE(type, prefix, sqrt##suffix)
/* clang-format on */

/* NOLINTBEGIN(bugprone-macro-parentheses): a type cannot stand in parentheses. */
#define FASTM_ONE(type, prefix, name) type prefix##name(type x);
#define FASTM_TWO(type, prefix, name) type prefix##name(type a, type b);
#define FASTM_DECLARE_TRIG(type, suffix)                                                           \
    FASTM_RADIANS(FASTM_ONE, FASTM_TWO, type, fastm_, suffix)                                      \
    FASTM_HALF_TURNS(FASTM_ONE, FASTM_TWO, type, fastm_, suffix)                                   \
    void fastm_sincos##suffix(type x, type *sin_out, type *cos_out);                               \
    void fastm_sincospi##suffix(type x, type *sin_out, type *cos_out);
#define FASTM_DECLARE_ALL(type, suffix)                                                            \
    FASTM_DECLARE_TRIG(type, suffix) FASTM_EXTRAS(FASTM_ONE, FASTM_TWO, type, fastm_, suffix)

#define FASTM_ONE_ARRAY(type, prefix, name) void prefix##name(type *out, const type *in, size_t n);
#define FASTM_TWO_ARRAYS(type, prefix, name)                                                       \
    void prefix##name(type *out, const type *a, const type *b, size_t n);
#define FASTM_DECLARE_ARRAYS(type, suffix)                                                         \
    FASTM_RADIANS(FASTM_ONE_ARRAY, FASTM_TWO_ARRAYS, type, fastm_, suffix)                         \
    FASTM_EXTRAS(FASTM_ONE_ARRAY, FASTM_TWO_ARRAYS, type, fastm_, suffix)                          \
    void fastm_sincos##suffix(type *sin_out, type *cos_out, const type *in, size_t n);
/* NOLINTEND(bugprone-macro-parentheses) */

/* The extra functions stop at double. */
#if defined(__LDBL_MANT_DIG__) && __LDBL_MANT_DIG__ <= 53
#define FASTM_DECLARE_LONG_DOUBLE FASTM_DECLARE_ALL
#else
#define FASTM_DECLARE_LONG_DOUBLE FASTM_DECLARE_TRIG
#endif
#ifdef FASTM_FLOAT128
#define FASTM_DECLARE_FLOAT128(suffix) FASTM_DECLARE_TRIG(FASTM_FLOAT128, suffix)
#else
#define FASTM_DECLARE_FLOAT128(suffix)
#endif

#define FASTM_DECLARE_PRECISION(suffix)                                                            \
    FASTM_DECLARE_ALL(float, f##suffix)                                                            \
    FASTM_DECLARE_ALL(double, suffix)                                                              \
    FASTM_DECLARE_LONG_DOUBLE(long double, l##suffix)                                              \
    FASTM_DECLARE_FLOAT128(f128##suffix)

/* At the configured precision: fastm_sinf, fastm_sin, fastm_sinl, fastm_sinf128, and so on. */
FASTM_DECLARE_PRECISION()

/* At a named precision: fastm_sinf_p5, fastm_atan2_p12, fastm_cosl_p20, and so on. */
FASTM_DECLARE_PRECISION(_p3)
FASTM_DECLARE_PRECISION(_p5)
FASTM_DECLARE_PRECISION(_p7)
FASTM_DECLARE_PRECISION(_p12)
FASTM_DECLARE_PRECISION(_p14)
FASTM_DECLARE_PRECISION(_p20)
FASTM_DECLARE_PRECISION(_p23)

/* n elements at the configured precision, with the scalar functions' bits: fastm_sinf_array,
 * fastm_sin_array, and so on. An output may be an input, but must not otherwise overlap one. */
FASTM_DECLARE_ARRAYS(float, f_array)
FASTM_DECLARE_ARRAYS(double, _array)

/* sinpi and its kin, for a C library that lacks them. They are in -lfastm. */
#ifdef FASTM_DECLARES_STANDARD_NAMES
#if defined(__cplusplus) && defined(__GLIBC__)
#define FASTM_TRAITS(name) __THROW
#elif defined(_WIN64) && defined(__GNUC__)
/* MinGW's linker does not find a weak name in another object. */
#define FASTM_TRAITS(name) __asm__("fastm_shim_" #name)
#else
#define FASTM_TRAITS(name)
#endif
/* NOLINTBEGIN(bugprone-macro-parentheses) */
#define FASTM_STANDARD_ONE(type, prefix, name) type name(type x) FASTM_TRAITS(name);
#define FASTM_STANDARD_TWO(type, prefix, name) type name(type y, type x) FASTM_TRAITS(name);
/* NOLINTEND(bugprone-macro-parentheses) */
FASTM_HALF_TURNS(FASTM_STANDARD_ONE, FASTM_STANDARD_TWO, float, , f)
FASTM_HALF_TURNS(FASTM_STANDARD_ONE, FASTM_STANDARD_TWO, double, , )
#if defined(__powerpc__) && defined(__LONG_DOUBLE_IEEE128__)
/* The symbol sinpil is for a pair of doubles there. */
#define FASTM_IEEE_ONE(type, prefix, name)                                                         \
    type name##l(type x) FASTM_TRAITS(name) __asm__("__" #name "ieee128");
#define FASTM_IEEE_TWO(type, prefix, name)                                                         \
    type name##l(type y, type x) FASTM_TRAITS(name) __asm__("__" #name "ieee128");
FASTM_HALF_TURNS(FASTM_IEEE_ONE, FASTM_IEEE_TWO, long double, , )
#undef FASTM_IEEE_ONE
#undef FASTM_IEEE_TWO
#else
FASTM_HALF_TURNS(FASTM_STANDARD_ONE, FASTM_STANDARD_TWO, long double, , l)
#endif
#undef FASTM_STANDARD_ONE
#undef FASTM_STANDARD_TWO
#undef FASTM_TRAITS
#undef FASTM_DECLARES_STANDARD_NAMES
#endif

/* <fastm/vectorize.h> uses two of the groups. */
#undef FASTM_HALF_TURNS
#undef FASTM_EXTRAS
#undef FASTM_ONE
#undef FASTM_TWO
#undef FASTM_ONE_ARRAY
#undef FASTM_TWO_ARRAYS
#undef FASTM_DECLARE_TRIG
#undef FASTM_DECLARE_ALL
#undef FASTM_DECLARE_ARRAYS
#undef FASTM_DECLARE_LONG_DOUBLE
#undef FASTM_DECLARE_FLOAT128
#undef FASTM_DECLARE_PRECISION

/* The configured precision of the double and wider functions, and that of the float functions. */
int fastm_precision(void);
int fastm_float_precision(void);

/* In a build that gives the same bits on every machine, the version of those bits; otherwise 0. */
int fastm_reproducible(void);

/* The arithmetic of the double functions on this CPU: "fma", "plain" or "integer". */
const char *fastm_code_path(void);

/* The unit that the array functions use on this CPU: "avx512", "avx2", "avx", "sse2", "advsimd",
 * "simd128" or "none". */
const char *fastm_vector_unit(void);

#ifdef __cplusplus
}
#endif

#endif
