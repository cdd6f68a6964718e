/* IEEE 754 arithmetic in integers, rounded to nearest, for float and for double.
 *
 * Each operation has a short way for normal numbers with a normal result, and leaves all else to a
 * function whose name ends in `any`. None has a loop, and none keeps exception flags. */
#ifndef FASTM_ARITHMETIC_OPERATIONS_H
#define FASTM_ARITHMETIC_OPERATIONS_H

#define SOFT_WIDTH 32
#include "one_width.h"
#undef SOFT_WIDTH

#define SOFT_WIDTH 64
#include "one_width.h"
#undef SOFT_WIDTH

#include "between.h"

#endif
