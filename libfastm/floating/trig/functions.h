/* The trigonometry in floating point. The half turns are scalars only. */
#include "radians.h"

#if !VECTOR_BITS && !COMPUTES_IN_DOUBLE
#include "half_turn_arcs.h"
#include "half_turns.h"
#endif
