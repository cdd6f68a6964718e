/* Gives all the points on one ray the same angle. Their ratio is cut off exactly, which leaves
 * nothing of the numbers that it came from. Hosts promise this; firmware does not pay for it. */
#ifndef INSTANCE_INTEGER_TRIG_RAY_H
#define INSTANCE_INTEGER_TRIG_RAY_H

#include "../format.h"

/* a b modulo 2^128, as whole numbers. */
INLINE fixed_128 wrapped_product(fixed_128 a, fixed_128 b)
{
    fixed_64 cross =
        fixed_high_half(a) * fixed_low_half(b) + fixed_low_half(a) * fixed_high_half(b);
    return fixed_add(fixed_product_64(fixed_low_half(a), fixed_low_half(b)),
                     fixed_from_halves(cross, 0));
}

/* All the digits of a magnitude that is not zero, as a whole number of 113 bits. */
INLINE fixed_128 whole_significand(fixed_wide x)
{
    fixed_wide significand = significand_of(x);
    if (UNLIKELY(exponent_field_of(x) == 0)) {
        significand = fixed_left(significand, 1);
        (void)fixed_normalize(&significand, FORMAT_DIGITS - 2);
    }
    return fixed_right(fixed_as(fixed_128, significand), 15);
}

/* Replaces `small` and `large`, which are `lesser` and `greater` unpacked, with their ratio and 1.
 *
 * half_quotient is within 2^11 units of the ratio's last place. Starting that much lower makes the
 * remainder positive and below 2^125, so the bits that wrap around do not matter. Its top, times
 * the estimate of the reciprocal, falls short by less than 2 units. */
INLINE void reduce_to_ray(struct unpacked_number *small, struct unpacked_number *large,
                          fixed_wide lesser, fixed_wide greater)
{
    enum { RATIO_BITS = WORD_BITS == 128 ? 96 : WORD_BITS, MARGIN = 1 << 11 };
    fixed_128 n = whole_significand(lesser);
    fixed_128 d = whole_significand(greater);
    fixed_word guess = half_quotient(small->significand, large->significand);
    fixed_128 ratio = fixed_subtract(fixed_right(fixed_as(fixed_128, guess), 128 - RATIO_BITS),
                                     fixed_from_halves(0, MARGIN));
    fixed_128 remainder = fixed_subtract(fixed_left(n, RATIO_BITS - 1), wrapped_product(ratio, d));
    fixed_32 estimate = fixed_estimate_reciprocal(fixed_top_16(large->significand));
    fixed_32 gain = fixed_top_16(fixed_left(remainder, 3)) * estimate >> 19;
    remainder = fixed_subtract(remainder, wrapped_product(fixed_from_halves(0, gain), d));
    ratio = fixed_add(ratio, fixed_from_halves(0, gain + !fixed_less(remainder, d)));

    /* One ray has significands whose ratio is below 1, and others for which it is twice that. The
     * second kind lose their last bit. */
    bool is_below_one = fixed_less(n, d);
    ratio = fixed_left(fixed_right(ratio, !is_below_one), 129 - RATIO_BITS);
    *small = (struct unpacked_number){fixed_as(fixed_word, ratio), small->field - is_below_one};
    large->significand = fixed_bit(fixed_word, 0);
}

#endif
