/* atan2 of floats to 2^-100, for the one pair in a hundred million that 64 bits cannot round. It is
 * written for size: loops over the 32-bit limbs of a fraction, the most significant first. */
#ifndef FASTM_INTEGER_TRIG_SECOND_TRY_H
#define FASTM_INTEGER_TRIG_SECOND_TRY_H

/* For an editor that opens this file alone. */
#ifndef THIS_INSTANCE
#define THIS_INSTANCE(ROW) ROW(f32_widened, 32, 0, 0, INTEGER, HELPER)
#endif

#include "arctangent.h"

/* quotient = n / (2 d) 2^-zeros, rounded down, for n < 2 d and d < 2^31. */
OUTLINE void divide_limbs(uint32_t *quotient, uint32_t n, uint32_t d, int zeros)
{
    uint32_t limb = 0;
    for (int i = 0; i < 32 * FINE_LIMBS; i++) {
        limb <<= 1;
        if (i >= zeros) {
            limb |= n >= d;
            n = (n >= d ? n - d : n) << 1;
        }
        quotient[i / 32] = limb;
    }
}

/* product = a b, rounded down. It may not be one of the factors. */
OUTLINE void multiply_limbs(uint32_t *product, const uint32_t *a, const uint32_t *b)
{
    enum { LAST = FINE_LIMBS - 1 };
    for (int i = LAST; i >= 0; i--) {
        uint32_t carry = 0;
        for (int j = LAST; j >= 0; j--) {
            uint64_t sum = fixed_multiply_add(a[i], b[j], carry, i == LAST ? 0 : product[j]);
            if (j < LAST) {
                product[j + 1] = (uint32_t)sum;
            }
            carry = (uint32_t)(sum >> 32);
        }
        product[0] = carry;
    }
}

/* sum = constant + a, or a unit less than constant - a. It wraps around. */
OUTLINE void add_limbs(uint32_t *sum, const IN_FLASH uint32_t *constant, const uint32_t *a,
                       bool subtracts)
{
    bool carry = false;
    for (int i = FINE_LIMBS - 1; i >= 0; i--) {
        uint32_t limb = constant[i] + fixed_flip(a[i], subtracts) + carry;
        carry = carry ? limb <= constant[i] : limb < constant[i];
        sum[i] = limb;
    }
}

/* value = t (c0 - t^2 (c1 - ...)) 2^(zeros - value_zeros), where t = n / (2 d) 2^-zeros. */
INLINE void sum_fine_series(uint32_t *value, const IN_FLASH struct fine_series *series, uint32_t n,
                            uint32_t d, int zeros, int value_zeros)
{
    uint32_t t[FINE_LIMBS];
    uint32_t square[FINE_LIMBS];
    uint32_t partial[FINE_LIMBS];
    divide_limbs(t, n, d, zeros);
    multiply_limbs(square, t, t);
    divide_limbs(t, n, d, value_zeros);
    for (int i = 0; i < FINE_LIMBS; i++) {
        value[i] = opaque_32(0); /* Or the compiler may call memset. */
    }
    for (int i = FINE_TERMS - 1; i >= 0; i--) {
        add_limbs(partial, series->terms[i], value, true);
        multiply_limbs(value, partial, i > 0 ? square : t);
    }
}

/* The angle of two widened floats that are finite and not zero, with its encoding cut short.
 *
 * A tiny ratio may be exactly the midpoint of two subnormal numbers. Its arctangent is a shade
 * less, and so is this result, since the first term is just below 1. */
INLINE fixed_64 angle_at_second_try(angle_unit unit, fixed_64 y, fixed_64 x)
{
    const IN_FLASH struct fine_series *series =
        unit == RADIANS ? &fine_arctangent : &fine_arctangent_pi;
    bool is_steep = magnitude_of(x) < magnitude_of(y);
    struct unpacked_number small = unpack_subnormal(magnitude_of(is_steep ? x : y));
    struct unpacked_number large = unpack_subnormal(magnitude_of(is_steep ? y : x));
    uint32_t n = head_of(small.significand) >> 2;
    uint32_t d = head_of(large.significand) >> 2;
    int gap = large.field - small.field;

    /* As in angle_of_ratio, the angle is a whole number of eighths of a turn, plus or minus the
     * arctangent of a ratio up to tan(pi/8). Here the sum and the difference are exact. */
    int eighths = 0;
    uint32_t aligned = gap < 3 ? fixed_right(n, gap) : 0;
    if (aligned << 2 >
        fixed_product_16(fixed_top_16(large.significand), fixed_top_16(fixed_tan_pi_over_8))) {
        n = 2 * (d - aligned);
        d += aligned;
        gap = 1;
        eighths = 1;
    }
    bool is_leftward = (head_of(x) & HEAD_SIGN) != 0;
    bool subtracts = (eighths != 0) ^ is_steep ^ is_leftward;
    eighths = is_steep ? 2 - eighths : eighths;
    eighths = is_leftward ? 4 - eighths : eighths;

    /* A sum with eighths is in units of 4 radians or 4 right angles. */
    uint32_t value[FINE_LIMBS];
    sum_fine_series(value, series, n, d, gap - 1, eighths > 0 ? gap + 1 : 0);
    for (int i = 0; i < eighths; i++) {
        add_limbs(value, series->eighth, value, subtracts && i == 0);
    }
    int scale = (eighths > 0 ? -2 : gap - 1) + (unit == HALF_TURNS);
    return pack_small(head_of(y) & HEAD_SIGN, (fixed_64)value[0] << 32 | value[1], scale, 4, false);
}

#endif
