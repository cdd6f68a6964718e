/* Numbers as a sum of two, for the steps that must not round where the bound is 1 ULP. At other
 * precisions only the high part is used. */
#ifndef INSTANCE_FLOATING_PAIR_H
#define INSTANCE_FLOATING_PAIR_H

#include "tables.h"

typedef struct {
    real high;
    real low;
} real_pair;

INLINE real_pair as_pair(real x)
{
    return (real_pair){x, splat(0)};
}

/* Dekker's sum. It is exact if a is the larger, or a multiple of b's last place. */
INLINE real_pair exact_sum(real a, real b)
{
    real high = as_rounded(a + b);
    return (real_pair){high, as_rounded(as_rounded(a - high) + b)};
}

/* The product of two of these is exact. */
INLINE real leading_half(real x)
{
    return from_bits(bits_of(x) & splat_bits(~(lane_bits)0 << (LANE_FRACTION_BITS + 2) / 2));
}

/* c - a * b where they nearly cancel, with no rounding that matters. */
INLINE real residual(real a, real b, real c)
{
    if (FUSED) {
        return multiply_subtract(a, b, c);
    }
    real a_high = leading_half(a);
    real b_high = leading_half(b);
    c = multiply_subtract(a_high, b_high, c);
    c = multiply_add(a_high, as_rounded(b_high - b), c);
    return multiply_add(as_rounded(a_high - a), b, c);
}

/* n - q d, for a q that is nearly their quotient, and low parts far below the high ones. */
INLINE real left_by_quotient(real_pair n, real_pair d, real q)
{
    return as_rounded(residual(q, d.high, n.high) + multiply_subtract(q, d.low, n.low));
}

/* n / d - q. The reciprocal does not wait for q. */
INLINE real rest_of_quotient(real_pair n, real_pair d, real q)
{
    real left = left_by_quotient(n, d, q);
    real inverse = as_rounded(1 / as_rounded(d.high + d.low));
    return as_rounded(left * inverse);
}

/* For low parts within a few ULP of the high ones. One reciprocal serves both steps. */
INLINE real_pair divide_pairs(real_pair n, real_pair d)
{
    real inverse = as_rounded(1 / d.high);
    real high = as_rounded(n.high * inverse);
    return (real_pair){high, as_rounded(left_by_quotient(n, d, high) * inverse)};
}

#endif
