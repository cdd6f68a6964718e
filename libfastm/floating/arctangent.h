/* Arctangents: one odd polynomial on [0, 1], of the smaller coordinate over the larger. */

INLINE real common_arctangent(real x)
{
    real a = magnitude_of(x);
    real t = minimum(a, splat(1)) / maximum(a, splat(1));
    real angle = odd_polynomial_at(t, t * t, arctangent_terms, TERM_COUNT(arctangent_terms));
    return flip_sign(choose(is_greater(a, splat(1)), LANE_PI / 2 - angle, angle), sign_of(x));
}

/* The angle in [0, pi] of a point whose smaller coordinate is t times its larger. It is `steep` if
 * y is the larger, and `leftward` if x is negative. */
INLINE real angle_in_half_plane(real t, condition steep, sign_flag leftward)
{
    real from_axis = odd_polynomial_at(flip_sign(t, leftward), t * t, arctangent_terms,
                                       TERM_COUNT(arctangent_terms));
    real x_axis = choose_by_sign(leftward, splat(LANE_PI), splat(0));
    return choose(steep, LANE_PI / 2 - from_axis, x_axis + from_axis);
}

INLINE real common_arctangent2(real y, real x)
{
    real rise = magnitude_of(y);
    real run = magnitude_of(x);
    real t = minimum(rise, run) / maximum(rise, run);
    return flip_sign(angle_in_half_plane(t, is_greater(rise, run), sign_of(x)), sign_of(y));
}
