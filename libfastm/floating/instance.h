/* One copy of the floating-point back end: the common paths, the rare ones, and the choice. */
#include "common.h"

#if VECTOR_BITS
#include "rare_lanes.h"
#else
#include "rare.h"
#endif

#include "functions.h"
