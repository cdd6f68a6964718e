/* Quotients. An estimate leaves two neighbours to choose from, and the sign of the exact remainder
 * at the point between them chooses. A normal quotient is never that point itself. */
#include "format.h"
#include "quotient.h"

/* 2 d (2^F n / d - (q + 1/2)). It is within 2 d of 0, so its low bits are all of it. */
INLINE soft_word SOFT(beyond_midpoint)(soft_word n, soft_word d, soft_word q)
{
    return (n << (SOFT_FRACTION_BITS + 1)) - SOFT(low_product)(2 * q + 1, d);
}

OUTLINE soft_word SOFT(divide_any)(soft_word a, soft_word b)
{
    soft_word sign = (a ^ b) & SOFT_SIGN;
    bool is_huge = SOFT(exponent)(a) == SOFT_TOP_EXPONENT || SOFT(is_zero)(b);
    bool is_tiny = SOFT(exponent)(b) == SOFT_TOP_EXPONENT || SOFT(is_zero)(a);
    if (is_huge || is_tiny) {
        if (is_huge == is_tiny || SOFT(is_nan)(a) || SOFT(is_nan)(b)) {
            return SOFT_NAN;
        }
        return is_huge ? sign | SOFT_INFINITY : sign;
    }
    soft_parts x;
    soft_parts y;
    SOFT(unpack)(&x, a);
    SOFT(unpack)(&y, b);
    soft_word n = x.significand;
    soft_word d = y.significand;
    int32_t exponent = x.exponent - y.exponent + SOFT_BIAS;
    if (n < d) {
        n *= 2;
        exponent--;
    }
    /* A subnormal result is rounded at another place, so find the halves in the quotient. */
    soft_word q = SOFT(quotient)(n, d);
    soft_word halves = 2 * q + 1;
    soft_word left = SOFT(beyond_midpoint)(n, d, q);
    if (SOFT(is_negative)(left)) {
        halves -= 2;
        left += 2 * d;
    }
    if (left >= d) {
        halves++;
        left -= d;
    }
    return sign | SOFT(packed)(halves >> 1, (uint32_t)halves << 31 | (left != 0), exponent);
}

SOFT_ENTRY soft_word SOFT(divide)(soft_word a, soft_word b)
{
    int32_t exponent = SOFT(exponent)(a) - SOFT(exponent)(b) + SOFT_BIAS;
    if (UNLIKELY(!SOFT(is_normal)(a) || !SOFT(is_normal)(b) ||
                 !soft_is_within(exponent, 2, SOFT_TOP_EXPONENT - 1))) {
        return SOFT(is_zero)(a) && SOFT(is_normal)(b) ? (a ^ b) & SOFT_SIGN
                                                      : SOFT(divide_any)(a, b);
    }
    soft_word head = SOFT(head)((a ^ b) & SOFT_SIGN, exponent);
    soft_word n = SOFT(significand)(a);
    soft_word d = SOFT(significand)(b);
    if (n < d) {
        SOFT_KEEP_BRANCH();
        n *= 2;
        head -= SOFT_ONE;
    }
    soft_word q = SOFT(quotient)(n, d);
    return head + q + !SOFT(is_negative)(SOFT(beyond_midpoint)(n, d, q));
}
