/* What this build is, and what it runs on this CPU. */
#include "include/fastm.h"
#include "instance/aliases.h"
#include "instance/prelude.h"

EXPORTED int fastm_precision(void)
{
    return FASTM_PRECISION;
}

EXPORTED int fastm_float_precision(void)
{
    return FASTM_FLOAT_PRECISION;
}

EXPORTED int fastm_reproducible(void)
{
    return FASTM_SAME_BITS;
}

EXPORTED const char *fastm_code_path(void)
{
    if (FASTM_SAME_BITS || FASTM_FPU_BITS < 64) {
        return "integer";
    }
#if FASTM_X86
    return cpu_level() >= CPU_AVX2 ? "fma" : "plain";
#else
    return FASTM_HAS_FMA ? "fma" : "plain";
#endif
}

EXPORTED const char *fastm_vector_unit(void)
{
#if FASTM_X86
    static const char names[][8] = {
        [CPU_SSE2] = "sse2", [CPU_AVX] = "avx", [CPU_AVX2] = "avx2", [CPU_AVX512] = "avx512"};
    return FASTM_SAME_BITS ? "none" : names[cpu_level()];
#elif defined(__wasm_simd128__)
    return FASTM_SAME_BITS ? "none" : "simd128";
#else
    return FASTM_ADVSIMD && !FASTM_SAME_BITS ? "advsimd" : "none";
#endif
}
