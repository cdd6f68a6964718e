/* sinpi and its kin: the radian functions' series, after a reduction that is only a shift. */
#ifndef INSTANCE_INTEGER_TRIG_HALF_TURNS_H
#define INSTANCE_INTEGER_TRIG_HALF_TURNS_H

#include "sine.h"
#include "tangent.h"

#define EIGHTH_TURN (QUARTER_TURN / 2)

/* The leading zeros that a distance may keep. Where they are searched for, more would take a
 * further step in packing. */
#define MOST_KEPT_ZEROS                                                                            \
    (FASTM_COUNTS_ZEROS || FASTM_SAME_BITS || MOST_DISTANCE_ZEROS < 2 ? MOST_DISTANCE_ZEROS : 2)

/* The top three bits of `turn` are the octant. A landmark is an axis or a diagonal, and has no
 * angle but that. */
struct turn_remainder {
    struct octant_angle angle;
    uint32_t turn;
    bool is_landmark;
};

/* Of |x|, exactly. Fails for an infinity or NaN. */
INLINE bool reduce_half_turns(struct turn_remainder *left, fixed_wide x)
{
    int field = exponent_field_of(x);
    /* The significand's first bit is worth 2^lead octants. */
    int lead = field - (FIELD_OF_ONE - 2);
    fixed_wide distance = significand_of(x);
    int scale = 0;
    uint32_t turn = 0;
    if (UNLIKELY((unsigned)lead >= WIDE_BITS)) {
        if (field == FIELD_OF_INFINITY) {
            return false;
        }
        /* Below 1/4 the distance is x. A large x is a whole number of turns. */
        scale = ~lead;
        if (field == 0) {
            distance = fixed_left(distance, 1);
        }
        distance = fixed_keep(distance, lead < 0);
    } else {
        fixed_wide fraction = fixed_left(fixed_right(distance, 2), lead);
        turn = head_of(fraction);
        /* In an odd octant the nearest axis lies ahead. A whole octant wraps around to 0. */
        distance = fixed_left(fraction, 3);
        bool is_odd_octant = (int32_t)(turn << 2) < 0;
        distance = fixed_subtract(fixed_flip(distance, is_odd_octant),
                                  fixed_flip(fixed_zero(fixed_wide), is_odd_octant));
    }
    left->turn = turn;
    left->is_landmark = false;
    if (UNLIKELY(fixed_right(head_of(distance), 31 - MOST_KEPT_ZEROS) == 0)) {
        if (is_zero_wide(distance)) {
            left->angle =
                (struct octant_angle){fixed_zero(fixed_word), fixed_zero(fixed_word), 0, 0};
            left->is_landmark = true;
            return true;
        }
#if WIDE_BITS == 32
        scale = fixed_normalize_roughly(&distance, FORMAT_DIGITS - 2, 2, scale);
#else
        scale += fixed_normalize(&distance, FORMAT_DIGITS - 2);
#endif
    }
    fixed_word scaled = fixed_as(fixed_word, distance);
    left->angle =
        (struct octant_angle){scaled, shift_right_far(scaled, scale), scale, fixed_right(turn, 29)};
    return true;
}

/* As sine_of_octant, but the result may be subnormal. */
INLINE fixed_wide distance_times(const struct octant_angle *angle, fixed_word slope, uint32_t sign)
{
    return pack_small(sign, fixed_multiply(angle->scaled, slope), angle->scale, MOST_KEPT_ZEROS + 1,
                      false);
}

/* C gives a zero of sinpi the sign of x, and one of cospi a plus: the phase's sign, either way. */
INLINE fixed_wide sine_at_landmark(uint32_t turn, uint32_t phase)
{
    /* Half a unit rounds the root at no cost. */
    fixed_wide root =
        fixed_add(fixed_as(fixed_wide, fixed_root_of_half),
                  fixed_keep(fixed_bit(fixed_wide, FORMAT_DIGITS), !ROUNDS_WHEN_STORED));
    fixed_wide magnitude = pack_encoding(0, FIELD_OF_ONE - 1, root, false);
    turn += phase;
    if (!(turn & EIGHTH_TURN)) {
        if (!(turn & QUARTER_TURN)) {
            return signed_power_of_two(phase & HEAD_SIGN, 0);
        }
        magnitude = ENCODING_OF_FIELD(FIELD_OF_ONE);
    }
    return fixed_or(signed_power_of_two(turn & HEAD_SIGN, 0), magnitude);
}

/* As shifted_sine. */
OUTLINE real shifted_sine_pi(fixed_wide x, uint32_t phase)
{
    struct turn_remainder left;
    if (UNLIKELY(!reduce_half_turns(&left, x))) {
        return real_of_encoding(not_finite_nan(x));
    }
    if (UNLIKELY(left.is_landmark)) {
        return real_of_encoding(sine_at_landmark(left.turn, phase));
    }
    fixed_word square = square_of_word(left.angle.plain);
    uint32_t turn = left.turn + phase;
    if (is_near_peak(turn)) {
        return real_of_encoding(cosine_of_octant(&left.angle, square, turn & HEAD_SIGN));
    }
    return real_of_encoding(distance_times(&left.angle, sine_slope(square), turn & HEAD_SIGN));
}

INLINE real sine_pi(real x)
{
    return shifted_sine_pi(encoding_of(x), head_of(encoding_of(x)) & HEAD_SIGN);
}

INLINE real cosine_pi(real x)
{
    return shifted_sine_pi(encoding_of(x), QUARTER_TURN);
}

INLINE void sine_cosine_pi(real argument, real *sin_out, real *cos_out)
{
    fixed_wide x = encoding_of(argument);
    struct turn_remainder left;
    if (UNLIKELY(!reduce_half_turns(&left, x))) {
        *sin_out = *cos_out = real_of_encoding(not_finite_nan(x));
        return;
    }
    if (UNLIKELY(left.is_landmark)) {
        *sin_out = real_of_encoding(sine_at_landmark(left.turn, head_of(x) & HEAD_SIGN));
        *cos_out = real_of_encoding(sine_at_landmark(left.turn, QUARTER_TURN));
        return;
    }
    uint32_t sine_sign = left.turn ^ head_of(x);
    uint32_t cosine_sign = left.turn + QUARTER_TURN;
    if (is_near_peak(left.turn)) {
        real *other = sin_out;
        sin_out = cos_out;
        cos_out = other;
        cosine_sign = sine_sign;
        sine_sign = left.turn + QUARTER_TURN;
    }
    fixed_word square = square_of_word(left.angle.plain);
    *cos_out = real_of_encoding(cosine_of_octant(&left.angle, square, cosine_sign & HEAD_SIGN));
    *sin_out =
        real_of_encoding(distance_times(&left.angle, sine_slope(square), sine_sign & HEAD_SIGN));
}

/* The quotient of sine_at_landmark's results. */
INLINE fixed_wide tangent_at_landmark(uint32_t turn, uint32_t sign)
{
    if (turn & EIGHTH_TURN) {
        return signed_power_of_two((sign ^ turn << 1) & HEAD_SIGN, FIELD_OF_ONE);
    }
    if (turn & QUARTER_TURN) {
        report_pole();
    }
    return signed_power_of_two((sign ^ turn) & HEAD_SIGN,
                               turn & QUARTER_TURN ? FIELD_OF_INFINITY : 0);
}

INLINE real tangent_pi(real argument)
{
    fixed_wide x = encoding_of(argument);
    struct turn_remainder left;
    if (UNLIKELY(!reduce_half_turns(&left, x))) {
        return real_of_encoding(not_finite_nan(x));
    }
    if (UNLIKELY(left.is_landmark)) {
        return real_of_encoding(tangent_at_landmark(left.turn, head_of(x)));
    }
    /* Only a tiny x is this near to an axis, and its tangent is pi x. */
    if (UNLIKELY(left.angle.scale > (IS_WIDENED ? WORD_BITS / 2 : FORMAT_DIGITS))) {
        return real_of_encoding(distance_times(&left.angle, fixed_as(fixed_word, fixed_pi_over_4),
                                               head_of(x) & HEAD_SIGN));
    }
    return real_of_encoding(tangent_at_octant(&left.angle, head_of(x)));
}

#endif
