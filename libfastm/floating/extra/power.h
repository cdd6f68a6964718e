/* pow(x, y) = e^(y log x). An absolute error in the product is a relative one in the result, and
 * the product reaches 104 in float and 745 in double. So log x is a sum of two, from a table at
 * every precision, and the product is reduced without rounding.
 *
 * For a moderate y, all of log(1 + r) can go in the low part. For a larger one r joins the high
 * part, and a finer polynomial gives the rest.
 *
 * Powers of two come out exact by themselves, and within 1 ULP so does any root that the format
 * holds. Squares, whole powers that it holds and their reciprocals are multiplied out, and a
 * perfect square has its root taken. Their y has few bits, which one test finds. */
#ifndef INSTANCE_FLOATING_EXTRA_POWER_H
#define INSTANCE_FLOATING_EXTRA_POWER_H

#include "exponential.h"
#include "logarithm_nodes.h"
#include "sums.h"

/* With |y| below the first, every result rounds to 1. Well before the second, every one but 1's has
 * overflowed or vanished. */
#define LEAST_POWER_BITS power_of_two_bits(-FORMAT)
#define MOST_POWER_BITS power_of_two_bits(FORMAT)

#define MODERATE_POWER_BITS power_of_two_bits(MODERATE_POWER_EXPONENT)

/* log x for a moderate y. Rounding leaves an absolute error of about |r| ULP of 1. */
INLINE real_pair logarithm_for_moderate(reduced_logarithm reduced)
{
    real r = reduced.rest.high;
    real_pair start = log_of_scaled_node(reduced);
    real curve = estrin(r, TERMS_OF(moderate_power_terms));
    return (real_pair){start.high, as_rounded(quick_multiply_add(as_rounded(r * r), curve,
                                                                 as_rounded(start.low + r)))};
}

/* log x for any y. Rounding leaves a relative error of about |r| ULP, or r^2 ULP where the bound is
 * 1 and -r^2 / 2 joins the high part too. */
INLINE real_pair logarithm_for_large(reduced_logarithm reduced)
{
    const real *terms = as_operands(power_terms);
    real r = reduced.rest.high;
    real square = as_rounded(r * r);
    real_pair line = log_to_first_order(log_of_scaled_node(reduced), r);
    if (!FAITHFUL) {
        real curve = estrin(r, terms, TERM_COUNT(power_terms));
        return (real_pair){line.high, as_rounded(quick_multiply_add(square, curve, line.low))};
    }
    rounded_sum parabola = product_added(as_rounded(r * -LANE_HALF), r, line.high);
    real curve = estrin(r, terms + 1, TERM_COUNT(power_terms) - 1);
    real low = multiply_add(as_rounded(square * r), curve, as_rounded(line.low - parabola.excess));
    return exact_sum(parabola.sum, as_rounded(low));
}

/* y log x, before its reduction. The span tells how large it is. */
typedef struct {
    real y;
    real_pair log_x;
    real steps;
    real span;
} power_exponent;

INLINE power_exponent exponent_of_power(real y, real_pair log_x)
{
    real steps = nearest_steps(as_rounded(log_x.high + log_x.low),
                               as_rounded(y * constant_pair(log2_of_e).high));
    return (power_exponent){y, log_x, steps, span_of_steps(steps)};
}

INLINE reduced_exponent reduce_power(power_exponent exponent)
{
    return reduce_product(exponent.y, exponent.log_x, exponent.steps, exponent.span);
}

INLINE bool has_normal_result(power_exponent exponent)
{
    return all_sized_between(exponent.span, 0, NORMAL_EXP_BITS);
}

INLINE bool is_moderate_pair(real x, real y)
{
    return LIKELY(all_between(x, LEAST_NORMAL_BITS, INFINITY_BITS)) &&
           LIKELY(all_sized_between(y, LEAST_POWER_BITS, MODERATE_POWER_BITS));
}

#if VECTOR_BITS

/* For lanes that are not NaN. */
INLINE condition lanes_maybe_exact(real x, real y)
{
    condition is_simple = (condition)(magnitude_of(y) == 1) | (condition)(y == 2) |
                          ((condition)(y == -2) & is_short(x, SQUARE_BITS));
    if (!FAITHFUL) {
        is_simple |= (condition)(y == LANE_HALF) & is_short(square_root_of(x), SQUARE_BITS);
    }
    return is_simple | (is_short(y, COUNT_BITS) & is_short(x, CUBE_BITS));
}

INLINE bool may_be_exact(real x, real y)
{
    return UNLIKELY(is_any_short(y, COUNT_BITS)) && in_any_lane(lanes_maybe_exact(x, y));
}

/* Normal squares and large exponents need no call. */
VECTOR_CALL OUTLINE real rare_power(real x, real y)
{
    condition is_square = (condition)(bits_of(y) == bits_of_lane(2)) &
                          in_binades(x, -LANE_EXPONENT_BIAS / 2, LANE_EXPONENT_BIAS / 2);
    real side = choose(is_square, x, splat(0));
    real result = side * side;
    condition is_common = is_between(x, LEAST_NORMAL_BITS, INFINITY_BITS) &
                          is_sized_between(y, LEAST_POWER_BITS, MOST_POWER_BITS);
    real base = choose(is_common, x, splat(1));
    real count = choose(is_common, y, splat(1));
    is_common &= ~lanes_maybe_exact(base, count);
    if (in_any_lane(is_common)) {
        reduced_logarithm reduced = reduce_logarithm(base, PAIRED_NODE);
        real_pair moderate = logarithm_for_moderate(reduced);
        real_pair large = logarithm_for_large(reduced);
        condition is_moderate = is_sized_between(count, 0, MODERATE_POWER_BITS);
        real_pair log_x = {choose(is_moderate, moderate.high, large.high),
                           choose(is_moderate, moderate.low, large.low)};
        is_common &= is_sized_between(exponent_of_power(count, log_x).span, 0, NORMAL_EXP_BITS);
        power_exponent exponent = exponent_of_power(choose(is_common, count, splat(0)), log_x);
        result = choose(is_common, exponential_of_reduced(reduce_power(exponent)), result);
    }
    return with_scalar_lane_pairs(result, is_common | is_square, SCALAR(pow), x, y);
}

#else

/* x^y, for the widened bits of a finite x > 0, and a y that is ordinary or 0. A directed rounding
 * needs the result's `sign` bit before it overflows. Elsewhere that is left to the caller. */
OUTLINE real power_anywhere(lane_bits x_bits, real y, lane_bits sign)
{
    sign = FASTM_HOST ? sign : 0;
    reduced_logarithm base = reduce_logarithm(from_bits(x_bits), PAIRED_NODE);
    power_exponent exponent = exponent_of_power(y, LIKELY(is_sized_below(y, MODERATE_POWER_BITS))
                                                       ? logarithm_for_moderate(base)
                                                       : logarithm_for_large(base));
    if (UNLIKELY(!is_sized_below(exponent.span, bits_beyond(NORMAL_EXP_LIMIT)))) {
        const int beyond = LANE_EXPONENT_BIAS * 3 / 2;
        return scaled_anywhere(from_bits(sign | power_of_two_bits(0)),
                               is_negative(exponent.span) ? -beyond : beyond);
    }
    real significand = from_bits(sign | bits_of(exponential_significand(reduce_power(exponent))));
    return LIKELY(has_normal_result(exponent))
               ? scaled_by_steps(significand, exponent.steps)
               : scaled_anywhere(significand, binade_of_steps(exponent.steps));
}

/* y's units bit at the top, and its fraction below. Any fraction will do for 0 < |y| < 1. */
INLINE lane_bits units_and_fraction(real y)
{
    int exponent = binade_of(y);
    if (exponent < 0) {
        return 1;
    }
    return exponent > LANE_FRACTION_BITS ? 0 : bits_of(y) << (LANE_EXPONENT_BITS + exponent);
}

/* Whether the format holds x^count, for a count from 2 and |x| >= 1. That depends on x's odd part.
 * Firmware lets the product overflow, which is right when rounding to nearest. */
INLINE bool has_exact_power(real x, int count)
{
    const int bits = FASTM_HOST ? SQUARE_BITS : CUBE_BITS;
    if (!is_any_short(x, count == 2 ? bits : CUBE_BITS)) {
        return false;
    }
    uint32_t digits = (uint32_t)((bits_of(x) & LANE_FRACTION_MASK) >> (LANE_FRACTION_BITS - bits)) |
                      (uint32_t)1 << bits;
    real odd_part = as_rounded((real)(int32_t)digits / (real)(int32_t)(digits & -digits));
    real odd_power = whole_power(odd_part, count);
    int binade = binade_of(odd_power) + count * (binade_of(x) - binade_of(odd_part));
    return is_below(odd_power, LANE_FRACTION_BITS + 1) &&
           (!FASTM_HOST || binade < INFINITE_EXPONENT);
}

/* For an integer x, as in pow(10, -1). One division then rounds the result correctly. */
INLINE bool has_exact_divisor(real x, int count)
{
    return count != 0 && units_and_fraction(x) << 1 == 0 &&
           (count == 1 || has_exact_power(x, count));
}

/* For x > 0. Below 1 the residual could underflow. Unfused, it is exact only for a short root. */
INLINE bool is_perfect_square(real x)
{
    real root = square_root_of(x);
    return (!FASTM_HOST || !is_below(x, 0)) && (FUSED || is_any_short(root, SQUARE_BITS)) &&
           magnitude_bits(residual(root, root, x)) == 0;
}

/* x^y, for a finite x other than 0, and a y that is whole if x < 0. `sign` is the result's bit. */
INLINE real power_of_finite(real x, real y, lane_bits sign)
{
    int count = as_count(y, LAST_EXACT_POWER);
    if (count == 1) {
        return x;
    }
    if (count == 2 || (count != 0 && !is_below(x, 0) && has_exact_power(x, count))) {
        real product = count == 2 ? as_rounded(x * x) : whole_power(x, count);
        if (magnitude_bits(product) - 1 >= INFINITY_BITS - 1) {
            report_range_error();
        }
        return product;
    }
    count = as_count(-y, LAST_EXACT_POWER);
    if (FASTM_HOST && has_exact_divisor(x, count)) {
        return 1 / whole_power(x, count);
    }
    if (!FAITHFUL && bits_of(y) == power_of_two_bits(-1) && is_perfect_square(x)) {
        return square_root_of(x);
    }
    if (!all_sized_between(y, LEAST_POWER_BITS, MOST_POWER_BITS)) {
        y = is_below(y, 0) ? 0 : from_bits((bits_of(y) & LANE_SIGN_BIT) | (MOST_POWER_BITS - 1));
    }
    return from_bits(sign | bits_of(power_anywhere(widened_subnormal(magnitude_of(x)), y, sign)));
}

OUTLINE real rare_power(real x, real y)
{
    const lane_bits one = power_of_two_bits(0);
    lane_bits size = magnitude_bits(x);
    if ((magnitude_bits(y) == 0 || bits_of(x) == one) &&
        !is_signalling(bits_of(x) == one ? y : x)) {
        return 1;
    }
    if (is_nan(x) || is_nan(y)) {
        return x + y;
    }
    lane_bits units = units_and_fraction(y);
    lane_bits sign = units == LANE_SIGN_BIT ? bits_of(x) & LANE_SIGN_BIT : 0;
    if (size == 0 || size == INFINITY_BITS || (magnitude_bits(y) == INFINITY_BITS && size != one)) {
        if ((size < one) != is_negative(y)) {
            return from_bits(sign);
        }
        if (size == 0 && magnitude_bits(y) != INFINITY_BITS) {
            report_pole();
        }
        return from_bits(sign | INFINITY_BITS);
    }
    if (is_negative(x) && units << 1 != 0) {
        return outside_domain(NAN_OF_THE_CPU);
    }
    return power_of_finite(x, y, sign);
}

/* 1, 2, and short of 1 ULP also 1/2. */
INLINE bool is_simple_exponent(real y)
{
    return is_any_short(y, 0) &&
           all_between(y, power_of_two_bits(FAITHFUL ? 0 : -1), power_of_two_bits(2));
}

INLINE bool may_be_exact(real x, real y)
{
    return UNLIKELY(is_any_short(y, COUNT_BITS)) &&
           (is_any_short(x, FASTM_HOST ? SQUARE_BITS : CUBE_BITS) ||
            (FASTM_HOST && bits_of(y) == bits_of_lane(-1)) || is_simple_exponent(y));
}

#endif

/* Firmware would pay for a second kernel in flash. */
CALLABLE real power(real x, real y)
{
    if (UNLIKELY(!is_moderate_pair(x, y) || may_be_exact(x, y))) {
        return rare_power(x, y);
    }
#if !VECTOR_BITS && !FASTM_AMPLE_MEMORY
    return power_anywhere(bits_of(x), y, 0);
#else
    power_exponent exponent =
        exponent_of_power(y, logarithm_for_moderate(reduce_logarithm(x, PAIRED_NODE)));
    return LIKELY(has_normal_result(exponent)) ? exponential_of_reduced(reduce_power(exponent))
                                               : rare_power(x, y);
#endif
}

#endif
