/* Sums that keep what rounding took from them, beyond those of pair.h. */
#ifndef INSTANCE_FLOATING_EXTRA_SUMS_H
#define INSTANCE_FLOATING_EXTRA_SUMS_H

#include "../pair.h"

/* Knuth's sum: a + b exactly, whichever is larger. */
INLINE real_pair unordered_sum(real a, real b)
{
    real high = as_rounded(a + b);
    real b_part = as_rounded(high - a);
    real a_part = as_rounded(high - b_part);
    return (real_pair){high, as_rounded(as_rounded(a - a_part) + as_rounded(b - b_part))};
}

/* A rounded sum, and by how much it is too large. */
typedef struct {
    real sum;
    real excess;
} rounded_sum;

/* a * b + c, where c is 0, or a * b is in no higher a binade than the sum. */
INLINE rounded_sum product_added(real a, real b, real c)
{
    real sum = as_rounded(multiply_add(a, b, c));
    return (rounded_sum){sum, residual(a, b, as_rounded(sum - c))};
}

#endif
