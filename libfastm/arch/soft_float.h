/* Which of the compiler's floating-point helpers are ours to replace on this target. */
#ifndef FASTM_ARCH_SOFT_FLOAT_H
#define FASTM_ARCH_SOFT_FLOAT_H

#include "integer_unit.h"

#if defined(__ARM_ARCH_PROFILE) && __ARM_ARCH_PROFILE == 'M' && defined(__ARMEL__) &&              \
    defined(__ELF__)
#define SOFT_CORTEX_M 1
#else
#define SOFT_CORTEX_M 0
#endif

/* With any FPU, RISC-V's helpers obey its rounding mode and set its flags, which ours would not.
 * ESP-IDF's linker scripts bind the helpers' names to the chip's ROM. */
#if defined(__riscv) && __riscv_xlen == 32 && !defined(__riscv_flen) && !defined(__riscv_zfinx) && \
    !defined(__linux__) && !defined(ESP_PLATFORM)
#define SOFT_RV32 1
#else
#define SOFT_RV32 0
#endif

#ifdef __ARM_FP
#define SOFT_FPU_BITS (__ARM_FP & 8 ? 64 : 32)
#else
#define SOFT_FPU_BITS 0
#endif

/* The Pico SDK has helpers of its own, unless the program chooses the compiler's. */
#define SOFT_SERVES_FLOAT                                                                          \
    ((SOFT_CORTEX_M || SOFT_RV32) && SOFT_FPU_BITS < 32 && !IS_SET(LIB_PICO_FLOAT_PICO))
#define SOFT_SERVES_DOUBLE                                                                         \
    ((SOFT_CORTEX_M || SOFT_RV32) && SOFT_FPU_BITS < 64 && !IS_SET(LIB_PICO_DOUBLE_PICO))

/* On Thumb-2, libgcc converts to integers and from double to float as fast as we do. */
#define SOFT_NARROWS_FASTER !IS_SET(__thumb2__)

/* Our division is made of products, each of which is a loop on RISC-V without a multiplier. */
#define SOFT_DIVIDES_DOUBLES_FASTER !(SOFT_RV32 && FASTM_NARROW_MULTIPLY)

/* Clang computes both arms of a short branch and then chooses, which is slow on these cores. It
 * cannot where one arm holds this. */
#ifdef __clang__
#define SOFT_KEEP_BRANCH() __asm__ volatile("")
#else
#define SOFT_KEEP_BRANCH() ((void)0)
#endif

/* On Thumb-1, clang would call a helper to multiply by -2^32 where we subtract joined words. */
#if defined(__clang__) && FASTM_THUMB_1
#define SOFT_HIDE_WORDS(pair) __asm__("" : "+r"(pair))
#else
#define SOFT_HIDE_WORDS(pair) ((void)0)
#endif

/* On Thumb-1, libgcc converts a negative number or NaN to unsigned as if to int. C promises
 * nothing there, but programs have come to count on it. */
#define SOFT_UNSIGNED_WRAPS FASTM_THUMB_1

#endif
