/* The trigonometry in floating point. The half turns are scalars only. The doubles that work for
 * floats need no functions in radians, since the floats sort their own arguments. */
#include "kernels.h"

#if !FOR_FLOAT
#include "radians.h"
#endif
#if !VECTOR_BITS && USES_NODES
#include "half_turns_by_table.h"
#elif !VECTOR_BITS && !COMPUTES_IN_DOUBLE
#include "half_turns.h"
#endif
