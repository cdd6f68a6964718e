/* Sine and cosine: one odd polynomial on [-pi/2, pi/2], after a reduction by half turns. */

/* The fit reaches 1 at its peak after rounding, and the clamp keeps it from going further.
 * Firmware's float coefficients are proved never to. */
INLINE real sine_of_reduced(reduced_angle angle)
{
    /* A pipelined CPU applies the sign while it waits. Firmware saves a copy by doing it last. */
    real r = FASTM_HOSTED ? flip_sign(angle.rest, angle.odd) : angle.rest;
    real y = odd_polynomial_at(r, angle.square, sine_terms, TERM_COUNT(sine_terms));
    if (FORMAT != 32 || FASTM_HOSTED) {
        y = maximum(minimum(y, splat(1)), splat(-1));
    }
    return FASTM_HOSTED ? y : flip_sign(y, angle.odd);
}

INLINE real common_sine(real x)
{
    return sine_of_reduced(
        subtract_multiple(x, round_to_whole(x * LANE_INVERSE_PI), minus_pi_parts));
}

/* cos x = (-1)^(k + 1) sin(|x| - (k + 1/2) pi). */
INLINE real common_cosine(real x)
{
    real a = magnitude_of(x);
    quotient half_turns = round_down_to_whole(a * LANE_INVERSE_PI, 1);
    half_turns.value += LANE_HALF;
    return sine_of_reduced(subtract_multiple(a, half_turns, minus_pi_parts));
}
