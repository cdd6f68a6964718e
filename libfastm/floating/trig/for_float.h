/* The instance of doubles that in_double.h calls. It comes before the float's own. */
#undef FORMAT
#undef FOR_FLOAT
#define FORMAT 64
#define FOR_FLOAT 1
#include "../../instance/renames.h"

#include "arcsine.h"
#include "arctangent.h"
#include "sine.h"
#include "tangent.h"
#if !VECTOR_BITS
#include "half_turn_arcs.h"
#include "half_turns.h"
#endif

#undef FORMAT
#undef FOR_FLOAT
#define FORMAT 32
#define FOR_FLOAT 0
#include "../../instance/renames.h"
