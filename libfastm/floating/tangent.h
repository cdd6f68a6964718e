/* Tangent: a rational function on [-pi/4, pi/4], after a reduction by quarter turns. */

/* An odd number of quarter turns gives -1 / tan, which costs no second division. */
INLINE real tangent_of_reduced(reduced_angle angle)
{
    real z = angle.square;
    real r = flip_sign(angle.rest, angle.odd);
    real above = odd_polynomial_at(r, z, tangent_terms, TERM_COUNT(tangent_terms));
    real below = polynomial_at(z, tangent_denominator, TERM_COUNT(tangent_denominator));
    return choose_by_sign(angle.odd, below, above) / choose_by_sign(angle.odd, above, below);
}

INLINE real common_tangent(real x)
{
    quotient quarter_turns = round_to_whole(x * (2 * LANE_INVERSE_PI));
    return tangent_of_reduced(subtract_multiple(x, quarter_turns, minus_half_pi_parts));
}
