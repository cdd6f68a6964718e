/* The instance that an algorithm is compiled for: the columns of its row in instances.h, and what
 * follows from them. When an editor opens an algorithm alone, that is the scalar double. */
#ifndef FASTM_INSTANCE_CURRENT_H
#define FASTM_INSTANCE_CURRENT_H

#include "prelude.h"

#ifndef THIS_INSTANCE
#define THIS_INSTANCE(ROW) ROW(f64, 64, 0, 1, FLOATING, NAMED)
#endif

#define TAG_COLUMN(tag, ...) tag
#define FORMAT_COLUMN(tag, format, ...) format
#define VECTOR_COLUMN(tag, format, vector_bits, ...) vector_bits
#define FUSED_COLUMN(tag, format, vector_bits, fused, ...) fused
#define BACK_END_COLUMN(tag, format, vector_bits, fused, back_end, use) back_end
#define USE_COLUMN(tag, format, vector_bits, fused, back_end, use) INSTANCE_##use

#define FORMAT THIS_INSTANCE(FORMAT_COLUMN)
#define VECTOR_BITS THIS_INSTANCE(VECTOR_COLUMN)
#define FUSED THIS_INSTANCE(FUSED_COLUMN)
#define BACK_END THIS_INSTANCE(BACK_END_COLUMN)
#define USE THIS_INSTANCE(USE_COLUMN)

#define FLOATING 1
#define INTEGER 2
#define SCALAR_CALLS 3

#define INSTANCE_NAMED 1
#define INSTANCE_PLAIN 2
#define INSTANCE_HELPER 3

/* The doubles that compute the float functions, and the floats in 64-bit words that round them. */
#define FOR_FLOAT ((USE == INSTANCE_HELPER) & (FORMAT == 64))
#define IS_WIDENED ((USE == INSTANCE_HELPER) & (FORMAT == 32))

#define SERVES_FLOAT ((FORMAT == 32) | (USE == INSTANCE_HELPER))
#define PRECISION (SERVES_FLOAT * FASTM_FLOAT_PRECISION + !SERVES_FLOAT * FASTM_PRECISION)

/* Whether results are within 1 ULP of this instance's format. */
#define FAITHFUL (PRECISION >= 20 && FORMAT <= 64 && !FOR_FLOAT)

#define COMPUTES_IN_DOUBLE (FORMAT == 32 && FLOATS_IN_DOUBLE)

#define SCALAR_TYPE TYPE_OF(FORMAT)
#define SUFFIX SUFFIX_OF(FORMAT)

/* The name in this instance, and in the doubles that work for it. */
#define INSTANCE(name) WITH_TAG(name##_, TAG)
#define WITH_TAG(stem, tag) JOIN_EXPANDED(stem, tag)
#define IN_DOUBLE(name) JOIN(name, _in_double)

#define BY_FORMAT(for_float, for_double) JOIN(BY_FORMAT_, FORMAT)(for_float, for_double)
#define BY_FORMAT_32(for_float, for_double) for_float
#define BY_FORMAT_64(for_float, for_double) for_double

#endif
