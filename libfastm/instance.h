/* One instance, from the back end that suits FORMAT on this target. Its names stay in force until
 * FORMAT or VECTOR_BITS changes. */
#undef VARIANT
#undef FUSED

#if FORMAT > FASTM_FPU_BITS
#define VARIANT
typedef SCALAR_TYPE real;
#include "integer/instance.h"
#elif FASTM_X86
#include "x86/dispatch.h"
#else
#define VARIANT
#define FUSED 1
#include "floating/instance.h"
#endif
