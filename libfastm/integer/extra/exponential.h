/* exp, exp2 and exp10, as 2^t for t = x log2(base).
 *
 * With t = k + j/32 + z/32 and z in [0, 1), 2^t = 2^k 2^(j/32) (1 + series(z) / 32). The middle
 * factor comes from a table. The series is 0 at 0, so a whole t is exact, and it stops just short
 * of the next entry, so the result never falls as t rises. */
#ifndef INSTANCE_INTEGER_EXTRA_EXPONENTIAL_H
#define INSTANCE_INTEGER_EXTRA_EXPONENTIAL_H

#include "steps.h"

/* A number of binades, whole + fraction, which is not negative. */
struct binades {
    int whole;
    fixed_word fraction;
};

/* value * 2^places, for a value from 1/4 up. Whatever is beyond every format's range counts as
 * 2^FIELD_BITS or a little more. */
INLINE struct binades split_binades(fixed_long value, int places)
{
    fixed_word high = high_word_of(value);
    if (places <= 0) {
        return (struct binades){0, places > -WORD_BITS ? fixed_right(high, -places) : 0};
    }
    if (UNLIKELY(places > FIELD_BITS + 2)) {
        places = FIELD_BITS + 2;
    }
    fixed_32 carried = fixed_right(rest_of_long(value), 32 - places);
    return (struct binades){(int)fixed_right(fixed_as(fixed_32, high), 32 - places),
                            fixed_left(high, places) | carried};
}

/* 2^fraction / 2, in [1/2, 1). The error is that of step_series and 2 units. */
INLINE fixed_word power_of_fraction(fixed_word fraction)
{
    fixed_word entry = cell_powers[fixed_right(fixed_as(fixed_32, fraction), 27)];
    fixed_word step = sum_rising_series(&step_series, fixed_left(fraction, 5));
    return entry + fixed_right(fixed_multiply(step, entry), 5);
}

/* 2^t or 2^-t, with this sign. */
INLINE fixed_wide power_of_binades(uint32_t sign, struct binades t, bool is_inverse)
{
    /* These steps do nothing unless it `is_inverse`, and cost less than a wrong guess. */
    if (FASTM_OUT_OF_ORDER || is_inverse) {
        t.whole = (t.whole ^ -(int)is_inverse) + (is_inverse & (t.fraction == 0));
        t.fraction = fixed_flip(t.fraction, is_inverse) + is_inverse;
    }
    return pack_any(sign, FIELD_OF_ONE + t.whole, power_of_fraction(t.fraction));
}

/* base^x, where log2(base) is a word and its rest times 2^places, and the word is at
 * least 1/2. Zero and the subnormals pass for tiny normal numbers. */
OUTLINE real exponential_in_base(fixed_wide x, fixed_word high, fixed_32 rest, int places)
{
    int field = exponent_field_of(x);
    if (UNLIKELY(field == FIELD_OF_INFINITY)) {
        return real_of_encoding(is_nan_encoding(x) ? quieted_nan(x)
                                                   : fixed_keep(x, !is_negative_encoding(x)));
    }
    fixed_long t = product_in(EXPONENT_IS_LONG, significand_of(x), long_with_rest(high, rest));
    return real_of_encoding(power_of_binades(
        0, split_binades(t, field - (FIELD_OF_ONE - 1) + places), is_negative_encoding(x)));
}

INLINE real exponential_with(fixed_wide x, fixed_long log2_of_base, int places)
{
    /* For a t below 64, one product in fixed point will do, and the result is normal. A small x
     * loses its last bits, which moves the result by under 2^-26.7. */
    int shift = HAS_QUICK_KERNELS ? FIELD_OF_ONE + 5 - places - exponent_field_of(x) : -1;
    if (LIKELY((unsigned)shift < 32)) {
        fixed_32 factor = fixed_as(fixed_32, log2_of_base) + (rest_of_long(log2_of_base) >> 31);
        fixed_64 t = fixed_product_32(head_of(significand_of(x)) >> shift, factor);
        int whole = (int)fixed_flip((fixed_32)(t >> 58), is_negative_encoding(x));
        fixed_32 fraction = fixed_flip((fixed_32)(t >> 26), is_negative_encoding(x));
        fixed_word value = power_of_fraction(fixed_as(fixed_word, fraction));
        return real_of_encoding(
            pack_encoding(0, FIELD_OF_ONE + whole, fixed_as(fixed_wide, value), true));
    }
    return exponential_in_base(x, high_word_of(log2_of_base), rest_of_long(log2_of_base), places);
}

INLINE real exponential(real x)
{
    return exponential_with(encoding_of(x), fixed_as(fixed_long, half_of_log2_e), 1);
}

INLINE real exponential2(real x)
{
    return exponential_with(encoding_of(x), fixed_bit(fixed_long, 0), 1);
}

INLINE real exponential10(real argument)
{
    fixed_wide x = encoding_of(argument);
    /* The exact powers are those of the whole numbers from 1 to less than 32. */
    unsigned binade = (unsigned)(signed_field_of(x) - FIELD_OF_ONE);
    if (binade < 5 && fixed_left(x, FIELD_BITS + 1 + (int)binade) == 0) {
        fixed_32 whole = fixed_right(head_of(significand_of(x)), 31 - (int)binade);
        if (whole < EXACT_TENS) {
            return real_of_encoding(powers_of_ten[whole]);
        }
    }
    return exponential_with(x, fixed_as(fixed_long, quarter_of_log2_10), 2);
}

#endif
