/* Arcsine and arccosine in double, on hosts. Each is an offset plus an arcsine, since
 * acos x = pi/2 + asin -x.
 *
 * From 1/8 to 31/32 a table has a polynomial for each piece. The pieces narrow with the gap
 * 1 - |x|, 32 to each of its binades, so one degree serves them all. Nearer to 1,
 * asin x = pi/2 - 2 asin sqrt(gap / 2), and that root is below 1/8. */
#ifndef INSTANCE_FLOATING_TRIG_ARCSINE_BY_TABLE_H
#define INSTANCE_FLOATING_TRIG_ARCSINE_BY_TABLE_H

#include "arcsine.h"
#include "sine_by_table.h"

#define LEAST_GAP_EXPONENT (-5)
#define LEAST_GAP (1 / 32.0f)
#define GAP_SHIFT (LANE_FRACTION_BITS - 5)
#define GAP_STEP ((lane_bits)1 << GAP_SHIFT)
#define ARCSINE_ROW_PAIRS 6
#define ARCSINE_CURVE_TERMS 7

/* A polynomial in the distance from `middle`. */
typedef struct {
    real middle;
    real_pair value;
    real_pair slope;
    real curve[ARCSINE_CURVE_TERMS];
} arcsine_piece;

/* A vector's other lanes take the nearest piece. */
INLINE arcsine_piece piece_of_gap(real gap)
{
    if (VECTOR_BITS != 0) {
        gap = minimum(maximum(gap, splat((lane)LEAST_GAP)), splat(1 - (lane)SMALL_SINE));
    }
    real_bits row = (bits_of(gap) - splat_bits(power_of_two_bits(LEAST_GAP_EXPONENT))) >> GAP_SHIFT;
    real entries[2 * ARCSINE_ROW_PAIRS];
    UNROLL
    for (size_t i = 0; i < ARCSINE_ROW_PAIRS; i++) {
        entries[2 * i] =
            look_up_two(arcsine_pieces + 2 * i, 10, row * ARCSINE_ROW_PAIRS, &entries[2 * i + 1]);
    }
    return (arcsine_piece){
        as_rounded(1 - offset_bits(keep_bits(gap, ~(GAP_STEP - 1)), GAP_STEP / 2)),
        {entries[0], entries[1]},
        {entries[2], entries[10]},
        {entries[3], entries[4], entries[5], entries[6], entries[7], entries[8], entries[9]}};
}

/* For |x| from 1/8 to 31/32. The value's high part adds to pi/2 exactly. */
INLINE estimate arcsine_from_piece(real x, bool has_offset)
{
    real size = magnitude_of(x);
    arcsine_piece piece = piece_of_gap(as_rounded(1 - size));
    real d = as_rounded(size - piece.middle);
    real rise = flip_sign(d, sign_of(x));
    real_pair sum = flip_pair(piece.value, sign_of(x));
    if (has_offset) {
        sum = (real_pair){as_rounded(sum.high + LANE_PI / 2), as_rounded(sum.low + PI_LOW / 2)};
    }
    if (IS_TESTED) {
        real_pair line = line_through(sum.high, piece.slope.high, rise);
        sum.high = line.high;
        sum.low = as_rounded(multiply_add(piece.slope.low, rise, sum.low) + line.low);
    } else {
        sum.low = multiply_add(piece.slope.high, rise, sum.low);
    }
    real curve = estrin(d, piece.curve, ARCSINE_CURVE_TERMS);
    return (estimate){sum.high, multiply_add(as_rounded(rise * d), curve, sum.low),
                      as_rounded(sum.high * (lane)0x1p-63f)};
}

/* For |x| from 31/32, and below 1. */
INLINE estimate arcsine_near_1(real x, bool has_offset)
{
    real z = multiply_add(magnitude_of(x), splat(-LANE_HALF), splat(LANE_HALF));
    real root = square_root_of(z);
    real t = as_rounded(root * flip_sign(splat(-2), sign_of(x)));
    /* 1 / t. Negating the exponent and fraction together gives it within 5%. */
    real inverse = IS_TESTED ? as_rounded(t * as_rounded(LANE_HALF / 2 / z))
                             : subtract_bits(splat((lane)0x1.e6p1022L), t);
    real offset = flip_sign(splat(LANE_PI / 2), sign_of(x));
    offset = has_offset ? as_rounded(offset + LANE_PI / 2) : offset;
    real_pair head = exact_sum(offset, t);
    real low = multiply_add(offset, splat(PI_LOW / LANE_PI), head.low);
    low = multiply_add(as_rounded(residual(root, root, z) * 2), inverse, low);
    real cube = as_rounded(t * z);
    /* Without FMA the tail has more roundings, and the residual's outweighs a small cube's. */
    real error = multiply_add(magnitude_of(cube), splat((lane)(FUSED ? 0x1p-52f : 0x1.2p-52f)),
                              splat((lane)(FUSED ? 0x1p-88f : 0x1p-83f)));
    return (estimate){head.high, multiply_add(cube, estrin(z, TERMS_OF(small_arcsine_terms)), low),
                      error};
}

/* asin x, or pi/2 more. */
INLINE estimate offset_arcsine(real x, bool has_offset)
{
#if VECTOR_BITS
    estimate e = arcsine_from_piece(x, has_offset);
    condition is_near_1 = (condition)(magnitude_of(x) >= splat(1 - (lane)LEAST_GAP));
    return in_any_lane(is_near_1) ? choose_estimate(is_near_1, arcsine_near_1(x, has_offset), e)
                                  : e;
#else
    return LIKELY(all_sized_between(x, 0, bits_of_lane(1 - (lane)LEAST_GAP)))
               ? arcsine_from_piece(x, has_offset)
               : arcsine_near_1(x, has_offset);
#endif
}

INLINE estimate small_arcsine_estimate(real x)
{
    return small_odd_estimate(x, TERMS_OF(small_arcsine_terms));
}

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
    return with_small_lanes(offset_arcsine(x, false), x, small_arcsine_estimate);
}

INLINE estimate arccosine_estimate(real x)
{
    return with_small_lanes(offset_arcsine(-x, true), x, small_arccosine_estimate);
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
