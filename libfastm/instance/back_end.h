/* One instance, from the back end that suits FORMAT and VECTOR_BITS on this target. Its names stay
 * in force until one of them changes. */
#undef VARIANT
#undef FUSED

#if FASTM_SAME_BITS && VECTOR_BITS
#define VARIANT
#include "renames.h"

#include "../arch/lane.h"
#undef LANE_COUNT
#define LANE_COUNT (VECTOR_BITS / FORMAT)
typedef lane real __attribute__((vector_size(VECTOR_BITS / 8)));

#define LANE_BY_LANE_IF HAS_VECTOR_ALGORITHM
#include "lane_by_lane.h"
#elif FASTM_SAME_BITS || FORMAT > FASTM_FPU_BITS
#define VARIANT
#include "renames.h"

#include "../integer/functions.h"
#elif VECTOR_BITS == 512 && !defined(FASTM_FORCE_plain)
/* Every CPU with AVX-512 has FMA, so there is nothing to choose. */
#define VARIANT
#define FUSED 1
#include "renames.h"

BEGIN_ISA(FUSED_ISA)
#include "../floating/functions.h"
END_ISA()
#elif FASTM_X86
#include "../arch/x86_dispatch.h"
#else
#define VARIANT
#define FUSED FASTM_HAS_FMA
#include "renames.h"

#include "../floating/functions.h"
#endif
