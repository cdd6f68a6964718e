/* The sum of floats, in the steps of arithmetic/add.h. */
#ifndef FASTM_ARCH_THUMB_FLOAT_SUM_H
#define FASTM_ARCH_THUMB_FLOAT_SUM_H

#include "assembly.h"

/* clang-format off */

/* Where the greater number, in r0, is tiny or huge. */
#define SOFT_RARE_FLOAT_SUM                                                                        \
    "8: lsls r2, r0, #1; bne 7f\n"                                                                 \
    "ands r0, r1\n"                                     /* two zeros */                            \
    "9: bx lr\n"                                                                                   \
    "7:" SOFT_LEAVE_TO(add_any_f32)

#ifdef __thumb2__

/* Returns r2, rounded by the rest in r1. The carry brings in r2's last bit, to break a tie. */
#define SOFT_RETURN_ROUNDED "lsrs r3, r2, #1; sbcs r1, r1, #0x80000000; adc r0, r2, #0; bx lr\n"

/* An idle gap needs no test, because a long shift gives 0. */
#define SOFT_FLOAT_SUM                                                                             \
    "lsls r2, r0, #1; cmp r2, r1, lsl #1\n"                                                        \
    "ittt cc; movcc r2, r0; movcc r0, r1; movcc r1, r2\n"                                          \
    "ubfx r2, r0, #23, #8; ubfx r3, r1, #23, #8\n"                                                 \
    "subs r3, r2, r3\n"                                 /* the gap */                              \
    "subs r2, #26; cmp r2, #227; bhi 8f\n"                                                         \
    "movs r2, #1; teq r0, r1; bfi r1, r2, #23, #9\n"                                               \
    "lsr r2, r1, r3; rsb r3, r3, #32; lsl r1, r1, r3\n" /* the whole part and the rest */          \
    "bmi 2f\n"                                                                                     \
    "adds r2, r0; eors r0, r2; lsrs r0, #23; bne 1f\n"                                             \
    SOFT_RETURN_ROUNDED                                                                            \
    "1: eor r3, r0, r2, lsr #23; adds r3, #1\n"         /* a carry: halve the fraction */          \
    "sub r0, r2, r3, lsl #23; lsls r2, r3, #23\n"                                                  \
    "and r3, r0, #2; orrs r1, r3; it ne; addne r0, #1\n"                                           \
    "add r0, r2, r0, lsr #1; bx lr\n"                                                              \
    "2: negs r1, r1; sbc r2, r0, r2; eors r0, r2; lsrs r0, #23; bne 3f\n"                          \
    SOFT_RETURN_ROUNDED                                                                            \
    "3: ubfx r0, r2, #0, #23; subs r2, r0\n"            /* a borrow: normalise */                  \
    "adds r1, r1; adcs r0, r0; beq 9f\n"                                                           \
    "clz r3, r0; subs r3, #7; lsls r0, r3\n"                                                       \
    "sub r2, r2, r3, lsl #23; add r2, r2, r0, lsr #1\n"                                            \
    SOFT_RETURN_ROUNDED                                                                            \
    SOFT_RARE_FLOAT_SUM

#else

/* Of the float in r1, shifted by r3: the whole part in r2, and the rest in r1. */
#define SOFT_SHIFT_LESSER                                                                          \
    "lsls r1, #9; adds r1, #1; movs r2, #9; rors r1, r2\n"                                         \
    "movs r2, r1; lsrs r2, r3; rors r1, r3; eors r1, r2\n"

/* Returns `sum`, rounded by the rest in r1. r0 must be 0. */
#define SOFT_RETURN_ROUNDED(sum)                                                                   \
    "lsls r1, #1; beq 0f; adcs r0, " #sum "; bx lr\n"                                              \
    "0: adcs r0, r0; ands r0, " #sum "; adds r0, " #sum "; bx lr\n"

/* Shifts r3 left by `step` if that leaves it below 2^24, and counts it off the exponent in r0. */
#define SOFT_NORMALIZE_BY(step)                                                                    \
    "lsrs r2, r3, #24 - " #step "; bne 0f; lsls r3, #" #step "; subs r0, #" #step "\n0:\n"

#define SOFT_FLOAT_SUM                                                                             \
    "lsls r2, r0, #1; lsls r3, r1, #1; cmp r2, r3; bcs 0f\n"                                       \
    "movs r2, r0; movs r0, r1; movs r1, r2; movs r2, r3; lsls r3, r1, #1\n"                        \
    "0: lsrs r2, #24; lsrs r3, #24; subs r3, r2, r3\n"  /* the gap */                              \
    "subs r2, #26; cmp r2, #227; bhi 8f\n"                                                         \
    "cmp r3, #25; bhi 9f\n"                                                                        \
    "movs r2, r0; eors r2, r1; bmi 2f\n"                                                           \
    SOFT_SHIFT_LESSER                                                                              \
    "adds r2, r0; eors r0, r2; lsrs r0, #23; bne 1f\n"                                             \
    SOFT_RETURN_ROUNDED(r2)                                                                        \
    "1: lsrs r3, r2, #23; eors r3, r0; adds r3, #1\n"   /* a carry: halve the fraction */          \
    "lsls r3, #23; subs r0, r2, r3\n"                                                              \
    "cmp r1, #1; bcs 0f; lsrs r2, r0, #2\n"                                                        \
    "0: movs r1, #0; adcs r0, r1; lsrs r0, #1; adds r0, r3; bx lr\n"                               \
    SOFT_RARE_FLOAT_SUM                                                                            \
    "2:" SOFT_SHIFT_LESSER                                                                         \
    "movs r3, r0; negs r1, r1; sbcs r3, r2; eors r0, r3; lsrs r0, #23; bne 3f\n"                   \
    SOFT_RETURN_ROUNDED(r3)                                                                        \
    "3: lsrs r0, r3, #23; subs r0, #1; lsls r3, #9; lsrs r3, #9\n" /* a borrow: double it */       \
    "adds r1, r1; adcs r3, r3; lsrs r2, r3, #23; beq 5f\n"                                         \
    "lsls r0, #23; adds r3, r0; movs r0, #0\n"                                                     \
    SOFT_RETURN_ROUNDED(r3)                                                                        \
    "5: lsrs r2, r3, #20; beq 1f\n"                     /* more is lost, so it is exact */         \
    "6:" SOFT_NORMALIZE_BY(2) SOFT_NORMALIZE_BY(1)                                                 \
    "lsls r0, #23; adds r0, r3; bx lr\n"                                                           \
    "1: cmp r3, #0; bne 0f; movs r0, #0; bx lr\n"                                                  \
    "0:" SOFT_NORMALIZE_BY(12) SOFT_NORMALIZE_BY(6) SOFT_NORMALIZE_BY(3) "b 6b\n"

#endif

/* Each is a copy, since a jump to the other would cost Thumb-1 a quarter more. */
SOFT_ASSEMBLY(thumb_add_f32, SOFT_FLOAT_SUM)
SOFT_ASSEMBLY(thumb_subtract_f32, SOFT_NEGATE(r1, r2) SOFT_FLOAT_SUM)

/* clang-format on */

#endif
