/* An instance for every x86-64 CPU: a plain copy, a fused copy, and the choice between them. */
#if VECTOR_BITS == 0
#include "paired.h"
#endif

#define VARIANT _plain
#define FUSED 0
BEGIN_ISA(PLAIN_ISA)
#include "../floating/instance.h"
END_ISA()
#undef VARIANT
#undef FUSED

#define VARIANT _fma
#define FUSED 1
BEGIN_ISA(FUSED_ISA)
#include "../floating/instance.h"
END_ISA()
#undef VARIANT

#define VARIANT
#define WITH_FMA(name) INSTANCE_NAME(name##_f, _fma)
#define UNDECIDED(name) INSTANCE_NAME(name##_f, _undecided)
#define FOR_THIS_CPU(name)                                                                         \
    (cpu_level() >= CPU_AVX2 ? INSTANCE_NAME(name##_f, _fma) : INSTANCE_NAME(name##_f, _plain))

typedef WITH_FMA(real) real;

BEGIN_ISA(PLAIN_ISA)

/* Detection is a call, and so needs a stack frame. These keep it off the common path. */

OUTLINE real UNDECIDED(sine)(real x)
{
    return FOR_THIS_CPU(sine)(x);
}

OUTLINE real UNDECIDED(cosine)(real x)
{
    return FOR_THIS_CPU(cosine)(x);
}

OUTLINE real UNDECIDED(tangent)(real x)
{
    return FOR_THIS_CPU(tangent)(x);
}

OUTLINE real UNDECIDED(arcsine)(real x)
{
    return FOR_THIS_CPU(arcsine)(x);
}

OUTLINE real UNDECIDED(arccosine)(real x)
{
    return FOR_THIS_CPU(arccosine)(x);
}

OUTLINE real UNDECIDED(arctangent)(real x)
{
    return FOR_THIS_CPU(arctangent)(x);
}

OUTLINE real UNDECIDED(arctangent2)(real y, real x)
{
    return FOR_THIS_CPU(arctangent2)(y, x);
}

OUTLINE void UNDECIDED(sine_cosine)(real x, real *sin_out, real *cos_out)
{
    FOR_THIS_CPU(sine_cosine)(x, sin_out, cos_out);
}

INLINE real sine(real x)
{
    return LIKELY(is_fma_known()) ? WITH_FMA(sine)(x) : UNDECIDED(sine)(x);
}

INLINE real cosine(real x)
{
    return LIKELY(is_fma_known()) ? WITH_FMA(cosine)(x) : UNDECIDED(cosine)(x);
}

INLINE real tangent(real x)
{
    return LIKELY(is_fma_known()) ? WITH_FMA(tangent)(x) : UNDECIDED(tangent)(x);
}

INLINE real arcsine(real x)
{
    return LIKELY(is_fma_known()) ? WITH_FMA(arcsine)(x) : UNDECIDED(arcsine)(x);
}

INLINE real arccosine(real x)
{
    return LIKELY(is_fma_known()) ? WITH_FMA(arccosine)(x) : UNDECIDED(arccosine)(x);
}

INLINE real arctangent(real x)
{
    return LIKELY(is_fma_known()) ? WITH_FMA(arctangent)(x) : UNDECIDED(arctangent)(x);
}

INLINE real arctangent2(real y, real x)
{
    return LIKELY(is_fma_known()) ? WITH_FMA(arctangent2)(y, x) : UNDECIDED(arctangent2)(y, x);
}

INLINE void sine_cosine(real x, real *sin_out, real *cos_out)
{
#if VECTOR_BITS == 0
    if (LIKELY(is_fma_known() && WITH_FMA(all_in_binades)(x, TINY_EXPONENT, REDUCIBLE_EXPONENT))) {
        JOIN(JOIN(sine_cosine_f, FORMAT), _v128_paired)(x, sin_out, cos_out);
        return;
    }
#else
    if (LIKELY(is_fma_known())) {
        WITH_FMA(sine_cosine)(x, sin_out, cos_out);
        return;
    }
#endif
    UNDECIDED(sine_cosine)(x, sin_out, cos_out);
}

END_ISA()
