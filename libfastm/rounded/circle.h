/* Reduction, sine and tangent in wide numbers. wide.h defines the u and g of the error bounds.
 *
 * An angle becomes its octant, and its distance in radians from the nearest axis. An argument is
 * given as a wide number of 53 bits. */
#ifndef FASTM_ROUNDED_CIRCLE_H
#define FASTM_ROUNDED_CIRCLE_H

#include "wide.h"

/* Whether the nearest axis is the vertical one. */
INLINE bool is_by_vertical(unsigned octant)
{
    return ((octant + 1) & 2) != 0;
}

/* Payne and Hanek's reduction, of any angle. Returns the octant.
 *
 * The bits of 1 / (2 pi) before the window add only whole turns, and so do the first 53 bits of the
 * product. The window has 128 bits more than the result. No double is within 2^-64 turns of an axis
 * (see integer/trig/reduce.h), so 11 bits are left to take the product's 6 units of error. Cutting
 * the distance adds 2 u, and making radians of it 66 u: 70 u in all. */
INLINE unsigned wide_reduce_steps(struct wide *angle, int count)
{
    enum {
        MORE_LIMBS = 128 / LIMB_BITS,
        TABLE_LIMBS = sizeof limbs_of_turns_per_radian * 8 / LIMB_BITS
    };
    _Static_assert((1024 - 53 + 64) / LIMB_BITS + FULL_LIMBS + MORE_LIMBS < TABLE_LIMBS,
                   "the largest double needs more bits of 1 / (2 pi)");
    if (angle->exponent < 0) {
        return 0;
    }
    fixed_limb window[FULL_LIMBS + MORE_LIMBS + 1];
    fixed_limb turn[FULL_LIMBS + MORE_LIMBS];
    const int length = count + MORE_LIMBS;
    const unsigned start = (unsigned)(angle->exponent - 53 + 64);
    limbs_load(window, &limbs_of_turns_per_radian[start / LIMB_BITS], length + 1);
    limbs_shift(window, window, (int)(start % LIMB_BITS), length + 1);
    limbs_set(turn, limbs_top(angle->fraction), length);
    limbs_multiply(turn, window, length);

    /* In an odd octant the nearest axis lies ahead. */
    const unsigned octant = (unsigned)(limbs_top(turn) >> (64 - 53 - 3)) & 7;
    if (octant & 1) {
        limbs_complement(turn, length);
    }
    limbs_set(turn, limbs_top(turn) & UINT64_MAX >> (53 + 3), LIMBS_IN_64);
    angle->exponent = 53 + 3 - limbs_normalize(turn, length);
    limbs_copy(angle->fraction, turn, count);
    wide_scale(angle, limbs_of_pi_over_4, 0, count);
    return octant;
}

OUTLINE unsigned wide_reduce(struct wide *angle, int count)
{
    return WITH_KNOWN_COUNT(wide_reduce_steps, angle);
}

/* result = cos t. The square is wrong by 105 u in absolute terms, of which half reaches the sum.
 * With the series' own error that is 100 u + g in at least 0.707, or 142 u + 1.5 g. */
INLINE void wide_cosine(struct wide *result, const struct wide *t, int count)
{
    wide_series(result->fraction, t, limbs_of_cosine_terms, BY_WIDTH(count, COSINE_TERMS), count);
    result->exponent = 0;
}

/* result = sin t. A sixth of the square's error reaches the sum, which makes 63 u + g in at least
 * 0.9. With 70 u from t and 64 u from the product, that is 205 u + 1.2 g. */
INLINE void wide_sine(struct wide *result, const struct wide *t, int count)
{
    wide_series(result->fraction, t, limbs_of_sine_terms, BY_WIDTH(count, SINE_TERMS), count);
    result->exponent = 0;
    wide_multiply(result, t->fraction, t->exponent, count);
}

/* result = |sin| of the whole angle. */
INLINE void wide_sine_in(struct wide *result, const struct wide *t, unsigned octant, int count)
{
    if (is_by_vertical(octant)) {
        wide_cosine(result, t, count);
    } else {
        wide_sine(result, t, count);
    }
}

/* result = |tan| of the whole angle. With the quotient's error, the sum is 651 u + 3.7 g. */
INLINE void wide_tangent_in(struct wide *result, const struct wide *t, unsigned octant, int count)
{
    struct wide divisor;
    wide_sine(is_by_vertical(octant) ? &divisor : result, t, count);
    wide_cosine(is_by_vertical(octant) ? result : &divisor, t, count);
    wide_divide(result, &divisor, count);
}

#endif
