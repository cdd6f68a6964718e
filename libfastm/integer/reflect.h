/* The last step of the inverse functions: from an angle next to 0 to its place on the circle. This
 * is done in a wide word, so that pi and its fractions have all the digits of the format. */

/* pi 2^-halvings - angle if the condition holds, or else the angle; in units of 4 radians. */
INLINE fixed_wide reflect_if(bool condition, int halvings, fixed_wide angle)
{
    fixed_wide mirror = fixed_right(fixed_as(fixed_wide, fixed_pi_over_4), halvings);
    return condition ? fixed_subtract(mirror, angle) : angle;
}

/* Takes the angle 4 value 2^-scale from pi/4, that from pi/2 and that from pi, each if asked to.
 * Once reflected it is at least 1/4; otherwise the value is at least 1/16. */
INLINE fixed_wide pack_reflected(uint32_t sign, fixed_word value, int scale, bool from_pi_over_4,
                                 bool from_pi_over_2, bool from_pi)
{
    fixed_wide angle = fixed_as(fixed_wide, value);
    if (from_pi_over_4 || from_pi_over_2 || from_pi) {
        angle = fixed_as(fixed_wide, shift_right_far(value, scale));
        angle = reflect_if(from_pi_over_4, 2, angle);
        angle = reflect_if(from_pi_over_2, 1, angle);
        angle = reflect_if(from_pi, 0, angle);
        scale = 0;
    }
    int field = FIELD_OF_ONE + 1 - scale - fixed_normalize(&angle, 3);
    return pack_encoding(sign, field, angle);
}
