/* The floating-point back end, for a scalar or a vector. */
#include "../arch/primitives.h"

#if BUILDS_TRIG
#include "trig/functions.h"
#endif
#if BUILDS_EXTRA && !FOR_FLOAT
#include "extra/functions.h"
#endif
#if VECTOR_BITS && !FOR_FLOAT
#include "../instance/array_loops.h"
#endif
