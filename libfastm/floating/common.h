/* The common paths, for FORMAT, PRECISION, VECTOR_BITS (0 for a scalar) and FUSED. The algorithms
 * are the same for every copy; only the primitives differ. */
#include "names.h"

#include "format.h"

#if VECTOR_BITS
#include "primitives/vector.h"
#elif FASTM_X86
#include "primitives/x86_scalar.h"
#else
#include "primitives/portable.h"
#endif

#include "tables.h"

#include "polynomial.h"
#include "reduce.h"

#include "arcsine.h"
#include "arctangent.h"
#include "sine.h"
#include "tangent.h"
