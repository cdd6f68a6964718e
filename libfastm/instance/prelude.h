/* What comes before the first instance in a translation unit.
 *
 * An instance is one copy of every function, for a FORMAT (32, 64, 80 or 128), VECTOR_BITS (0 for a
 * scalar), FUSED (whether it has FMA) and a VARIANT for its names. Including renames.h starts one.
 */
#ifndef FASTM_INSTANCE_PRELUDE_H
#define FASTM_INSTANCE_PRELUDE_H

#include <stddef.h>

#include "../arch/c_types.h"
#include "../arch/target.h"
#include "ladder.h"
#include "report.h"
#include "selection.h"

#if FASTM_X86
#include "../arch/x86_cpu.h"
#endif

#ifndef FASTM_PRECISION
#if FASTM_SAME_BITS
#error "A reproducible build must set FASTM_PRECISION, since its bits depend on it: 14 keeps the \
bits that the earlier default gave, and 20 is right for new work."
#endif
#define FASTM_PRECISION DEFAULT_PRECISION
#endif
#ifndef FASTM_FLOAT_PRECISION
#define FASTM_FLOAT_PRECISION FASTM_PRECISION
#endif
#if !IS_ON_LADDER(FASTM_PRECISION) || !IS_ON_LADDER(FASTM_FLOAT_PRECISION)
#pragma message("libfastm's precisions are " LADDER_TEXT)
#error "FASTM_PRECISION or FASTM_FLOAT_PRECISION names a precision that does not exist"
#endif

/* Whether this is an instance of doubles that works for the float functions. */
#define FOR_FLOAT 0

#define SERVES_FLOAT (FORMAT == 32 || FOR_FLOAT)
#define PRECISION (SERVES_FLOAT * FASTM_FLOAT_PRECISION + !SERVES_FLOAT * FASTM_PRECISION)

/* Whether results are within 1 ULP of this instance's format. */
#define FAITHFUL (PRECISION >= 20 && FORMAT <= 64 && !FOR_FLOAT)

/* Whether the trigonometry is correctly rounded, and whether it is computed in double. Version 1 of
 * the reproducible bits is neither. */
#define CORRECTLY_ROUNDED (FORMAT == 32 && PRECISION >= 23 && !FASTM_SAME_BITS)
#define COMPUTES_IN_DOUBLE                                                                         \
    (FORMAT == 32 && FAITHFUL && FASTM_FPU_BITS == 64 && FASTM_AMPLE_MEMORY && !FASTM_SAME_BITS)

#define SCALAR_TYPE TYPE_OF(FORMAT)
#define SUFFIX SUFFIX_OF(FORMAT)

/* What an inverse function's result is in. */
typedef enum { RADIANS, HALF_TURNS } angle_unit;

/* sine_f32, sine_f64_fma, sine_f32_v256_plain, and so on. From an instance of floats, IN_DOUBLE
 * names a function of its instance FOR_FLOAT. */
#define INSTANCE(name) INSTANCE_NAME(name##_f, JOIN(FORMAT, JOIN(PURPOSE_TAG_, FOR_FLOAT)))
#define IN_DOUBLE(name) INSTANCE_NAME(name##_f, JOIN(64, PURPOSE_TAG_1))
#define INSTANCE_NAME(stem, format) JOIN(JOIN(stem, format), JOIN(WIDTH_TAG, VARIANT))
#define PURPOSE_TAG_0
#define PURPOSE_TAG_1 _for_float
#define WIDTH_TAG JOIN(WIDTH_TAG_, VECTOR_BITS)
#define WIDTH_TAG_0
#define WIDTH_TAG_128 _v128
#define WIDTH_TAG_256 _v256
#define WIDTH_TAG_512 _v512

#define BY_FORMAT(for_float, for_double) JOIN(BY_FORMAT_, FORMAT)(for_float, for_double)
#define BY_FORMAT_32(for_float, for_double) for_float
#define BY_FORMAT_64(for_float, for_double) for_double

#endif
