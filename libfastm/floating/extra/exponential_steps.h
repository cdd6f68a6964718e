/* The range reduction of every exponential: x = k ln 2 + r, so that e^x = 2^k e^r. With a table, k
 * counts in steps of 2^-EXP_INDEX_BITS, whose powers of two are the table's nodes; without one, in
 * whole steps. Either way |r| is at most half a step times ln 2, and a hair more.
 *
 * k is carried as "steps": k + STEP_ROUNDER, whose low bits hold k in fixed point. */
#ifndef INSTANCE_FLOATING_EXTRA_EXPONENTIAL_STEPS_H
#define INSTANCE_FLOATING_EXTRA_EXPONENTIAL_STEPS_H

#include "ends.h"

#define STEP_POINT (FASTM_HOST ? LANE_POINT : EXP_INDEX_BITS)
#define STEP_ROUNDER (LANE_ROUNDER / (lane)((lane_bits)1 << STEP_POINT))

/* Up to here e^x and e^-x are normal. */
#define NORMAL_EXP_LIMIT BY_FORMAT(87, 708)
#define NORMAL_EXP_BITS bits_of_lane(NORMAL_EXP_LIMIT)

typedef struct {
    real steps;
    real_pair rest;
    /* The rest before its last small correction, for the terms that cannot feel that. */
    real early_rest;
} reduced_exponent;

/* The steps nearest to a * b. Where the caller chooses the rounding, the sum keeps bits to spare,
 * and a mask cuts them off. */
INLINE real nearest_steps(real a, real b)
{
    if (!FASTM_HOST) {
        return as_rounded(quick_multiply_add(a, b, splat(STEP_ROUNDER)));
    }
    const lane half_step = LANE_HALF / (1 << EXP_INDEX_BITS);
    return keep_bits(quick_multiply_add(a, b, splat(STEP_ROUNDER + half_step)),
                     ~(lane_bits)0 << (STEP_POINT - EXP_INDEX_BITS));
}

INLINE real count_of_steps(real steps)
{
    return as_rounded(steps - splat(STEP_ROUNDER));
}

INLINE real opposite_steps(real steps)
{
    return as_rounded(splat(2 * STEP_ROUNDER) - steps);
}

/* x * 2^floor(k), for a normal x and result. */
INLINE real scaled_by_steps(real x, real steps)
{
    real exponent = FASTM_HOST ? fraction_into_exponent(steps)
                               : from_bits(bits_of(steps) << (LANE_FRACTION_BITS - STEP_POINT));
    return add_bits(x, EXP_INDEX_BITS ? keep_bits(exponent, ~LANE_FRACTION_MASK) : exponent);
}

/* 2^(k - floor(k)). */
INLINE real_pair node_of_steps(real steps)
{
#if EXP_INDEX_BITS
    return look_up_pair(EXP_NODES(roots_of_two), EXP_INDEX_BITS,
                        index_in(bits_of(steps), STEP_POINT - EXP_INDEX_BITS, EXP_INDEX_BITS));
#else
    (void)steps;
    return as_pair(splat(1));
#endif
}

/* For |x| up to 3/2 of NORMAL_EXP_LIMIT, as are the other reductions. The first subtraction is
 * exact. Fused, it leaves so little for the second that low precisions skip that. */
INLINE reduced_exponent reduce_exponent(real x)
{
    real_pair step = constant_pair(minus_ln_2);
    step.high = loaded_now(step.high);
    real steps = nearest_steps(x, constant_pair(log2_of_e).high);
    real count = count_of_steps(steps);
    real first = multiply_add(count, step.high, x);
    if (FUSED && SKIPS_LN_2_TAIL) {
        return (reduced_exponent){steps, as_pair(first), first};
    }
    real high = as_rounded(quick_multiply_add(count, step.low, first));
    real low = FAITHFUL ? multiply_add(count, step.low, as_rounded(first - high)) : splat(0);
    return (reduced_exponent){steps, {high, low}, FUSED && FASTM_OUT_OF_ORDER ? first : high};
}

/* Reduces x ln 2. The rest is 0 for a whole x. */
INLINE reduced_exponent reduce_binary_exponent(real x)
{
    real steps = nearest_steps(x, splat(1));
    real rest = as_rounded(as_rounded(x - count_of_steps(steps)) * constant_pair(ln_2).high);
    return (reduced_exponent){steps, as_pair(rest), rest};
}

/* k times a short ln 2, without rounding. The fused step need not wait for the count. */
INLINE real span_of_steps(real steps)
{
    real step = constant_pair(ln_2_as_product).high;
    return FUSED && FASTM_OUT_OF_ORDER
               ? multiply_add(steps, step, ln_2_as_product[0] * -STEP_ROUNDER)
               : as_rounded(count_of_steps(steps) * step);
}

/* Reduces y * factor, given its nearest steps and their span. The product is never rounded,
 * which could cost hundreds of ULP of the rest. */
INLINE reduced_exponent reduce_product(real y, real_pair factor, real steps, real span)
{
    real low =
        quick_multiply_add(span, constant_pair(ln_2_as_product).low, as_rounded(y * factor.low));
    real rest = as_rounded(low - residual(y, factor.high, span));
    return (reduced_exponent){steps, as_pair(rest), rest};
}

/* From 5/4 of the limit of normal results, all have overflowed or vanished alike. */
INLINE lane_bits bits_beyond(int limit)
{
    return bits_of_lane((lane)(limit + (limit >> 2)));
}

#if !VECTOR_BITS

/* floor(k). */
INLINE int binade_of_steps(real steps)
{
    return (int)((lane_integer)(bits_of(steps) - bits_of_lane(STEP_ROUNDER)) >> STEP_POINT);
}

INLINE real cut_short_beyond(real x, int limit)
{
    lane_bits last = bits_beyond(limit);
    return is_sized_below(x, last) ? x : from_bits((bits_of(x) & LANE_SIGN_BIT) | last);
}

#endif

#endif
