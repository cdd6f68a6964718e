/* Arithmetic on words beyond the primitives: series, division and the square root. */
#ifndef INSTANCE_INTEGER_WORD_H
#define INSTANCE_INTEGER_WORD_H

#include "exact.h"
#include "widths.h"

/* The tables are folded into the code, so the unused terms cost nothing. */
struct fixed_series {
    struct series_shape shape;
    fixed_word terms[WORD_BITS == 128 ? 24 : WORD_BITS / 4];
};

/* Whether a shift's count must be limited first. Thumb's own shift takes any gap between two
 * floats' exponents, which saves a tenth of atanf. */
#define LIMITS_SHIFTS (WIDE_BITS > 32 || FASTM_SAME_BITS || LONGEST_SHIFT_32 < 255)

/* Any count from 0 up, which for a float is below 256, as shift_right_limited takes it. The bit
 * worth 1/2 may then stop at the last place. */
INLINE int limited_shift(int count)
{
    return !LIMITS_SHIFTS || count < WORD_BITS - 1 ? count : WORD_BITS - 1;
}

INLINE fixed_word shift_right_limited(fixed_word a, int count)
{
    return WIDE_BITS == 32
               ? fixed_as(fixed_word, shifted_far_right_32(fixed_as(fixed_32, a), count))
               : fixed_right(a, count);
}

INLINE fixed_word shift_right_far(fixed_word a, int count)
{
    return shift_right_limited(a, limited_shift(count));
}

INLINE fixed_word square_of_word(fixed_word a)
{
    return WORD_BITS == 32 ? fixed_as(fixed_word, fixed_square_32(fixed_as(fixed_32, a)))
                           : fixed_multiply(a, a);
}

/* These three are too low by less than a unit. */
INLINE fixed_word multiply_shorts(fixed_short a, fixed_short b)
{
    return fixed_as(fixed_word, fixed_product(a, b));
}

INLINE fixed_short multiply_to_short(fixed_short a, fixed_short b)
{
    return fixed_as(fixed_short, multiply_shorts(a, b));
}

INLINE fixed_word multiply_by_short(fixed_word a, fixed_short b)
{
    return fixed_multiply(a, fixed_as(fixed_word, b));
}

/* For a correction, whose top 3/8 are zeros: one short product has all the bits that matter. */
INLINE fixed_word multiply_by_small(fixed_word a, fixed_word small)
{
    const int zeros = SHORT_BITS < WORD_BITS ? WORD_BITS / 8 * 3 : 0;
    fixed_short scaled = fixed_as(fixed_short, fixed_left(small, zeros));
    return fixed_right(multiply_shorts(fixed_as(fixed_short, a), scaled), zeros);
}

/* Here and in tail_term, a term passes through fixed_as to reach fixed_unpooled. */
INLINE fixed_word term_of(const IN_FLASH struct fixed_series *series, int i)
{
    return fixed_as(fixed_word, series->terms[i]);
}

INLINE fixed_short tail_term(const IN_FLASH struct fixed_series *series, int i)
{
    return fixed_as(fixed_short,
                    fixed_as(fixed_word, fixed_left(series->terms[i], series->shape.tail_shift)));
}

#if SHORT_BITS == 16
/* z times the terms from `first` on, in short words. They stay in whole registers, or the compiler
 * would clear the top of each difference. */
INLINE fixed_word sum_tail(const IN_FLASH struct fixed_series *series, int first, fixed_short z)
{
    fixed_32 sum = 0;
    UNROLL
    for (int i = series->shape.count - 1; i >= first; i--) {
        sum = product_of_halves(tail_term(series, i) - (sum >> 16), z);
    }
    return sum;
}
#else
/* The same. The tail of a 128-bit series is long, so it is taken in pairs, which a pipelined CPU
 * works on side by side. */
INLINE fixed_word sum_tail(const IN_FLASH struct fixed_series *series, int first, fixed_short z)
{
    const int last = series->shape.count - 1;
    fixed_short sum = tail_term(series, last);
    int next = last - 1;
    if (WORD_BITS == 128) {
        fixed_short square = multiply_to_short(z, z);
        UNROLL
        for (; next > first; next -= 2) {
            fixed_short pair = fixed_subtract(tail_term(series, next - 1),
                                              multiply_to_short(tail_term(series, next), z));
            sum = fixed_add(pair, multiply_to_short(sum, square));
        }
    }
    UNROLL
    for (; next >= first; next--) {
        sum = fixed_subtract(tail_term(series, next), multiply_to_short(sum, z));
    }
    return multiply_shorts(sum, z);
}
#endif

/* Horner's rule. The generator has checked that no partial sum is negative. */
INLINE fixed_word sum_series(const IN_FLASH struct fixed_series *series, fixed_word z)
{
    const bool has_tail = SHORT_BITS < WORD_BITS && !HAS_EXACT_STEPS;
    const int long_terms = has_tail ? series->shape.long_terms : series->shape.count;
    fixed_short short_z = fixed_as(fixed_short, z);
    fixed_word sum = fixed_zero(fixed_word);
    if (long_terms < series->shape.count) {
        sum = sum_tail(series, long_terms, short_z);
    }
    sum = fixed_right(sum, series->shape.tail_shift);
    UNROLL
    for (int i = long_terms - 1; i >= 0; i--) {
        sum = fixed_multiply(fixed_subtract(term_of(series, i), sum), z);
    }
    return sum;
}

#if AVOIDS_BRANCHES
/* The same for one of two series, in whole words. The zeros that pad the shorter add nothing. */
INLINE fixed_word sum_either_series(bool holds, const struct fixed_series *a,
                                    const struct fixed_series *b, fixed_word z)
{
    const fixed_word *terms = fixed_either(holds, &a->terms[0], &b->terms[0]);
    const int count = a->shape.count > b->shape.count ? a->shape.count : b->shape.count;
    fixed_word sum = 0;
    UNROLL
    for (int i = count - 1; i >= 0; i--) {
        sum = fixed_multiply((fixed_word)(terms[i] - sum), z);
    }
    return sum;
}
#endif

/* One more Newton step for a value that is nearly right, as 1 ULP needs: it gains `estimate` times
 * a small remainder, which may be negative. */
INLINE fixed_word polished(fixed_word value, fixed_word remainder, int32_t bias, fixed_32 estimate)
{
#if FAITHFUL
    return value + (fixed_word)(((int32_t)remainder - bias) * (int32_t)estimate >> 16);
#else
    (void)remainder;
    (void)bias;
    (void)estimate;
    return value;
#endif
}

/* r times 2^doublings times what a short product may lose, which is rounded up to a power of two.
 */
INLINE fixed_short units_lost(fixed_short r, int doublings)
{
    return (fixed_short)(r >> (SHORT_BITS - doublings - (fixed_most_lost(SHORT_BITS) > 3 ? 3 : 2)));
}

/* n / (2 d) by long division in two digits, each from the estimate r of 1 / (2 d). The first is too
 * low by less than 8, so without the last 3 bits of d its remainder is exact in 32 bits. */
INLINE fixed_32 quotient_by_digits(fixed_32 n, fixed_32 d, fixed_32 r)
{
    fixed_32 digit = opaque_32(product_of_halves(n >> 16, r) >> 16);
    fixed_32 remainder = fixed_left(n, 12) - digit * fixed_right(d, 3);
    return (digit << 16) + fixed_right(product_of_halves(remainder >> 16, r), 12);
}

/* The same from long products. Newton's steps bring the reciprocal to nearly half a word, and the
 * last corrects the quotient itself. Each takes off what truncation may have added, so that no
 * correction is negative. */
INLINE fixed_word quotient_by_newton(fixed_word n, fixed_word d, fixed_16 estimate)
{
    fixed_short r = fixed_as(fixed_short, estimate);
    UNROLL
    for (int step = 0; step < WORD_BITS / 64; step++) {
        fixed_short half = fixed_multiply(fixed_as(fixed_short, d), r);
        fixed_short gain = fixed_multiply(r, fixed_not(fixed_left(half, 1)));
        r = (fixed_short)(r + gain - units_lost(r, 1) - 1);
    }
    fixed_word quotient = multiply_by_short(n, r);
    fixed_word shortfall = fixed_not(fixed_left(multiply_by_short(d, r), 1));
    return fixed_add(quotient, multiply_by_small(quotient, shortfall));
}

/* n / (2 d) for d in [1/2, 1), which never overflows. Relative to a quotient of 1/4 or more, the
 * error is below 2^-26 (2^-25 on Cortex-M3), 2^-54 or 2^-100, by the word's width; 2^-27 or 2^-59
 * if it is polished; and under a unit with exact steps. */
INLINE fixed_word half_quotient(fixed_word n, fixed_word d)
{
#if HAS_EXACT_STEPS && FASTM_LONG_DIVISION
    return JOIN(divided_, WORD_BITS)(n, d);
#endif
    if (SHORT_BITS == 16 && FASTM_DIVIDES && FAITHFUL && !HAS_EXACT_STEPS) {
        return fixed_as(fixed_word,
                        fixed_quotient_by_divisions(fixed_as(fixed_32, n), fixed_as(fixed_32, d)));
    }
    fixed_32 estimate = fixed_estimate_reciprocal(fixed_top_16(d));
#if SHORT_BITS == 16
    fixed_word quotient = quotient_by_digits(n, d, estimate);
#else
    fixed_word quotient = quotient_by_newton(n, d, (fixed_16)estimate);
#endif
#if HAS_EXACT_STEPS
    return settled_quotient(n, d, quotient, estimate);
#endif
    if (!FAITHFUL) {
        return quotient;
    }
    /* The bias is what the product may lose. A small n goes without, so that 0 stays 0. */
    fixed_word remainder = fixed_subtract(n, fixed_left(fixed_multiply(quotient, d), 1));
    return polished(quotient, remainder, fixed_top_16(n) >> 15 ? 2 * fixed_most_lost(WORD_BITS) : 0,
                    estimate);
}

/* sqrt(a) for a in [1/4, 1), by Newton's steps, and never a whole unit too high. The relative error
 * is below 2^-25, 2^-50 or 2^-96; 2^-54 where a 64-bit word needs that and takes one more step; and
 * 2^-28 or 2^-60 if it is polished. With exact steps it is under a unit. */
INLINE fixed_word square_root_of_word(fixed_word a)
{
#if HAS_EXACT_STEPS && FASTM_LONG_DIVISION
    return completed_root(a, JOIN(near_root_, WORD_BITS)(a));
#endif
    const bool needs_54_bits = HAS_EXACT_STEPS || (NOISE_BITS > 48 && !FAITHFUL);
    const int steps = WORD_BITS / 64 + (WORD_BITS == 64 && needs_54_bits);
    fixed_16 estimate = fixed_estimate_reciprocal_root(fixed_top_16(a));
    fixed_short r = fixed_as(fixed_short, estimate);
    UNROLL
    for (int step = 0; step < steps; step++) {
        fixed_short quarter = fixed_multiply(fixed_multiply(fixed_as(fixed_short, a), r), r);
        fixed_short shortfall = fixed_subtract(fixed_bit(fixed_short, 1), quarter);
        fixed_short gain = fixed_multiply(r, fixed_left(shortfall, 1));
        r = (fixed_short)(r + gain - units_lost(r, 2));
    }
    fixed_word half_root = multiply_by_short(a, r);
    fixed_word below_quarter =
        fixed_subtract(fixed_bit(fixed_word, 1), fixed_bit(fixed_word, WORD_BITS - 2));
    fixed_word shortfall = fixed_subtract(below_quarter, multiply_by_short(half_root, r));
    fixed_word gain = multiply_by_small(half_root, fixed_left(shortfall, 2));
    fixed_word root = fixed_add(fixed_left(half_root, 1), gain);
#if HAS_EXACT_STEPS
    return settled_root(a, root, estimate);
#endif
    if (!FAITHFUL) {
        return root;
    }
    return polished(root, fixed_subtract(a, square_of_word(root)), fixed_most_lost(WORD_BITS),
                    estimate);
}

#endif
