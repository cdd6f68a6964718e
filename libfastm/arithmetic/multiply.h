/* Products. One significand is moved to the top of its word, so that the top half of the product
 * is the new significand, or lacks one bit of it. */
#include "format.h"

/* The factors may have anything in place of their leading bits and above them. */
INLINE soft_mixed SOFT(product_of_significands)(soft_word a, soft_word b)
{
    return SOFT(product)(a << SOFT_EXPONENT_BITS | SOFT_SIGN, SOFT(significand)(b));
}

SOFT_ENTRY soft_word SOFT(multiply_any)(soft_word a, soft_word b)
{
    soft_word sign = (a ^ b) & SOFT_SIGN;
    bool has_zero = SOFT(is_zero)(a) || SOFT(is_zero)(b);
    if (SOFT(exponent)(a) == SOFT_TOP_EXPONENT || SOFT(exponent)(b) == SOFT_TOP_EXPONENT) {
        return has_zero || SOFT(is_nan)(a) || SOFT(is_nan)(b) ? SOFT_NAN : sign | SOFT_INFINITY;
    }
    if (has_zero) {
        return sign;
    }
    soft_parts x;
    soft_parts y;
    SOFT(unpack)(&x, a);
    SOFT(unpack)(&y, b);
    int32_t exponent = x.exponent + y.exponent - SOFT_BIAS + 1;
    soft_mixed full = SOFT(product_of_significands)(x.significand, y.significand);
    if (full.whole < SOFT_ONE) {
        full = SOFT(doubled)(full);
        exponent--;
    }
    return sign | SOFT(packed)(full.whole, full.rest, exponent);
}

SOFT_ENTRY soft_word SOFT(multiply)(soft_word a, soft_word b)
{
    int32_t exponent = SOFT(exponent)(a) + SOFT(exponent)(b) - SOFT_BIAS;
    if (UNLIKELY(!SOFT(is_normal)(a) || !SOFT(is_normal)(b) ||
                 !soft_is_within(exponent, 1, SOFT_TOP_EXPONENT - 2))) {
        return SOFT(multiply_any)(a, b);
    }
    soft_word head = SOFT(head)((a ^ b) & SOFT_SIGN, exponent);
    soft_mixed full = SOFT(product_of_significands)(a, b);
    if (SOFT(top)(full.whole) & SOFT(top)(SOFT_ONE)) {
        head += SOFT_ONE;
    } else {
        full = SOFT(doubled)(full);
    }
    return SOFT(rounded)(head + full.whole, full.rest);
}
