/* The names that a vectorised loop calls: libmvec's on x86-64, and AdvSIMD's on aarch64. */
#include "../libfastm/aliases.h"
#include "../libfastm/prelude.h"
#include "../libfastm/vector_unit.h"

#define SCALAR(name) BY_FORMAT(fastm_shim_##name##f, fastm_shim_##name)

/* _ZGV, the unit's letter, N, the lanes, a letter for each parameter, and the function. */
#define VECTOR_NAME(parameters, name)                                                              \
    JOIN(JOIN(JOIN(_ZGV, UNIT_LETTER), JOIN(N, ABI_LANES)),                                        \
         JOIN(parameters, BY_FORMAT(_##name##f, _##name)))

#if FASTM_HOSTED && (FASTM_X86 || FASTM_ADVSIMD)
#define FORMAT 32
#include "vector_type.h"
#undef FORMAT
#define FORMAT 64
#include "vector_type.h"
#undef FORMAT
#endif
