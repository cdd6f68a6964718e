/* tan, from one series and one division. With q = u cot(pi/4 u) = 1 + series(1 - u^2), it is u / q
 * next to a zero and q / u next to a pole; both are 1 where they meet. q is in [1, 4/pi], so the
 * quotient's size comes from the scale of u alone, and it is always a normal number. */
#ifndef INSTANCE_INTEGER_TRIG_TANGENT_H
#define INSTANCE_INTEGER_TRIG_TANGENT_H

#include "reduce.h"

/* q / 2, which is in [1/2, 2/pi]. */
INLINE fixed_word half_cotangent_factor(fixed_word u)
{
#if USES_PIECES
    return sum_pieces(&cotangent_pieces, u, 0);
#else
    fixed_word excess = sum_series(&cotangent_series, fixed_not(square_of_word(u)));
    return fixed_or(fixed_right(excess, 1), fixed_bit(fixed_word, 0));
#endif
}

/* The tangent of an angle that is not on an axis, times the sign in the top bit of `sign`. */
INLINE fixed_wide tangent_at_octant(const struct octant_angle *angle, uint32_t sign)
{
    /* Otherwise GCC works on the octant in each arm of the reduction, and saves two more registers.
     */
    uint32_t octant = opaque_32(angle->octant);
    fixed_word n = angle->scaled;
    int scale = angle->scale + 1 + fixed_normalize(&n, MOST_DISTANCE_ZEROS);
    /* The sign and the scale share a register. Negating it inverts the scale and keeps the sign. */
    sign = (sign ^ fixed_left(octant, 30)) & HEAD_SIGN;
    uint32_t head = opaque_32(sign - fixed_left((fixed_32)scale, 31 - FIELD_BITS));
    fixed_word d = half_cotangent_factor(angle->plain);
    bool is_near_pole = (octant + 1) & 2;
#if AVOIDS_BRANCHES
    fixed_word swap = fixed_keep(n ^ d, is_near_pole);
    n ^= swap;
    d ^= swap;
    head = fixed_flip(head, is_near_pole) + is_near_pole;
#else
    if (is_near_pole) {
        fixed_word other = n;
        n = d;
        d = other;
        head = -head;
    }
#endif
    return pack_normal(head, half_quotient(n, d), -1, 2);
}

/* Whether |x| is pi/4, rounded to the format. */
INLINE bool is_diagonal(fixed_wide x)
{
    const int spare = WIDE_BITS - FORMAT_DIGITS;
    fixed_wide nearest =
        fixed_add(fixed_as(fixed_wide, fixed_pi_over_4), fixed_bit(fixed_wide, FORMAT_DIGITS));
    nearest = fixed_left(fixed_right(nearest, spare), spare);
    return is_zero_wide(
        fixed_subtract(magnitude_of(x), pack_encoding(0, FIELD_OF_ONE - 1, nearest, false)));
}

INLINE real tangent(real argument)
{
    fixed_wide x = encoding_of(argument);
    /* This landmark rounds to 1, but in double to the number below. A float's comes out right by
     * itself, and version 1 of the reproducible bits lacks it. */
    if (FORMAT > 32 && !FASTM_SAME_BITS && UNLIKELY(is_diagonal(x))) {
        fixed_wide below = fixed_keep(fixed_bit(fixed_wide, WIDE_BITS - 1), FORMAT == 64);
        return real_of_encoding(
            fixed_subtract(signed_power_of_two(head_of(x) & HEAD_SIGN, FIELD_OF_ONE), below));
    }
    struct octant_angle angle;
    enum reduction outcome = reduce_to_octant(&angle, x, TANGENT_NOISE_BITS);
    if (UNLIKELY(outcome != ANGLE_REDUCED)) {
        return real_of_encoding(outcome == ANGLE_TINY ? tiny_result(x) : not_finite_nan(x));
    }
    return real_of_encoding(tangent_at_octant(&angle, head_of(x)));
}

#endif
