/* expm1, sinh, cosh and tanh: the exponentials whose terms may cancel. With x = k ln 2 + r and
 * e^r = 1 + r + r^2 P(r), where P(r) = E(r^2) + r O(r^2):
 *
 *   expm1 x = (2^k - 1) + 2^k r + 2^k r^2 P
 *   sinh x  = S + C r + r^2 (S E + C r O),   where S and C are (2^k -+ 2^-k) / 2
 *   cosh x  = C + S r + r^2 (C E + S r O)
 *   tanh x  = expm1(2x) / (expm1(2x) + 2)
 *
 * What cancels is in the first term, which does so exactly, and which is 0 or 1 for a small x. P is
 * fitted for the relative error of e^r - 1, so no function needs a branch near 0. */
#ifndef INSTANCE_FLOATING_EXTRA_HYPERBOLIC_H
#define INSTANCE_FLOATING_EXTRA_HYPERBOLIC_H

#include "exponential_steps.h"
#include "sums.h"

/* From here e^-x is under a tenth of an ULP of 1. */
#define SATURATED_EXPONENT BY_FORMAT(20, 40)

/* Up to here nothing that is scaled by 2^-k underflows. */
#define BOTH_POWERS_BITS bits_of_lane(BY_FORMAT(56, 448))

/* Where a branch costs more than a minimum, tanh's common path goes on past where it reaches 1. */
#define COMMON_TANH_BITS bits_of_lane(FASTM_OUT_OF_ORDER ? 1024 : SATURATED_EXPONENT >> 1)

/* unit * 2^k. */
INLINE real_pair power_of_steps(real steps, lane unit)
{
    real scale = scaled_by_steps(splat(unit), steps);
    if (!EXP_INDEX_BITS) {
        return as_pair(scale);
    }
    real_pair node = node_of_steps(steps);
    return (real_pair){as_rounded(node.high * scale), as_rounded(node.low * scale)};
}

/* a + b, where a is the larger. Without a table, nothing lost matters. */
INLINE real_pair sum_of_powers(real_pair a, real_pair b)
{
    real_pair sum = exact_sum(a.high, b.high);
    real tails = as_rounded(a.low + b.low);
    return (real_pair){sum.high, FAITHFUL ? as_rounded(sum.low + tails) : tails};
}

/* A difference of nodes may have cancelled, so at every precision it needs their low parts. */
INLINE real_pair with_tails(real_pair difference)
{
    return EXP_INDEX_BITS && !FAITHFUL ? as_pair(as_rounded(difference.high + difference.low))
                                       : difference;
}

/* value + slope * r + factor * curve, where the second term is at most about half the first, or the
 * first is 0. Where the bound is 1 ULP, the parts' sum errs by under a tenth of one. */
INLINE real_pair along_curve(real_pair value, real_pair slope, real_pair r, real factor, real curve)
{
    if (!FAITHFUL) {
        return as_pair(
            quick_multiply_add(factor, curve, quick_multiply_add(slope.high, r.high, value.high)));
    }
    rounded_sum line = product_added(slope.high, r.high, value.high);
    real low = multiply_add(slope.low, r.high, multiply_add(slope.high, r.low, value.low));
    return (real_pair){line.sum, multiply_add(factor, curve, as_rounded(low - line.excess))};
}

INLINE real sum_of_parts(real_pair x)
{
    return FAITHFUL ? as_rounded(x.high) + as_rounded(x.low) : x.high;
}

/* value + slope * (e^r - 1). */
INLINE real_pair grown_from(real_pair value, real_pair slope, reduced_exponent reduced)
{
    real square = as_rounded(reduced.rest.high * reduced.rest.high);
    return along_curve(value, slope, reduced.rest, as_rounded(slope.high * square),
                       estrin(reduced.early_rest, TERMS_OF(growth_terms)));
}

/* e^x - 1, for x from -SATURATED_EXPONENT to NORMAL_EXP_LIMIT and not tiny. */
INLINE real_pair growth_of(real x)
{
    reduced_exponent reduced = reduce_exponent(x);
    real_pair node = power_of_steps(reduced.steps, 1);
    real_pair less_one = unordered_sum(node.high, splat(-1));
    less_one.low = FAITHFUL ? as_rounded(less_one.low + node.low) : node.low;
    return grown_from(with_tails(less_one), node, reduced);
}

INLINE real common_exponential_minus_1(real x)
{
    real growth = sum_of_parts(growth_of(maximum(x, splat(-SATURATED_EXPONENT))));
    /* Rounding downward could pass -1. */
    return FASTM_HOST ? maximum(growth, splat(-1)) : growth;
}

/* Every second term of P from `first`, as a polynomial in r^2. */
INLINE real alternate_growth_terms(real square, int first)
{
    const int count = (TERM_COUNT(growth_terms) + 1 - first) / 2;
    const real *all = as_operands(growth_terms);
    real terms[TERM_COUNT(growth_terms)];
    UNROLL
    for (int i = 0; i < count; i++) {
        terms[i] = all[first + 2 * i];
    }
    return horner(square, terms, count);
}

/* sinh x or cosh x, for x from tiny up to BOTH_POWERS_BITS. */
INLINE real hyperbolic_of(real x, bool is_sine)
{
    reduced_exponent reduced = reduce_exponent(x);
    real_pair up = power_of_steps(reduced.steps, LANE_HALF);
    real_pair down = power_of_steps(opposite_steps(reduced.steps), LANE_HALF);
    real_pair sum = sum_of_powers(up, down);
    real_pair difference = sum_of_powers(up, (real_pair){-down.high, -down.low});
    real_pair value = is_sine ? with_tails(difference) : sum;
    real_pair slope = is_sine ? sum : difference;
    real r = reduced.rest.high;
    real square = as_rounded(r * r);
    real curve = quick_multiply_add(
        value.high, alternate_growth_terms(square, 0),
        as_rounded(as_rounded(slope.high * r) * alternate_growth_terms(square, 1)));
    return sum_of_parts(along_curve(value, slope, reduced.rest, square, curve));
}

INLINE real common_hyperbolic_sine(real x)
{
    return flip_sign(hyperbolic_of(magnitude_of(x), true), sign_of(x));
}

INLINE real common_hyperbolic_cosine(real x)
{
    return hyperbolic_of(magnitude_of(x), false);
}

/* The denominator is never the smaller, so the quotient is at most 1. */
INLINE real tangent_of_growth(real x)
{
    real size = magnitude_of(x);
    if (FASTM_OUT_OF_ORDER) {
        size = minimum(size, splat(SATURATED_EXPONENT >> 1));
    }
    real_pair growth = growth_of(as_rounded(size + size));
    if (!FAITHFUL) {
        return flip_sign(as_rounded(growth.high) / as_rounded(growth.high + 2), sign_of(x));
    }
    growth = exact_sum(growth.high, growth.low);
    real_pair below = unordered_sum(growth.high, splat(2));
    below.low = as_rounded(below.low + growth.low);
    return flip_sign(sum_of_parts(divide_pairs(growth, below)), sign_of(x));
}

/* Within 1 ULP that quotient is slow, so where there is room a small x has a polynomial. */
#define HAS_SMALL_TANH (FAITHFUL && FASTM_AMPLE_MEMORY)

INLINE real common_hyperbolic_tangent(real x)
{
#if HAS_SMALL_TANH && VECTOR_BITS
    condition is_small = is_larger(splat((lane)SMALL_TANH), x);
    if (in_any_lane(is_small)) {
        real small = odd_polynomial_at(x, as_rounded(x * x), TERMS_OF(small_tanh_terms));
        return choose(is_small, small, tangent_of_growth(x));
    }
#elif HAS_SMALL_TANH
    if (is_sized_below(x, bits_of_lane((lane)SMALL_TANH))) {
        return odd_polynomial_at(x, as_rounded(x * x), TERMS_OF(small_tanh_terms));
    }
#endif
    return tangent_of_growth(x);
}

#if VECTOR_BITS

VECTOR_CALL OUTLINE real rare_exponential_minus_1(real x)
{
    return with_tiny_lanes(x, LINEAR_BITS, NORMAL_EXP_BITS, common_exponential_minus_1, x,
                           SCALAR(expm1));
}

VECTOR_CALL OUTLINE real rare_hyperbolic_sine(real x)
{
    return with_tiny_lanes(x, LINEAR_BITS, BOTH_POWERS_BITS, common_hyperbolic_sine, x,
                           SCALAR(sinh));
}

VECTOR_CALL OUTLINE real rare_hyperbolic_cosine(real x)
{
    return with_tiny_lanes(x, LINEAR_BITS, BOTH_POWERS_BITS, common_hyperbolic_cosine, splat(1),
                           SCALAR(cosh));
}

VECTOR_CALL OUTLINE real rare_hyperbolic_tangent(real x)
{
    return with_tiny_lanes(x, LINEAR_BITS, COMMON_TANH_BITS, common_hyperbolic_tangent, x,
                           SCALAR(tanh));
}

#else

/* e^|x| / 2^halvings with the sign of x, for a large x or no number. It uses P, as the common paths
 * do, so that no seam opens where they end. */
OUTLINE real large_growth(real x, int halvings)
{
    if (!is_below(x, INFINITE_EXPONENT)) {
        return x + x;
    }
    reduced_exponent reduced = reduce_exponent(cut_short_beyond(magnitude_of(x), NORMAL_EXP_LIMIT));
    real_pair node = node_of_steps(reduced.steps);
    return scaled_anywhere(flip_sign(sum_of_parts(grown_from(node, node, reduced)), sign_of(x)),
                           binade_of_steps(reduced.steps) - halvings);
}

OUTLINE real rare_exponential_minus_1(real x)
{
    if (is_sized_below(x, LINEAR_BITS)) {
        return linear_at_tiny(x);
    }
    return is_negative(x) && !is_nan(x) ? -1 : large_growth(x, 0);
}

OUTLINE real rare_hyperbolic_sine(real x)
{
    return is_sized_below(x, LINEAR_BITS) ? linear_at_tiny(x) : large_growth(x, 1);
}

OUTLINE real rare_hyperbolic_cosine(real x)
{
    return is_sized_below(x, LINEAR_BITS) ? 1 : large_growth(magnitude_of(x), 1);
}

OUTLINE real rare_hyperbolic_tangent(real x)
{
    if (is_sized_below(x, LINEAR_BITS)) {
        return linear_at_tiny(x);
    }
    return is_nan(x) ? x + x : flip_sign(1, sign_of(x));
}

#endif

CALLABLE real exponential_minus_1(real x)
{
    return LIKELY(all_sized_between(x, LINEAR_BITS, NORMAL_EXP_BITS))
               ? common_exponential_minus_1(x)
               : rare_exponential_minus_1(x);
}

CALLABLE real hyperbolic_sine(real x)
{
    return LIKELY(all_sized_between(x, LINEAR_BITS, BOTH_POWERS_BITS)) ? common_hyperbolic_sine(x)
                                                                       : rare_hyperbolic_sine(x);
}

CALLABLE real hyperbolic_cosine(real x)
{
    return LIKELY(all_sized_between(x, LINEAR_BITS, BOTH_POWERS_BITS)) ? common_hyperbolic_cosine(x)
                                                                       : rare_hyperbolic_cosine(x);
}

CALLABLE real hyperbolic_tangent(real x)
{
    return LIKELY(all_sized_between(x, LINEAR_BITS, COMMON_TANH_BITS))
               ? common_hyperbolic_tangent(x)
               : rare_hyperbolic_tangent(x);
}

#endif
