/* exp, exp2 and exp10. Each is reduced to 2^k e^r. A polynomial gives e^r, a node the fraction of k
 * if there is a table, and the whole part of k is added to the exponent's bits. The polynomial is
 * exact at 0, which makes exp2 exact for whole numbers. Where its error could open a seam, it is
 * exact at both ends too. */
#ifndef INSTANCE_FLOATING_EXTRA_EXPONENTIAL_H
#define INSTANCE_FLOATING_EXTRA_EXPONENTIAL_H

#include "exponential_steps.h"
#include "kinds.h"
#include "whole_power.h"

/* The result but for 2^floor(k): from 0.7 to 2. Rounding costs under 2 ULP, and little over half of
 * one where the bound is 1 ULP. With a table, the slope is 1. */
INLINE real exponential_significand(reduced_exponent reduced)
{
    const real *terms = as_operands(exponential_terms);
    real slope = loaded_now(terms[0]);
    real r = reduced.rest.high;
    real square = as_rounded(r * r);
    real curve = estrin(reduced.early_rest, terms + 1, TERM_COUNT(exponential_terms) - 1);
    if (!EXP_INDEX_BITS) {
        return quick_multiply_add(square, curve, quick_multiply_add(r, slope, splat(1)));
    }
    real_pair node = node_of_steps(reduced.steps);
    if (FAITHFUL && FASTM_OUT_OF_ORDER && FORMAT == 64) {
        /* One step more, but one fewer waits for the polynomial. A float's is too short to gain. */
        real line = multiply_add(node.high, r, node.low);
        return node.high + as_rounded(multiply_add(as_rounded(node.high * square), curve, line));
    }
    if (FAITHFUL) {
        real growth = quick_multiply_add(square, curve, r);
        return node.high + as_rounded(quick_multiply_add(node.high, growth, node.low));
    }
    return multiply_add(as_rounded(node.high * square), curve,
                        multiply_add(node.high, r, node.high));
}

/* For a normal result. */
INLINE real exponential_of_reduced(reduced_exponent reduced)
{
    return scaled_by_steps(exponential_significand(reduced), reduced.steps);
}

INLINE reduced_exponent reduce_in_base(enum log_base base, real x)
{
    if (base == BASE_10) {
        real steps = nearest_steps(x, constant_pair(log2_of_10).high);
        return reduce_product(x, constant_pair(ln_10), steps, span_of_steps(steps));
    }
    return base == BASE_2 ? reduce_binary_exponent(x) : reduce_exponent(x);
}

/* Results are normal for |x| below this. */
INLINE int normal_limit(enum log_base base)
{
    if (base == BASE_10) {
        return BY_FORMAT(37, 307);
    }
    return base == BASE_2 ? LANE_EXPONENT_BIAS - 2 : NORMAL_EXP_LIMIT;
}

/* Below this, 1 + x is within the bound. From it up, r is at least half an ULP of 1, or the sum's
 * order is another, so that rounding upward cannot carry a result past 1. But for that and a flag,
 * the common path is right for tiny x too. */
INLINE lane_bits flat_bits(enum log_base base)
{
    const int finer = FAITHFUL ? 4 : 2 * (base == BASE_10);
    return FASTM_HOST ? power_of_two_bits(-LANE_FRACTION_BITS - finer) : 0;
}

INLINE bool is_common_exponent(enum log_base base, real x)
{
    return all_sized_between(x, flat_bits(base), bits_of_lane((lane)normal_limit(base)));
}

INLINE real common_exponential(real x)
{
    return exponential_of_reduced(reduce_in_base(BASE_E, x));
}

INLINE real common_exponential2(real x)
{
    return exponential_of_reduced(reduce_in_base(BASE_2, x));
}

INLINE real common_exponential10(real x)
{
    return exponential_of_reduced(reduce_in_base(BASE_10, x));
}

#if VECTOR_BITS

/* A decay or a bell curve soon vanishes, and a mask is often -infinity, so those lanes need no
 * call. A product that underflows gives what the scalar does in each rounding mode. */
INLINE real rare_in_base(enum log_base base, real x, real (*common)(real), lane (*scalar)(lane))
{
    const lane_bits beyond = bits_beyond(normal_limit(base));
    condition is_flat = is_sized_between(x, 0, flat_bits(base));
    condition has_vanished = is_between(-x, beyond, INFINITY_BITS + 1);
    condition is_common =
        is_sized_between(x, flat_bits(base), bits_of_lane((lane)normal_limit(base)));
    if (base == BASE_10) {
        is_common &= ~is_short(choose(is_common, x, splat(1)), COUNT_BITS);
    }
    real least = keep_bits((real)is_between(-x, beyond, INFINITY_BITS),
                           power_of_two_bits(LEAST_NORMAL_BINADE));
    real settled = choose(is_flat, 1 + choose(is_flat, x, splat(0)), least * least);
    return with_rare_lanes(x, is_common, common, is_flat | has_vanished, settled, scalar);
}

VECTOR_CALL OUTLINE real rare_exponential(real x)
{
    return rare_in_base(BASE_E, x, common_exponential, SCALAR(exp));
}

VECTOR_CALL OUTLINE real rare_exponential2(real x)
{
    return rare_in_base(BASE_2, x, common_exponential2, SCALAR(exp2));
}

VECTOR_CALL OUTLINE real rare_exponential10(real x)
{
    return rare_in_base(BASE_10, x, common_exponential10, SCALAR(exp10));
}

#else

INLINE real exponential_anywhere(reduced_exponent reduced)
{
    return scaled_anywhere(exponential_significand(reduced), binade_of_steps(reduced.steps));
}

INLINE real rare_in_base(enum log_base base, real x)
{
    if (is_sized_below(x, flat_bits(base))) {
        return 1 + x;
    }
    if (!is_below(x, INFINITE_EXPONENT)) {
        return bits_of(x) == (LANE_SIGN_BIT | INFINITY_BITS) ? 0 : x + x;
    }
    return exponential_anywhere(reduce_in_base(base, cut_short_beyond(x, normal_limit(base))));
}

OUTLINE real rare_exponential(real x)
{
    return rare_in_base(BASE_E, x);
}

OUTLINE real rare_exponential2(real x)
{
    return rare_in_base(BASE_2, x);
}

OUTLINE real rare_exponential10(real x)
{
    int count = as_count(x, LAST_EXACT_DECADE);
    return count != 0 ? whole_power(10, count) : rare_in_base(BASE_10, x);
}

#endif

CALLABLE real exponential(real x)
{
    return LIKELY(is_common_exponent(BASE_E, x)) ? common_exponential(x) : rare_exponential(x);
}

CALLABLE real exponential2(real x)
{
    return LIKELY(is_common_exponent(BASE_2, x)) ? common_exponential2(x) : rare_exponential2(x);
}

CALLABLE real exponential10(real x)
{
    return LIKELY(is_common_exponent(BASE_10, x) && !is_any_short(x, COUNT_BITS))
               ? common_exponential10(x)
               : rare_exponential10(x);
}

#endif
