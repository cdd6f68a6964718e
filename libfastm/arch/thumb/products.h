/* The products of floats and of doubles, as arithmetic/multiply.h gives them. */
#ifndef FASTM_ARCH_THUMB_PRODUCTS_H
#define FASTM_ARCH_THUMB_PRODUCTS_H

#include "assembly.h"

/* clang-format off */

/* Each returns the product of the normal floats in r0 and r1. r2 has its sign, and the exponent
 * that it has if the significands' product is below 2. */
#ifdef __thumb2__
#define SOFT_FLOAT_PRODUCT                                                                         \
    "movs r3, #1; bfi r1, r3, #23, #9; lsls r0, #8; orr r0, r0, #0x80000000\n"                     \
    "umull r1, r0, r0, r1\n"                                                                       \
    "lsls r3, r0, #8; bmi 0f; adds r1, r1; adcs r0, r0; subs r2, #1\n"                             \
    "0: lsrs r3, r0, #1; sbcs r1, r1, #0x80000000; adc r0, r0, r2, lsl #23; bx lr\n"
#else
/* (1 + f)(1 + g) = 1 + f + g + f g. The product of the top 16 bits of f and g falls short of f g by
 * less than its low word holds, so two multiplications give all 46 bits. */
#define SOFT_FLOAT_PRODUCT                                                                         \
    "lsls r2, #23; mov ip, r2\n"                                                                   \
    "lsls r0, #9; lsls r1, #9; lsrs r2, r0, #16; lsrs r3, r1, #16; muls r2, r3\n"                  \
    "lsrs r0, #9; lsrs r1, #9; adds r3, r0, r1; muls r1, r0\n"                                     \
    "lsrs r2, #9; adds r3, r2; lsls r2, #23; subs r1, r2\n"                                        \
    "lsrs r2, r1, #23; adds r3, r2\n"                   /* the product less 1 */                   \
    "mov r0, ip; lsrs r2, r3, #23; bne 2f\n"                                                       \
    "lsls r1, #10; beq 3f; adcs r0, r3; bx lr\n"                                                   \
    "2: movs r2, #1; lsls r2, #23; adds r3, r2\n"       /* 2 or more: halve it */                  \
    "lsls r1, #9; beq 0f; lsrs r3, #1; adcs r0, r3; bx lr\n"                                       \
    "0: lsrs r3, #1\n"                                                                             \
    "3: adcs r1, r1; ands r1, r3; adds r0, r3; adds r0, r1; bx lr\n" /* exact, or a tie */
#endif

/* Factors between about 2^-63 and 2^63 need no test of the result. */
SOFT_ASSEMBLY(thumb_multiply_f32,
    "lsrs r2, r0, #23; subs r2, #64; lsls r3, r2, #24; bmi 4f\n"
    "lsrs r3, r1, #23; subs r3, #64; adds r2, r3; uxtb r3, r3; cmp r3, #125; bhi 4f\n"
    "adds r2, #1\n"
    "1:" SOFT_FLOAT_PRODUCT
    "4: lsls r2, r0, #1; lsrs r2, #24; cmp r2, #255; beq 8f\n"
    "lsls r3, r1, #1; lsrs r3, #24; beq 5f; cmp r3, #255; beq 8f; cmp r2, #0; beq 6f\n"
    "adds r2, r3; subs r2, #128; cmp r2, #252; bhi 8f\n"
    "lsrs r2, r0, #23; lsrs r3, r1, #23; adds r2, r3; subs r2, #127; b 1b\n"
    "5: lsls r3, r1, #1; beq 7f\n"
    "6: lsls r2, r0, #1; bne 8f\n"
    "7: eors r0, r1; lsrs r0, #31; lsls r0, #31; bx lr\n" /* zero, times a finite number */
    "8:" SOFT_LEAVE_TO(multiply_any_f32))

/* Likewise between about 2^-511 and 2^509. Others are too rare to be worth a second test. */
#ifdef __thumb2__
SOFT_ASSEMBLY(thumb_multiply_f64,
    "sub ip, r3, #512 << 20; lsl ip, ip, #1; cmp ip, #1020 << 21; bcs 4f\n"
    "sub ip, r1, #512 << 20; tst ip, #1 << 30; bne 4f\n"
    "push {r4-r6, lr}\n"
    "lsr ip, ip, #20; add ip, ip, r3, lsr #20; sub ip, ip, #512\n"
    "lsls r1, #11; orr r1, r1, r0, lsr #21; orr r1, r1, #0x80000000; lsls r0, #11\n"
    "movs r4, #1; bfi r3, r4, #20, #12\n"
    "umull r4, r5, r0, r2; movs r6, #0; umlal r5, r6, r1, r2; movs r2, #0; umlal r5, r2, r0, r3\n"
    "adds r0, r6, r2; mov r6, #0; adcs r6, r6; umlal r0, r6, r1, r3\n"
    "cmp r4, #0; it ne; orrne r5, r5, #1\n"             /* r6:r0, and the rest in r5 */
    "lsls r3, r6, #12; adc ip, ip, #0; bcs 0f; adds r5, r5; adcs r0, r0; adcs r6, r6\n"
    "0: lsrs r3, r0, #1; sbcs r5, r5, #0x80000000; adcs r0, r0, #0; adc r1, r6, ip, lsl #20\n"
    "pop {r4-r6, pc}\n"
    "4: orr ip, r1, r3; add ip, ip, #1 << 20; lsl ip, ip, #1; lsrs ip, ip, #22; beq 8f\n"
    "orrs ip, r0, r1, lsl #1; it ne; orrsne ip, r2, r3, lsl #1; bne 8f\n"
    "eors r1, r3; and r1, r1, #0x80000000; movs r0, #0; bx lr\n" /* zero, times a finite number */
    "8:" SOFT_LEAVE_TO(multiply_any_f64))
#else
/* r1:r0 = r0 r1. It changes r2 to r4. */
#define SOFT_LONG_PRODUCT                                                                          \
    "uxth r2, r0; lsrs r0, #16; uxth r3, r1; lsrs r1, #16; movs r4, r2\n"                          \
    "muls r4, r3; muls r3, r0; muls r2, r1; muls r1, r0\n"                                         \
    "lsls r0, r3, #16; lsrs r3, #16; adds r0, r4; adcs r1, r3\n"                                   \
    "lsls r4, r2, #16; lsrs r2, #16; adds r0, r4; adcs r1, r2\n"

SOFT_ASSEMBLY(thumb_multiply_f64,
    "push {r4-r7, lr}\n"
    "movs r6, #1; lsls r6, #9; lsrs r4, r1, #20; subs r4, r6; lsrs r5, r3, #20; subs r5, r6\n"
    "movs r6, r4; orrs r6, r5; lsls r6, #21; bmi 8f\n"
    "adds r4, r5; adds r5, r4, #3; eors r5, r4; lsrs r5, #11; bne 8f\n"
    "mov ip, r4; movs r4, #12\n"                        /* the sign, and the exponent less 1 */
    "lsls r5, r1, #12; adds r5, #1; rors r5, r4; mov lr, r0\n" /* the factors are r5:lr and r6:r7 */
    "lsls r6, r3, #12; adds r6, #1; rors r6, r4; movs r7, r2\n"
    "movs r1, r2\n" SOFT_LONG_PRODUCT
    "mov r2, ip; push {r0, r2}; mov ip, r1\n"
    "mov r0, lr; movs r1, r6\n" SOFT_LONG_PRODUCT
    "mov r2, ip; adds r0, r2; movs r2, #0; adcs r1, r2; mov ip, r0; mov lr, r1\n"
    "movs r0, r7; movs r1, r5\n" SOFT_LONG_PRODUCT
    "mov r2, ip; adds r0, r2; mov r2, lr; adcs r1, r2\n"
    "lsrs r2, r5, #5; lsrs r3, r6, #5; muls r2, r3; muls r5, r6\n" /* the top words, as in float */
    "lsls r3, r2, #10; lsrs r2, #22; subs r5, r3; adds r5, r1; adds r5, r3\n"
    "movs r7, #0; adcs r2, r7; pop {r3, r4}\n"          /* the product is r2:r5:r0:r3 */
    "lsrs r6, r2, #9; bne 0f; adds r0, r0; adcs r5, r5; adcs r2, r2\n"
    "0: adds r4, r6; lsls r4, #20; lsls r1, r2, #11; adds r1, r4; lsrs r2, r5, #21; adds r1, r2\n"
    "lsls r4, r0, #11; lsls r5, #11; lsrs r0, #21; orrs r0, r5\n"
    "lsls r4, #1; beq 1f\n"
    "0: adcs r0, r7; adcs r1, r7; pop {r4-r7, pc}\n"
    "1: bcc 0b; cmp r3, #1; bcs 0b; lsrs r3, r0, #1; b 0b\n" /* perhaps a tie */
    "8: sub sp, #4; bl fastm_soft_multiply_any_f64; add sp, #4; pop {r4-r7, pc}\n")
#endif

/* clang-format on */

#endif
