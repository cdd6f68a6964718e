#include "probe.h"

#include "../../tools/common/buffer.h"
#include "effects.h"
#include "modes.h"

#include <fenv.h>
#include <math.h>

static void expect_result(struct subject *subject, enum rule rule, bool passes,
                          const struct sample *sample, const char *remark)
{
    judge_result(subject->findings, subject->function, rule, passes, sample, remark);
}

static void check_flat_peak(struct subject *subject, const struct sample *sample, double ulps)
{
    const double x = fabs(to_double(&binary64, sample->arguments.at[0])) *
                     (M_PI / straight_angle(subject->function));
    if (x >= 1e-4 && x <= 0.5) {
        const double drop = 1 - to_double(&binary64, sample->truth.rounded);
        expect_result(subject, RULE_FLAT_PEAK,
                      ldexp(ulps, (int)sample->truth.ulp_exponent) <= 0.02 * drop, sample,
                      "so 1 - cos is off by over 2%");
    }
}

static bool is_between(number size, const number limits[2])
{
    return size >= limits[0] && size <= limits[1];
}

/* For a result that is not a NaN, of a finite true value. */
static void check_shape(struct subject *subject, const struct sample *sample, double ulps)
{
    const struct function *function = subject->function;
    const struct format *format = function->format;
    const number want = sample->truth.rounded;
    const number size = magnitude(format, sample->got);
    expect_result(
        subject, RULE_RANGE,
        is_between(size, subject->range_limits[is_negative(format, sample->arguments.at[0])]),
        sample, "");
    expect_result(subject, RULE_SIGN, !is_negative(format, sample->got ^ want), sample, "");
    if (has_trait(function, FADES_TO_ZERO) && is_subnormal_or_zero(format, want)) {
        number limits[2];
        fading_limits(function, &sample->truth, limits);
        expect_result(subject, RULE_ENDS, is_between(size, limits), sample, "");
    }
    if (has_trait(function, COUNTS_DIGITS)) {
        expect_result(subject, RULE_RANGE, counts_digits(function, sample), sample,
                      "and so miscounts the digits");
    }
    if (is_peak(function, &sample->truth)) {
        expect_result(subject, RULE_PEAK, sample->got == want, sample, "");
    }
    if (has_trait(function, HAS_FLAT_PEAK) && function->type == DOUBLE &&
        !subject->options->selection.is_firmware) {
        check_flat_peak(subject, sample, ulps);
    }
}

static void check_value(struct subject *subject, const struct sample *sample,
                        const struct duties *duties)
{
    const struct function *function = subject->function;
    const struct format *format = function->format;
    const number want = sample->truth.rounded;
    if (is_nan(format, want)) {
        expect_result(subject, RULE_SPECIAL_VALUE, is_quiet_nan(format, sample->got), sample, "");
        if (duties->nan_sign != EITHER_SIGN) {
            expect_result(subject, RULE_SIGN,
                          is_negative(format, sample->got) == (duties->nan_sign == NEGATIVE_NAN),
                          sample, "with the sign that glibc gives it");
        }
        return;
    }
    if (is_infinite(&sample->truth)) {
        expect_result(subject, RULE_SPECIAL_VALUE, sample->got == want, sample, "");
        return;
    }
    if (sample->truth.is_landmark || is_held_exactly(function, &sample->truth)) {
        expect_result(subject, RULE_LANDMARK, sample->got == want, sample, "");
    }
    if (is_correctly_rounded(function)) {
        expect_result(subject, RULE_CORRECT_ROUNDING, sample->got == want, sample, "");
    }
    const double ulps = fabs(error_ulps(function, &sample->truth, sample->got));
    const double bound = bound_ulps(function, &sample->truth);
    note_error(subject->findings, function, sample, ulps, bound);
    expect_result(subject, RULE_BOUND, ulps <= bound, sample, "");
    if (!is_nan(format, sample->got)) {
        check_shape(subject, sample, ulps);
    }
}

static enum parity parity_at(const struct function *function, struct arguments arguments, int axis)
{
    const enum parity parity = function->facts->parity[axis];
    if (parity != AS_THE_EXPONENT) {
        return parity;
    }
    if (!is_integer(function->format, arguments.at[1])) {
        return NEITHER;
    }
    return is_odd_integer(function->format, arguments.at[1]) ? ODD : EVEN;
}

static void expect_mirror(struct subject *subject, struct arguments arguments, number want,
                          const struct duties *duties, const char *remark)
{
    const struct sample mirror = {
        arguments,
        checked_call(subject, &subject->standard, arguments, NEAREST, duties),
        {.rounded = want}};
    expect_result(subject, RULE_SYMMETRY, mirror.got == want, &mirror, remark);
}

static void check_symmetry(struct subject *subject, const struct sample *sample,
                           const struct duties *duties)
{
    const struct function *function = subject->function;
    const number sign = sign_bit(function->format);
    if (is_nan(function->format, sample->truth.rounded)) {
        return;
    }
    for (int axis = 0; axis < arity(function); axis++) {
        const enum parity parity = parity_at(function, sample->arguments, axis);
        struct arguments negated = sample->arguments;
        negated.at[axis] ^= sign;
        if (parity != NEITHER) {
            expect_mirror(subject, negated, parity == EVEN ? sample->got : sample->got ^ sign,
                          duties, "to mirror the result for the other sign");
        }
    }
    if (has_trait(function, COMMUTES)) {
        const struct arguments swapped = {{sample->arguments.at[1], sample->arguments.at[0]}};
        expect_mirror(subject, swapped, sample->got, duties, "as for the other order");
    }
}

static void check_twins(struct subject *subject, const struct sample *sample,
                        const struct duties *duties)
{
    const struct function *function = subject->function;
    for (size_t i = 0; i < subject->twin_count; i++) {
        const struct twin *twin = &subject->twins[i];
        number got = checked_call(subject, twin, sample->arguments, NEAREST, duties);
        if (is_first_failure(subject->findings, RULE_ONE_ANSWER, got == sample->got)) {
            describe(subject->findings, RULE_ONE_ANSWER, "%s(%s) = %s, but %s gives %s",
                     function->label, arguments_text(function, sample->arguments).chars,
                     to_hex(function->format, sample->got).chars, twin->entry.name,
                     to_hex(function->format, got).chars);
        }
    }
}

static void check_exact(struct subject *subject, struct sample sample,
                        const struct exact_case *exact)
{
    const struct format *format = subject->function->format;
    sample.truth.rounded = exact->want;
    expect_result(subject, exact->is_landmark ? RULE_LANDMARK : RULE_SPECIAL_VALUE,
                  is_nan(format, exact->want) ? is_nan(format, sample.got)
                                              : sample.got == exact->want,
                  &sample, "");
}

static void keep_record(struct subject *subject, struct record record, const struct duties *duties)
{
    if (subject->record_count < MAX_RECORDS) {
        subject->records = grow(subject->records, subject->record_count, sizeof record);
        for (enum environment mode = NEAREST; mode <= TOWARD_ZERO; mode++) {
            const bool may_overflow =
                overflow_duty(subject->function->format, duties, record.results[mode],
                              is_directed(mode)) != MUST_NOT;
            record.forbidden_flags[mode] =
                duties->forbidden_flags | (may_overflow ? 0 : FE_OVERFLOW);
        }
        subject->records[subject->record_count++] = record;
    }
}

struct sample probe(struct subject *subject, struct arguments arguments,
                    const struct exact_case *exact)
{
    const struct function *function = subject->function;
    struct sample sample = {arguments, quiet_nan(function->format),
                            true_value(function, arguments)};
    const struct duties duties =
        exact != NULL ? exact->duties : duties_for(function, arguments, &sample.truth);
    sample.truth.is_fixed |= exact != NULL && !exact->is_landmark && sample.truth.is_exact;
    if (subject->options->environments[NEAREST]) {
        sample.got = checked_call(subject, &subject->standard, arguments, NEAREST, &duties);
        if (exact != NULL) {
            check_exact(subject, sample, exact);
        }
        check_value(subject, &sample, &duties);
        check_symmetry(subject, &sample, &duties);
        check_twins(subject, &sample, &duties);
    }
    struct record record = {arguments, {[NEAREST] = sample.got}, {0}};
    for (enum environment environment = UPWARD; environment < ENVIRONMENTS; environment++) {
        if (subject->options->environments[environment]) {
            const number got = check_environment(subject, sample, environment, &duties);
            if (is_directed(environment)) {
                record.results[environment] = got;
            }
        }
    }
    keep_record(subject, record, &duties);
    return sample;
}
