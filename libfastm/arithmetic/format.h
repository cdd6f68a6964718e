/* IEEE 754's binary format of SOFT_WIDTH bits: taking a number apart, rounding, and putting one
 * together. A number is passed as its encoding. operations.h reads this once for each width. */
#ifndef FASTM_ARITHMETIC_FORMAT_H
#define FASTM_ARITHMETIC_FORMAT_H

#include "words.h"

#ifndef SOFT_WIDTH
#define SOFT_WIDTH 32
#endif

/* SOFT(add) is fastm_soft_add_f32 or fastm_soft_add_f64. */
#define SOFT(name) JOIN(fastm_soft_##name##_f, SOFT_WIDTH)
#define soft_word JOIN(JOIN(uint, SOFT_WIDTH), _t)
#define soft_mixed SOFT(mixed)
#define soft_parts SOFT(parts)

#define SOFT_FRACTION_BITS (SOFT_WIDTH == 32 ? 23 : 52)
#define SOFT_EXPONENT_BITS (SOFT_WIDTH - 1 - SOFT_FRACTION_BITS)
#define SOFT_TOP_EXPONENT ((1 << SOFT_EXPONENT_BITS) - 1)
#define SOFT_BIAS (SOFT_TOP_EXPONENT / 2)
#define SOFT_SIGN ((soft_word)1 << (SOFT_WIDTH - 1))
#define SOFT_ONE ((soft_word)1 << SOFT_FRACTION_BITS) /* a significand's leading bit */
#define SOFT_INFINITY (SOFT_SIGN - SOFT_ONE)
#define SOFT_NAN (SOFT_INFINITY | SOFT_ONE / 2)

/* The word that holds the sign and the exponent. Tests on it alone are half the work in double. */
INLINE uint32_t SOFT(top)(soft_word a)
{
    return (uint32_t)(a >> (SOFT_WIDTH - 32));
}

INLINE bool SOFT(is_negative)(soft_word a)
{
    return (int32_t)SOFT(top)(a) < 0;
}

INLINE int32_t SOFT(exponent)(soft_word a)
{
    return (int32_t)(SOFT(top)(a) << 1 >> (32 - SOFT_EXPONENT_BITS));
}

INLINE bool SOFT(is_normal)(soft_word a)
{
    return soft_is_within(SOFT(exponent)(a), 1, SOFT_TOP_EXPONENT - 1);
}

INLINE bool SOFT(is_zero)(soft_word a)
{
    return (SOFT(top)(a) << 1 | (SOFT_WIDTH == 32 ? 0 : (uint32_t)a)) == 0;
}

INLINE bool SOFT(is_nan)(soft_word a)
{
    SOFT_KEEP_BRANCH();
    if (SOFT_WIDTH == 32) {
        return a << 1 > SOFT_INFINITY << 1;
    }
    return UNLIKELY(SOFT(top)(a) << 1 >= SOFT(top)(SOFT_INFINITY) << 1) &&
           !SOFT(is_zero)(a ^ SOFT_INFINITY);
}

/* Of a normal number. */
INLINE soft_word SOFT(significand)(soft_word a)
{
    return (a & (SOFT_ONE - 1)) | SOFT_ONE;
}

/* The encoding, but for a significand that is yet to be added, whose leading bit adds 1. */
INLINE soft_word SOFT(head)(soft_word sign, int32_t exponent)
{
    return sign + ((soft_word)(uint32_t)(exponent - 1) << SOFT_FRACTION_BITS);
}

/* To nearest, and a tie to even. A carry out of the fraction rightly raises the exponent. */
INLINE soft_word SOFT(rounded)(soft_word a, uint32_t rest)
{
    return a + ((rest | ((uint32_t)a & 1)) > 0x80000000);
}

INLINE soft_mixed SOFT(doubled)(soft_mixed a)
{
    return (soft_mixed){a.whole << 1 | a.rest >> 31, a.rest << 1};
}

typedef struct {
    soft_word significand;
    int32_t exponent;
} soft_parts;

/* For a significand that is not 0, and may lack its leading bit. */
INLINE soft_parts SOFT(normalized)(soft_word significand, int32_t exponent)
{
    exponent += SOFT_EXPONENT_BITS - SOFT(align_left)(&significand);
    return (soft_parts){significand >> SOFT_EXPONENT_BITS, exponent};
}

/* Of a finite number that is not 0. A subnormal one gets an exponent below 1. */
OUTLINE void SOFT(unpack)(soft_parts *parts, soft_word a)
{
    *parts = SOFT(exponent)(a) ? (soft_parts){SOFT(significand)(a), SOFT(exponent)(a)}
                               : SOFT(normalized)(a & ~SOFT_SIGN, 1);
}

/* The nearest magnitude to a significand with any exponent. */
OUTLINE soft_word SOFT(packed)(soft_word significand, uint32_t rest, int32_t exponent)
{
    if (exponent >= SOFT_TOP_EXPONENT) {
        return SOFT_INFINITY;
    }
    if (exponent >= 1) {
        return SOFT(rounded)(SOFT(head)(0, exponent) + significand, rest);
    }
    if (exponent < -SOFT_FRACTION_BITS) {
        return 0;
    }
    soft_mixed subnormal = SOFT(shifted)(significand, (uint32_t)(1 - exponent));
    return SOFT(rounded)(subnormal.whole, subnormal.rest | (rest != 0));
}

#endif
