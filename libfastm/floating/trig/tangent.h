/* Tangent: r over r cot r on [-pi/4, pi/4], after a reduction by quarter turns. An odd number of
 * those gives -1 / tan r, which is the same division the other way up. */
#ifndef INSTANCE_FLOATING_TRIG_TANGENT_H
#define INSTANCE_FLOATING_TRIG_TANGENT_H

#include "rare.h"
#include "reduce.h"

/* r cot r = 1 + r^2 cotangent_terms(r^2). Within 1 ULP, r^2 / 4 is first taken off exactly, which
 * leaves the rounded terms a quarter as large. The slope is about -2 r / 3. */
INLINE real_pair scaled_cotangent(reduced_angle angle)
{
    real polynomial = polynomial_at(angle.square, TERMS_OF(cotangent_terms));
    if (!FAITHFUL) {
        return as_pair(quick_multiply_add(angle.square, polynomial, splat(1)));
    }
    real_pair r = angle.rest;
    real quarter = r.high * (LANE_HALF / 2);
    real head = multiply_subtract(quarter, r.high, splat(1));
    real lost = residual(quarter, r.high, as_rounded(1 - head));
    lost = multiply_add(r.high * (lane)-0.7f, r.low, lost);
    return exact_sum(head, multiply_add(angle.square, polynomial, lost));
}

/* Where it saves terms, both sides of the fraction are scaled by a polynomial, and this one becomes
 * r + r^3 tangent_terms(r^2). Not at a format's limit: two rounded sums can lose over 3.5 ULP. */
INLINE real_pair scaled_angle(real_pair r, real square)
{
#if SCALES_TANGENT
    return as_pair(odd_polynomial_at(r.high, square, TERMS_OF(tangent_terms)));
#else
    (void)square;
    return r;
#endif
}

INLINE real rounded_quotient(real_pair n, real_pair d)
{
    if (!FAITHFUL) {
        return n.high / d.high;
    }
    real inverse = as_rounded(1 / d.high);
    real high = as_rounded(FASTM_OUT_OF_ORDER ? n.high / d.high : n.high * inverse);
    return multiply_add(left_by_quotient(n, d, high), inverse, high);
}

INLINE real_pair choose_pair(sign_flag which, real_pair if_set, real_pair if_clear)
{
    return (real_pair){choose_by_sign(which, if_set.high, if_clear.high),
                       FAITHFUL ? choose_by_sign(which, if_set.low, if_clear.low) : splat(0)};
}

INLINE real tangent_of_reduced(reduced_angle angle)
{
    sign_flag odd = is_odd(angle.place);
    real_pair r = angle.rest;
    r.high = flip_sign(r.high, odd);
    if (FAITHFUL) {
        /* Next to a zero, the low part may be too large for the division. */
        r = exact_sum(r.high, flip_sign(r.low, odd));
    }
    r = scaled_angle(r, angle.square);
    real_pair scaled = scaled_cotangent(angle);
    return rounded_quotient(choose_pair(odd, scaled, r), choose_pair(odd, r, scaled));
}

INLINE real tangent_of_rest(reduced_angle angle)
{
    return rounded_quotient(scaled_angle(angle.rest, angle.square), scaled_cotangent(angle));
}

INLINE real small_tangent_by_polynomial(real x)
{
    return tangent_of_rest(unreduced(x));
}

INLINE real common_tangent_by_polynomial(real x)
{
    return tangent_of_reduced(reduce(x, 0));
}

#if !VECTOR_BITS

#include "reduce_large.h"

OUTLINE real rare_tangent(real x)
{
    if (is_tiny(x)) {
        return linear_at_tiny(x);
    }
    if (!is_below(x, INFINITE_EXPONENT)) {
        return no_angle(x);
    }
    /* in_fixed_point.h passes on some common arguments too, and so saves a copy of the kernel. */
    bool is_common = HAS_SLOW_FMA && FAITHFUL && is_below(x, REDUCIBLE_EXPONENT);
    reduced_angle angle = is_common ? reduce(magnitude_of(x), 0) : reduce_large(x, 0);
    return flip_sign(tangent_of_reduced(angle), sign_of(x));
}

#endif

#endif
