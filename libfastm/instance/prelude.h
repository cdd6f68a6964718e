/* What comes before the first instance in a translation unit: the precisions, and what follows from
 * them for the whole build. */
#ifndef FASTM_INSTANCE_PRELUDE_H
#define FASTM_INSTANCE_PRELUDE_H

#include <stddef.h>

#include "../arch/c_types.h"
#include "../arch/target.h"
#include "ladder.h"
#include "report.h"
#include "selection.h"

#if !defined(FASTM_PRECISION) && FASTM_SAME_BITS
#error "A reproducible build must set FASTM_PRECISION, since its bits depend on it: 14 keeps the \
bits that the earlier default gave, and 20 is right for new work."
#endif
#ifndef FASTM_PRECISION
#define FASTM_PRECISION DEFAULT_PRECISION
#endif
#ifndef FASTM_FLOAT_PRECISION
#define FASTM_FLOAT_PRECISION FASTM_PRECISION
#endif
#if !IS_ON_LADDER(FASTM_PRECISION) || !IS_ON_LADDER(FASTM_FLOAT_PRECISION)
#pragma message("libfastm's precisions are " LADDER_TEXT)
#error "FASTM_PRECISION or FASTM_FLOAT_PRECISION names a precision that does not exist"
#endif

/* Whether the trigonometry of each type is correctly rounded, and whether that of floats is
 * computed in double. Version 1 of the reproducible bits is none of these. */
#define ROUNDS_DOUBLES (FASTM_PRECISION >= 23 && !FASTM_SAME_BITS)
#define ROUNDS_FLOATS (FASTM_FLOAT_PRECISION >= 23 && !FASTM_SAME_BITS)
#define FLOATS_IN_DOUBLE                                                                           \
    (FASTM_FLOAT_PRECISION >= 20 && FASTM_FPU_BITS == 64 && FASTM_AMPLE_MEMORY && !FASTM_SAME_BITS)

/* What an inverse function's result is in. */
typedef enum { RADIANS, HALF_TURNS } angle_unit;

#endif
