/* How the mathematics reports errors and raises flags, without knowing of errno. */
#ifndef FASTM_INSTANCE_REPORT_H
#define FASTM_INSTANCE_REPORT_H

#include "../arch/target.h"

/* The shim defines these where the platform's libm sets errno. */
#ifndef FASTM_ON_DOMAIN_ERROR
#define FASTM_ON_DOMAIN_ERROR() ((void)0)
#endif
#ifndef FASTM_ON_RANGE_ERROR
#define FASTM_ON_RANGE_ERROR() ((void)0)
#endif

/* Flags are raised in float, which every FPU has. Without one it would link a soft-float helper. */
INLINE void report_signaling_nan(void)
{
    if (FASTM_HAS_FLAGS) {
        /* An infinity, by its bits: under -ffinite-math-only clang may drop the constant. */
        volatile union {
            uint32_t bits;
            float number;
        } value = {0x7f800000};
        value.number = value.number - value.number; /* NOLINT(misc-redundant-expression) */
    }
}

INLINE void report_domain_error(void)
{
    report_signaling_nan();
    FASTM_ON_DOMAIN_ERROR();
}

/* For an inexact result below the normal numbers. */
INLINE void report_underflow(void)
{
    if (FASTM_HOST) {
        volatile float value = 0x1p-100f;
        value = value * value;
    }
}

/* For a pole, or an underflow all the way to zero. */
INLINE void report_range_error(void)
{
    FASTM_ON_RANGE_ERROR();
}

INLINE void report_overflow(void)
{
    if (FASTM_HAS_FLAGS) {
        volatile float value = 0x1p100f;
        value = value * value;
    }
    report_range_error();
}

INLINE void report_pole(void)
{
    if (FASTM_HAS_FLAGS) {
        volatile float value = 0;
        value = 1 / value; /* NOLINT(clang-analyzer-core.DivideZero) */
    }
    report_range_error();
}

#endif
