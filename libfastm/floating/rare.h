/* The scalar arguments that the common paths leave out: tiny, huge, on an edge, or no number. */
#include "reduce_large.h"

/* Ordered as the magnitudes are, without a flag for NaN and whatever the denormal mode. */
INLINE lane_bits magnitude_bits(real x)
{
    return bits_of(x) & ~LANE_SIGN_BIT;
}

/* A quiet NaN passes without a flag. Anything else is invalid: inf - inf, or 0 / 0. */
INLINE real outside_domain(real x)
{
    if (magnitude_bits(x) <= power_of_two_bits(INFINITE_EXPONENT)) {
        report_domain_error();
    }
    real zero = x - x;  /* NOLINT(misc-redundant-expression) */
    return zero / zero; /* NOLINT(misc-redundant-expression) */
}

/* The sine if `lead` is 0, and the cosine if it is 1. */
OUTLINE real rare_sinusoid(real x, unsigned lead)
{
    if (magnitude_bits(x) < power_of_two_bits(0)) {
        return lead ? 1 : x;
    }
    if (magnitude_bits(x) >= power_of_two_bits(INFINITE_EXPONENT)) {
        return outside_domain(x);
    }
    real result = sine_of_reduced(reduce_large(x, lead, 2));
    return lead ? result : flip_sign(result, sign_of(x));
}

INLINE real rare_sine(real x)
{
    return rare_sinusoid(x, 0);
}

INLINE real rare_cosine(real x)
{
    return rare_sinusoid(x, 1);
}

OUTLINE real rare_tangent(real x)
{
    if (magnitude_bits(x) < power_of_two_bits(0)) {
        return x;
    }
    if (magnitude_bits(x) >= power_of_two_bits(INFINITE_EXPONENT)) {
        return outside_domain(x);
    }
    return flip_sign(tangent_of_reduced(reduce_large(x, 0, 1)), sign_of(x));
}

OUTLINE real rare_arcsine(real x)
{
    if (magnitude_bits(x) > power_of_two_bits(0)) {
        return outside_domain(x);
    }
    return magnitude_bits(x) == power_of_two_bits(0) ? x * (LANE_PI / 2) : x;
}

OUTLINE real rare_arccosine(real x)
{
    if (magnitude_bits(x) > power_of_two_bits(0)) {
        return outside_domain(x);
    }
    /* Rounding down, pi/2 - pi/2 is -0. */
    return magnitude_of(LANE_PI / 2 - rare_arcsine(x));
}

OUTLINE real rare_arctangent(real x)
{
    if (magnitude_bits(x) > power_of_two_bits(INFINITE_EXPONENT)) {
        return x + x;
    }
    return magnitude_bits(x) < power_of_two_bits(0) ? x : flip_sign(LANE_PI / 2, sign_of(x));
}

/* A number below 1 times 2^64, by steps that never read a subnormal. */
INLINE real scaled_up(lane_bits bits)
{
    lane_bits scale = (lane_bits)64 << LANE_FRACTION_BITS;
    lane_bits smallest_normal = power_of_two_bits(1 - LANE_EXPONENT_BIAS);
    if (bits >= smallest_normal) {
        return from_bits(bits + scale);
    }
    return from_bits(bits + smallest_normal + scale) - from_bits(smallest_normal + scale);
}

/* smaller / larger, with 0/0 = 0 and inf/inf = 1 as atan2's table needs. Flush-to-zero may read a
 * subnormal as 0, though its quotient is normal. */
INLINE real ratio_of_bits(lane_bits smaller, lane_bits larger)
{
    if (smaller == 0) {
        return 0;
    }
    if (smaller == larger) {
        return 1;
    }
    if (larger < power_of_two_bits(0)) {
        return scaled_up(smaller) / scaled_up(larger);
    }
    return from_bits(smaller) / from_bits(larger);
}

OUTLINE real rare_arctangent2(real y, real x)
{
    lane_bits rise = magnitude_bits(y);
    lane_bits run = magnitude_bits(x);
    bool steep = rise > run;
    lane_bits larger = steep ? rise : run;
    if (larger > power_of_two_bits(INFINITE_EXPONENT)) {
        return y + x;
    }
    real t = ratio_of_bits(steep ? run : rise, larger);
    real angle = angle_in_quadrant(t, is_greater(steep ? 1 : 0, 0));
    /* Rounding down, a sum of zeros may be -0. */
    return in_quadrant_of(magnitude_of(angle), y, x);
}
