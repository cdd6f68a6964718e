/* The explicit API's array functions, on the widest unit that the CPU has. */
#include "../include/fastm.h"

#if (FASTM_X86 || FASTM_ADVSIMD || defined(__wasm_simd128__)) && !FASTM_SAME_BITS

#if FASTM_X86
#define WIDEST(loop)                                                                               \
    (cpu_level() == CPU_AVX512 ? loop##_v512                                                       \
     : cpu_level() == CPU_AVX2 ? loop##_v256                                                       \
     : cpu_level() == CPU_AVX  ? loop##_v256_plain                                                 \
                               : loop##_v128_plain)
#define WIDEST_BYTES (cpu_level() == CPU_AVX512 ? 64U : cpu_level() >= CPU_AVX ? 32U : 16U)
#else
#define WIDEST(loop) loop##_v128
#define WIDEST_BYTES 16U
#endif

/* Every loop takes three arrays, of which the first one or two are its outputs. */
typedef void array_loop(void *const *arrays, size_t n);

/* The last, short vector is padded, so that it takes the same code and nothing past the end is
 * touched. Its other lanes repeat the first, and so raise no flag of their own. */
INLINE void run_loop(array_loop *loop, void *const *arrays, int outputs, size_t n, size_t size)
{
    const size_t lanes = WIDEST_BYTES / size;
    const size_t whole = n & -lanes;
    loop(arrays, whole);
    if (whole == n) {
        return;
    }
    char padded[3][64];
    for (int row = outputs; row < 3; row++) {
        for (size_t i = 0; i < lanes; i++) {
            const size_t from = whole + (whole + i < n ? i : 0);
            __builtin_memcpy(padded[row] + i * size, (char *)arrays[row] + from * size, size);
        }
    }
    loop((void *const[]){padded[0], padded[1], padded[2]}, lanes);
    for (int row = 0; row < outputs; row++) {
        for (size_t i = whole; i < n; i++) {
            __builtin_memcpy((char *)arrays[row] + i * size, padded[row] + (i - whole) * size,
                             size);
        }
    }
}

OUTLINE void run_loop_f32(array_loop *loop, void *const *arrays, int outputs, size_t n)
{
    run_loop(loop, arrays, outputs, n, sizeof(float));
}

OUTLINE void run_loop_f64(array_loop *loop, void *const *arrays, int outputs, size_t n)
{
    run_loop(loop, arrays, outputs, n, sizeof(double));
}

#define ARRAYS_UNARY (void *const[]){out, (void *)in, (void *)in}, 1
#define ARRAYS_BINARY (void *const[]){out, (void *)y, (void *)x}, 1
#define ARRAYS_PAIR (void *const[]){sin_out, cos_out, (void *)in}, 2
#define RUN_LOOP(name, shape, suffix, tag)                                                         \
    run_loop_##tag(WIDEST(name##_loop_##tag), ARRAYS_##shape, n)

#else

#define ELEMENT_UNARY(function) out[i] = function(in[i])
#define ELEMENT_BINARY(function) out[i] = function(y[i], x[i])
#define ELEMENT_PAIR(function) function(in[i], sin_out + i, cos_out + i)
#define RUN_LOOP(name, shape, suffix, tag)                                                         \
    for (size_t i = 0; i < n; i++) {                                                               \
        ELEMENT_##shape(fastm_##name##suffix);                                                     \
    }

#endif

/* NOLINTBEGIN(bugprone-macro-parentheses): a type cannot stand in parentheses. */
#define ARRAY_SIGNATURE(shape, type, function) void function ARRAY_PARAMETERS_##shape(type)
#define ARRAY_PARAMETERS_UNARY(type) (type * out, const type *in, size_t n)
#define ARRAY_PARAMETERS_BINARY(type) (type * out, const type *y, const type *x, size_t n)
#define ARRAY_PARAMETERS_PAIR(type) (type * sin_out, type * cos_out, const type *in, size_t n)
/* NOLINTEND(bugprone-macro-parentheses) */

#define DEFINE_ARRAY_ENTRY(name, algorithm, shape, family, standard, type, suffix, tag)            \
    EXPORTED OWN_CODE ARRAY_SIGNATURE(shape, type, fastm_##name##suffix##_array)                   \
    {                                                                                              \
        RUN_LOOP(name, shape, suffix, tag);                                                        \
    }
EACH_FUNCTION(HAS_VECTOR_ALGORITHM, DEFINE_ARRAY_ENTRY, float, f, f32)
EACH_FUNCTION(HAS_VECTOR_ALGORITHM, DEFINE_ARRAY_ENTRY, double, , f64)
