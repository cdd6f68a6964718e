/* log2 x, for the logarithms and for pow.
 *
 * For x = 2^e m with m in [1, 2), let 1 + j/32 be nearest to m, and c its reciprocal in 14 bits.
 * Then r = m c - 1 is exact, |r| < 1/64, and
 *
 *     log2 x = e - log2 c + 2 r (183/256 + series(1/2 - 32 r) / 64).
 *
 * In the cells on either side of x = 1 the first two terms cancel exactly. There r is normalised,
 * so that the error stays relative. Everywhere else |log2 x| is over 1/89, and the sum is in fixed
 * point. At a power of two r is 0, and log2 is exact. */
#ifndef INSTANCE_INTEGER_EXTRA_BINARY_LOGARITHM_H
#define INSTANCE_INTEGER_EXTRA_BINARY_LOGARITHM_H

#include "significands.h"
#include "steps.h"

/* A word in [1/2, 1) and its rest, times 2^-scale, with a sign. */
struct binary_logarithm {
    fixed_word high;
    fixed_32 rest;
    int scale;
    uint32_t sign;
    bool is_zero;
};

/* For a value with at most `most` leading zeros, which are fewer than 32. */
INLINE struct binary_logarithm normalized_logarithm(uint32_t sign, fixed_long value, int scale,
                                                    int most)
{
    fixed_word high = high_word_of(value);
    fixed_32 rest = rest_of_long(value);
    int zeros = fixed_normalize(&high, most);
    /* With no zeros this shift is by 32, which only some CPUs do in one step. */
    bool is_one_step = LONGEST_SHIFT_32 >= 32 && !__builtin_constant_p(rest);
    high |=
        is_one_step ? shifted_far_right_32(rest, 32 - zeros) : fixed_right(rest >> 1, 31 - zeros);
    return (struct binary_logarithm){high, fixed_left(rest, zeros), scale + zeros, sign, false};
}

OUTLINE SELDOM int counted_zeros(fixed_wide a)
{
    return fixed_normalize(&a, FORMAT_DIGITS);
}

/* Normalises a fraction that seldom needs it, where that takes more than an instruction. */
INLINE struct full_number seldom_normalized(fixed_wide a)
{
    int zeros = FASTM_COUNTS_ZEROS ? fixed_normalize(&a, FORMAT_DIGITS) : counted_zeros(a);
    return (struct full_number){FASTM_COUNTS_ZEROS ? a : fixed_left(a, zeros), -zeros};
}

INLINE struct full_number subnormal_number(fixed_wide x)
{
    return seldom_normalized(fixed_left(x, FIELD_BITS + 1));
}

/* log2(1 + r) / 2r, in (0.71, 0.73), for z = 1/2 - 32 r. */
INLINE fixed_long logarithm_slope(fixed_wide z, const IN_FLASH struct fixed_series *series,
                                  bool is_long)
{
    fixed_word base = fixed_as(fixed_word, logarithm_base_slope);
    fixed_word sum = sum_rising_series(series, fixed_as(fixed_word, z));
    if (!is_long) {
        /* This sum is a constant, which fixed_as passes to fixed_unpooled. */
        base = fixed_as(fixed_word, (fixed_word)(base + fixed_right(series->terms[0], 6)));
        return fixed_as(fixed_long, (fixed_word)(base + fixed_right(sum, 6)));
    }
    sum += term_of(series, 0);
    return long_with_rest(base + fixed_right(sum, 6), fixed_left((fixed_32)sum, 26));
}

/* log2(1 + r), for |r| = distance * 2^-scale with a distance in [1/2, 1). */
INLINE struct binary_logarithm logarithm_next_to_one(uint32_t sign, fixed_wide distance, int scale,
                                                     fixed_long slope, bool is_long)
{
    return normalized_logarithm(sign, product_in(is_long, distance, slope), scale - 1, 1);
}

/* -log2 c + log2(1 + r), in [0, 1). The second is (1/2 - z) slope / 16, which needs no sign. */
INLINE fixed_long logarithm_in_cell(unsigned cell, fixed_wide z, fixed_long slope, bool is_long)
{
    fixed_word entry = cell_logarithms[cell];
    fixed_long product = product_in(is_long, z, slope);
    if (!is_long) {
        entry += fixed_right(high_word_of(slope), 5) - fixed_right(high_word_of(product), 4);
        return fixed_as(fixed_long, entry);
    }
    int16_t rest = cell_logarithm_rests[cell];
    fixed_long sum = long_with_rest(entry - (rest < 0), fixed_left((fixed_32)rest, 24));
    return fixed_subtract(fixed_add(sum, fixed_right(slope, 5)), fixed_right(product, 4));
}

/* whole + fraction, which is over 1/128 from 0. */
INLINE struct binary_logarithm logarithm_from_parts(int whole, fixed_long fraction)
{
    fixed_32 head = fixed_left((fixed_32)whole, 32 - FIELD_BITS);
    fixed_long sum = fixed_or(fixed_as(fixed_long, head), fixed_right(fraction, FIELD_BITS));
    bool is_negative = whole < 0;
    /* This step does nothing unless it `is_negative`, and costs less than a wrong guess. */
    if (FASTM_OUT_OF_ORDER || is_negative) {
        sum = fixed_subtract(fixed_flip(sum, is_negative),
                             fixed_flip(fixed_zero(fixed_long), is_negative));
    }
    return normalized_logarithm((uint32_t)whole & HEAD_SIGN, sum, -FIELD_BITS, FIELD_BITS + 6);
}

/* log2 x. Beyond that of the series, the relative error is below 151 units of a word, or about 1/2
 * if it `is_long`. The last byte of x's significand is 0 unless it `is_full`. */
INLINE struct binary_logarithm binary_logarithm_of(struct full_number x, bool is_full,
                                                   const IN_FLASH struct fixed_series *series,
                                                   bool is_long)
{
    int whole = x.field - FIELD_OF_ONE;
    unsigned cell = (unsigned)fixed_right(head_of(x.significand) - ((fixed_32)63 << 25), 26);
    /* 32 r in two's complement. The 1 of m c - 1 is above the top of the word. */
    uint16_t reciprocal = cell_reciprocals[cell];
    fixed_wide offset = product_by_half(fixed_right(x.significand, 8), reciprocal);
    if (is_full) {
        offset += fixed_right(product_of_halves((fixed_32)x.significand & 255, reciprocal), 8);
    }
    fixed_wide z = fixed_bit(fixed_wide, 0) - offset;
    fixed_long slope = logarithm_slope(z, series, is_long);
    if (LIKELY((unsigned)whole * 32 + cell != 0)) {
        return logarithm_from_parts(whole, logarithm_in_cell(cell, z, slope, is_long));
    }
    if (offset == 0) {
        return (struct binary_logarithm){.is_zero = true};
    }
    struct full_number distance = seldom_normalized(whole < 0 ? -offset : offset);
    return logarithm_next_to_one((uint32_t)whole & HEAD_SIGN, distance.significand,
                                 5 - distance.field, slope, is_long);
}

#endif
