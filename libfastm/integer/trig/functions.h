/* The integer back end: every function, with no floating-point arithmetic.
 * docs/integer-arithmetic.md explains the algorithms. With FASTM_SAME_BITS, no change here or in
 * the tables may alter a float or double result: docs/reproducible.md promises those bits. */
#include "arcsine.h"
#include "arctangent.h"
#include "half_turns.h"
#include "sine.h"
#include "tangent.h"
