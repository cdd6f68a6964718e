/* The names that a vectorised loop calls, by the vector function ABIs of x86-64 and aarch64, and
 * the array functions. The including file defines:
 *
 *   SCALAR(name)              a declared function, which takes the rare lanes
 *   VECTOR_NAME(tag, name)    the name under which a function is defined, made with ABI_NAME
 *   VECTOR_VISIBILITY         that name's visibility
 *   VECTOR_ALIASES            a ROW macro that gives any further names
 *   WANTS_ARRAYS              1 for the array functions too, or 0
 */
#include "aliases.h"
#include "prelude.h"

#if FASTM_X86
#include <immintrin.h>
#elif FASTM_ADVSIMD
#include <arm_neon.h>
#elif defined(__wasm_simd128__)
#include <wasm_simd128.h>
#endif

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
 * out rather than given the wrong calling convention. Every CPU with AVX-512 has FMA, so the tests'
 * build without FMA has no such names. */
#define WIDEST_ARGUMENT                                                                            \
    (!IS_SET(__clang__) || IS_SET(__AVX512F__) ? 512 : IS_SET(__AVX__) ? 256 : 128)
#ifdef FASTM_ONLY_BITS
#define HAS_NAMES_OF(bits) ((bits) == FASTM_ONLY_BITS)
#else
#define HAS_NAMES_OF(bits)                                                                         \
    (IS_SET(__linux__) && (bits) <= WIDEST_ARGUMENT && ((bits) < 512 || !IS_SET(FASTM_FORCE_plain)))
#endif

/* The arrays run on every CPU, and so are in the part that is compiled for the least. */
#define HAS_ARRAYS                                                                                 \
    (WANTS_ARRAYS && (HAS_NAMES_OF(128) || !(HAS_NAMES_OF(256) || HAS_NAMES_OF(512))))
#define TAKES_WIDTH(bits) (HAS_NAMES_OF(bits) || (HAS_ARRAYS && !FASTM_SAME_BITS))

/* GCC can use SVE in single functions from version 10. Clang must be compiling for it throughout.
 */
#if FASTM_ADVSIMD && HAS_NAMES_OF(128) &&                                                          \
    (defined(__clang__) ? defined(__ARM_FEATURE_SVE) : __GNUC__ >= 10)
#define HAS_SVE_NAMES
#include <arm_sve.h>
#endif

#include "instances.h"

#if HAS_ARRAYS
#include "array_entry_points.h"
#endif
