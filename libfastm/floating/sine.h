/* Sine and cosine: one odd polynomial on [-pi/2, pi/2], after a reduction by half turns. */

/* The fit peaks just above 1, so the clamp makes the peak exact. */
INLINE real sine_of_reduced(reduced_angle angle)
{
    real z = angle.rest * angle.rest;
    real r = flip_sign(angle.rest, angle.odd);
    return limit_to_one(odd_polynomial_at(r, z, sine_terms, TERM_COUNT(sine_terms)));
}

INLINE real common_sine(real x)
{
    quotient half_turns = round_to_whole(x * LANE_INVERSE_PI);
    return sine_of_reduced(
        (reduced_angle){subtract_multiple(x, half_turns.value, 2), half_turns.odd});
}

/* cos x = (-1)^k sin((k + 1/2) pi - |x|). */
INLINE real common_cosine(real x)
{
    real a = magnitude_of(x);
    quotient half_turns = round_down_to_whole(a * LANE_INVERSE_PI);
    return sine_of_reduced(
        (reduced_angle){subtract_multiple(-a, half_turns.value + LANE_HALF, -2), half_turns.odd});
}
