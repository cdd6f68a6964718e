/* pow, as 2^(y log2 |x|).
 *
 * An error in the logarithm is multiplied by up to 104 in float and 745 in double, so it has a
 * longer series here, and a long word where the precision needs one. The logarithm of a power of
 * two is exact, and so is its product with a whole y. The other exact results have a small whole y,
 * and come from repeated multiplication, or are the roots of perfect squares. */
#ifndef INSTANCE_INTEGER_EXTRA_POWER_H
#define INSTANCE_INTEGER_EXTRA_POWER_H

#include "binary_logarithm.h"
#include "exponential.h"
#include "square_root.h"

/* The last power of 3 that the format holds is the 15th or the 33rd. So a y with an exact result,
 * but for a power of two, has at most this many bits after its first. */
#define EXACT_POWER_BITS (FORMAT == 32 ? 3 : 5)

#define fixed_twice_wide BY_FORMAT(fixed_64, fixed_128)

/* |x|^y with this sign, for a finite y. Zero and the subnormals pass for tiny y. */
OUTLINE fixed_wide power_of_magnitude(fixed_wide significand, fixed_wide y, int field,
                                      uint32_t sign)
{
    struct binary_logarithm binary = binary_logarithm_of((struct full_number){significand, field},
                                                         false, &power_series, POWER_IS_LONG);
    fixed_long t =
        product_in(POWER_IS_LONG, significand_of(y), long_with_rest(binary.high, binary.rest));
    int places = exponent_field_of(y) - (FIELD_OF_ONE - 1) - binary.scale;
    return power_of_binades(sign, split_binades(t, places),
                            ((head_of(y) ^ binary.sign) & HEAD_SIGN) != 0);
}

/* Multiplies a by another number, and sets the last bit if any was lost. The product then rounds as
 * the true one does, and any further product shows that it was inexact. */
OUTLINE SELDOM void multiply_stickily(struct full_number *a, fixed_wide significand, int field)
{
    fixed_twice_wide product = JOIN(fixed_product_, WIDE_BITS)(a->significand, significand);
    fixed_wide high = fixed_as(fixed_wide, product);
    a->field += field - (FIELD_OF_ONE - 1) - fixed_normalize(&high, 1);
    a->significand = high | (fixed_as(fixed_wide, fixed_left(product, WIDE_BITS)) != 0);
}

/* From x^(count / 2) to x^count. Up to a count of 1, the product stays x. */
OUTLINE SELDOM void raise_to(struct full_number *product, fixed_wide x, unsigned count)
{
    if (count > 1) {
        multiply_stickily(product, product->significand, product->field);
        if (count & 1) {
            multiply_stickily(product, significand_of(x), signed_field_of(x));
        }
    }
}

#define NOT_WHOLE 1U

/* HEAD_SIGN for an odd number, 0 for an even or infinite one, and otherwise NOT_WHOLE. */
OUTLINE SELDOM uint32_t parity_of(fixed_wide x)
{
    int places = exponent_field_of(x) - FIELD_OF_ONE;
    if (places >= FORMAT_DIGITS) {
        return 0;
    }
    if (places < 0) {
        return NOT_WHOLE;
    }
    fixed_wide from_units = fixed_left(significand_of(x), places);
    return (fixed_wide)(from_units << 1) != 0 ? NOT_WHOLE : head_of(from_units);
}

/* x^y, for a whole y from 1 up with at most EXACT_POWER_BITS after its first. */
INLINE struct full_number repeated_product(fixed_wide x, fixed_wide y)
{
    int places = signed_field_of(y) - FIELD_OF_ONE;
    unsigned count = (unsigned)fixed_right(head_of(significand_of(y)), 31 - places);
    struct full_number product = {significand_of(x), signed_field_of(x)};
    UNROLL
    for (int bit = EXACT_POWER_BITS - 1; bit >= 0; bit--) {
        raise_to(&product, x, count >> bit);
    }
    return product;
}

/* Whether both are whole, and y so small that the format may hold x^y. Firmware leaves out a double
 * that overflows when it is cubed, whose field could outgrow a 16-bit int. */
INLINE bool may_be_exact(fixed_wide x, fixed_wide y, uint32_t parity)
{
    return parity != NOT_WHOLE && signed_field_of(y) <= FIELD_OF_ONE + EXACT_POWER_BITS &&
           (FORMAT == 32 || HAS_HOST_RULES || signed_field_of(x) <= FIELD_OF_ONE * 4 / 3) &&
           parity_of(x) != NOT_WHOLE;
}

/* 1 / a by long division, with the last bit set if a remainder is left. */
INLINE struct full_number sticky_reciprocal(struct full_number a)
{
    fixed_wide divisor = a.significand >> 1;
    fixed_wide remainder = fixed_bit(fixed_wide, 1);
    fixed_wide quotient = 0;
    for (int bit = 0; bit < WIDE_BITS; bit++) {
        bool fits = remainder >= divisor;
        quotient = quotient << 1 | fits;
        remainder = (remainder - fixed_keep(divisor, fits)) << 1;
    }
    int field = 2 * FIELD_OF_ONE - a.field - fixed_normalize(&quotient, 1);
    return (struct full_number){quotient | (remainder != 0), field};
}

/* The root of x if the format holds it, and otherwise `estimate`, which is close to that. Such a
 * root has at most half the digits, so any estimate with one digit more rounds to it. */
INLINE fixed_wide exact_root_or(fixed_wide estimate, fixed_wide x, fixed_wide significand)
{
    const int zeros = FORMAT_DIGITS / 2;
    const bool is_near_enough = FORMAT == 32 || PRECISION >= 12;
    fixed_wide root = is_near_enough ? estimate : encoding_of(square_root(real_of_encoding(x)));
    root = fixed_left(fixed_right(fixed_right(root, zeros - 1) + 1, 1), zeros);
    fixed_32 digits = (fixed_32)fixed_right(significand_of(root), WIDE_BITS / 2);
    fixed_wide square = BY_FORMAT(product_of_halves, fixed_product_32)(digits, digits);
    (void)fixed_normalize(&square, 1);
    return square == significand ? root : estimate;
}

/* For a finite base and y, neither of them zero. The square of a subnormal number is 0, whatever
 * its significand is taken for. */
INLINE fixed_wide finite_power(fixed_wide base, fixed_wide y, uint32_t sign, uint32_t parity)
{
    bool is_square = y == ENCODING_OF_FIELD(FIELD_OF_ONE + 1);
    if (is_square || may_be_exact(base, y, parity)) {
        struct full_number product = repeated_product(base, y);
        if (is_square || fixed_left(product.significand, FORMAT_DIGITS) == 0) {
            return pack_nearest(sign, product.field, product.significand);
        }
    }
    if (HAS_HOST_RULES && is_negative_encoding(y) && may_be_exact(base, magnitude_of(y), parity)) {
        struct full_number product = repeated_product(base, magnitude_of(y));
        if (fixed_left(product.significand, FORMAT_DIGITS) == 0) {
            product = sticky_reciprocal(product);
            return pack_nearest(sign, product.field, product.significand);
        }
    }
    struct full_number number = {significand_of(base), signed_field_of(base)};
    if (number.field == 0) {
        number = subnormal_number(base);
    }
    fixed_wide result = power_of_magnitude(number.significand, y, number.field, sign);
    /* Within 1 ULP a root is exact already. Version 1 of the reproducible bits lacks this rule. */
    if (!FAITHFUL && !FASTM_SAME_BITS && y == ENCODING_OF_FIELD(FIELD_OF_ONE - 1)) {
        return exact_root_or(result, base, number.significand);
    }
    return result;
}

/* For an x or a y that is NaN. */
INLINE fixed_wide power_of_nan(fixed_wide x, fixed_wide y)
{
    fixed_wide other = is_nan_encoding(y) ? quieted_nan(y) : 0;
    return is_nan_encoding(x) ? quieted_nan(x) : other;
}

/* x^0 or 1^y, given the other argument. 1 wins over a quiet NaN, and in version 1 of the
 * reproducible bits over any. */
INLINE fixed_wide one_unless_signaling(fixed_wide other)
{
    bool is_signaling = is_nan_encoding(other) && head_of(other) << (FIELD_BITS + 1) < HEAD_SIGN;
    return is_signaling && !FASTM_SAME_BITS ? quieted_nan(other) : ENCODING_OF_ONE;
}

/* For any x and y. */
OUTLINE SELDOM fixed_wide unusual_power(fixed_wide x, fixed_wide y)
{
    fixed_wide base = magnitude_of(x);
    fixed_wide size = magnitude_of(y);
    if (size == 0 || x == ENCODING_OF_ONE) {
        return one_unless_signaling(size == 0 ? x : y);
    }
    if (base > ENCODING_OF_INFINITY || size > ENCODING_OF_INFINITY) {
        return power_of_nan(x, y);
    }
    uint32_t parity = parity_of(y);
    uint32_t sign = head_of(x) & parity & HEAD_SIGN;
    if (base == 0 || base == ENCODING_OF_INFINITY || size == ENCODING_OF_INFINITY) {
        if (base == ENCODING_OF_ONE) {
            return base;
        }
        bool is_infinite = (base < ENCODING_OF_ONE) == is_negative_encoding(y);
        if (is_infinite && base == 0 && size != ENCODING_OF_INFINITY) {
            report_pole();
        }
        return signed_power_of_two(sign, is_infinite ? FIELD_OF_INFINITY : 0);
    }
    if (is_negative_encoding(x) && parity == NOT_WHOLE) {
        return invalid_nan(0);
    }
    return y == ENCODING_OF_ONE ? x : finite_power(base, y, sign, parity);
}

INLINE real power(real x_argument, real y_argument)
{
    fixed_wide x = encoding_of(x_argument);
    fixed_wide y = encoding_of(y_argument);
    int field = signed_field_of(x);
    if (UNLIKELY(!is_normal_field(field) || exponent_field_of(y) == FIELD_OF_INFINITY ||
                 fixed_left(y, FIELD_BITS + 1 + EXACT_POWER_BITS) == 0)) {
        return real_of_encoding(unusual_power(x, y));
    }
    return real_of_encoding(power_of_magnitude(significand_of(x), y, field, 0));
}

#endif
