/* What the target's integer instructions can do. */
#ifndef FASTM_ARCH_INTEGER_UNIT_H
#define FASTM_ARCH_INTEGER_UNIT_H

#include "target.h"

#define FASTM_THUMB_1 (IS_SET(__thumb__) & !IS_SET(__thumb2__))

/* The widest product is of two 16-bit numbers. Where even that is a loop in the compiler's helper,
 * short factors end it soonest. The ESP8266's Xtensa is such a CPU; before GCC 13 says so, its
 * calling convention tells it from the ESP32's. */
#if defined(FASTM_FORCE_narrow) || FASTM_THUMB_1 || __SIZEOF_INT__ == 2 ||                         \
    (defined(__XCHAL_HAVE_MUL32_HIGH) ? !__XCHAL_HAVE_MUL32_HIGH                                   \
                                      : defined(__XTENSA_CALL0_ABI__)) ||                          \
    (defined(__riscv) && !defined(__riscv_mul) && !defined(__riscv_zmmul))
#define FASTM_NARROW_MULTIPLY 1
#else
#define FASTM_NARROW_MULTIPLY 0
#endif

/* A product of 16-bit numbers is cheaper than the top of a long one: on Cortex-M3, one cycle to
 * four. */
#define FASTM_SHORT_PRODUCTS                                                                       \
    (FASTM_NARROW_MULTIPLY | IS_SET(__ARM_ARCH_7M__) | IS_SET(FASTM_FORCE_SHORT_PRODUCTS))

#define FASTM_DIVIDES                                                                              \
    !(FASTM_NARROW_MULTIPLY | (IS_SET(__arm__) & !IS_SET(__ARM_FEATURE_IDIV)) |                    \
      (IS_SET(__riscv) & !IS_SET(__riscv_div)))

#if defined(__SIZEOF_INT128__) && !FORCES_NO_FPU && !FASTM_NARROW_MULTIPLY
#define FASTM_REGISTER_BITS 64
#else
#define FASTM_REGISTER_BITS 32
#endif

/* Elsewhere __builtin_clz may link a helper and its table. */
#if !FASTM_NARROW_MULTIPLY &&                                                                      \
    (defined(__ARM_FEATURE_CLZ) || defined(__x86_64__) || defined(__riscv_zbb))
#define FASTM_COUNTS_ZEROS 1
#else
#define FASTM_COUNTS_ZEROS 0
#endif

#endif
