/* The body of arcsine.h, for ARCSINE_UNIT. Included once for each: as an inline function it would
 * lose GCC's guesses at its early returns, and grow. */
#include "reduce.h"
#include "reflect.h"

/* For an editor that opens this file alone. */
#ifndef ARCSINE_UNIT
#define ARCSINE_UNIT RADIANS
#define ARCSINE_NAME arcsine_or_arccosine
#endif

OUTLINE real ARCSINE_NAME(real argument, bool is_arccosine)
{
    const angle_unit unit = ARCSINE_UNIT;
    fixed_wide x = encoding_of(argument);
    fixed_wide significand = significand_of(x);
    int field = exponent_field_of(x);
    uint32_t sign = head_of(x) & HEAD_SIGN;
    bool from_pi = is_arccosine && sign != 0;
    bool above_half = field >= FIELD_OF_ONE - 1;
    sign = is_arccosine ? 0 : sign;

    /* The angle is 4 factor 2^-scale (pi/6 - series(complement)) radians. With the slope times
     * 4/pi, it is as many octants. */
    fixed_word factor;
    fixed_word complement;
    int scale;
    if (!above_half) {
        if (UNLIKELY(field < FIELD_OF_TINY) && !is_arccosine) {
            return real_of_encoding(tiny_arc(unit, x));
        }
        factor = fixed_as(fixed_word, significand);
        scale = FIELD_OF_ONE - field;
        fixed_word twice = shift_right_far(factor, scale - 2);
        complement = fixed_not(square_of_word(twice));
    } else if (LIKELY(field < FIELD_OF_ONE)) {
        complement = fixed_as(fixed_word, fixed_left(significand, 1));
        fixed_wide gap = fixed_subtract(fixed_zero(fixed_wide), significand);
        int zeros = fixed_normalize(&gap, FORMAT_DIGITS) + 1;
        factor = square_root_of_word(fixed_right(fixed_as(fixed_word, gap), zeros & 1));
        scale = zeros >> 1;
    } else {
        if (fixed_less(ENCODING_OF_FIELD(FIELD_OF_ONE), magnitude_of(x))) {
            return real_of_encoding(domain_nan(magnitude_of(x)));
        }
        if (is_arccosine && !from_pi) {
            return real_of_encoding(fixed_zero(fixed_wide));
        }
        int pi_field = FIELD_OF_ONE + is_arccosine;
        if (unit == HALF_TURNS) {
            return real_of_encoding(signed_power_of_two(sign, pi_field - 1));
        }
        return real_of_encoding(
            pack_encoding(sign, pi_field, fixed_as(fixed_wide, fixed_pi_over_4), true));
    }
    fixed_word slope = unit == RADIANS ? fixed_subtract(fixed_as(fixed_word, fixed_pi_over_6),
                                                        sum_series(&arcsine_series, complement))
                                       : fixed_subtract(fixed_as(fixed_word, fixed_two_thirds),
                                                        sum_series(&arcsine_pi_series, complement));
    fixed_word value = fixed_multiply(factor, slope);
    fixed_wide offset = reflection_offset(unit, above_half != is_arccosine, from_pi);
    if (!is_reflected(offset)) {
        return real_of_encoding(pack_normal(sign, value, scale - (unit == RADIANS ? 2 : 0), 2));
    }
    return real_of_encoding(pack_reflected(unit, sign, offset, shift_right_far(value, scale + 1)));
}

#undef ARCSINE_NAME
#undef ARCSINE_UNIT
