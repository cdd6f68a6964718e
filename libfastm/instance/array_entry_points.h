/* The explicit API's array functions, on the widest unit that the CPU has. */
#include "../include/fastm.h"

#define ARRAY_ARGUMENTS_UNARY (out, in, n)
#define ARRAY_ARGUMENTS_BINARY (out, y, x, n)
#define ARRAY_ARGUMENTS_PAIR (sin_out, cos_out, in, n)

#if HAS_PLAIN_TWINS
#define RUN_LOOP(name, shape, suffix, loop)                                                        \
    (cpu_level() == CPU_AVX512 ? loop##_v512                                                       \
     : cpu_level() == CPU_AVX2 ? loop##_v256                                                       \
     : cpu_level() == CPU_AVX  ? loop##_v256_plain                                                 \
                               : loop##_v128_plain) ARRAY_ARGUMENTS_##shape
#elif FASTM_ADVSIMD && !FASTM_SAME_BITS
#define RUN_LOOP(name, shape, suffix, loop) loop##_v128 ARRAY_ARGUMENTS_##shape
#else
#define ELEMENT_UNARY(function) out[i] = function(in[i])
#define ELEMENT_BINARY(function) out[i] = function(y[i], x[i])
#define ELEMENT_PAIR(function) function(in[i], sin_out + i, cos_out + i)
#define RUN_LOOP(name, shape, suffix, loop)                                                        \
    for (size_t i = 0; i < n; i++) {                                                               \
        ELEMENT_##shape(fastm_##name##suffix);                                                     \
    }
#endif

#define DEFINE_ARRAY_ENTRY(name, algorithm, shape, family, standard, type, suffix, tag)            \
    EXPORTED OWN_CODE ARRAY_SIGNATURE(shape, type, fastm_##name##suffix##_array)                   \
    {                                                                                              \
        RUN_LOOP(name, shape, suffix, name##_loop_##tag);                                          \
    }
EACH_FUNCTION(HAS_VECTOR_ALGORITHM, DEFINE_ARRAY_ENTRY, float, f, f32)
EACH_FUNCTION(HAS_VECTOR_ALGORITHM, DEFINE_ARRAY_ENTRY, double, , f64)
