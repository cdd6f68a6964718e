/* sin and cos, from two series in the distance u from the nearest axis. Octants 1, 2, 5 and 6 lie
 * beside a peak of the sine and take cos(pi/4 u); the others take sin(pi/4 u). Both series are
 * exact at u = 0 and 1, so they join up. The sine keeps its relative accuracy because its factor u
 * is the scaled one, while the series can do with the plain u. */
#ifndef INSTANCE_INTEGER_TRIG_SINE_H
#define INSTANCE_INTEGER_TRIG_SINE_H

#include "reduce.h"

/* sin(pi/4 u) = u (pi/4 - series(u^2)). */
INLINE fixed_word sine_slope(fixed_word square)
{
    return fixed_subtract(fixed_as(fixed_word, fixed_pi_over_4), sum_series(&sine_series, square));
}

INLINE fixed_wide sine_of_octant(const struct octant_angle *angle, fixed_word square, uint32_t sign)
{
    fixed_word value = fixed_multiply(angle->scaled, sine_slope(square));
    return pack_normal(sign, value, angle->scale, MOST_DISTANCE_ZEROS + 1);
}

/* cos(pi/4 u) = 1 - series(u^2). From 1/2 to 1 the encoding is linear in the value, so the series
 * comes straight off the encoding of 1. */
INLINE fixed_wide cosine_from_sum(const struct octant_angle *angle, fixed_word sum, uint32_t sign)
{
    fixed_wide drop = fixed_as(fixed_wide, sum);
    /* 1 - cos x must keep its leading digits, for which a 32-bit word has no room when x is small.
     * Below 1/32 the first term is enough: the second is under 2^-24. */
    if (WORD_BITS == 32 && FORMAT > 32 && UNLIKELY(angle->scale >= 4)) {
        fixed_word scaled = fixed_multiply(square_of_word(angle->scaled), cosine_series.terms[0]);
        drop = fixed_as(fixed_wide, shift_right_far(scaled, 2 * (angle->scale - 4)));
        drop = fixed_right(drop, 8);
    }
    /* Cutting the series short raises the cosine. A later rounding needs it cut downward, and a
     * double's sine cannot make up for it. */
    if (IS_WIDENED) {
        drop =
            fixed_add(drop, fixed_right(fixed_not(fixed_zero(fixed_wide)), WIDE_BITS - FIELD_BITS));
    } else if (FAITHFUL || (ROUNDS && FORMAT == 64)) {
        drop = fixed_add(drop, fixed_bit(fixed_wide, FORMAT_DIGITS));
    }
    return fixed_subtract(signed_power_of_two(sign, FIELD_OF_ONE), fixed_right(drop, FIELD_BITS));
}

INLINE fixed_wide cosine_of_octant(const struct octant_angle *angle, fixed_word square,
                                   uint32_t sign)
{
    return cosine_from_sum(angle, sum_series(&cosine_series, square), sign);
}

/* A turn is 2^32, so half of one is a sign. */
#define QUARTER_TURN 0x40000000U

/* Whether the sine in this octant comes from the cosine's series. */
INLINE bool is_near_peak(uint32_t turn)
{
    return (int32_t)(turn << 1 ^ turn << 2) < 0;
}

/* The sine of the angle plus a whole number of quarter turns. */
INLINE fixed_wide sine_at_octant(const struct octant_angle *angle, uint32_t phase)
{
    uint32_t turn = fixed_left(angle->octant, 29) + phase;
    fixed_word square = square_of_word(angle->plain);
#if AVOIDS_BRANCHES
    fixed_word sum = sum_either_series(is_near_peak(turn), &cosine_series, &sine_series, square);
    fixed_word value = fixed_multiply(angle->scaled, fixed_as(fixed_word, fixed_pi_over_4) - sum);
    return signed_power_of_two(turn & HEAD_SIGN, 0) |
           fixed_either(is_near_peak(turn), cosine_from_sum(angle, sum, 0),
                        pack_normal(0, value, angle->scale, MOST_DISTANCE_ZEROS + 1));
#else
    if (is_near_peak(turn)) {
        return cosine_of_octant(angle, square, turn & HEAD_SIGN);
    }
    return sine_of_octant(angle, square, turn & HEAD_SIGN);
#endif
}

/* sin(|x| + phase): no turn or a half for the sine, by its sign, and a quarter for the cosine. */
OUTLINE real any_shifted_sine(fixed_wide x, uint32_t phase)
{
    struct octant_angle angle;
    enum reduction outcome = reduce_to_octant(&angle, x, NOISE_BITS);
    if (LIKELY(outcome == ANGLE_REDUCED)) {
        return real_of_encoding(sine_at_octant(&angle, phase));
    }
    if (outcome == ANGLE_NOT_FINITE) {
        return real_of_encoding(not_finite_nan(x));
    }
    return real_of_encoding(phase == QUARTER_TURN ? ENCODING_OF_FIELD(FIELD_OF_ONE)
                                                  : tiny_result(x));
}

/* With no call to come back from, this has fewer registers to save. */
OUTLINE real common_shifted_sine(fixed_wide x, uint32_t phase)
{
    struct octant_angle angle;
    if (LIKELY(reduce_common_angle(&angle, x))) {
        return real_of_encoding(sine_at_octant(&angle, phase));
    }
    return any_shifted_sine(x, phase);
}

INLINE real shifted_sine(fixed_wide x, uint32_t phase)
{
    /* The copy of the series is worth its flash where it is small and a saved register is dear,
     * which is on Cortex-M3. */
    const bool has_copy =
        NEAR_BITS > WORD_BITS && !FASTM_SAME_BITS && SHORT_BITS == 16 && FASTM_DIVIDES;
    return has_copy ? common_shifted_sine(x, phase) : any_shifted_sine(x, phase);
}

INLINE real sine(real x)
{
    return shifted_sine(encoding_of(x), head_of(encoding_of(x)) & HEAD_SIGN);
}

INLINE real cosine(real x)
{
    return shifted_sine(encoding_of(x), QUARTER_TURN);
}

INLINE void sine_cosine(real argument, real *sin_out, real *cos_out)
{
    fixed_wide x = encoding_of(argument);
    struct octant_angle angle;
    enum reduction outcome = reduce_to_octant(&angle, x, NOISE_BITS);
    if (UNLIKELY(outcome != ANGLE_REDUCED)) {
        bool tiny = outcome == ANGLE_TINY;
        x = tiny ? tiny_result(x) : not_finite_nan(x);
        *sin_out = real_of_encoding(x);
        *cos_out = real_of_encoding(tiny ? ENCODING_OF_FIELD(FIELD_OF_ONE) : x);
        return;
    }
    /* Each series is summed once; the octant says where its result goes, and with which sign. */
    uint32_t sine_sign = fixed_left(angle.octant, 29) ^ head_of(x);
    uint32_t cosine_sign = fixed_left(angle.octant + 2, 29);
#if AVOIDS_BRANCHES
    fixed_word square = square_of_word(angle.plain);
    fixed_wide small = sine_of_octant(&angle, square, 0);
    fixed_wide large = cosine_of_octant(&angle, square, 0);
    fixed_wide swap = fixed_keep(small ^ large, (angle.octant + 1) & 2);
    *sin_out = real_of_encoding(signed_power_of_two(sine_sign & HEAD_SIGN, 0) | (small ^ swap));
    *cos_out = real_of_encoding(signed_power_of_two(cosine_sign & HEAD_SIGN, 0) | (large ^ swap));
#else
    if ((angle.octant + 1) & 2) {
        real *other = sin_out;
        sin_out = cos_out;
        cos_out = other;
        uint32_t other_sign = sine_sign;
        sine_sign = cosine_sign;
        cosine_sign = other_sign;
    }
    fixed_word square = square_of_word(angle.plain);
    *sin_out = real_of_encoding(sine_of_octant(&angle, square, sine_sign & HEAD_SIGN));
    *cos_out = real_of_encoding(cosine_of_octant(&angle, square, cosine_sign & HEAD_SIGN));
#endif
}

#endif
