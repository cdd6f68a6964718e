/* The comparisons that answer in the flags: C is clear only for less, and Z is set only for equal.
 * Arm's run-time ABI has them keep r0 to r3 as well as the usual registers. */
#ifndef FASTM_ARCH_THUMB_FLAGS_H
#define FASTM_ARCH_THUMB_FLAGS_H

#include "assembly.h"

/* clang-format off */

#define SOFT_ORDER_IN_FLAGS(width, swap)                                                           \
    "push {r0-r4, lr}\n" swap                                                                      \
    "bl fastm_soft_order_or_above_f" #width "\n"                                                   \
    "adds r0, #1; cmp r0, #1\n"                                                                    \
    "pop {r0-r4, pc}\n"
#define SOFT_SWAP(a, b) "mov ip, " #a "; mov " #a ", " #b "; mov " #b ", ip\n"

/* Mostly the top words of two doubles decide: where both are finite, and differ in size. */
#ifdef __thumb2__
#define SOFT_ORDER_BY_TOPS(a, b)                                                                   \
    "lsl ip, " #a ", #1; cmn ip, #1 << 21; bcs 1f; teq ip, " #b ", lsl #1; beq 1f\n"               \
    "lsl ip, " #b ", #1; cmn ip, #1 << 21; bcs 1f; orrs ip, " #a ", " #b "; bmi 0f\n"              \
    "cmp " #a ", " #b "; bx lr\n"                                                                  \
    "0: cmp " #b ", " #a "; bx lr\n1:"
#else
#define SOFT_ORDER_BY_TOPS(a, b)
#endif

SOFT_ASSEMBLY(order_in_flags_f32, SOFT_ORDER_IN_FLAGS(32, ""))
SOFT_ASSEMBLY(reverse_order_in_flags_f32, SOFT_ORDER_IN_FLAGS(32, SOFT_SWAP(r0, r1)))
SOFT_ASSEMBLY(order_in_flags_f64, SOFT_ORDER_BY_TOPS(r1, r3) SOFT_ORDER_IN_FLAGS(64, ""))
SOFT_ASSEMBLY(reverse_order_in_flags_f64,
    SOFT_ORDER_BY_TOPS(r3, r1) SOFT_ORDER_IN_FLAGS(64, SOFT_SWAP(r0, r2) SOFT_SWAP(r1, r3)))

/* clang-format on */

#endif
