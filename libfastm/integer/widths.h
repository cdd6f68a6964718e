/* The widths that the integer back end works in, for one FORMAT at one PRECISION. */
#ifndef INSTANCE_INTEGER_WIDTHS_H
#define INSTANCE_INTEGER_WIDTHS_H

#include "../instance/current.h"
#include "constants.h"
#include "estimate.h"
#include "normalize.h"
#include "types.h"

#undef LONG_BITS
#undef NOISE_BITS
#undef SHORT_BITS
#undef WIDE_BITS
#undef WORD_BITS

/* Sets WORD_BITS and NOISE_BITS. A step of the arithmetic may add a relative error of about
 * 2^-NOISE_BITS, which is the largest seam that the contract allows. */
#include "budgets.h"

/* Whether each product, quotient and root is the true one rounded down, which is the same on every
 * CPU. Short words then serve only for first guesses. Float and double never take a longer word. */
#define HAS_EXACT_STEPS (FASTM_SAME_BITS && WORD_BITS <= 64)

#if WORD_BITS == 32 && FASTM_SHORT_PRODUCTS
#define SHORT_BITS 16
#elif WORD_BITS <= FIXED_NATIVE_BITS
#define SHORT_BITS WORD_BITS
#elif WORD_BITS == 64
#define SHORT_BITS 32
#else
#define SHORT_BITS 64
#endif

#if WORD_BITS == 32
#define LONG_BITS 64
#else
#define LONG_BITS 128
#endif

#if IS_WIDENED
#define WIDE_BITS 64
#elif FORMAT == 80
#define WIDE_BITS 128
#else
#define WIDE_BITS FORMAT
#endif

/* 8, 11 or 15 bits of exponent. An x87 number spends one more on its leading 1. */
#define FIELD_BITS (8 + 3 * (FORMAT > 32) + 4 * (FORMAT > 64))
#define FORMAT_DIGITS (FORMAT - FIELD_BITS - (FORMAT == 80))

/* Whether the contract's rules for hosts apply. Version 1 of the reproducible bits has none of
 * them. */
#define HAS_HOST_RULES (FASTM_HOST && !FASTM_SAME_BITS)

/* Where this back end does an out-of-order CPU's common work, a branch that depends on the octant
 * costs more than both of its arms. Either way the bits are the same. */
#define AVOIDS_BRANCHES (FASTM_SAME_BITS && FASTM_OUT_OF_ORDER && FORMAT <= 64)

#endif
