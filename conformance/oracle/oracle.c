#include "oracle.h"

#include "landmarks.h"

#include <math.h>
#include <stdlib.h>

enum { WORKING_BITS = 192 };

/* Rounds towards zero, so that the value stays in the true value's binade. Returns whether it is
 * exact. */
static bool evaluate(mpfr_t out, const struct function *function, struct arguments arguments)
{
    MPFR_DECL_INIT(first, 113);
    MPFR_DECL_INIT(second, 113);
    /* MPFR has only quiet NaNs, which pow and hypot may pass over. So does version 1. */
    if (has_signalling_nan(function, arguments) && !function->is_reproducible) {
        mpfr_set_nan(out);
        return true;
    }
    to_mpfr(first, function->format, arguments.at[0]);
    if (arity(function) == 2) {
        to_mpfr(second, function->format, arguments.at[1]);
        return function->facts->binary(out, first, second, MPFR_RNDZ) == 0;
    }
    return function->facts->unary(out, first, MPFR_RNDZ) == 0;
}

/* Points `view` at the limbs of `truth`. */
static void view_of(mpfr_t view, const struct function *function, const struct truth *truth)
{
    mpfr_custom_init_set(view, truth->kind, truth->exponent,
                         function->format->precision + TRUTH_GUARD_BITS, (void *)truth->limbs);
}

static double in_ulps(const mpfr_t x, long ulp_exponent)
{
    MPFR_DECL_INIT(scaled, 53);
    mpfr_mul_2si(scaled, x, -ulp_exponent, MPFR_RNDN);
    return mpfr_get_d(scaled, MPFR_RNDN);
}

/* Sets the last bit of a value that was cut short, so that it is never taken for a tie. */
static void mark_as_inexact(mpfr_t value)
{
    if (mpfr_regular_p(value) && mpfr_min_prec(value) < mpfr_get_prec(value)) {
        (mpfr_signbit(value) ? mpfr_nextbelow : mpfr_nextabove)(value);
    }
}

struct truth true_value(const struct function *function, struct arguments arguments)
{
    const struct format *format = function->format;
    struct truth truth = {.kind = MPFR_ZERO_KIND};
    mpfr_t value;
    view_of(value, function, &truth);
    const bool is_whole = evaluate(value, function, arguments);
    if (!is_whole) {
        mark_as_inexact(value);
    }
    truth.kind = mpfr_custom_get_kind(value);
    long binade = min_exponent(format);
    if (mpfr_regular_p(value)) {
        truth.exponent = mpfr_get_exp(value);
        binade = truth.exponent > binade ? truth.exponent - 1 : binade;
    }
    truth.ulp_exponent = binade - format->precision + 1;
    truth.ulps = fabs(in_ulps(value, truth.ulp_exponent));
    truth.rounded = from_mpfr(format, value, MPFR_RNDN);
    if (is_whole) {
        MPFR_DECL_INIT(held, 113);
        to_mpfr(held, format, truth.rounded);
        truth.is_exact = mpfr_equal_p(held, value) != 0;
    }
    truth.is_landmark = !mpfr_nan_p(value) && is_landmark(function, arguments, &truth);
    truth.is_fixed = is_infinite(&truth) || (truth.is_landmark && truth.is_exact &&
                                             has_trait(function, IS_EXACT_IN_EVERY_MODE));
    return truth;
}

/* Halfway from the largest number to the next power of two. */
static void set_to_overflow_threshold(mpfr_t out, const struct format *format)
{
    mpfr_set_si_2exp(out, -1, -format->precision - 1, MPFR_RNDN);
    mpfr_add_ui(out, out, 1, MPFR_RNDN);
    mpfr_mul_2si(out, out, max_exponent(format) + 1, MPFR_RNDN);
}

double error_ulps(const struct function *function, const struct truth *truth, number got)
{
    const struct format *format = function->format;
    if (is_nan(format, got)) {
        return HUGE_VAL;
    }
    mpfr_t value;
    MPFR_DECL_INIT(error, WORKING_BITS);
    view_of(value, function, truth);
    if (is_finite(format, got)) {
        to_mpfr(error, format, got);
    } else if (got == truth->rounded) {
        return 0;
    } else {
        set_to_overflow_threshold(error, format);
        mpfr_setsign(error, error, is_negative(format, got), MPFR_RNDN);
    }
    mpfr_sub(error, error, value, MPFR_RNDN);
    return in_ulps(error, truth->ulp_exponent);
}

double bound_ulps(const struct function *function, const struct truth *truth)
{
    return fmax(function->tolerance * truth->ulps, floor_ulps(function));
}

double directed_bound_ulps(const struct function *function, const struct truth *truth, number got)
{
    const struct format *format = function->format;
    const long binades = (long)(magnitude(format, got) >> (format->precision - 1));
    const long wider = least_exponent(format) + binades - 1 - truth->ulp_exponent;
    return 2 * fmax(bound_ulps(function, truth),
                    ldexp(floor_ulps(function), wider > 0 ? (int)wider : 0));
}

void range_limits(const struct function *function, number first, number limits[2])
{
    const struct format *format = function->format;
    const number one = power_of_two(format, 0);
    limits[0] = 0;
    limits[1] = infinity(format) - !has_trait(function, OVERFLOWS);
    switch (function->facts->reach) {
    case TO_ONE:
        limits[1] = one;
        break;
    case TO_RIGHT_ANGLE:
        limits[1] = eighths_of_turn(function, 2);
        break;
    case TO_STRAIGHT_ANGLE:
        limits[1] = eighths_of_turn(function, 4);
        break;
    case FROM_ONE:
        limits[0] = one;
        break;
    case BESIDE_ONE:
        limits[is_negative(format, first)] = one;
        break;
    case UNBOUNDED:
        break;
    }
}

void fading_limits(const struct function *function, const struct truth *truth, number limits[2])
{
    const bool fades = has_trait(function, FADES_TO_ZERO);
    limits[0] = fades && truth->ulps >= 1;
    limits[1] = fades && truth->ulps < 0.5 - TIE_MARGIN ? 0 : infinity(function->format);
}

bool is_infinite(const struct truth *truth)
{
    return abs(truth->kind) == MPFR_INF_KIND;
}

bool is_peak(const struct function *function, const struct truth *truth)
{
    return has_trait(function, HAS_PEAKS) &&
           magnitude(function->format, truth->rounded) == power_of_two(function->format, 0) &&
           fabs(error_ulps(function, truth, truth->rounded)) <= PEAK_ULPS;
}

bool is_held_exactly(const struct function *function, const struct truth *truth)
{
    return truth->is_exact && floor_ulps(function) == 1 && !function->is_reproducible;
}

bool counts_digits(const struct function *function, const struct sample *sample)
{
    const struct format *format = function->format;
    const double x = to_double(format, sample->arguments.at[0]);
    if (!keeps_later_host_rules(function) || x < 1 || x != floor(x) ||
        x >= (format == &binary32 ? 1e6 : 1e14)) {
        return true;
    }
    int digits = 0;
    for (uint64_t rest = (uint64_t)x; rest != 0; rest /= 10) {
        digits++;
    }
    return floor(to_double(format, sample->got)) == digits - 1;
}

static void narrow(number limits[2], const number others[2])
{
    limits[0] = limits[0] > others[0] ? limits[0] : others[0];
    limits[1] = limits[1] < others[1] ? limits[1] : others[1];
}

void acceptable_results(const struct function *function, struct arguments arguments,
                        const struct truth *truth, number limits[2])
{
    const struct format *format = function->format;
    if (truth->is_landmark || truth->is_fixed || is_peak(function, truth) ||
        is_held_exactly(function, truth) || is_correctly_rounded(function)) {
        limits[0] = limits[1] = truth->rounded;
        return;
    }
    mpfr_t value;
    MPFR_DECL_INIT(bound, WORKING_BITS);
    MPFR_DECL_INIT(end, WORKING_BITS);
    view_of(value, function, truth);
    mpfr_set_d(bound, bound_ulps(function, truth), MPFR_RNDN);
    mpfr_mul_2si(bound, bound, truth->ulp_exponent, MPFR_RNDN);
    mpfr_abs(end, value, MPFR_RNDN);
    mpfr_dim(end, end, bound, MPFR_RNDN);
    limits[0] = from_mpfr(format, end, MPFR_RNDA);
    mpfr_abs(end, value, MPFR_RNDN);
    mpfr_add(end, end, bound, MPFR_RNDN);
    limits[1] = from_mpfr(format, end, MPFR_RNDN) == infinity(format)
                    ? infinity(format)
                    : from_mpfr(format, end, MPFR_RNDZ);
    number others[2];
    range_limits(function, arguments.at[0], others);
    narrow(limits, others);
    fading_limits(function, truth, others);
    narrow(limits, others);
    limits[0] |= truth->rounded & sign_bit(format);
    limits[1] |= truth->rounded & sign_bit(format);
}

/* The sign of true(b) - true(a). Where the function is flat, that takes many more bits. */
static int true_direction(const struct function *function, const struct sample *a,
                          const struct sample *b)
{
    mpfr_t from;
    mpfr_t to;
    view_of(from, function, &a->truth);
    view_of(to, function, &b->truth);
    int direction = mpfr_cmp(to, from);
    const long enough = 4L * (max_exponent(function->format) + WORKING_BITS);
    for (long bits = 2L * WORKING_BITS; direction == 0 && bits < 2 * enough; bits *= 2) {
        mpfr_inits2(bits, from, to, NULL);
        evaluate(from, function, a->arguments);
        evaluate(to, function, b->arguments);
        direction = mpfr_cmp(to, from);
        mpfr_clears(from, to, NULL);
    }
    return (direction > 0) - (direction < 0);
}

double seam_share(const struct function *function, const struct sample *a, const struct sample *b)
{
    const struct format *format = function->format;
    const int landmarks = a->truth.is_landmark + b->truth.is_landmark;
    if (landmarks == 2 || (landmarks == 1 && has_trait(function, PUTS_LANDMARKS_BEFORE_SEAMS)) ||
        is_infinite(&a->truth) || is_infinite(&b->truth)) {
        return 0;
    }
    bool is_a_larger = magnitude(format, a->truth.rounded) > magnitude(format, b->truth.rounded);
    const struct truth *larger = is_a_larger ? &a->truth : &b->truth;
    MPFR_DECL_INIT(from, WORKING_BITS);
    MPFR_DECL_INIT(step, WORKING_BITS);
    to_mpfr(from, format, a->got);
    to_mpfr(step, format, b->got);
    mpfr_sub(step, step, from, MPFR_RNDN);
    double allowance = fmax(SEAM_SHARE * function->tolerance * larger->ulps, SEAM_ULPS);
    double share = in_ulps(step, larger->ulp_exponent) / allowance;
    /* A step within the allowance passes either way: spare it the search for the direction. */
    if (fabs(share) <= 1 && a->truth.rounded == b->truth.rounded) {
        return 0;
    }
    return fmax(-share * true_direction(function, a, b), 0);
}
