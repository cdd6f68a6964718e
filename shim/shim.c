/* The standard scalar names. Those of a family are all in one object, so that a static link takes
 * all or none, and every caller gets the same implementation.
 *
 * The functions themselves are hidden, as fastm_shim_sin and so on. A name at that address is ours.
 */
#include "errno_rule.h"
#include "names.h"

#define PUBLIC(name, suffix) JOIN(fastm_shim_##name, suffix)
#define ENTRY HIDDEN __attribute__((used))
#include "../libfastm/instance/scalars.h"

#if FASTM_X86 && FASTM_HOST && !defined(__ZEPHYR__)
/* An earlier call finds this out for itself. But once its branch has been taken, predicting it
 * costs that function a cycle on every call. A kernel may refuse to link a constructor. */
__attribute__((constructor)) static void detect_cpu_early(void)
{
    (void)cpu_level();
}
#endif

#if BUILDS_TRIG && !defined(SHIM_SERVES_EXPLICIT_NAMES)
/* A program can ask what its standard names are without the explicit API's library. */
LINKAGE_WEAK int fastm_reproducible(void);
OWN_CODE int fastm_reproducible(void)
{
    return FASTM_SAME_BITS;
}
#endif

#if defined(SHIM_SERVES_EXPLICIT_NAMES) || defined(FASTM_FOR_BOTH_LIBRARIES)
ALIAS_ALL(EXPORTED, CONFIGURED, f, 32)
ALIAS_WIDER_TYPES(CONFIGURED)
#endif
#ifdef FASTM_FOR_BOTH_LIBRARIES
/* Where names.awk sends the explicit API's errors. Nothing reads them. */
static __attribute__((used)) OWN_CODE int *unseen_errno(void)
{
    static int unseen;
    return &unseen;
}
#endif

#ifndef __linux__
/* Firmware refers to these, which have no size, to take a family's object from an archive. */
#if BUILDS_TRIG
__extension__ extern const char fastm_standard_names[0];
__extension__ const char fastm_standard_names[0] = {};
#endif
#if BUILDS_EXTRA && NAMES_EXTRA
__extension__ extern const char fastm_extra_names[0];
__extension__ const char fastm_extra_names[0] = {};
#endif
#endif

/* sqrt and fmod are exact in any library, and avr-libc's are faster than ours. */
#if defined(__AVR__) && !FASTM_SAME_BITS
#define LEAVES_sqrt32 1
#define LEAVES_fmod32 1
#endif
#define UNLESS(condition, MACRO) JOIN(UNLESS_, condition)(MACRO)
#define UNLESS_0 WHEN_1
#define UNLESS_1 WHEN_0

/* Names the functions of a format, with a prefix and a suffix: all that have a standard name, or
 * those that glibc had as __asin_finite and so on for -ffinite-math-only before version 2.31. */
#define NAME_ALL(prefix, suffix, format)                                                           \
    EACH_FUNCTION(IN_FORMAT(format), NAME_ROW, IS_NAMED_, prefix, suffix, format)
#define NAME_FINITE(suffix, format)                                                                \
    EACH_FUNCTION(IN_FORMAT(format), NAME_ROW, IS_FINITE_, __, suffix##_finite, format)
#define NAME_ROW(name, algorithm, shape, family, standard, IS, prefix, suffix, format)             \
    WHEN(NAMES_##family,                                                                           \
         WHEN(IS##standard, UNLESS(IS_SET(LEAVES_##name##format), ALIAS_FUNCTION)))                \
    (LINKAGE_##standard, prefix##name##suffix, name, shape, format)
#define IS_NAMED_STRONG 1
#define IS_NAMED_FINITE 1
#define IS_NAMED_WEAK 1
#define IS_NAMED_UNNAMED 0
#define IS_FINITE_STRONG 0
#define IS_FINITE_FINITE 1
#define IS_FINITE_WEAK 0
#define IS_FINITE_UNNAMED 0

/* A flag such as -mlong-double-64 or -mabi=ieeelongdouble changes our long double, but not the type
 * that the platform gives to the name sinl. On PowerPC, glibc's is always a pair of doubles. */
#if !defined(LONG_DOUBLE_FORMAT) || (defined(__GLIBC__) && defined(__powerpc__))
#define SINL_IS_OURS 0
#elif defined(__linux__) && !defined(__ANDROID__) && (defined(__x86_64__) || defined(__i386__))
#define SINL_IS_OURS (LONG_DOUBLE_FORMAT == 80)
#elif defined(__GLIBC__) && (defined(__s390__) || defined(__sparc__) || defined(__alpha__))
#define SINL_IS_OURS (LONG_DOUBLE_FORMAT == 128)
#else
#define SINL_IS_OURS 1
#endif

/* wasi-libc has its sqrt in one object with fabs and floor. It is exact, as ours is. */
#if defined(__wasm__) && BUILDS_EXTRA && NAMES_EXTRA
#pragma weak alias_sqrt
#pragma weak alias_sqrtf
#endif

NAME_ALL(, f, 32)
NAME_ALL(, , DOUBLE_FORMAT)
#if SINL_IS_OURS
NAME_ALL(, l, LONG_DOUBLE_FORMAT)
#endif

/* C23's logp1, and the pow10 of most C libraries. Theirs shares an object with exp10 or calls into
 * that of pow, and so could not be linked beside ours. MinGW has neither. */
#define NAME_SYNONYM(synonym, name, format)                                                        \
    WHEN(BUILDS_EXTRA, WHEN(NAMES_EXTRA, ALIAS_FUNCTION))                                          \
    (LINKAGE_WEAK, synonym, name, UNARY, format)
#define NAME_SYNONYMS(suffix, format)                                                              \
    NAME_SYNONYM(pow10##suffix, exp10, format) NAME_SYNONYM(logp1##suffix, log1p, format)
#ifndef _WIN32
NAME_SYNONYMS(f, 32)
NAME_SYNONYMS(, DOUBLE_FORMAT)
#if SINL_IS_OURS && LONG_DOUBLE_FORMAT <= 64
NAME_SYNONYMS(l, LONG_DOUBLE_FORMAT)
#endif
#endif

#ifdef __GLIBC__

NAME_FINITE(f, 32)
NAME_FINITE(, 64)
NAME_ALL(, f32, 32)
NAME_ALL(, f64, 64)
NAME_ALL(, f32x, 64)
NAME_SYNONYM(logp1f32, log1p, 32)
NAME_SYNONYM(logp1f64, log1p, 64)
NAME_SYNONYM(logp1f32x, log1p, 64)
#if SINL_IS_OURS
NAME_FINITE(l, LONG_DOUBLE_FORMAT)
#if LONG_DOUBLE_FORMAT > 64
NAME_ALL(, f64x, LONG_DOUBLE_FORMAT)
#endif
#endif

#ifdef FLOAT128_FORMAT
NAME_ALL(, f128, 128)
#if defined(__x86_64__) || defined(__powerpc__)
NAME_FINITE(f128, 128)
#endif
#ifdef __powerpc__
/* What a program with an IEEE long double calls for sinl. */
NAME_ALL(__, ieee128, 128)
NAME_ALL(, f64x, 128)
#endif
#endif

#endif
