/* The last step of the inverse functions: from an angle a next to 0 to its place on the circle,
 * |offset + a|. The offset is signed, in units of 8 radians or of a whole turn, and in a wide word,
 * so that pi and its fractions have all the digits of the format. */
#ifndef INSTANCE_INTEGER_TRIG_REFLECT_H
#define INSTANCE_INTEGER_TRIG_REFLECT_H

#include "../format.h"

INLINE fixed_wide pi_offset(angle_unit unit, int halvings)
{
    return unit == RADIANS ? fixed_right(fixed_as(fixed_wide, fixed_pi_over_4), 1 + halvings)
                           : fixed_bit(fixed_wide, halvings);
}

INLINE fixed_wide tiny_arc_pi(fixed_wide x)
{
    if (is_zero_wide(magnitude_of(x))) {
        return x;
    }
    struct unpacked_number number = unpack_subnormal(magnitude_of(x));
    fixed_word value = fixed_multiply(number.significand, fixed_as(fixed_word, fixed_two_over_pi));
    return pack_small(head_of(x) & HEAD_SIGN, value, FIELD_OF_ONE - number.field, 1, false);
}

/* Inlined on so rare a path, the longest shifts would become calls to libgcc. */
OUTLINE fixed_wide tiny_wide_arc_pi(fixed_wide x)
{
    return tiny_arc_pi(x);
}

/* The angle of a tiny sine or tangent, which is that many radians. */
INLINE fixed_wide tiny_arc(angle_unit unit, fixed_wide x)
{
    if (unit == RADIANS) {
        return tiny_result(x);
    }
    return WIDE_BITS == 128 ? tiny_wide_arc_pi(x) : tiny_arc_pi(x);
}

/* For a, pi/2 - a, pi - a, or with both reflections pi/2 + a. */
INLINE fixed_wide reflection_offset(angle_unit unit, bool from_pi_over_2, bool from_pi)
{
    if (from_pi_over_2) {
        return fixed_flip(fixed_not(pi_offset(unit, 1)), from_pi);
    }
    /* Half a turn is its own negative. */
    return fixed_keep(fixed_flip(pi_offset(unit, 0), unit == RADIANS), from_pi);
}

INLINE bool is_reflected(fixed_wide offset)
{
    return head_of(offset) != 0;
}

/* |offset + a|, for `a` in the offset's units. It is at least 1/32 of one. */
INLINE fixed_wide pack_reflected(angle_unit unit, uint32_t sign, fixed_wide offset, fixed_word a)
{
    fixed_wide angle = fixed_add(offset, fixed_as(fixed_wide, a));
    angle = fixed_flip(angle, head_of(angle) >> 31 != 0);
    /* The top bit is always clear. Shifting it out first saves a step where zeros are searched for.
     */
    const int known = !FASTM_COUNTS_ZEROS;
    angle = fixed_left(angle, known);
    int field =
        FIELD_OF_ONE + (unit == RADIANS ? 2 : 0) - known - fixed_normalize(&angle, 4 - known);
    return pack_encoding(sign, field, angle, true);
}

#endif
