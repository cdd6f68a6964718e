/* The names that a vectorised loop calls, by the vector function ABIs of x86-64 and aarch64. The
 * including file defines:
 *
 *   SCALAR(name)              a declared function, which takes the rare lanes
 *   VECTOR_NAME(tag, name)    the name under which a function is defined, made with ABI_NAME
 *   VECTOR_VISIBILITY         that name's visibility
 *   VECTOR_ALIASES            a ROW macro that gives any further names
 */
#include "../arch/intrinsics.h"
#include "aliases.h"
#include "prelude.h"

/* A name is _ZGV, a tag and the scalar's name. The tag gives the unit, the mask and the lanes, and
 * then a letter for each parameter. On aarch64, sincos writes to consecutive elements. */
#define ABI_NAME(tag, prefix, name) JOIN(JOIN(_ZGV, tag), JOIN(prefix, JOIN(name, SUFFIX)))
#define ABI_TAG(unit, shape) JOIN(unit, ABI_LETTERS_##shape)
#define ABI_LETTERS_UNARY v
#define ABI_LETTERS_BINARY vv
#if FASTM_ADVSIMD
#define ABI_LETTERS_PAIR BY_FORMAT(vl4l4, vl8l8)
#else
#define ABI_LETTERS_PAIR vvv
#endif

/* The start of a definition for the current unit. */
#define VECTOR_FUNCTION(result, shape, name, ...)                                                  \
    VECTOR_ENTRY result VECTOR_NAME(ABI_TAG(UNIT_TAG, shape), name)(__VA_ARGS__);                  \
    VECTOR_ENTRY result VECTOR_NAME(ABI_TAG(UNIT_TAG, shape), name)(__VA_ARGS__)
#define UNIT_LOCAL(name) ABI_NAME(UNIT_TAG, _local_, name)

/* Clang passes a wide vector in memory unless the whole file is compiled for that width. With it,
 * the build compiles this file once for each, as FASTM_ONLY_BITS; elsewhere, wider names are left
 * out rather than given the wrong calling convention. */
#if defined(FASTM_ONLY_BITS)
#define HAS_NAMES_OF(bits) ((bits) == FASTM_ONLY_BITS)
#elif !defined(__clang__) || defined(__AVX512F__)
#define HAS_NAMES_OF(bits) 1
#elif defined(__AVX__)
#define HAS_NAMES_OF(bits) ((bits) <= 256)
#else
#define HAS_NAMES_OF(bits) ((bits) == 128)
#endif

#if defined(__linux__) && (FASTM_X86 || FASTM_ADVSIMD)

/* GCC can use SVE in single functions from version 10. Clang must be compiling for it throughout.
 */
#if FASTM_ADVSIMD && (defined(__clang__) ? defined(__ARM_FEATURE_SVE) : __GNUC__ >= 10)
#define HAS_SVE_NAMES
#include <arm_sve.h>
#endif

#define FORMAT 32
#include "vector_type.h"
#undef FORMAT
#define FORMAT 64
#include "vector_type.h"
#undef FORMAT
#endif
