/* The eight names of one vector unit, over the current instance. Consumes the macros that describe
 * the unit. */
#define UNIT_LOCAL(name) VECTOR_NAME(_local, name)
#define abi_vector UNIT_LOCAL(abi_vector)
#define from_abi UNIT_LOCAL(from_abi)
#define to_abi UNIT_LOCAL(to_abi)
#define VECTOR_ENTRY EXPORTED VECTOR_CALL __attribute__((used, flatten, aligned(64)))

#if FASTM_X86
BEGIN_ISA(UNIT_ISA)
#endif

typedef ELEMENT abi_vector __attribute__((vector_size(ABI_BITS / 8)));

/* A half vector is doubled, so that no lane holds a stray value. */
INLINE real from_abi(abi_vector x)
{
#if ABI_BITS == VECTOR_BITS
    return x;
#else
    return vcombine_f32(x, x);
#endif
}

INLINE abi_vector to_abi(real y)
{
#if ABI_BITS == VECTOR_BITS
    return y;
#else
    return vget_low_f32(y);
#endif
}

VECTOR_ENTRY abi_vector VECTOR_NAME(v, sin)(abi_vector x)
{
    return to_abi(sine(from_abi(x)));
}

VECTOR_ENTRY abi_vector VECTOR_NAME(v, cos)(abi_vector x)
{
    return to_abi(cosine(from_abi(x)));
}

VECTOR_ENTRY abi_vector VECTOR_NAME(v, tan)(abi_vector x)
{
    return to_abi(tangent(from_abi(x)));
}

VECTOR_ENTRY abi_vector VECTOR_NAME(v, asin)(abi_vector x)
{
    return to_abi(arcsine(from_abi(x)));
}

VECTOR_ENTRY abi_vector VECTOR_NAME(v, acos)(abi_vector x)
{
    return to_abi(arccosine(from_abi(x)));
}

VECTOR_ENTRY abi_vector VECTOR_NAME(v, atan)(abi_vector x)
{
    return to_abi(arctangent(from_abi(x)));
}

VECTOR_ENTRY abi_vector VECTOR_NAME(vv, atan2)(abi_vector y, abi_vector x)
{
    return to_abi(arctangent2(from_abi(y), from_abi(x)));
}

#if FASTM_ADVSIMD

/* The results go to consecutive elements. */
VECTOR_ENTRY void VECTOR_NAME(BY_FORMAT(vl4l4, vl8l8), sincos)(abi_vector x, ELEMENT *sin_out,
                                                               ELEMENT *cos_out)
{
    real sines;
    real cosines;
    sine_cosine(from_abi(x), &sines, &cosines);
    __builtin_memcpy(sin_out, &sines, sizeof x);
    __builtin_memcpy(cos_out, &cosines, sizeof x);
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

VECTOR_ENTRY void VECTOR_NAME(vvv, sincos)(abi_vector x, EACH_POINTER_VECTOR(pointer_vector))
{
    const pointer_vector pointers[] = {EACH_POINTER_VECTOR()};
    real results[2];
    sine_cosine(x, &results[0], &results[1]);
    UNROLL
    for (int i = 0; i < 2 * ABI_LANES; i++) {
        uintptr_t address = pointers[i / POINTERS_PER_VECTOR][i % POINTERS_PER_VECTOR];
        /* NOLINTNEXTLINE(performance-no-int-to-ptr) */
        *(ELEMENT *)address = results[i / ABI_LANES][i % ABI_LANES];
    }
}

END_ISA()

#endif

#undef UNIT_LETTER
#undef UNIT_ISA
#undef ABI_LANES
#undef ABI_BITS
#undef POINTERS_PER_VECTOR
