/* Help with what the common paths of the exponentials and logarithms leave out: tiny arguments, and
 * results at the ends of the format's range. */
#ifndef INSTANCE_FLOATING_EXTRA_ENDS_H
#define INSTANCE_FLOATING_EXTRA_ENDS_H

#include "binades.h"
#include "tables.h"

#define INFINITY_BITS power_of_two_bits(INFINITE_EXPONENT)

/* Below this, x^2 / 2 is under a quarter ULP of x. From it up, no power that a polynomial forms
 * underflows. */
#define LINEAR_BITS power_of_two_bits(-LANE_FRACTION_BITS - 2)

#if VECTOR_BITS

INLINE condition is_sized_between(real x, lane_bits low, lane_bits high)
{
    return is_between(magnitude_of(x), low, high);
}

/* `common` in the lanes that are, `settled` in those that are, and `scalar` in the others. */
OUTLINE real with_rare_lanes(real x, condition is_common, real (*common)(real),
                             condition is_settled, real settled, lane (*scalar)(lane))
{
    if (in_any_lane(is_common)) {
        settled = choose(is_common, common(choose(is_common, x, splat(LANE_HALF))), settled);
    }
    return with_scalar_lanes(settled, is_common | is_settled, scalar, x);
}

/* `common` for low <= |x| < high. Tiny lanes, since zeros are frequent, need no call. */
INLINE real with_tiny_lanes(real x, lane_bits low, lane_bits high, real (*common)(real),
                            real if_tiny, lane (*scalar)(lane))
{
    return with_rare_lanes(x, is_sized_between(x, low, high), common, is_sized_between(x, 0, low),
                           if_tiny, scalar);
}

#else

INLINE bool is_sized_below(real x, lane_bits limit)
{
    return all_sized_between(x, 0, limit);
}

/* A function that starts as x does. It is x, inexactly. */
INLINE real linear_at_tiny(real x)
{
    if (UNLIKELY(is_subnormal(x))) {
        report_underflow();
    }
    return x;
}

INLINE real outside_domain(void)
{
    report_domain_error();
    return from_bits(INFINITY_BITS | (lane_bits)1 << (LANE_FRACTION_BITS - 1));
}

/* x * 2^exponent, rounded once, with its overflow or underflow reported. For 1/2 <= |x| < 4, and an
 * exponent within 3/2 of the format's own range. */
OUTLINE real scaled_anywhere(real x, int exponent)
{
    int binade = exponent + (int)(magnitude_bits(x) >> LANE_FRACTION_BITS) - LANE_EXPONENT_BIAS;
    int first = exponent / 2;
    x = as_rounded(x * from_bits(power_of_two_bits(first)));
    x *= from_bits(power_of_two_bits(exponent - first));
    if (binade < LEAST_NORMAL_BINADE) {
        report_underflow();
    }
    if (binade >= INFINITE_EXPONENT || binade < LEAST_NORMAL_BINADE - LANE_FRACTION_BITS - 1 ||
        magnitude_bits(x) == 0) {
        report_range_error();
    }
    return x;
}

#endif

#endif
