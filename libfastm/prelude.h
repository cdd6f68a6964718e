/* What comes before the first instance in a translation unit.
 *
 * An instance is one copy of the eight functions. It is made by including instance.h with FORMAT
 * (32, 64, 80 or 128) and VECTOR_BITS (0 for a scalar) defined. */
#ifndef FASTM_PRELUDE_H
#define FASTM_PRELUDE_H

#include <stddef.h>

#include "ladder.h"
#include "names.h"
#include "report.h"
#include "target.h"

#ifndef FASTM_PRECISION
#define FASTM_PRECISION 7
#endif
#ifndef FASTM_FLOAT_PRECISION
#define FASTM_FLOAT_PRECISION FASTM_PRECISION
#endif
#if !IS_ON_LADDER(FASTM_PRECISION) || !IS_ON_LADDER(FASTM_FLOAT_PRECISION)
#pragma message("libfastm's precisions are " LADDER_TEXT)
#error "FASTM_PRECISION or FASTM_FLOAT_PRECISION names a precision that does not exist"
#endif
#define PRECISION ((FORMAT == 32) * FASTM_FLOAT_PRECISION + (FORMAT != 32) * FASTM_PRECISION)

/* sine_f32, sine_f64_fma, sine_f32_v256_plain, and so on. */
#define INSTANCE(name) INSTANCE_NAME(name##_f, VARIANT)
#define INSTANCE_NAME(stem, variant) JOIN(JOIN(stem, FORMAT), JOIN(WIDTH_TAG, variant))
#define WIDTH_TAG JOIN(WIDTH_TAG_, VECTOR_BITS)
#define WIDTH_TAG_0
#define WIDTH_TAG_128 _v128
#define WIDTH_TAG_256 _v256
#define WIDTH_TAG_512 _v512

#define BY_FORMAT(for_float, for_double) JOIN(BY_FORMAT_, FORMAT)(for_float, for_double)
#define BY_FORMAT_32(for_float, for_double) for_float
#define BY_FORMAT_64(for_float, for_double) for_double

/* Not INLINE: on x86-64 the caller may be compiled for a lesser CPU. */
#define CALLABLE static inline __attribute__((unused))
#define UNROLL _Pragma("GCC unroll 32")

#if FASTM_X86
#include "x86/cpu.h"
/* These calls are so short that each jump, and each 64-byte line fetched, adds a tenth. */
#define FAST_ENTRY __attribute__((flatten, aligned(64)))
#else
#define FAST_ENTRY
#endif

#if FASTM_ADVSIMD
#define VECTOR_CALL __attribute__((aarch64_vector_pcs))
#else
#define VECTOR_CALL
#endif

#endif
