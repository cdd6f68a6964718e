/* log, log2, log10 and log1p, as multiples of log2 x. The factor is written as 1 - drop, so that
 * log2 takes the same steps with a drop of 0, and stays exact. With the quick kernels they are
 * multiples of log x. */
#ifndef INSTANCE_INTEGER_EXTRA_LOGARITHM_H
#define INSTANCE_INTEGER_EXTRA_LOGARITHM_H

#include "natural_logarithm.h"

/* (1 - drop) times a logarithm, for a drop below 3/4. */
INLINE real scaled_logarithm(struct binary_logarithm binary, fixed_word drop)
{
    if (UNLIKELY(binary.is_zero)) {
        return real_of_encoding(0);
    }
    fixed_word value = binary.high - fixed_multiply(binary.high, drop);
    int field = FIELD_OF_ONE - 1 - binary.scale - fixed_normalize(&value, 2);
    return real_of_encoding(pack_encoding(binary.sign, field, fixed_as(fixed_wide, value), true));
}

INLINE real logarithm_of_zero(void)
{
    report_pole();
    return real_of_encoding(signed_power_of_two(HEAD_SIGN, FIELD_OF_INFINITY));
}

/* For an x that is negative or not finite. */
INLINE real logarithm_of_extreme(fixed_wide x)
{
    if (is_nan_encoding(x)) {
        return real_of_encoding(quieted_nan(x));
    }
    return real_of_encoding(is_negative_encoding(x) ? invalid_nan(0) : x);
}

OUTLINE real logarithm_in_base(fixed_wide x, fixed_word drop)
{
    struct full_number number = {significand_of(x), signed_field_of(x)};
    if (UNLIKELY(!is_normal_field(number.field))) {
        if (magnitude_of(x) == 0) {
            return logarithm_of_zero();
        }
        if (number.field != 0) {
            return logarithm_of_extreme(x);
        }
        number = subnormal_number(x);
    }
    return scaled_logarithm(
        binary_logarithm_of(number, false, &logarithm_series, LOGARITHM_IS_LONG), drop);
}

/* log x, or if it `is_scaled` that times a factor in [1/2, 1) and 2^doublings. */
INLINE real quick_logarithm(fixed_wide x, bool is_scaled, fixed_32 factor, int doublings)
{
    fixed_32 bits = head_of(x);
    if (UNLIKELY(!is_normal_field(signed_field_of(x)))) {
        if (magnitude_of(x) == 0 || signed_field_of(x) != 0) {
            return magnitude_of(x) == 0 ? logarithm_of_zero() : logarithm_of_extreme(x);
        }
        struct full_number number = subnormal_number(x);
        bits = head_of(pack_encoding(0, number.field, number.significand, false));
    }
    struct binary_logarithm natural = natural_logarithm_of((int32_t)bits);
    if (UNLIKELY(natural.is_zero)) {
        return real_of_encoding(0);
    }
    fixed_word value = is_scaled ? fixed_multiply(natural.high, factor) : natural.high;
    int scale = natural.scale - doublings + (is_scaled ? fixed_normalize(&value, 1) : 0);
    return real_of_encoding(
        pack_encoding(natural.sign, FIELD_OF_ONE - 1 - scale, fixed_as(fixed_wide, value), true));
}

OUTLINE real quick_logarithm_times(fixed_wide x, fixed_32 factor, int doublings)
{
    return quick_logarithm(x, true, factor, doublings);
}

INLINE real logarithm(real x)
{
    if (HAS_QUICK_KERNELS) {
        return quick_logarithm(encoding_of(x), false, 0, 0);
    }
    return logarithm_in_base(encoding_of(x), fixed_as(fixed_word, one_less_ln_2));
}

INLINE real logarithm2(real x)
{
    if (HAS_QUICK_KERNELS) {
        return quick_logarithm_times(encoding_of(x), fixed_as(fixed_32, half_of_log2_e), 1);
    }
    return logarithm_in_base(encoding_of(x), 0);
}

/* People count digits with this, so the result is on the same side of n as x is of 10^n. Within
 * 1 ULP, it may round up to n. */
INLINE real logarithm10(real argument)
{
    fixed_wide x = encoding_of(argument);
    /* Of glibc's logarithms, this alone gives a positive NaN on every CPU. */
    if (HAS_HOST_RULES && x > signed_power_of_two(HEAD_SIGN, 0) && !is_nan_encoding(x)) {
        return real_of_encoding(domain_nan(0));
    }
    fixed_wide result = encoding_of(
        HAS_QUICK_KERNELS ? quick_logarithm_times(x, TWICE_LOG10_E, -1)
                          : logarithm_in_base(x, fixed_as(fixed_word, one_less_log10_2)));
    /* Within 1 ULP it is so already. */
    if (FAITHFUL && !FASTM_SAME_BITS) {
        return real_of_encoding(result);
    }
    /* 10^n is the first such power from the start of x's binade, other than 1. 77/256 is just under
     * log10(2), and 851/256 just over its reciprocal. */
    unsigned binade = (unsigned)(signed_field_of(x) - FIELD_OF_ONE);
    if (binade > (EXACT_TENS - 1) * 851 / 256) {
        return real_of_encoding(result);
    }
    fixed_32 n = (binade * 77 >> 8) + 1;
    fixed_wide ten_to_n = powers_of_ten[n];
    fixed_32 digits = fixed_left(n, 27);
    int field = FIELD_OF_ONE + 4 - fixed_normalize(&digits, 4);
    fixed_wide whole = pack_encoding(0, field, fixed_as(fixed_wide, digits), false);
    if (x < ten_to_n) {
        return real_of_encoding(result < whole ? result : whole - !FAITHFUL);
    }
    return real_of_encoding(x == ten_to_n || result < whole ? whole : result);
}

/* 1 + x, for x over -1 and at least 1/128 from 0. It is exact until 1 is below x's last place. */
INLINE struct full_number one_plus(fixed_wide x)
{
    int field = exponent_field_of(x);
    int top = field > FIELD_OF_ONE ? field : FIELD_OF_ONE;
    fixed_wide one = shifted_out(fixed_bit(fixed_wide, 1), top - FIELD_OF_ONE);
    fixed_wide other = fixed_right(significand_of(x), top - field + 1);
    fixed_wide sum = is_negative_encoding(x) ? one - other : one + other;
    int zeros = fixed_normalize(&sum, FORMAT_DIGITS + 1);
    return (struct full_number){sum, top + 1 - zeros};
}

/* log2(1 + x) for |x| below 1/128, where r is x itself. */
INLINE struct binary_logarithm logarithm_of_small_step(fixed_wide x)
{
    int scale = FIELD_OF_ONE - 1 - exponent_field_of(x);
    fixed_wide offset = fixed_right(significand_of(x), scale - 5);
    fixed_wide z = fixed_bit(fixed_wide, 0) + (is_negative_encoding(x) ? offset : -offset);
    return logarithm_next_to_one(head_of(x) & HEAD_SIGN, significand_of(x), scale,
                                 logarithm_slope(z, &power_series, LOGARITHM_IS_LONG),
                                 LOGARITHM_IS_LONG);
}

/* Neighbouring arguments lie far closer here than in log, and would show the steps of its series.
 * That of pow is finer. */
INLINE real logarithm_of_1_plus(real argument)
{
    fixed_wide x = encoding_of(argument);
    const fixed_wide minus_one = signed_power_of_two(HEAD_SIGN, FIELD_OF_ONE);
    int field = exponent_field_of(x);
    if (UNLIKELY(field < FIELD_OF_NEGLIGIBLE)) {
        return real_of_encoding(tiny_result(x));
    }
    if (UNLIKELY(field == FIELD_OF_INFINITY || x >= minus_one)) {
        return x == minus_one ? logarithm_of_zero() : logarithm_of_extreme(x);
    }
    struct binary_logarithm binary =
        field < FIELD_OF_ONE - 7
            ? logarithm_of_small_step(x)
            : binary_logarithm_of(one_plus(x), true, &power_series, LOGARITHM_IS_LONG);
    return scaled_logarithm(binary, fixed_as(fixed_word, one_less_ln_2));
}

#endif
