/* Arcsine and arccosine: one odd polynomial on [0, 1/2]. Beyond that,
 * asin a = pi/2 - 2 asin sqrt((1 - a) / 2). */
#ifndef INSTANCE_FLOATING_TRIG_ARCSINE_H
#define INSTANCE_FLOATING_TRIG_ARCSINE_H

#include "angle_units.h"
#include "rare.h"

/* asin x = offset + t + t z arcsine_terms(z). */
typedef struct {
    real offset;
    real_pair t;
    real z;
} folded_sine;

/* For |x| up to 1/2. */
INLINE folded_sine unfolded(real x)
{
    return (folded_sine){splat(0), as_pair(x), as_rounded(x * x)};
}

/* For |x| in (0, 1). Above 1/2, t is twice the root, and z the root's square, which is exact. */
INLINE folded_sine fold(angle_unit unit, real x)
{
    real a = magnitude_of(x);
    condition is_folded = is_larger(x, splat(LANE_HALF));
#if !FASTM_OUT_OF_ORDER
    if (!is_folded) {
        return unfolded(x);
    }
#endif
    real gap = quick_multiply_add(a, splat(-LANE_HALF), splat(LANE_HALF));
    real root = square_root_of(gap);
    real t = as_rounded(root * flip_sign(splat(-2), sign_of(x)));
    folded_sine folded = {
        choose(is_folded, flip_sign(splat(offset_half_turn(unit) / 2), sign_of(x)), splat(0)),
        as_pair(choose(is_folded, t, x)),
        FASTM_OUT_OF_ORDER ? minimum(as_rounded(a * a), gap) : gap};
    if (FAITHFUL) {
        /* Dividing by the gap, not by its root, need not wait for the root. */
        real scale = choose(is_folded, as_rounded(LANE_HALF / gap), splat(0));
        folded.t.low = as_rounded(residual(root, root, gap) * as_rounded(t * scale));
    }
    return folded;
}

INLINE real unfold(angle_unit unit, folded_sine folded)
{
    return offset_arc(unit, folded.offset, folded.t, folded.z, TERMS_OF(arcsine_terms));
}

/* acos x = pi/2 + asin -x, where `folded` is of -x. */
INLINE real unfold_complement(angle_unit unit, folded_sine folded)
{
    folded.offset = as_rounded(folded.offset + offset_half_turn(unit) / 2);
    return unfold(unit, folded);
}

INLINE real small_arcsine_by_polynomial(real x)
{
    return odd_polynomial_at(x, as_rounded(x * x), TERMS_OF(arcsine_terms));
}

INLINE real small_arccosine_by_polynomial(real x)
{
    return unfold_complement(RADIANS, unfolded(-x));
}

INLINE real common_arcsine_by_polynomial(real x)
{
    return unfold(RADIANS, fold(RADIANS, x));
}

INLINE real common_arccosine_by_polynomial(real x)
{
    return unfold_complement(RADIANS, fold(RADIANS, -x));
}

#if !VECTOR_BITS

/* For |x| > 1 or NaN. */
INLINE real no_arc(real x)
{
    return is_nan(x) ? as_rounded(x) + x : outside_domain(POSITIVE_NAN);
}

OUTLINE real rare_arcsine(real x)
{
    if (magnitude_bits(x) > power_of_two_bits(0)) {
        return no_arc(x);
    }
    return is_tiny(x) ? linear_at_tiny(x) : x * (LANE_PI / 2);
}

OUTLINE real rare_arccosine(real x)
{
    if (magnitude_bits(x) > power_of_two_bits(0)) {
        return no_arc(x);
    }
    if (is_tiny(x)) {
        return LANE_PI / 2;
    }
    return is_negative(x) ? LANE_PI : 0;
}

#endif

#endif
