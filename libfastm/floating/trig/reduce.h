/* Range reduction below 2^REDUCIBLE_EXPONENT. */
#ifndef INSTANCE_FLOATING_TRIG_REDUCE_H
#define INSTANCE_FLOATING_TRIG_REDUCE_H

#include "tables.h"

/* What is left of an angle after a whole number of quarter turns, and where those lead. */
typedef struct {
    real_pair rest;
    real square;
    quadrant place;
} reduced_angle;

typedef struct {
    real parts[TERM_COUNT(minus_half_pi_parts)];
} step_parts;

/* Cortex-M4F saves a cycle if these are loaded beside 2/pi, before the rounding. */
INLINE step_parts parts_of_step(lane scale)
{
    const real *table = as_operands(minus_half_pi_parts);
    step_parts step;
    UNROLL
    for (int i = 0; i < TERM_COUNT(step.parts); i++) {
        step.parts[i] = loaded_now(table[i] * scale);
    }
    return step;
}

/* x less `steps.value` times a step of `scale` pi/2, where the scale is a power of two. Wherever
 * the result cancels, the early subtractions are exact, so it keeps its relative accuracy next to a
 * zero. The last one matters only there, where the square does not, so the square need not wait.
 *
 * No double is closer than 2^-61 to a multiple of pi/2, so two fused parts leave a relative error
 * under 2^26 * 2^-109 / 2^-61 = 2.4e-7. The precisions that can spare that skip the third. For a
 * float's argument the same sum gives 2^17 * 2^-109 / 2^-30, and the square is within 2^-36. */
INLINE reduced_angle subtract_parts(real x, quotient steps, const real *parts)
{
    const int last = TERM_COUNT(minus_half_pi_parts) - 1 - SKIPPED_PARTS;
    UNROLL
    for (int i = 0; i < last - FAITHFUL; i++) {
        x = multiply_add(steps.value, parts[i], x);
    }
    real_pair rest = as_pair(x);
    if (FAITHFUL) {
        /* The product is rounded first, or the difference below would not be exact. */
        x = as_rounded(x + as_rounded(steps.value * parts[last - 1]));
        real lost = multiply_add(steps.value, parts[last - 1], as_rounded(rest.high - x));
        rest = (real_pair){x, multiply_add(steps.value, parts[last], lost)};
    } else {
        rest.high = quick_multiply_add(steps.value, parts[last], x);
    }
    return (reduced_angle){rest, as_rounded(x * x), steps.place};
}

/* The same for steps of `scale` quarter turns. */
INLINE reduced_angle subtract_steps(real x, quotient steps, lane scale)
{
    step_parts step = parts_of_step(scale);
    return subtract_parts(x, steps, step.parts);
}

/* x less the nearest multiple of pi/2, with `lead` added to its quadrant. */
INLINE reduced_angle reduce(real x, unsigned lead)
{
    step_parts step = parts_of_step(1);
    return subtract_parts(x, round_to_whole(x * LANE_TWO_OVER_PI, lead), step.parts);
}

/* What `reduce` gives below pi/4. */
INLINE reduced_angle unreduced(real x)
{
    return (reduced_angle){.rest = as_pair(x), .square = as_rounded(x * x)};
}

#endif
