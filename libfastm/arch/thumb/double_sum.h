/* The sum of doubles, in the steps of arithmetic/add.h. */
#ifndef FASTM_ARCH_THUMB_DOUBLE_SUM_H
#define FASTM_ARCH_THUMB_DOUBLE_SUM_H

#include "assembly.h"

/* clang-format off */

/* A difference that has lost many bits is rare enough for C. */
SOFT_ENTRY uint64_t fastm_soft_thumb_cancelled(uint64_t difference, uint32_t sign_and_exponent)
{
    return fastm_soft_cancelled_f64(difference, sign_and_exponent);
}

#ifdef __thumb2__

/* Returns r1:r0, rounded by the rest in r4. */
#define SOFT_RETURN_ROUNDED_PAIR                                                                   \
    "lsrs r5, r0, #1; sbcs r4, r4, #0x80000000; adcs r0, r0, #0; adc r1, r1, #0\n"                 \
    "pop {r4-r6, pc}\n"

#define SOFT_DOUBLE_SUM                                                                            \
    "lsls r4, r1, #1; cmp r0, r2; sbcs r4, r4, r3, lsl #1; bcs 0f\n"                               \
    "mov r4, r0; mov r0, r2; mov r2, r4; mov r4, r1; mov r1, r3; mov r3, r4\n"                     \
    "0: ubfx r4, r1, #20, #11; ubfx r5, r3, #20, #11; subs r5, r4, r5\n" /* the gap */             \
    "subs r4, #55; cmp r4, #1984; bhi 8f\n"                                                        \
    "movs r4, #1; rsbs r6, r5, #32; bmi 6f\n"                                                      \
    "teq r1, r3; bfi r3, r4, #20, #12\n"                                                           \
    "lsl r4, r2, r6; lsl r6, r3, r6; lsr r2, r2, r5; lsr r3, r3, r5; orr r2, r2, r6\n"             \
    "7: mov r5, r1; bmi 2f\n"                           /* r3:r2, and the rest in r4 */            \
    "adds r0, r2; adcs r1, r3; eors r5, r1; lsrs r5, #20; bne 1f\n"                                \
    SOFT_RETURN_ROUNDED_PAIR                                                                       \
    "1: eor r3, r5, r1, lsr #20; adds r3, #1\n"         /* a carry: halve the fraction */          \
    "sub r5, r1, r3, lsl #20\n"                                                                    \
    "and r2, r0, #2; orrs r4, r2; lsrs r5, #1; rrxs r0, r0; it cs; cmpcs r4, #1\n"                 \
    "adcs r0, r0, #0; adc r1, r5, r3, lsl #20\n"                                                   \
    "9: pop {r4-r6, pc}\n"                                                                         \
    "2: negs r4, r4; sbcs r0, r2; sbcs r1, r3; eors r5, r1; lsrs r5, #20; bne 3f\n"                \
    SOFT_RETURN_ROUNDED_PAIR                                                                       \
    "3: lsrs r2, r1, #20; ubfx r1, r1, #0, #20\n"       /* a borrow: normalise */                  \
    "adds r4, r4; adcs r0, r0; adcs r1, r1; cbz r1, 5f\n"                                          \
    "clz r3, r1; subs r3, #11; subs r2, r3; subs r2, #1; rsb r5, r3, #32\n"                        \
    "lsls r1, r3; lsr r5, r0, r5; lsls r0, r3; orrs r1, r5; add r1, r1, r2, lsl #20\n"             \
    SOFT_RETURN_ROUNDED_PAIR                                                                       \
    "5: subs r2, #1; bl fastm_soft_thumb_cancelled; pop {r4-r6, pc}\n"                             \
    "6: cmp r5, #54; bhi 9b\n"                          /* a gap of more than a word */            \
    "eor ip, r1, r3; bfi r3, r4, #20, #12; subs r5, #32; adds r6, #32\n"                           \
    "lsr r4, r2, r5; lsls r2, r6; it ne; orrne r4, r4, #1; lsl r6, r3, r6; orrs r4, r6\n"          \
    "lsr r2, r3, r5; movs r3, #0; cmp ip, #0; b 7b\n"                                              \
    "8: bl fastm_soft_add_any_f64; pop {r4-r6, pc}\n"

#else

/* Shifts r3:r2 right by r5, which is below 32, and leaves the rest in r4. */
#define SOFT_SHIFT_PAIR                                                                            \
    "movs r6, r3; lsrs r3, r5; rors r6, r5; eors r6, r3\n"                                         \
    "movs r4, r2; lsrs r2, r5; rors r4, r5; eors r4, r2; orrs r2, r6\n"

#define SOFT_DOUBLE_SUM                                                                            \
    "lsls r4, r1, #1; lsls r5, r3, #1; cmp r0, r2; sbcs r4, r5; bcs 0f\n"                          \
    "movs r4, r0; movs r0, r2; movs r2, r4; movs r4, r1; movs r1, r3; movs r3, r4\n"               \
    "lsls r5, r3, #1\n"                                                                            \
    "0: lsls r4, r1, #1; lsrs r4, #21; lsrs r5, #21; subs r5, r4, r5\n" /* the gap */              \
    "cmp r4, #55; bcc 8f; adds r4, #2; lsrs r4, #11; bne 8f\n"                                     \
    "movs r6, r1; eors r6, r3; mov ip, r6\n"                                                       \
    "lsls r3, #12; adds r3, #1; movs r4, #12; rors r3, r4\n"                                       \
    "cmp r5, #32; bcs 6f\n"                                                                        \
    SOFT_SHIFT_PAIR                                                                                \
    "7: movs r5, r1; mov r6, ip; cmp r6, #0; bmi 2f\n"                                             \
    "adds r0, r2; adcs r1, r3; eors r5, r1; lsrs r5, #20; bne 1f\n"                                \
    "4: lsls r4, #1; beq 0f; adcs r0, r5; adcs r1, r5\n" /* round, with 0 in r5 */                 \
    "9: pop {r4-r6, pc}\n"                                                                         \
    "0: adcs r4, r4; ands r4, r0; adds r0, r4; adcs r1, r5; pop {r4-r6, pc}\n"                     \
    "1: lsrs r3, r1, #20; eors r5, r3; adds r5, #1\n"   /* a carry: halve the fraction */          \
    "lsls r5, #20; subs r1, r5\n"                                                                  \
    "cmp r4, #1; bcs 0f; lsrs r4, r0, #2\n"                                                        \
    "0: movs r4, #0; adcs r0, r4; adcs r1, r4\n"                                                   \
    "lsrs r0, #1; lsls r4, r1, #31; orrs r0, r4; lsrs r1, #1; adds r1, r5; pop {r4-r6, pc}\n"      \
    "2: negs r4, r4; sbcs r0, r2; sbcs r1, r3; eors r5, r1; lsrs r5, #20; beq 4b\n"                \
    "lsrs r2, r1, #20; subs r2, #1; lsls r1, #12; lsrs r1, #12\n" /* a borrow: double it */        \
    "adds r4, r4; adcs r0, r0; adcs r1, r1; lsrs r5, r1, #20; beq 5f\n"                            \
    "lsls r2, #20; adds r1, r2; movs r5, #0; b 4b\n"                                               \
    "5: bl fastm_soft_thumb_cancelled; pop {r4-r6, pc}\n"                                          \
    "6: cmp r5, #54; bhi 9b; subs r5, #32\n"            /* a gap of a word or more */              \
    SOFT_SHIFT_PAIR                                                                                \
    "subs r6, r4, #1; sbcs r4, r6; orrs r4, r2; movs r2, r3; movs r3, #0; b 7b\n"                  \
    "8: bl fastm_soft_add_any_f64; pop {r4-r6, pc}\n"

#endif

SOFT_ASSEMBLY(thumb_add_f64, "push {r4-r6, lr}\n" SOFT_DOUBLE_SUM)
SOFT_ASSEMBLY(thumb_subtract_f64, "push {r4-r6, lr}\n" SOFT_NEGATE(r3, r4) SOFT_DOUBLE_SUM)

/* clang-format on */

#endif
