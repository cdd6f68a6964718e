/* The array functions of one type, on the widest unit that the CPU has. */
#undef FUSED
#define ELEMENT BY_FORMAT(float, double)

#if FASTM_X86

#define VECTOR_BITS 128
#define FUSED 0
#include "one_unit.h"
#define VECTOR_BITS 256
#define FUSED 0
#include "one_unit.h"
#define VECTOR_BITS 256
#define FUSED 1
#include "one_unit.h"
#define VECTOR_BITS 512
#define FUSED 1
#include "one_unit.h"

#define UNIT_LOOP(name, unit) JOIN(JOIN(name##_loop_f, FORMAT), unit##_array)
#define WIDEST_LOOP(name)                                                                          \
    (cpu_level() == CPU_AVX512 ? UNIT_LOOP(name, _v512_fma)                                        \
     : cpu_level() == CPU_AVX2 ? UNIT_LOOP(name, _v256_fma)                                        \
     : cpu_level() == CPU_AVX  ? UNIT_LOOP(name, _v256_plain)                                      \
                               : UNIT_LOOP(name, _v128_plain))

#elif FASTM_ADVSIMD

#define VECTOR_BITS 128
#define FUSED 1
#include "one_unit.h"

#define WIDEST_LOOP(name) JOIN(JOIN(name##_loop_f, FORMAT), _v128_fma_array)

#else

#include "one_lane.h"

#define WIDEST_LOOP(name) JOIN(JOIN(name##_loop_f, FORMAT), _array)

#endif

EXPORTED void ARRAY_PUBLIC(sin)(ELEMENT *out, const ELEMENT *in, size_t n)
{
    WIDEST_LOOP(sin)(out, in, n);
}

EXPORTED void ARRAY_PUBLIC(cos)(ELEMENT *out, const ELEMENT *in, size_t n)
{
    WIDEST_LOOP(cos)(out, in, n);
}

EXPORTED void ARRAY_PUBLIC(tan)(ELEMENT *out, const ELEMENT *in, size_t n)
{
    WIDEST_LOOP(tan)(out, in, n);
}

EXPORTED void ARRAY_PUBLIC(asin)(ELEMENT *out, const ELEMENT *in, size_t n)
{
    WIDEST_LOOP(asin)(out, in, n);
}

EXPORTED void ARRAY_PUBLIC(acos)(ELEMENT *out, const ELEMENT *in, size_t n)
{
    WIDEST_LOOP(acos)(out, in, n);
}

EXPORTED void ARRAY_PUBLIC(atan)(ELEMENT *out, const ELEMENT *in, size_t n)
{
    WIDEST_LOOP(atan)(out, in, n);
}

EXPORTED void ARRAY_PUBLIC(atan2)(ELEMENT *out, const ELEMENT *y, const ELEMENT *x, size_t n)
{
    WIDEST_LOOP(atan2)(out, y, x, n);
}

EXPORTED void ARRAY_PUBLIC(sincos)(ELEMENT *sin_out, ELEMENT *cos_out, const ELEMENT *in, size_t n)
{
    WIDEST_LOOP(sincos)(sin_out, cos_out, in, n);
}
