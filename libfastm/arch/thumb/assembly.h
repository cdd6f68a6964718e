/* This folder holds the soft float for Cortex-M that C cannot express, or that compilers make far
 * slower, since C has no carry flag. Each function must give the bits of its namesake in
 * arithmetic/, to which it leaves the rare cases. None reads data from its code, so all of them
 * run from execute-only memory. */
#ifndef FASTM_ARCH_THUMB_ASSEMBLY_H
#define FASTM_ARCH_THUMB_ASSEMBLY_H

#include "../../arithmetic/operations.h"

/* No flag may add code of its own to these. */
#if __has_attribute(no_stack_protector)
#define SOFT_NAKED __attribute__((naked, no_instrument_function, no_stack_protector))
#else
#define SOFT_NAKED __attribute__((naked, no_instrument_function))
#endif
#define SOFT_ASSEMBLY(name, text)                                                                  \
    SOFT_NAKED __attribute__((visibility("hidden"), used)) OWN_CODE void fastm_soft_##name(void)   \
    {                                                                                              \
        __asm__(".syntax unified\n" text);                                                         \
    }

/* clang-format off */

/* Thumb-1's plain branch may not reach another section. */
#ifdef __thumb2__
#define SOFT_LEAVE_TO(name) "b.w fastm_soft_" #name "\n"
#else
#define SOFT_LEAVE_TO(name) "push {r4, lr}; bl fastm_soft_" #name "; pop {r4, pc}\n"
#endif

/* Changes the sign in the register `top`. */
#ifdef __thumb2__
#define SOFT_NEGATE(top, spare) "eor " #top ", " #top ", #0x80000000\n"
#else
#define SOFT_NEGATE(top, spare)                                                                    \
    "movs " #spare ", #1; lsls " #spare ", #31; eors " #top ", " #spare "\n"
#endif

/* clang-format on */

#endif
