/* Help with what the common paths of the exponentials and logarithms leave out: tiny arguments, and
 * results at the ends of the format's range. */
#ifndef INSTANCE_FLOATING_EXTRA_ENDS_H
#define INSTANCE_FLOATING_EXTRA_ENDS_H

#include "../lanes.h"
#include "binades.h"
#include "tables.h"

/* Below this, x^2 / 2 is under a quarter ULP of x. From it up, no power that a polynomial forms
 * underflows. */
#define LINEAR_BITS power_of_two_bits(-LANE_FRACTION_BITS - 2)

#if !VECTOR_BITS

INLINE bool is_sized_below(real x, lane_bits limit)
{
    return all_sized_between(x, 0, limit);
}

/* x * 2^exponent, rounded once, with its overflow or underflow reported. For 1/2 <= |x| < 4, and an
 * exponent within 3/2 of the format's own range. */
OUTLINE real scaled_anywhere(real x, int exponent)
{
    int binade = exponent + binade_of(x);
    int first = exponent / 2;
    /* Rounding toward zero, a slight error must not make a zero of the least number. */
    if (FASTM_HOST && binade == LEAST_SUBNORMAL_BINADE - 1) {
        x = keep_bits(offset_bits(x, LANE_FRACTION_MASK >> 7), ~(LANE_FRACTION_MASK >> 7));
    }
    x = as_rounded(x * from_bits(power_of_two_bits(first)));
    x *= from_bits(power_of_two_bits(exponent - first));
    if (binade < LEAST_NORMAL_BINADE) {
        report_underflow();
    }
    if (binade >= INFINITE_EXPONENT || binade < LEAST_SUBNORMAL_BINADE - 1 ||
        magnitude_bits(x) == 0) {
        report_range_error();
    }
    return x;
}

#endif

#endif
