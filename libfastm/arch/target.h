/* What the compiler's target can do, and so which back end serves each type. */
#ifndef FASTM_ARCH_TARGET_H
#define FASTM_ARCH_TARGET_H

#include <stdbool.h>
#include <stdint.h>

#include "attributes.h"
#include "strict_math.h"

/* The tests compile another CPU's code for the host. FASTM_FORCE_plain is x86-64 without FMA. The
 * others are firmware: _fpu, _unfused, _integer and _narrow. */
#define FORCES_NO_FPU (IS_SET(FASTM_FORCE_integer) | IS_SET(FASTM_FORCE_narrow))
#define FORCES_FIRMWARE (FORCES_NO_FPU | IS_SET(FASTM_FORCE_fpu) | IS_SET(FASTM_FORCE_unfused))

/* FASTM_SAME_BITS: the version of the bits that a reproducible build gives on every target, or 0.
 * FASTM_REPRODUCIBLE asks for one, and without a number it will always mean 1. */
#define ASKED_VERSION_PLUS_ONE JOIN(JOIN(BITS_VERSION, FASTM_REPRODUCIBLE), _PLUS_ONE)
#define BITS_VERSION_PLUS_ONE 2
#define BITS_VERSION0_PLUS_ONE 1
#define BITS_VERSION1_PLUS_ONE 2
#if !defined(FASTM_REPRODUCIBLE) || ASKED_VERSION_PLUS_ONE == 1
#define FASTM_SAME_BITS 0
#elif ASKED_VERSION_PLUS_ONE == 2
#define FASTM_SAME_BITS 1
#else
#error "FASTM_REPRODUCIBLE names a version of the bits that this release lacks: it has version 1"
#endif

/* FASTM_HOST: the contract's rules for hosts apply. The caller may have changed the rounding mode,
 * a subnormal result raises its flag, and one ray has one angle. Firmware pays for none of these.
 */
#define FASTM_HOST ((IS_SET(__unix__) | IS_SET(__APPLE__) | IS_SET(_WIN32)) & !FORCES_FIRMWARE)

/* FASTM_AMPLE_MEMORY: a second kernel or a table of kilobytes is worth having if it saves time. */
#define FASTM_AMPLE_MEMORY                                                                         \
    ((FASTM_HOST | IS_SET(__x86_64__) | IS_SET(__aarch64__) | IS_SET(__wasm__)) & !FORCES_FIRMWARE)

/* FASTM_OUT_OF_ORDER: the CPU overlaps steps and guesses branches, so a short chain without a
 * branch counts for more than few steps. */
#define FASTM_OUT_OF_ORDER                                                                         \
    ((IS_SET(__x86_64__) | IS_SET(__i386__) | IS_SET(__aarch64__) | IS_SET(__ARM_ARCH_7A__) |      \
      IS_SET(__powerpc64__) | IS_SET(__s390x__) | IS_SET(__wasm__)) &                              \
     !FORCES_FIRMWARE)

/* FASTM_HAS_FLAGS: a program can test the exception flags. */
#if defined(__linux__) || defined(__x86_64__) || defined(__ARM_FP) || defined(__riscv_flen)
#define FASTM_HAS_FLAGS 1
#else
#define FASTM_HAS_FLAGS 0
#endif

/* FASTM_FPU_BITS is the widest format for the floating-point back end, which needs each step
 * rounded to that format. FASTM_HAS_FMA: it can fuse, or on x86-64 may find at run time that
 * it can. */
#if FORCES_NO_FPU || (__FLT_EVAL_METHOD__ != 0 && __FLT_EVAL_METHOD__ != 16)
#define FASTM_FPU_BITS 0
#elif defined(__ARM_FP)
#define FASTM_FPU_BITS (__ARM_FP & 8 ? 64 : 32)
#elif defined(__riscv_flen) && defined(__riscv_fdiv)
#define FASTM_FPU_BITS (__riscv_flen >= 64 ? 64 : 32)
#elif defined(__SSE2_MATH__) || defined(__wasm__) || defined(__s390x__) ||                         \
    (defined(__powerpc__) && !defined(_SOFT_FLOAT) && !defined(__NO_FPRS__))
#define FASTM_FPU_BITS 64
#else
#define FASTM_FPU_BITS 0
#endif

#if defined(__ARM_FEATURE_FMA) || defined(__riscv) || defined(__powerpc__) ||                      \
    defined(__s390x__) || (defined(__x86_64__) && !defined(FASTM_FORCE_unfused))
#define FASTM_HAS_FMA 1
#else
#define FASTM_HAS_FMA 0
#endif

/* FASTM_SLOW_FMA_BITS: the format, if any, in which a fused step takes 3 cycles and a product or a
 * sum takes 1, as on Cortex-M4 and M33. */
#if (defined(__ARM_ARCH_PROFILE) && __ARM_ARCH_PROFILE == 'M' && FASTM_FPU_BITS == 32) ||          \
    defined(FASTM_FORCE_fpu)
#define FASTM_SLOW_FMA_BITS 32
#else
#define FASTM_SLOW_FMA_BITS 0
#endif

/* FASTM_X86: SSE and AVX code, chosen at run time. FASTM_ADVSIMD: aarch64's vector unit. */
#if defined(__x86_64__) && FASTM_FPU_BITS && !FORCES_FIRMWARE
#define FASTM_X86 1
/* These calls are so short that each 64-byte line fetched adds a tenth. */
#define FAST_ENTRY __attribute__((aligned(64)))
#include "x86_cpu.h"
#else
#define FASTM_X86 0
#define FAST_ENTRY
#define BEGIN_ISA(isa)
#define END_ISA()
#endif
#if defined(__aarch64__) && defined(__ARM_NEON) && FASTM_FPU_BITS
#define FASTM_ADVSIMD 1
#define VECTOR_CALL __attribute__((aarch64_vector_pcs))
#else
#define FASTM_ADVSIMD 0
#define VECTOR_CALL
#endif

#endif
