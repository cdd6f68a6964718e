/* Arcsine and arccosine in double, on hosts. As in arcsine.h, asin x = offset + asin t for |t| up
 * to 1/2, or twice that beyond it, and asin t is t F(t^2).
 *
 * Within 1 ULP, F is one polynomial, which a vector sums far sooner than it could load a row for
 * each lane. To round correctly, F starts from the nearest node of a table. */
#ifndef INSTANCE_FLOATING_TRIG_ARCSINE_BY_TABLE_H
#define INSTANCE_FLOATING_TRIG_ARCSINE_BY_TABLE_H

#include "arcsine.h"
#include "sine_by_table.h"

#define ARCSINE_NODES_IN_ONE 512
#define ARCSINE_ROW_SHIFT 3
#define ARCSINE_NODE_TERMS 5

/* asin x = offset + t F(z), and z is a * b exactly. */
typedef struct {
    real offset;
    real_pair t;
    real a;
    real b;
} paired_sine;

/* For |x| in (0, 1). */
INLINE paired_sine fold_in_pairs(real x)
{
    real size = magnitude_of(x);
    condition is_folded = is_larger(x, splat(LANE_HALF));
    real gap = multiply_add(size, splat(-LANE_HALF), splat(LANE_HALF));
    real root = square_root_of(gap);
    real t = as_rounded(root * flip_sign(splat(-2), sign_of(x)));
    /* 1 / t. Negating the exponent and fraction together gives it within 5%. */
    real inverse = IS_TESTED ? as_rounded(t * as_rounded(LANE_HALF / 2 / gap))
                             : subtract_bits(splat((lane)0x1.e6p1022L), t);
    real low = as_rounded(as_rounded(residual(root, root, gap) * 2) * inverse);
    return (paired_sine){choose(is_folded, flip_sign(splat(LANE_PI / 2), sign_of(x)), splat(0)),
                         {choose(is_folded, t, x), choose(is_folded, low, splat(0))},
                         choose(is_folded, gap, x),
                         choose(is_folded, splat(1), x)};
}

INLINE estimate arcsine_by_polynomial(paired_sine s)
{
    real z = as_rounded(s.a * s.b);
    real_pair head = exact_sum(s.offset, s.t.high);
    real low = as_rounded(head.low + multiply_add(s.offset, splat(OFFSET_SHORTFALL), s.t.low));
    return (estimate){
        head.high, multiply_add(as_rounded(s.t.high * z), estrin(z, TERMS_OF(arcsine_terms)), low),
        z};
}

INLINE estimate arcsine_from_node(paired_sine s)
{
    real count;
    real_bits row = nearest_node(as_rounded(s.a * s.b), ARCSINE_NODES_IN_ONE, &count);
    row = (row & splat_bits(ARCSINE_NODES_IN_ONE - 1)) << ARCSINE_ROW_SHIFT;
    real d = -residual(s.a, s.b, as_rounded(count * ((lane)1 / ARCSINE_NODES_IN_ONE)));
    real terms[ARCSINE_NODE_TERMS];
    UNROLL
    for (int i = 0; i < ARCSINE_NODE_TERMS; i++) {
        terms[i] = look_up(arcsine_nodes + 2 + i, row);
    }
    real value = look_up(arcsine_nodes, row);
    real excess =
        multiply_add(d, estrin(d, terms, ARCSINE_NODE_TERMS), look_up(arcsine_nodes + 1, row));
    real product = as_rounded(s.t.high * value);
    real_pair head = exact_sum(s.offset, product);
    /* Near 1 the error allowed is so small that OFFSET_SHORTFALL has too few digits. */
    real low = multiply_add(s.offset, splat(PI_LOW / LANE_PI), head.low);
    low = multiply_add(s.t.low, value, as_rounded(low - residual(s.t.high, value, product)));
    return (estimate){head.high, multiply_add(s.t.high, excess, low),
                      multiply_add(magnitude_of(product),
                                   splat(FUSED ? (lane)0x1p-62f : (lane)0x1.8p-62f),
                                   splat((lane)0x1p-102f))};
}

INLINE estimate arcsine_of_folded(paired_sine s)
{
    return IS_TESTED ? arcsine_from_node(s) : arcsine_by_polynomial(s);
}

INLINE estimate small_arcsine_estimate(real x)
{
    return small_odd_estimate(x, TERMS_OF(small_arcsine_terms));
}

/* acos x = pi/2 + asin -x. */
INLINE estimate small_arccosine_estimate(real x)
{
    real z = as_rounded(x * x);
    real head = as_rounded(LANE_PI / 2 - x);
    real lost = as_rounded(as_rounded(as_rounded(LANE_PI / 2 - head) - x) + PI_LOW / 2);
    real low = multiply_subtract(as_rounded(x * z), estrin(z, TERMS_OF(small_arcsine_terms)), lost);
    return (estimate){head, low, multiply_add(z, splat((lane)0x1p-55f), splat((lane)0x1p-102f))};
}

INLINE estimate arcsine_estimate(real x)
{
    return with_small_lanes(arcsine_of_folded(fold_in_pairs(x)), x, small_arcsine_estimate);
}

INLINE estimate arccosine_estimate(real x)
{
    paired_sine s = fold_in_pairs(-x);
    s.offset = as_rounded(s.offset + LANE_PI / 2);
    return with_small_lanes(arcsine_of_folded(s), x, small_arccosine_estimate);
}

INLINE real small_arcsine_by_table(real x)
{
    return settled_or(small_arcsine_estimate(x), x, SLOWLY(asin, arcsine));
}

INLINE real small_arccosine_by_table(real x)
{
    return settled_or(small_arccosine_estimate(x), x, SLOWLY(acos, arccosine));
}

INLINE real common_arcsine_by_table(real x)
{
    return settled_or(arcsine_estimate(x), x, SLOWLY(asin, arcsine));
}

INLINE real common_arccosine_by_table(real x)
{
    return settled_or(arccosine_estimate(x), x, SLOWLY(acos, arccosine));
}

#endif
