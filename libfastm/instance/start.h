/* Makes the instance that THIS_INSTANCE describes: its algorithms, and then its entry points. */
#include "current.h"

#if BACK_END
#define TAG THIS_INSTANCE(TAG_COLUMN)
#include "renames.h"

#if BACK_END == INTEGER
#include "../integer/functions.h"
#elif BACK_END == FLOATING
BEGIN_ISA(INSTANCE_ISA)
#include "../floating/functions.h"
END_ISA()
#endif

#if USE == INSTANCE_NAMED
#include "dispatch.h"
#if !VECTOR_BITS
#include "scalar_entry_points.h"
#elif HAS_NAMES_OF(VECTOR_BITS)
#include "vector_units.h"
#endif
#endif

#undef TAG
#endif
#undef THIS_INSTANCE
