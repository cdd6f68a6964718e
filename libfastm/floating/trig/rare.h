/* Help with the arguments that the common paths leave out: small, huge, on an edge, or no number.
 */
#ifndef INSTANCE_FLOATING_TRIG_RARE_H
#define INSTANCE_FLOATING_TRIG_RARE_H

#include "../classify.h"
#include "../lanes.h"
#include "../pair.h"
#include "thresholds.h"

/* RARE(sine) takes a function's rare arguments, and SLOWLY(sin, sine) one lane that a kernel could
 * not settle. Doubles that must be correctly rounded leave both to the accurate pass. */
#undef RARE
#undef SLOWLY
#if VECTOR_BITS
#define RARE(algorithm) rare_##algorithm
#define SLOWLY(name, algorithm) SCALAR(name)
#elif USES_NODES && ROUNDS_DOUBLES
#define RARE(algorithm) algorithm##_f64_rounded
#define SLOWLY(name, algorithm) algorithm##_f64_rounded
#else
#define RARE(algorithm) rare_##algorithm
#define SLOWLY(name, algorithm) rare_##algorithm
#endif

/* Within a factor of 2 of |y / x|, without a flag. Outside the normal numbers it wraps around. */
INLINE real rough_slope(real y, real x)
{
    return from_bits(bits_of(y) - bits_of(x) + splat_bits(power_of_two_bits(0)));
}

INLINE bool is_common_point(real y, real x)
{
#if VECTOR_BITS || MINDS_UNDERFLOW
    return all_in_binades(x, -RUN_EXPONENT, RUN_EXPONENT) &&
           all_in_binades(rough_slope(y, x), -SLOPE_EXPONENT, SLOPE_EXPONENT);
#else
    /* The range's width is a power of two, so one test serves both. */
    lane_bits first = power_of_two_bits(-RUN_EXPONENT);
    lane_bits beyond = LANE_SIGN_BIT - (power_of_two_bits(RUN_EXPONENT) - first);
    return (((bits_of(y) - first) | (bits_of(x) - first)) & beyond) == 0;
#endif
}

#if VECTOR_BITS

/* Vectors take no shortcut. */
INLINE bool takes_shortcut(real x, float end)
{
    (void)x;
    (void)end;
    return false;
}

INLINE bool is_tiny(real x)
{
    return all_in_binades(x, -LANE_EXPONENT_BIAS, TINY_EXPONENT);
}

INLINE real linear_at_tiny(real x)
{
    return x;
}

#else

/* Below `end`, a function skips the steps that would change nothing, and so keeps its bits.
 * Real programs mostly pass such arguments, and wait for the result. Firmware would pay for a
 * second kernel in flash. A float's is so short that a jump to it would add a quarter. */
INLINE bool takes_shortcut(real x, float end)
{
    bool is_small = FASTM_AMPLE_MEMORY && all_sized_between(x, 0, bits_of_lane((lane)end));
    return FORMAT == 32 ? LIKELY(is_small) : is_small;
}

INLINE bool is_tiny(real x)
{
    return is_below(x, TINY_EXPONENT);
}

#define SCALE_EXPONENT (4 - 2 * TINY_EXPONENT)
#define SCALE_BITS ((lane_bits)SCALE_EXPONENT << LANE_FRACTION_BITS)

/* A number below 1, scaled far clear of the subnormal ones by steps that never read one.
 * Flush-to-zero may take it for 0, though its quotient is normal. */
INLINE real scaled_up(real x)
{
    if (!is_below(x, 1 - LANE_EXPONENT_BIAS)) {
        return from_bits(bits_of(x) + SCALE_BITS);
    }
    lane_bits lift = SCALE_BITS + power_of_two_bits(1 - LANE_EXPONENT_BIAS);
    return from_bits(bits_of(x) + lift) - from_bits((bits_of(x) & LANE_SIGN_BIT) + lift);
}

/* The way back, for an inexact result. */
INLINE real scaled_down(real_pair x)
{
    return linear_at_tiny(as_rounded(x.high + x.low) *
                          from_bits(power_of_two_bits(-SCALE_EXPONENT)));
}

/* For an angle that is infinite or NaN. The subtraction raises "invalid" but for a quiet NaN. */
INLINE real no_angle(real x)
{
    if (!is_nan(x)) {
        FASTM_ON_DOMAIN_ERROR();
    }
    return as_rounded(x) - x;
}

#endif

#endif
