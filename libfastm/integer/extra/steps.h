/* What the exponentials and the logarithms share: series of positive terms, products that keep more
 * than a word, and results that may leave the normal numbers.
 *
 * No step here depends on the CPU but through fixed_multiply, which a reproducible build makes
 * exact. */
#ifndef INSTANCE_INTEGER_EXTRA_STEPS_H
#define INSTANCE_INTEGER_EXTRA_STEPS_H

#include "coefficients.h"
#include "significands.h"

#define ENCODING_OF_ONE ENCODING_OF_FIELD(FIELD_OF_ONE)
#define ENCODING_OF_INFINITY ENCODING_OF_FIELD(FIELD_OF_INFINITY)

/* Below this field, x^2 is under a quarter of x's last place. */
#define FIELD_OF_NEGLIGIBLE (FIELD_OF_ONE - FORMAT_DIGITS - 1)

/* Whether exp and log have kernels of their own, which are quicker than what they would share with
 * pow. Those count on a long multiply, and version 1 of the reproducible bits lacks them. */
#define HAS_QUICK_KERNELS (FORMAT == 32 && FAITHFUL && FIXED_NATIVE_BITS >= 32 && !FASTM_SAME_BITS)

/* Such a function is compiled for size. In double that would call helpers for its shifts. */
#define SELDOM BY_FORMAT(__attribute__((cold)), )

INLINE bool is_negative_encoding(fixed_wide x)
{
    return (head_of(x) & HEAD_SIGN) != 0;
}

/* For any count from 0 up. */
INLINE fixed_wide shifted_out(fixed_wide a, int count)
{
    return count < WIDE_BITS ? fixed_right(a, count) : 0;
}

INLINE fixed_32 upper_half_of(fixed_word a)
{
    return (fixed_32)fixed_right(a, WORD_BITS / 2);
}

INLINE fixed_word product_of_upper_halves(fixed_32 a, fixed_32 b)
{
    return WORD_BITS == 32 ? product_of_halves(a, b) : (fixed_word)fixed_product_32(a, b);
}

/* z (c1 + z (c2 + ...)), with the terms from `long_terms` on in half words. The caller adds c0. No
 * term is negative and every step rounds down, so the sum never falls as z rises. Each whole-word
 * step loses what fixed_multiply does. */
INLINE fixed_word sum_rising_series(const IN_FLASH struct fixed_series *series, fixed_word z)
{
    const int long_terms = series->shape.long_terms;
    fixed_word sum = 0;
    UNROLL
    for (int i = series->shape.count - 1; i >= long_terms; i--) {
        fixed_32 term = upper_half_of(fixed_left(series->terms[i], series->shape.tail_shift));
        sum = product_of_upper_halves(term + upper_half_of(sum), upper_half_of(z));
    }
    sum = fixed_right(sum, series->shape.tail_shift);
    UNROLL
    for (int i = long_terms - 1; i > 0; i--) {
        sum = fixed_multiply((fixed_word)(sum + term_of(series, i)), z);
    }
    return sum;
}

/* A long word is used as a word and the 32 bits after it. */
INLINE fixed_word high_word_of(fixed_long a)
{
    return fixed_as(fixed_word, a);
}

INLINE fixed_32 rest_of_long(fixed_long a)
{
    return fixed_as(fixed_32, fixed_left(a, WORD_BITS));
}

INLINE fixed_long long_with_rest(fixed_word high, fixed_32 rest)
{
    return fixed_or(fixed_as(fixed_long, high), fixed_right(fixed_as(fixed_long, rest), WORD_BITS));
}

/* a b and some units of its rest, in 32-bit registers. They join the carries at no cost. */
INLINE fixed_long product_in_limbs(fixed_64 a, fixed_64 b, fixed_32 units)
{
    fixed_32 a_high = (fixed_32)(a >> 32);
    fixed_32 b_high = (fixed_32)(b >> 32);
    fixed_32 low = (fixed_32)(fixed_product_32((fixed_32)a, (fixed_32)b) >> 32);
    fixed_64 middle = fixed_multiply_add(a_high, (fixed_32)b, low, units);
    fixed_64 other = fixed_multiply_add((fixed_32)a, b_high, (fixed_32)middle, 0);
    fixed_64 high =
        fixed_multiply_add(a_high, b_high, (fixed_32)(middle >> 32), (fixed_32)(other >> 32));
    return long_with_rest(fixed_as(fixed_word, high), (fixed_32)other);
}

/* a b. If it `is_long`, it is too low by less than 5 units of the rest. Otherwise it has no rest,
 * and is too low by less than 5 units of a word. */
INLINE fixed_long product_in(bool is_long, fixed_wide a, fixed_long b)
{
    fixed_word word = fixed_as(fixed_word, a);
    if (!is_long) {
        return fixed_as(fixed_long, fixed_multiply(word, high_word_of(b)));
    }
    if (WIDE_BITS > WORD_BITS) {
        return fixed_multiply(fixed_as(fixed_long, a), b);
    }
    fixed_32 by_rest = fixed_multiply(head_of(a), rest_of_long(b));
    if (WORD_BITS > FASTM_REGISTER_BITS) {
        return product_in_limbs(fixed_as(fixed_64, word), fixed_as(fixed_64, b), by_rest);
    }
    return fixed_add(JOIN(fixed_product_, WORD_BITS)(word, high_word_of(b)),
                     long_with_rest(0, by_rest));
}

/* The number nearest to a significand in [1/2, 1) with any field; a tie goes to the even one. */
OUTLINE SELDOM fixed_wide pack_nearest(uint32_t sign, int field, fixed_wide significand)
{
    fixed_wide result = ENCODING_OF_INFINITY;
    if (field < FIELD_OF_INFINITY) {
        /* A subnormal number has the field of 1, without the leading bit. */
        int shortfall = field < 1 ? 1 - field : 0;
        int count = FIELD_BITS - 1 + shortfall;
        result = 0;
        if (count < WIDE_BITS) {
            fixed_wide halves = fixed_right(significand, count);
            bool is_past_tie = fixed_left(halves, count) != significand;
            result = (halves + (is_past_tie | (halves >> 1 & 1))) >> 1;
            result += ENCODING_OF_FIELD(field + shortfall - 1);
        }
    }
    if (result == ENCODING_OF_INFINITY) {
        result = overflowed_magnitude(sign);
    } else if (result < ENCODING_OF_FIELD(1)) {
        report_underflow();
        if (result == 0) {
            result = vanished_magnitude(sign);
        }
    }
    return result | signed_power_of_two(sign, 0);
}

/* The same, but that a tie may go either way. Rounding can overflow from the last binade. */
INLINE fixed_wide pack_any(uint32_t sign, int field, fixed_word significand)
{
    if (UNLIKELY((unsigned)(field - 1) >= FIELD_OF_INFINITY - 2)) {
        return pack_nearest(sign, field, fixed_as(fixed_wide, significand));
    }
    return pack_encoding(sign, field, fixed_as(fixed_wide, significand), true);
}

#endif
