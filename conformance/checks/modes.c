#include "modes.h"

#include "effects.h"

#include <math.h>

/* Whether only one result will do, or any NaN. */
static bool is_prescribed(const struct function *function, const struct truth *truth)
{
    return truth->is_fixed || is_nan(function->format, truth->rounded);
}

static bool is_as_prescribed(const struct function *function, const struct truth *truth, number got)
{
    return truth->is_fixed ? got == truth->rounded : is_nan(function->format, got);
}

static bool rounds_away_from_zero(const struct format *format, number x,
                                  enum environment environment)
{
    return environment == (is_negative(format, x) ? DOWNWARD : UPWARD);
}

/* IEEE 754 rounds an overflow to the largest number in a mode that leads away from infinity. */
static bool is_rounded_overflow(const struct format *format, const struct sample *sample,
                                enum environment environment)
{
    const number want = sample->truth.rounded;
    return !is_finite(format, want) && sample->got == want - 1 &&
           !rounds_away_from_zero(format, want, environment);
}

/* A result fades as it does to nearest, but stops at the least number if the mode leads away from
 * zero. Only such a mode lets it overflow to infinity. */
static void check_directed_ends(struct subject *subject, const struct sample *sample,
                                enum environment environment)
{
    const struct function *function = subject->function;
    const struct format *format = function->format;
    if (!has_trait(function, FADES_TO_ZERO) || !keeps_later_host_rules(function) ||
        is_prescribed(function, &sample->truth) || is_nan(format, sample->got)) {
        return;
    }
    number limits[2];
    fading_limits(function, &sample->truth, limits);
    if (rounds_away_from_zero(format, sample->truth.rounded, environment)) {
        limits[1] += limits[1] == 0 && !sample->truth.is_exact;
    } else {
        limits[1] -= limits[1] == infinity(format);
    }
    const number size = magnitude(format, sample->got);
    judge_result(subject->findings, function, RULE_ENDS, size >= limits[0] && size <= limits[1],
                 sample, environment_names[environment]);
}

static void check_directed(struct subject *subject, const struct sample *sample,
                           enum environment environment)
{
    const struct function *function = subject->function;
    const struct truth *truth = &sample->truth;
    bool passes = true;
    if (is_prescribed(function, truth)) {
        passes = is_as_prescribed(function, truth, sample->got);
    } else if (!is_rounded_overflow(function->format, sample, environment)) {
        const double ulps = fabs(error_ulps(function, truth, sample->got));
        const double bound = directed_bound_ulps(function, truth, sample->got);
        passes = isfinite(ulps) && ulps <= bound;
        if (!subject->options->environments[NEAREST]) {
            note_error(subject->findings, function, sample, ulps, bound);
        }
    }
    judge_result(subject->findings, function, RULE_DIRECTED_ROUNDING, passes, sample,
                 environment_names[environment]);
}

static bool survives_flushing(const struct function *function, const struct truth *truth,
                              number got)
{
    /* Only a normal result must keep the bound; a subnormal one may become zero. A function that
     * fades to zero may also give a subnormal result for a true value just above. */
    const struct format *format = function->format;
    const double margin =
        has_trait(function, FADES_TO_ZERO) && !truth->is_fixed ? bound_ulps(function, truth) : 0;
    if (magnitude(format, got) == 0 && truth->ulp_exponent == least_exponent(format) &&
        truth->ulps - margin < ldexp(1, format->precision - 1)) {
        return true;
    }
    return is_prescribed(function, truth)
               ? is_as_prescribed(function, truth, got)
               : fabs(error_ulps(function, truth, got)) <= bound_ulps(function, truth);
}

/* Under denormals-are-zero, the caller has asked that a subnormal argument may count as zero. Lists
 * the other ways to read the arguments, and returns how many there are. */
static int list_readings(const struct function *function, struct arguments arguments,
                         struct sample readings[3])
{
    const struct format *format = function->format;
    int subnormals = 0;
    for (int i = 0; i < 2; i++) {
        subnormals |= (is_subnormal_or_zero(format, arguments.at[i]) &&
                       magnitude(format, arguments.at[i]) != 0)
                      << i;
    }
    int count = 0;
    for (int flushed = subnormals; flushed != 0; flushed = (flushed - 1) & subnormals) {
        struct arguments reading = arguments;
        for (int i = 0; i < 2; i++) {
            reading.at[i] &= (flushed >> i & 1) != 0 ? sign_bit(format) : ~(number)0;
        }
        readings[count++] = (struct sample){reading, 0, true_value(function, reading)};
    }
    return count;
}

static number check_flushing(struct subject *subject, struct sample sample,
                             enum environment environment, struct duties duties)
{
    const struct function *function = subject->function;
    struct sample readings[3];
    const int count =
        environment == FLUSH_ALL ? list_readings(function, sample.arguments, readings) : 0;
    for (int i = 0; i < count; i++) {
        const struct duties other = duties_for(function, readings[i].arguments, &readings[i].truth);
        allow_also(&duties, &other);
    }
    const number unflushed = sample.got;
    sample.got = checked_call(subject, &subject->standard, sample.arguments, environment, &duties);
    /* An unchanged result has been judged already. */
    bool passes = sample.got == unflushed || survives_flushing(function, &sample.truth, sample.got);
    for (int i = 0; i < count; i++) {
        passes = passes || survives_flushing(function, &readings[i].truth, sample.got);
    }
    judge_result(subject->findings, function, RULE_FLUSH_TO_ZERO, passes, &sample,
                 environment_names[environment]);
    return sample.got;
}

number check_environment(struct subject *subject, struct sample sample,
                         enum environment environment, const struct duties *duties)
{
    if (environment == FLUSH_RESULTS || environment == FLUSH_ALL) {
        return check_flushing(subject, sample, environment, *duties);
    }
    const number to_nearest = sample.got;
    sample.got = checked_call(subject, &subject->standard, sample.arguments, environment, duties);
    if (environment == FLAGS_RAISED) {
        sample.truth.rounded = to_nearest;
        judge_result(subject->findings, subject->function, RULE_ENVIRONMENT,
                     sample.got == to_nearest, &sample, environment_names[environment]);
    } else {
        check_directed(subject, &sample, environment);
        check_directed_ends(subject, &sample, environment);
    }
    return sample.got;
}
