/* Arctangents: one odd polynomial on [0, 1], of the smaller coordinate over the larger. */

/* The angle in [0, pi/2] of a point whose smaller coordinate is t times its larger. It is `steep`
 * if y is the larger. */
INLINE real angle_in_quadrant(real t, condition steep)
{
    real from_axis = odd_polynomial_at(t, t * t, arctangent_terms, TERM_COUNT(arctangent_terms));
    return choose(steep, LANE_PI / 2 - from_axis, from_axis);
}

INLINE real angle_of_magnitudes(real rise, real run)
{
    return angle_in_quadrant(minimum(rise, run) / maximum(rise, run), is_greater(rise, run));
}

/* Moves an angle of the first quadrant to that of (x, y). */
INLINE real in_quadrant_of(real angle, real y, real x)
{
    return flip_sign(choose_by_sign(sign_of(x), LANE_PI - angle, angle), sign_of(y));
}

INLINE real common_arctangent(real x)
{
    return flip_sign(angle_of_magnitudes(magnitude_of(x), splat(1)), sign_of(x));
}

INLINE real common_arctangent2(real y, real x)
{
    return in_quadrant_of(angle_of_magnitudes(magnitude_of(y), magnitude_of(x)), y, x);
}
