/* The array functions of one type, on the widest unit that the CPU has. Consumes FORMAT, ARRAY_TYPE
 * and ARRAY_SUFFIX. */
#undef FUSED

#define UNIT_LOOP(name, unit) JOIN(JOIN(name##_loop_f, FORMAT), unit##_array)

#if FASTM_X86 && !FASTM_SAME_BITS

#define VECTOR_BITS 128
#define FUSED 0
#include "array_unit.h"
#define VECTOR_BITS 256
#define FUSED 0
#include "array_unit.h"
#define VECTOR_BITS 256
#define FUSED 1
#include "array_unit.h"
#define VECTOR_BITS 512
#define FUSED 1
#include "array_unit.h"

#define WIDEST_LOOP(name)                                                                          \
    (cpu_level() == CPU_AVX512 ? UNIT_LOOP(name, _v512_fma)                                        \
     : cpu_level() == CPU_AVX2 ? UNIT_LOOP(name, _v256_fma)                                        \
     : cpu_level() == CPU_AVX  ? UNIT_LOOP(name, _v256_plain)                                      \
                               : UNIT_LOOP(name, _v128_plain))

#elif FASTM_ADVSIMD && !FASTM_SAME_BITS

#define VECTOR_BITS 128
#define FUSED 1
#include "array_unit.h"

#define WIDEST_LOOP(name) UNIT_LOOP(name, _v128_fma)

#else

/* A vector of one lane, computed by the scalar call. */
#undef VARIANT
#define VARIANT _array
#define VECTOR_BITS 0
#undef LANE_COUNT
#define LANE_COUNT 1
#include "renames.h"

typedef ARRAY_TYPE lane;
typedef lane real;

#define DEFINE_ONE_LANE(name, algorithm, shape, ...)                                               \
    INLINE SIGNATURE(shape, real, algorithm)                                                       \
    {                                                                                              \
        PASS_TO(shape, SCALAR(name));                                                              \
    }
EACH_FUNCTION(HAS_VECTOR_ALGORITHM, DEFINE_ONE_LANE, )

#include "array_loops.h"
#undef VECTOR_BITS

#define WIDEST_LOOP(name) UNIT_LOOP(name, )

#endif

#define DEFINE_ARRAY_ENTRY(name, algorithm, shape, ...)                                            \
    EXPORTED OWN_CODE ARRAY_SIGNATURE(shape, ARRAY_TYPE, JOIN(SCALAR(name), _array))               \
    {                                                                                              \
        WIDEST_LOOP(name) ARRAY_ARGUMENTS_##shape;                                                 \
    }
EACH_FUNCTION(HAS_VECTOR_ALGORITHM, DEFINE_ARRAY_ENTRY, )

#undef ARRAY_SUFFIX
#undef ARRAY_TYPE
#undef FORMAT
