/* One scalar instance and its public functions. Consumes FORMAT, SCALAR_TYPE and SUFFIX. */
#include "instance.h"

#include "entry_points.h"

#undef FORMAT
#undef SCALAR_TYPE
#undef SUFFIX
