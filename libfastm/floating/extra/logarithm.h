/* log, log2, log10 and log1p, from the reduction of logarithm_nodes.h and log(1 + r) = r + r^2
 * P(r). log2 and log10 convert log m alone and then add k's share, so powers of two come out exact.
 * log1p rounds 1 + x, and adds to r what that took. Where the bound is 1 ULP, every sum keeps a low
 * part.
 */
#ifndef INSTANCE_FLOATING_EXTRA_LOGARITHM_H
#define INSTANCE_FLOATING_EXTRA_LOGARITHM_H

#include "logarithm_nodes.h"
#include "whole_power.h"

/* From here 1 + x is x, and 1 / x is still far from underflow. */
#define COMMON_LOG1P_BITS power_of_two_bits(FORMAT)

#define LOG_NODE_KIND (FAITHFUL ? PAIRED_NODE : LOG_HAS_TABLE ? ROUNDED_NODE : NO_NODE)

/* head + r^2 P(r). One polynomial in r^2 has the shortest chain. */
INLINE real with_log_curve(real head, real r)
{
    const int count = TERM_COUNT(logarithm_terms);
    const real *terms = as_operands(logarithm_terms);
    if (!FASTM_OUT_OF_ORDER) {
        real curve = estrin(r, terms, count);
        return quick_multiply_add(as_rounded(r * r), curve, head);
    }
    real joined[MOST_TERMS];
    joined[0] = head;
    UNROLL
    for (int i = 0; i < count; i += 2) {
        joined[1 + i / 2] =
            i + 1 < count ? quick_multiply_add(terms[i + 1], r, terms[i]) : terms[i];
    }
    return estrin(as_rounded(r * r), joined, 1 + (count + 1) / 2);
}

/* Where the bound is 1 ULP: start + log(1 + r), whose parts' sum errs by under a fifth of one. */
INLINE real_pair paired_logarithm(real_pair start, real r)
{
    real_pair line = log_to_first_order(start, r);
    return (real_pair){line.high, as_rounded(with_log_curve(line.low, r))};
}

/* At other precisions: log m. */
INLINE real log_of_significand(reduced_logarithm reduced)
{
    real r = reduced.rest.high;
    return with_log_curve(LOG_HAS_TABLE ? as_rounded(reduced.log_of_node.high + r) : r, r);
}

/* log x. The rest has a low part if `has_low_part`, and only where the bound is 1 ULP. */
INLINE real natural_logarithm(reduced_logarithm reduced, bool has_low_part)
{
    real r = reduced.rest.high;
    if (FAITHFUL) {
        real_pair start = log_of_scaled_node(reduced);
        if (has_low_part) {
            start.low = as_rounded(start.low + reduced.rest.low);
        }
        real_pair sum = paired_logarithm(start, r);
        return sum.high + sum.low;
    }
    real step = loaded_now(constant_pair(ln_2).high);
    if (!LOG_HAS_TABLE) {
        return with_log_curve(quick_multiply_add(reduced.exponent, step, r), r);
    }
    real start = multiply_add(reduced.exponent, step, reduced.log_of_node.high);
    return with_log_curve(as_rounded(start + r), r);
}

/* Where the bound is 1 ULP: start + factor * log m, where `start` is 0 or the larger. */
INLINE real paired_in_base(real_pair start, real_pair factor, reduced_logarithm reduced)
{
    real_pair part = paired_logarithm(reduced.log_of_node, reduced.rest.high);
    real product = as_rounded(part.high * factor.high);
    real_pair head = exact_sum(start.high, product);
    real low = multiply_add(part.high, factor.low, as_rounded(start.low + head.low));
    low = as_rounded(low - residual(part.high, factor.high, product));
    return head.high + as_rounded(multiply_add(part.low, factor.high, low));
}

INLINE real binary_logarithm(reduced_logarithm reduced)
{
    real_pair factor = constant_pair(log2_of_e);
    return FAITHFUL
               ? paired_in_base(as_pair(reduced.exponent), factor, reduced)
               : quick_multiply_add(log_of_significand(reduced), factor.high, reduced.exponent);
}

/* For a log10 x that is within its error of `whole`. Below that power of ten the result stays below
 * `whole`, so that it counts digits. */
#if VECTOR_BITS
INLINE real beside_decade(real x, real sum, real whole, real error)
{
    return with_scalar_lanes(sum, ~is_larger(error, sum - whole), SCALAR(log10), x);
}
#else
INLINE real beside_decade(real x, real sum, real whole, real error)
{
    if (LIKELY(magnitude_bits(sum - whole) >= magnitude_bits(error))) {
        return sum;
    }
    int count = as_count(whole, LAST_EXACT_DECADE);
    return from_bits(bits_of(whole) - (count != 0 && bits_of(x) < bits_of(whole_power(10, count))));
}
#endif

/* At a power of ten, a result at the format's limit is exact because log m is so much the smaller
 * part. A coarser one becomes the whole number that lies within its error, which also keeps the
 * results on either side in order. */
INLINE real decimal_logarithm(real x, reduced_logarithm reduced)
{
    real_pair factor = constant_pair(log10_of_e);
    real_pair step = constant_pair(short_log10_of_2);
    real tail = as_rounded(reduced.exponent * step.low);
    if (FAITHFUL) {
        return paired_in_base((real_pair){as_rounded(reduced.exponent * step.high), tail}, factor,
                              reduced);
    }
    real part = log_of_significand(reduced);
    real sum = as_rounded(quick_multiply_add(reduced.exponent, step.high,
                                             quick_multiply_add(part, factor.high, tail)));
    if (LOG_TERMS_ERROR == 0) {
        return sum;
    }
    real whole = round_to_whole(sum, 0).value;
    real error = part * (2 * LOG_TERMS_ERROR);
    return FASTM_HOST ? beside_decade(x, sum, whole, error)
                      : choose(is_larger(error, sum - whole), whole, sum);
}

INLINE real logarithm_in_base(enum log_base base, real x)
{
    reduced_logarithm reduced = reduce_logarithm(x, LOG_NODE_KIND);
    if (base == BASE_E) {
        return natural_logarithm(reduced, false);
    }
    return base == BASE_2 ? binary_logarithm(reduced) : decimal_logarithm(x, reduced);
}

/* For x > -1, from tiny up to COMMON_LOG1P_BITS. */
INLINE real common_logarithm_of_1_plus(real x)
{
    real sum = as_rounded(1 + x);
    real lost = as_rounded(x - as_rounded(sum - 1));
    reduced_logarithm reduced = reduce_logarithm(sum, LOG_NODE_KIND);
    reduced.rest = exact_sum(reduced.rest.high, as_rounded(lost * reduced.scale));
    return natural_logarithm(reduced, true);
}

INLINE bool is_common_for_1_plus(real x)
{
    return all_sized_between(x, LINEAR_BITS, COMMON_LOG1P_BITS) &&
           all_between(as_rounded(1 + x), LEAST_NORMAL_BITS, INFINITY_BITS);
}

#if VECTOR_BITS

/* Rounding downward, the steps would give -0 at 1. */
INLINE real common_in_base(enum log_base base, real x)
{
    real result = logarithm_in_base(base, x);
    return FASTM_HOST ? (real)((condition)result & (condition)(x != 1)) : result;
}

INLINE bool is_common_for_log(real x)
{
    return all_between(x, LEAST_NORMAL_BITS, INFINITY_BITS);
}

#else

INLINE real common_in_base(enum log_base base, real x)
{
    return logarithm_in_base(base, x);
}

/* Rounding downward, the steps would give -0 at 1. */
INLINE bool is_common_for_log(real x)
{
    return LIKELY(all_between(x, LEAST_NORMAL_BITS, INFINITY_BITS)) &&
           LIKELY(!FASTM_HOST || bits_of(x) != power_of_two_bits(0));
}

#endif

INLINE real common_logarithm(real x)
{
    return common_in_base(BASE_E, x);
}

INLINE real common_logarithm2(real x)
{
    return common_in_base(BASE_2, x);
}

INLINE real common_logarithm10(real x)
{
    return common_in_base(BASE_10, x);
}

#if VECTOR_BITS

INLINE real with_rare_log_lanes(real x, real (*common)(real), lane (*scalar)(lane))
{
    return with_rare_lanes(x, is_between(x, LEAST_NORMAL_BITS, INFINITY_BITS), common,
                           (condition){0}, x, scalar);
}

VECTOR_CALL OUTLINE real rare_logarithm(real x)
{
    return with_rare_log_lanes(x, common_logarithm, SCALAR(log));
}

VECTOR_CALL OUTLINE real rare_logarithm2(real x)
{
    return with_rare_log_lanes(x, common_logarithm2, SCALAR(log2));
}

VECTOR_CALL OUTLINE real rare_logarithm10(real x)
{
    return with_rare_log_lanes(x, common_logarithm10, SCALAR(log10));
}

VECTOR_CALL OUTLINE real rare_logarithm_of_1_plus(real x)
{
    condition is_common = is_between(x, LINEAR_BITS, COMMON_LOG1P_BITS) |
                          is_between(-x, LINEAR_BITS, power_of_two_bits(0));
    return with_rare_lanes(x, is_common, common_logarithm_of_1_plus,
                           is_sized_between(x, 0, LINEAR_BITS), x, SCALAR(log1p));
}

#else

/* Any logarithm of 1, or of what is not finite and above 0. */
OUTLINE real logarithm_at_edge(real x, bool has_positive_nan)
{
    if (bits_of(x) == power_of_two_bits(0)) {
        return 0;
    }
    if (magnitude_bits(x) == 0) {
        report_pole();
        return from_bits(LANE_SIGN_BIT | INFINITY_BITS);
    }
    if (is_negative(x) && !is_nan(x)) {
        return outside_domain(has_positive_nan ? POSITIVE_NAN : NAN_OF_THE_CPU);
    }
    return x + x;
}

INLINE real rare_in_log_base(enum log_base base, real x)
{
    return bits_of(x) - 1 < LANE_FRACTION_MASK
               ? logarithm_in_base(base, from_bits(widened_subnormal(x)))
               : logarithm_at_edge(x, base == BASE_10);
}

OUTLINE real rare_logarithm(real x)
{
    return rare_in_log_base(BASE_E, x);
}

OUTLINE real rare_logarithm2(real x)
{
    return rare_in_log_base(BASE_2, x);
}

OUTLINE real rare_logarithm10(real x)
{
    return rare_in_log_base(BASE_10, x);
}

OUTLINE real rare_logarithm_of_1_plus(real x)
{
    if (is_sized_below(x, LINEAR_BITS)) {
        return linear_at_tiny(x);
    }
    if (bits_of(x) < INFINITY_BITS) {
        return common_logarithm(x);
    }
    return logarithm_at_edge(bits_of(x) == bits_of_lane(-1) ? 0 : x, false);
}

#endif

CALLABLE real logarithm(real x)
{
    return LIKELY(is_common_for_log(x)) ? common_logarithm(x) : rare_logarithm(x);
}

CALLABLE real logarithm2(real x)
{
    return LIKELY(is_common_for_log(x)) ? common_logarithm2(x) : rare_logarithm2(x);
}

CALLABLE real logarithm10(real x)
{
    return LIKELY(is_common_for_log(x)) ? common_logarithm10(x) : rare_logarithm10(x);
}

CALLABLE real logarithm_of_1_plus(real x)
{
    return LIKELY(is_common_for_1_plus(x)) ? common_logarithm_of_1_plus(x)
                                           : rare_logarithm_of_1_plus(x);
}

#endif
