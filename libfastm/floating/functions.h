/* The floating-point back end, for a scalar or a vector. */
#include "../instance/current.h"

#if BUILDS_TRIG && COMPUTES_IN_DOUBLE
#include "trig/for_float.h"
#endif

#include "../arch/primitives.h"

#if BUILDS_TRIG
#include "trig/functions.h"
#endif
#if BUILDS_EXTRA
#include "extra/functions.h"
#endif
