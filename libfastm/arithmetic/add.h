/* Sums and differences. The lesser number's significand is shifted into place and added to the
 * greater one's whole encoding. Mostly the exponent stays as it was, and only rounding remains. */
#include "format.h"

/* From this gap between the exponents on, the lesser number cannot change the greater. */
#define SOFT_IDLE_GAP (SOFT_FRACTION_BITS + 3)

INLINE soft_mixed SOFT(minus)(soft_word a, soft_mixed b)
{
    return (soft_mixed){a - b.whole - (b.rest != 0), -b.rest};
}

INLINE soft_mixed SOFT(halved)(soft_word a, uint32_t rest)
{
    return (soft_mixed){a >> 1, (uint32_t)a << 31 | (rest != 0)};
}

/* A subnormal number has the least normal exponent, and no leading bit. */
INLINE soft_parts SOFT(as_encoded)(soft_word a)
{
    int32_t exponent = SOFT(exponent)(a);
    return exponent ? (soft_parts){SOFT(significand)(a), exponent}
                    : (soft_parts){a & ~SOFT_SIGN, 1};
}

/* Of finite numbers with |a| >= |b| > 0. */
INLINE soft_word SOFT(finite_sum)(soft_word a, soft_word b)
{
    soft_parts x = SOFT(as_encoded)(a);
    soft_parts y = SOFT(as_encoded)(b);
    uint32_t gap = (uint32_t)(x.exponent - y.exponent);
    if (gap >= SOFT_IDLE_GAP) {
        return a;
    }
    soft_mixed sum = SOFT(shifted)(y.significand, gap);
    if (SOFT(is_negative)(a ^ b)) {
        sum = SOFT(minus)(x.significand, sum);
    } else {
        sum.whole += x.significand;
    }
    if (sum.whole >= 2 * SOFT_ONE) {
        sum = SOFT(halved)(sum.whole, sum.rest);
        x.exponent++;
    } else if (sum.whole < SOFT_ONE) {
        sum = SOFT(doubled)(sum);
        if (sum.whole == 0) {
            return 0;
        }
        x = SOFT(normalized)(sum.whole, x.exponent - 1);
        sum.whole = x.significand;
    }
    return (a & SOFT_SIGN) | SOFT(packed)(sum.whole, sum.rest, x.exponent);
}

/* For any a and b with |a| >= |b|, as encodings: so if either is NaN, a is. */
SOFT_ENTRY soft_word SOFT(add_any)(soft_word a, soft_word b)
{
    if (SOFT(exponent)(a) == SOFT_TOP_EXPONENT) {
        return SOFT(is_nan)(a) || (a ^ b) == SOFT_SIGN ? a | SOFT_NAN : a;
    }
    if (SOFT(is_zero)(b)) {
        return SOFT(is_zero)(a) ? a & b : a;
    }
    return SOFT(finite_sum)(a, b);
}

/* A difference that has lost two bits or more, and so is exact. The sign and the exponent are as
 * they would be in front of a significand that had lost only one. */
INLINE soft_word SOFT(cancelled)(soft_word difference, uint32_t sign_and_exponent)
{
    if (difference == 0) {
        return 0;
    }
    soft_parts exact = SOFT(normalized)(difference, (int32_t)sign_and_exponent);
    return ((soft_word)(uint32_t)exact.exponent << SOFT_FRACTION_BITS) + exact.significand;
}

/* A difference has lost its leading bit, and so has borrowed 1 from the exponent. */
INLINE soft_word SOFT(after_borrow)(soft_word head, soft_mixed difference)
{
    difference.whole -= head;
    difference = SOFT(doubled)(difference);
    head -= SOFT_ONE;
    if (LIKELY(SOFT(top)(difference.whole) >= SOFT(top)(SOFT_ONE))) {
        return SOFT(rounded)(head + difference.whole, difference.rest);
    }
    return SOFT(cancelled)(difference.whole, (uint32_t)(head >> SOFT_FRACTION_BITS));
}

SOFT_ENTRY soft_word SOFT(add)(soft_word a, soft_word b)
{
    if (a << 1 < b << 1) {
        soft_word lesser = a;
        a = b;
        b = lesser;
    }
    /* Within these limits the sum is normal or 0, and a subnormal b is idle. */
    int32_t exponent = SOFT(exponent)(a);
    if (UNLIKELY(!soft_is_within(exponent, SOFT_IDLE_GAP, SOFT_TOP_EXPONENT - 2))) {
        return SOFT(add_any)(a, b);
    }
    uint32_t gap = (uint32_t)(exponent - SOFT(exponent)(b));
    if (UNLIKELY(gap >= SOFT_IDLE_GAP)) {
        return a;
    }
    soft_mixed sum = SOFT(shifted)(SOFT(significand)(b), gap);
    if (SOFT(is_negative)(a ^ b)) {
        sum = SOFT(minus)(a, sum);
        if (SOFT(top)(sum.whole ^ a) >= SOFT(top)(SOFT_ONE)) {
            return SOFT(after_borrow)(sum.whole & -SOFT_ONE, sum);
        }
    } else {
        sum.whole += a;
        if (SOFT(top)(sum.whole ^ a) >= SOFT(top)(SOFT_ONE)) {
            /* The exponent rises by 1, and all that lies above that power of two is halved. */
            soft_word head = (a & -SOFT_ONE) + SOFT_ONE;
            sum = SOFT(halved)(sum.whole - head, sum.rest);
            sum.whole += head;
        }
    }
    return SOFT(rounded)(sum.whole, sum.rest);
}

SOFT_ENTRY soft_word SOFT(subtract)(soft_word a, soft_word b)
{
    return SOFT(add)(a, b ^ SOFT_SIGN);
}

SOFT_ENTRY soft_word SOFT(subtract_from)(soft_word a, soft_word b)
{
    return SOFT(add)(a ^ SOFT_SIGN, b);
}
