/* The range reduction of every logarithm: x = 2^k m, with m from LOG_START, near sqrt(1/2), to
 * twice that. With a table, m's leading bits choose a node c, and m = c (1 + r); without one, m = 1
 * + r. Then log x = k ln 2 + log c + log(1 + r).
 *
 * Each 1 / c is so short that r is exact. The node around 1 is 1 itself, so there log x is
 * log(1 + r) alone, and keeps its relative accuracy. Elsewhere the sum loses at most about a bit.
 */
#ifndef INSTANCE_FLOATING_EXTRA_LOGARITHM_NODES_H
#define INSTANCE_FLOATING_EXTRA_LOGARITHM_NODES_H

#include "ends.h"
#include "kinds.h"

#define LEAST_NORMAL_BITS power_of_two_bits(LEAST_NORMAL_BINADE)

typedef struct {
    real exponent;
    real_pair log_of_node;
    real_pair rest;
    /* The slope of r against x, if that is normal. */
    real scale;
} reduced_logarithm;

/* m * inverse - 1, exactly. */
INLINE real past_node(real m, real inverse)
{
    if (FUSED) {
        return multiply_add(m, inverse, splat(-1));
    }
    real head = leading_half(m);
    return multiply_add(as_rounded(m - head), inverse, multiply_add(head, inverse, splat(-1)));
}

/* For a normal x > 0, or what widened_subnormal gives. */
INLINE reduced_logarithm reduce_logarithm(real x, enum node_kind kind)
{
    const lane_bits to_start = -bits_of_lane(LOG_START);
    real offset = offset_bits(x, to_start);
    real binade = keep_bits(offset, ~LANE_FRACTION_MASK);
    real m = subtract_bits(x, binade);
    /* A scalar's index is sooner had from the register in which its range was checked. */
    real_bits index = index_in(VECTOR_BITS ? bits_of(offset) : bits_of(x) + to_start,
                               LANE_FRACTION_BITS - LOG_INDEX_BITS, LOG_INDEX_BITS);
    real inverse = splat(1);
    real_pair log_of_node = as_pair(splat(0));
    /* Two look-ups in rows of one length share their addresses, which a vector is slow to form. */
    if (kind == ROUNDED_NODE || (kind == PAIRED_NODE && FASTM_AMPLE_MEMORY)) {
        inverse = look_up_two(LOG_NODES(rounded_nodes), LOG_INDEX_BITS, index, &log_of_node.high);
    } else if (kind == PAIRED_NODE) {
        inverse = look_up(LOG_NODES(node_inverses), index);
    }
    if (kind == PAIRED_NODE) {
        log_of_node = look_up_pair(LOG_NODES(node_logs), LOG_INDEX_BITS, index);
    }
    real rest = kind == NO_NODE ? as_rounded(m - 1) : past_node(m, inverse);
    return (reduced_logarithm){signed_exponent_field(offset), log_of_node, as_pair(rest),
                               from_bits(bits_of(inverse) - bits_of(binade))};
}

/* k ln 2 + log c, from a paired node. The head is exact. */
INLINE real_pair log_of_scaled_node(reduced_logarithm reduced)
{
    real_pair node = reduced.log_of_node;
    real_pair step = constant_pair(short_ln_2);
    return (real_pair){quick_multiply_add(reduced.exponent, step.high, node.high),
                       quick_multiply_add(reduced.exponent, step.low, node.low)};
}

/* start + r, for a `start` that is a paired node's logarithm, scaled or not. The heads add exactly.
 */
INLINE real_pair log_to_first_order(real_pair start, real r)
{
    real_pair sum = exact_sum(start.high, r);
    return (real_pair){sum.high, as_rounded(sum.low + start.low)};
}

#if !VECTOR_BITS

/* The bits of a finite x > 0 with the sign's bit taken into the exponent, where a subnormal number
 * becomes normal. */
INLINE lane_bits widened_subnormal(real x)
{
    if (bits_of(x) >= LEAST_NORMAL_BITS) {
        return bits_of(x);
    }
    return bits_of(lifted_subnormal(x)) - ((lane_bits)SUBNORMAL_LIFT << LANE_FRACTION_BITS);
}

#endif

#endif
