/* expm1, sinh, cosh and tanh, from t = |x| log2(e), or twice that for tanh.
 *
 * Below t = 1 they start from g = 2^t - 1 = t series(t), in which nothing cancels. From there on
 * they start from p = 2^t or w = 2^-t, and a difference loses at most a bit. The series and the
 * table are both exact at t = 1, so the pieces join up.
 *
 *                   t < 1                   t >= 1
 *     expm1 |x|     g                       p - 1
 *     expm1 -|x|    -g / (1 + g)            w - 1
 *     sinh          (g + g / (1 + g)) / 2   (p - 1 / p) / 2
 *     cosh          (p + 1 / p) / 2         (p + 1 / p) / 2
 *     tanh          g / (2 + g)             1 - 2 w / (1 + w) */
#ifndef INSTANCE_INTEGER_EXTRA_HYPERBOLIC_H
#define INSTANCE_INTEGER_EXTRA_HYPERBOLIC_H

#include "exponential.h"

/* t, and its leading digits: it is value * 2^-scale, with a value in [0.36, 0.73). */
struct natural_binades {
    struct binades t;
    fixed_word value;
    int scale;
};

/* |x| log2(e) 2^doublings, for a normal x. */
INLINE struct natural_binades natural_binades_of(fixed_wide x, int doublings)
{
    fixed_long value =
        product_in(EXPONENT_IS_LONG, significand_of(x), fixed_as(fixed_long, half_of_log2_e));
    int places = exponent_field_of(x) - (FIELD_OF_ONE - 2) + doublings;
    return (struct natural_binades){split_binades(value, places), high_word_of(value), -places};
}

/* g, for t below 1, in [1/2, 1) by a change of the scale, which is then at least 0. The error is
 * that of growth_series, and 3 units of the word for each whole-word step. */
INLINE fixed_word growth_of(struct natural_binades *n)
{
    fixed_word slope =
        term_of(&growth_series, 0) + sum_rising_series(&growth_series, n->t.fraction);
    fixed_word growth = fixed_multiply(slope, n->value);
    n->scale += fixed_normalize(&growth, 2);
    return growth;
}

/* value / (1 + value 2^-scale), for a value in [1/2, 1) and a scale of at least 0. */
INLINE fixed_word over_one_plus(fixed_word value, int scale)
{
    fixed_word half = fixed_as(fixed_word, shifted_out(fixed_as(fixed_wide, value), scale + 1));
    return half_quotient(value, (fixed_word)(half | fixed_bit(fixed_word, 0)));
}

/* w 2^whole, in [1/2, 1). It is taken a unit further from 0 than t, which keeps it below 1. */
INLINE fixed_word decay_of(struct binades t)
{
    return power_of_fraction(~t.fraction);
}

/* 1 - value 2^-scale, less a unit that rounding gives back. So it reaches 1 whatever the word. */
INLINE fixed_wide one_less(fixed_word value, int scale)
{
    return ~shifted_out(fixed_as(fixed_wide, value), scale);
}

/* The normal number value * 2^-scale, for a value from 1/8 up. */
INLINE real rounded_real(uint32_t sign, fixed_wide value, int scale)
{
    scale += fixed_normalize(&value, 2);
    return real_of_encoding(pack_encoding(sign, FIELD_OF_ONE - 1 - scale, value, true));
}

/* Whether x is so small that an odd function returns it, or is not finite. */
INLINE bool is_negligible_or_not_finite(fixed_wide x)
{
    return (unsigned)(exponent_field_of(x) - FIELD_OF_NEGLIGIBLE) >=
           FIELD_OF_INFINITY - FIELD_OF_NEGLIGIBLE;
}

/* The result for such an x, given that for an infinity. */
INLINE real odd_extreme(fixed_wide x, fixed_wide at_infinity)
{
    if (exponent_field_of(x) != FIELD_OF_INFINITY) {
        return real_of_encoding(tiny_result(x));
    }
    return real_of_encoding(is_nan_encoding(x) ? quieted_nan(x) : at_infinity);
}

INLINE real exponential_minus_1(real argument)
{
    fixed_wide x = encoding_of(argument);
    uint32_t sign = head_of(x) & HEAD_SIGN;
    if (UNLIKELY(is_negligible_or_not_finite(x))) {
        return odd_extreme(x, sign ? signed_power_of_two(HEAD_SIGN, FIELD_OF_ONE) : x);
    }
    struct natural_binades n = natural_binades_of(x, 0);
    if (n.t.whole == 0) {
        fixed_word growth = growth_of(&n);
        fixed_word value = sign ? over_one_plus(growth, n.scale) : growth;
        return rounded_real(sign, fixed_as(fixed_wide, value), n.scale);
    }
    /* This is decay_of if x is negative. */
    fixed_word value = power_of_fraction(fixed_flip(n.t.fraction, sign != 0));
    if (sign) {
        return rounded_real(HEAD_SIGN, one_less(value, n.t.whole), 0);
    }
    value -= fixed_as(fixed_word, shifted_out(fixed_bit(fixed_wide, 0), n.t.whole));
    int field = FIELD_OF_ONE + n.t.whole - fixed_normalize(&value, 1);
    return real_of_encoding(pack_any(0, field, value));
}

/* (p + 1 / p) / 2, or their difference with this sign, for which t is at least 1. */
OUTLINE real mean_of_powers(fixed_word fraction, int whole, bool subtracts, uint32_t sign)
{
    /* In units of 2^(whole + 1), p is `value`, and 1 / p is `inverse` times 4^-whole. */
    fixed_word value = power_of_fraction(fraction);
    fixed_wide inverse = fixed_as(fixed_wide, half_quotient(fixed_bit(fixed_word, 0), value));
    fixed_word half = fixed_as(fixed_word, shifted_out(inverse, 2 * whole + 1));
    value = subtracts ? (value >> 1) - half : (value >> 1) + half;
    int field = FIELD_OF_ONE + whole - fixed_normalize(&value, 2);
    /* The quotient's error must not take cosh below 1. */
    if (!subtracts && field < FIELD_OF_ONE) {
        return real_of_encoding(ENCODING_OF_ONE);
    }
    return real_of_encoding(pack_any(sign, field, value));
}

INLINE real hyperbolic_sine(real argument)
{
    fixed_wide x = encoding_of(argument);
    uint32_t sign = head_of(x) & HEAD_SIGN;
    if (UNLIKELY(is_negligible_or_not_finite(x))) {
        return odd_extreme(x, x);
    }
    struct natural_binades n = natural_binades_of(x, 0);
    if (n.t.whole != 0) {
        return mean_of_powers(n.t.fraction, n.t.whole, true, sign);
    }
    fixed_word growth = growth_of(&n);
    fixed_word mean = (growth >> 1) + (over_one_plus(growth, n.scale) >> 1);
    return rounded_real(sign, fixed_as(fixed_wide, mean), n.scale);
}

INLINE real hyperbolic_cosine(real argument)
{
    fixed_wide x = encoding_of(argument);
    if (UNLIKELY(exponent_field_of(x) == FIELD_OF_INFINITY)) {
        return real_of_encoding(is_nan_encoding(x) ? quieted_nan(x) : ENCODING_OF_INFINITY);
    }
    struct binades t = natural_binades_of(x, 0).t;
    return mean_of_powers(t.fraction, t.whole, false, 0);
}

INLINE real hyperbolic_tangent(real argument)
{
    fixed_wide x = encoding_of(argument);
    uint32_t sign = head_of(x) & HEAD_SIGN;
    if (UNLIKELY(is_negligible_or_not_finite(x))) {
        return odd_extreme(x, signed_power_of_two(sign, FIELD_OF_ONE));
    }
    struct natural_binades n = natural_binades_of(x, 1);
    /* Both pieces are u / (1 + u): with u = g / 2, and with u = w. */
    bool is_small = n.t.whole == 0;
    fixed_word u = is_small ? growth_of(&n) : decay_of(n.t);
    int scale = is_small ? n.scale + 1 : n.t.whole;
    fixed_word ratio = over_one_plus(u, scale);
    return rounded_real(sign, is_small ? fixed_as(fixed_wide, ratio) : one_less(ratio, scale - 1),
                        is_small ? scale : 0);
}

#endif
