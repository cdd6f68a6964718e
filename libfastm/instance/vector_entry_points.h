/* The names of THIS_UNIT, over the current instance. */
#define TAG_OF_UNIT(letter, lanes, ...) JOIN(letter##N, lanes)
#define LANES_OF_UNIT(letter, lanes, ...) lanes
#define BITS_OF_UNIT(letter, lanes, bits, ...) bits
#define ISA_OF_UNIT(letter, lanes, bits, isa, pointers) isa
#define POINTERS_OF_UNIT(letter, lanes, bits, isa, pointers) pointers
#define UNIT_TAG THIS_UNIT(TAG_OF_UNIT)
#define ABI_LANES THIS_UNIT(LANES_OF_UNIT)
#define ABI_BITS THIS_UNIT(BITS_OF_UNIT)
#define POINTERS_PER_VECTOR THIS_UNIT(POINTERS_OF_UNIT)

#define abi_vector UNIT_LOCAL(abi_vector)
#define VECTOR_ENTRY VECTOR_VISIBILITY VECTOR_CALL __attribute__((used, flatten, aligned(64)))

BEGIN_ISA(THIS_UNIT(ISA_OF_UNIT))

typedef SCALAR_TYPE abi_vector __attribute__((vector_size(ABI_BITS / 8)));

/* A half vector is doubled, so that no lane holds a stray value. */
#undef from_abi
#undef to_abi
#if ABI_BITS == VECTOR_BITS
#define from_abi(x) (x)
#define to_abi(y) (y)
#else
#define from_abi(x) vcombine_f32(x, x)
#define to_abi(y) vget_low_f32(y)
#endif

#define DEFINE_VECTOR_UNARY(name, algorithm)                                                       \
    VECTOR_FUNCTION(abi_vector, UNARY, name, abi_vector x)                                         \
    {                                                                                              \
        return to_abi(algorithm(from_abi(x)));                                                     \
    }

#define DEFINE_VECTOR_BINARY(name, algorithm)                                                      \
    VECTOR_FUNCTION(abi_vector, BINARY, name, abi_vector y, abi_vector x)                          \
    {                                                                                              \
        return to_abi(algorithm(from_abi(y), from_abi(x)));                                        \
    }

#if FASTM_ADVSIMD

#define DEFINE_VECTOR_PAIR(name, algorithm)                                                        \
    VECTOR_FUNCTION(void, PAIR, name, abi_vector x, lane *sin_out, lane *cos_out)                  \
    {                                                                                              \
        real results[2];                                                                           \
        algorithm(from_abi(x), &results[0], &results[1]);                                          \
        __builtin_memcpy(sin_out, &results[0], sizeof x);                                          \
        __builtin_memcpy(cos_out, &results[1], sizeof x);                                          \
    }

#else

#define pointer_vector UNIT_LOCAL(pointer_vector)
typedef uint64_t pointer_vector __attribute__((vector_size(8 * POINTERS_PER_VECTOR)));

/* Each lane has a pointer of its own: first all those for the sines, then those for the cosines. */
#undef EACH_POINTER_VECTOR
#if ABI_LANES == POINTERS_PER_VECTOR
#define EACH_POINTER_VECTOR(prefix) prefix p0, prefix p1
#elif ABI_LANES == 2 * POINTERS_PER_VECTOR
#define EACH_POINTER_VECTOR(prefix) prefix p0, prefix p1, prefix p2, prefix p3
#else
#define EACH_POINTER_VECTOR(prefix)                                                                \
    prefix p0, prefix p1, prefix p2, prefix p3, prefix p4, prefix p5, prefix p6, prefix p7
#endif

#define scatter UNIT_LOCAL(scatter)
INLINE void scatter(const pointer_vector *pointers, const real *results)
{
    UNROLL
    for (int i = 0; i < 2 * ABI_LANES; i++) {
        uintptr_t address = pointers[i / POINTERS_PER_VECTOR][i % POINTERS_PER_VECTOR];
        /* NOLINTNEXTLINE(performance-no-int-to-ptr) */
        *(SCALAR_TYPE *)address = results[i / ABI_LANES][i % ABI_LANES];
    }
}

#define DEFINE_VECTOR_PAIR(name, algorithm)                                                        \
    VECTOR_FUNCTION(void, PAIR, name, abi_vector x, EACH_POINTER_VECTOR(pointer_vector))           \
    {                                                                                              \
        real results[2];                                                                           \
        algorithm(x, &results[0], &results[1]);                                                    \
        scatter((const pointer_vector[]){EACH_POINTER_VECTOR()}, results);                         \
    }

#endif

#define DEFINE_VECTOR(name, algorithm, shape, ...) DEFINE_VECTOR_##shape(name, CHOSEN(algorithm))
EACH_FUNCTION(HAS_VECTOR_NAMES, DEFINE_VECTOR, )
EACH_FUNCTION(HAS_VECTOR_NAMES, VECTOR_ALIASES, )

END_ISA()

#undef VECTOR_ENTRY
#undef UNIT_TAG
#undef THIS_UNIT
