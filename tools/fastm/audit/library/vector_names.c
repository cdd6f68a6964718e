/* The names of the vector function ABI, such as _ZGVdN8v_sinf: eight lanes in AVX2 registers. */
#include "intercept.h"

#define VECTOR(T, lanes) T __attribute__((vector_size(sizeof(T) * (lanes))))

#define IF_VECTOR_VECTORS KEEP
#define IF_VECTOR_ARRAYS DROP
#define IF_VECTOR_SCALAR DROP
#ifdef __aarch64__
#define IF_VECTOR_ARM_NAMES KEEP
#else
#define IF_VECTOR_ARM_NAMES DROP
#endif

/* The form of sincos varies with the unit, so each defines its own below. */
#define DEFINE_VECTOR_UNARY(start, name, ...) DEFINE_UNARY(start##v_##name, __VA_ARGS__, )
#define DEFINE_VECTOR_BINARY(start, name, ...) DEFINE_BINARY(start##vv_##name, __VA_ARGS__, )
#define DEFINE_VECTOR_PAIR(...)

#define DEFINE_ROW(name, algorithm, shape, family, types, forms, standard, start, suffix, ...)     \
    IF_VECTOR_##forms(DEFINE_VECTOR_##shape(start, name##suffix, FUNCTION_##name, __VA_ARGS__))

#define DEFINE_VECTOR_FUNCTIONS(isa, lanes, suffix, type, attributes, T)                           \
    typedef VECTOR(T, lanes) vector_##isa##lanes##suffix;                                          \
    EVERY_FUNCTION(DEFINE_ROW, _ZGV##isa##N##lanes, suffix, type, lanes, attributes,               \
                   vector_##isa##lanes##suffix)

#define DEFINE_SINCOS(symbol, ...) DEFINE_PAIR(symbol, FUNCTION_sincos, __VA_ARGS__)

/* On x86-64, sincos takes two pointers for each lane, in as many integer vectors as they fill. */
/* NOLINTBEGIN(bugprone-macro-parentheses): a type cannot stand in parentheses. */
#define DEFINE_SINCOS_IN_HALVES(symbol, type, lanes, T, P)                                         \
    DEFINE_WITH_POINTERS(symbol, FUNCTION_sincos, type, lanes, , (T a, P s0, P s1, P c0, P c1),    \
                         (a, s0, s1, c0, c1))
/* NOLINTEND(bugprone-macro-parentheses) */

/* The file is compiled once more for each wider unit, with its -m flag. A target attribute would
 * not do: clang would still pass the vectors in memory. */
#if defined(UNIT_avx512f)

typedef VECTOR(long long, 8) pointers;
DEFINE_VECTOR_FUNCTIONS(e, 16, f, FLOAT, , float)
DEFINE_VECTOR_FUNCTIONS(e, 8, , DOUBLE, , double)
DEFINE_SINCOS_IN_HALVES(_ZGVeN16vvv_sincosf, FLOAT, 16, vector_e16f, pointers)
DEFINE_SINCOS(_ZGVeN8vvv_sincos, DOUBLE, 8, , vector_e8, pointers)

#elif defined(UNIT_avx2)

typedef VECTOR(long long, 4) pointers;
DEFINE_VECTOR_FUNCTIONS(d, 8, f, FLOAT, , float)
DEFINE_VECTOR_FUNCTIONS(d, 4, , DOUBLE, , double)
DEFINE_SINCOS_IN_HALVES(_ZGVdN8vvv_sincosf, FLOAT, 8, vector_d8f, pointers)
DEFINE_SINCOS(_ZGVdN4vvv_sincos, DOUBLE, 4, , vector_d4, pointers)

#elif defined(UNIT_avx)

/* The integer vectors of AVX are only 128 bits wide. */
typedef VECTOR(long long, 2) pointers;
DEFINE_VECTOR_FUNCTIONS(c, 8, f, FLOAT, , float)
DEFINE_VECTOR_FUNCTIONS(c, 4, , DOUBLE, , double)
DEFINE_WITH_POINTERS(_ZGVcN8vvv_sincosf, FUNCTION_sincos, FLOAT, 8, ,
                     (vector_c8f a, pointers s0, pointers s1, pointers s2, pointers s3, pointers c0,
                      pointers c1, pointers c2, pointers c3),
                     (a, s0, s1, s2, s3, c0, c1, c2, c3))
DEFINE_SINCOS_IN_HALVES(_ZGVcN4vvv_sincos, DOUBLE, 4, vector_c4, pointers)

#elif defined(__x86_64__)

typedef VECTOR(long long, 2) pointers;
DEFINE_VECTOR_FUNCTIONS(b, 4, f, FLOAT, , float)
DEFINE_VECTOR_FUNCTIONS(b, 2, , DOUBLE, , double)
DEFINE_SINCOS_IN_HALVES(_ZGVbN4vvv_sincosf, FLOAT, 4, vector_b4f, pointers)
DEFINE_SINCOS(_ZGVbN2vvv_sincos, DOUBLE, 2, , vector_b2, pointers)

#elif defined(__aarch64__)

#define ADVSIMD __attribute__((aarch64_vector_pcs))

DEFINE_VECTOR_FUNCTIONS(n, 2, f, FLOAT, ADVSIMD, float)
DEFINE_VECTOR_FUNCTIONS(n, 4, f, FLOAT, ADVSIMD, float)
DEFINE_VECTOR_FUNCTIONS(n, 2, , DOUBLE, ADVSIMD, double)
DEFINE_SINCOS(_ZGVnN2vl4l4_sincosf, FLOAT, 2, ADVSIMD, vector_n2f, float *)
DEFINE_SINCOS(_ZGVnN4vl4l4_sincosf, FLOAT, 4, ADVSIMD, vector_n4f, float *)
DEFINE_SINCOS(_ZGVnN2vl8l8_sincos, DOUBLE, 2, ADVSIMD, vector_n2, double *)

#endif
