/* Which rows of the list a translation unit uses. */
#ifndef FASTM_INSTANCE_SELECTION_H
#define FASTM_INSTANCE_SELECTION_H

#include "../arch/target.h"
#include "function_list.h"

/* An archive has an object for each family, and the single file holds both. */
#ifdef FASTM_ONLY_EXTRA
#define BUILDS_TRIG 0
#else
#define BUILDS_TRIG 1
#endif
#ifdef FASTM_ONLY_TRIG
#define BUILDS_EXTRA 0
#else
#define BUILDS_EXTRA 1
#endif

/* WHEN(condition, MACRO)(...) is MACRO(...) if the condition expands to 1, and nothing if to 0. */
#define WHEN(condition, MACRO) JOIN(WHEN_, condition)(MACRO)
#define WHEN_1(MACRO) MACRO
#define WHEN_0(MACRO) NOTHING
#define NOTHING(...)

/* Applies ROW to each row of this unit's families that passes TEST, which is one of those below. */
#define EACH_FUNCTION(TEST, ROW, ...) EVERY_FUNCTION(ROW_IF_PASSES, TEST, ROW, __VA_ARGS__)
#define ROW_IF_PASSES(name, algorithm, shape, family, types, forms, standard, TEST, ROW, ...)      \
    WHEN(BUILDS_##family, WHEN(TEST(types, forms), ROW))                                           \
    (name, algorithm, shape, family, standard, __VA_ARGS__)

#define IN_FORMAT(format) JOIN(IN_FORMAT_, format)
#define IN_FORMAT_32(types, forms) 1
#define IN_FORMAT_64(types, forms) 1
#define IN_FORMAT_80(types, forms) IS_WIDE_##types
#define IN_FORMAT_128(types, forms) IS_WIDE_##types
#define IS_WIDE_ALL_TYPES 1
#define IS_WIDE_UP_TO_DOUBLE 0

#define HAS_VECTOR_ALGORITHM(types, forms) FORMS_##forms(1, 1, 0)
#define IN_THIS_INSTANCE JOIN(IN_WIDTH_, VECTOR_BITS)
#define IN_WIDTH_0(types, forms) IN_FORMAT(FORMAT)(types, forms)
#define IN_WIDTH_128 HAS_VECTOR_ALGORITHM
#define IN_WIDTH_256 HAS_VECTOR_ALGORITHM
#define HAS_VECTOR_NAMES(types, forms) FORMS_##forms(1, 0, FASTM_ADVSIMD)
#define HAS_NAMES_ALONE(types, forms) FORMS_##forms(FASTM_SAME_BITS, 0, FASTM_ADVSIMD)
#define FORMS_VECTORS(for_vectors, for_arrays, for_arm_names) for_vectors
#define FORMS_ARRAYS(for_vectors, for_arrays, for_arm_names) for_arrays
#define FORMS_ARM_NAMES(for_vectors, for_arrays, for_arm_names) for_arm_names
#define FORMS_SCALAR(for_vectors, for_arrays, for_arm_names) 0

#endif
