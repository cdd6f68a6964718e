/* Sine and cosine: a polynomial for each on [-pi/4, pi/4], after a reduction by quarter turns.
 * Every peak is the cosine's, which is 1 less something: it never passes 1, and reaches it when it
 * should.
 */
#ifndef INSTANCE_FLOATING_TRIG_SINE_H
#define INSTANCE_FLOATING_TRIG_SINE_H

#include "rare.h"
#include "reduce.h"

/* What r's low part adds to sin r, whose slope is about 1 - r^2 / 2. Unfused, the product of that
 * part and r^2 could underflow. */
INLINE real sine_correction(real low, real square)
{
    return FUSED ? multiply_add(low * -LANE_HALF, square, low)
                 : as_rounded(low * multiply_add(square, splat(-LANE_HALF), splat(1)));
}

/* sin r = r + r^3 sine_terms(r^2). */
INLINE expansion sine_expansion(reduced_angle angle)
{
    real_pair r = angle.rest;
    real correction = FAITHFUL ? sine_correction(r.low, angle.square) : r.low;
    return (expansion){r.high, as_rounded(r.high * angle.square), correction};
}

/* cos r = 1 + r^2 cosine_terms(r^2), or within 1 ULP 1 - r^2 / 2 + r^4 cosine_terms(r^2). */
INLINE expansion cosine_expansion(reduced_angle angle)
{
    if (!FAITHFUL) {
        return (expansion){splat(1), angle.square, splat(0)};
    }
    real_pair r = angle.rest;
    real half = r.high * LANE_HALF;
    real head = multiply_subtract(half, r.high, splat(1));
    real lost = residual(half, r.high, as_rounded(1 - head));
    return (expansion){head, as_rounded(angle.square * angle.square),
                       multiply_subtract(r.high, r.low, lost)};
}

INLINE real sine_of_rest(reduced_angle angle)
{
    return sum_expansion(sine_expansion(angle), angle.square, TERMS_OF(sine_terms));
}

INLINE real cosine_of_rest(reduced_angle angle)
{
    return sum_expansion(cosine_expansion(angle), angle.square, TERMS_OF(cosine_terms));
}

#if FASTM_OUT_OF_ORDER

/* A branch would be mispredicted. Choosing the terms overlaps with the reduction, and leaves one
 * polynomial to sum. */
INLINE real cosine_if_odd(reduced_angle angle)
{
    sign_flag odd = is_odd(angle.place);
    real terms[TERM_COUNT(sine_terms)];
    UNROLL
    for (int i = 0; i < TERM_COUNT(terms); i++) {
        terms[i] = by_parity(angle.place, cosine_terms[i], sine_terms[i]);
    }
    expansion if_odd = cosine_expansion(angle);
    expansion chosen = sine_expansion(angle);
    chosen.head = choose_by_sign(odd, if_odd.head, chosen.head);
    if (FAITHFUL) {
        chosen.factor = choose_by_sign(odd, if_odd.factor, chosen.factor);
        chosen.correction = choose_by_sign(odd, if_odd.correction, chosen.correction);
    } else {
        chosen.factor = as_rounded(chosen.head * angle.square);
    }
    return sum_expansion(chosen, angle.square, terms, TERM_COUNT(terms));
}

#else

INLINE real cosine_if_odd(reduced_angle angle)
{
    return is_odd(angle.place) ? cosine_of_rest(angle) : sine_of_rest(angle);
}

#endif

INLINE real sine_of_reduced(reduced_angle angle)
{
    return flip_sign(cosine_if_odd(angle), is_in_second_half(angle.place));
}

INLINE void both_of_reduced(reduced_angle angle, real *sin_out, real *cos_out)
{
    real s = sine_of_rest(angle);
    real c = cosine_of_rest(angle);
    sign_flag odd = is_odd(angle.place);
    sign_flag negative = is_in_second_half(angle.place);
    *sin_out = flip_sign(choose_by_sign(odd, c, s), negative);
    *cos_out = flip_sign(choose_by_sign(odd, s, c), sign_product(negative, odd));
}

INLINE real small_sine_by_polynomial(real x)
{
    return sine_of_rest(unreduced(x));
}

INLINE real small_cosine_by_polynomial(real x)
{
    return cosine_of_rest(unreduced(x));
}

INLINE real common_sine_by_polynomial(real x)
{
    return sine_of_reduced(reduce(x, 0));
}

INLINE real common_cosine_by_polynomial(real x)
{
    return sine_of_reduced(reduce(x, 1));
}

INLINE void common_sine_cosine_by_polynomial(real x, real *sin_out, real *cos_out)
{
    both_of_reduced(reduce(x, 0), sin_out, cos_out);
}

#if !VECTOR_BITS

#include "reduce_large.h"

/* sin(|x| + lead pi/2): 0 or 2 quarter turns for the sine, by its sign, and 1 for the cosine. */
OUTLINE real rare_sinusoid(real x, unsigned lead)
{
    if (is_tiny(x)) {
        return lead == 1 ? 1 : linear_at_tiny(x);
    }
    return is_below(x, INFINITE_EXPONENT) ? sine_of_reduced(reduce_large(x, lead)) : no_angle(x);
}

INLINE real rare_sine(real x)
{
    return rare_sinusoid(x, (unsigned)(bits_of(x) >> (FORMAT - 1)) * 2);
}

INLINE real rare_cosine(real x)
{
    return rare_sinusoid(x, 1);
}

OUTLINE void rare_sine_cosine(real x, real *sin_out, real *cos_out)
{
    if (is_tiny(x)) {
        *sin_out = linear_at_tiny(x);
        *cos_out = 1;
    } else if (is_below(x, INFINITE_EXPONENT)) {
        real sine_of_magnitude;
        both_of_reduced(reduce_large(x, 0), &sine_of_magnitude, cos_out);
        *sin_out = flip_sign(sine_of_magnitude, sign_of(x));
    } else {
        *sin_out = *cos_out = no_angle(x);
    }
}

#endif

#endif
