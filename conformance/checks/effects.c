#include "effects.h"

#include <errno.h>
#include <fenv.h>
#include <stdio.h>

struct text flags_text(int flags)
{
    struct text text;
    snprintf(text.chars, sizeof text.chars, "%s%s%s%s%s%s", flags == 0 ? " nothing" : "",
             flags & FE_INVALID ? " invalid" : "", flags & FE_DIVBYZERO ? " divide-by-zero" : "",
             flags & FE_OVERFLOW ? " overflow" : "", flags & FE_UNDERFLOW ? " underflow" : "",
             flags & FE_INEXACT ? " inexact" : "");
    return text;
}

static const char *errno_text(int error)
{
    switch (error) {
    case ERRNO_UNTOUCHED:
        return "leaves errno alone";
    case EDOM:
        return "sets errno to EDOM";
    case ERANGE:
        return "sets errno to ERANGE";
    default:
        return "changes errno";
    }
}

static void expect_effect(struct subject *subject, enum rule rule, bool passes,
                          const struct entry *entry, struct arguments arguments,
                          enum environment environment, struct effects effects)
{
    if (is_first_failure(subject->findings, rule, passes)) {
        describe(
            subject->findings, rule, "%s(%s) %s, %s%s%s (%s)", entry->name,
            arguments_text(subject->function, arguments).chars, errno_text(effects.error),
            environment == FLAGS_RAISED ? "clears" : "raises",
            flags_text(effects.flags ^ (environment == FLAGS_RAISED ? FE_ALL_EXCEPT : 0)).chars,
            effects.has_changed_modes ? " and changes the modes" : "",
            environment_names[environment]);
    }
}

static enum duty erange_duty(const struct function *function, struct arguments arguments,
                             enum environment environment, const struct duties *duties,
                             number result)
{
    const struct format *format = function->format;
    if (overflow_duty(format, duties, result, is_directed(environment)) != MUST_NOT) {
        return is_finite(format, result) ? MAY : MUST;
    }
    if (duties->is_pole || (environment == NEAREST && duties->erange != MAY)) {
        return duties->erange;
    }
    if (!duties->may_vanish || magnitude(format, result) != 0) {
        return duties->may_report_early ? MAY : MUST_NOT;
    }
    /* glibc's exponentials do not notice that the CPU has flushed their result. */
    if (environment >= FLUSH_RESULTS && has_trait(function, REPORTS_EARLY) &&
        duties->erange != MUST) {
        return MAY;
    }
    /* Under denormals-are-zero, the zero may be the exact answer to a zero. */
    return environment == FLUSH_ALL && is_subnormal_or_zero(format, arguments.at[0]) ? MAY : MUST;
}

number checked_call(struct subject *subject, const struct twin *callee, struct arguments arguments,
                    enum environment environment, const struct duties *duties)
{
    const struct format *format = subject->function->format;
    const struct entry *entry = &callee->entry;
    const struct outcome outcome = call(subject->function, entry, arguments, environment);
    const struct effects effects = outcome.effects;
    const bool were_raised = environment == FLAGS_RAISED;
    expect_effect(subject, RULE_ENVIRONMENT,
                  !effects.has_changed_modes && (!were_raised || effects.flags == FE_ALL_EXCEPT),
                  entry, arguments, environment, effects);
    if (!were_raised) {
        expect_effect(
            subject, RULE_FLAGS,
            are_due_flags(format, duties, outcome.result, is_directed(environment), effects.flags),
            entry, arguments, environment, effects);
    }
    /* A CPU that flushes has its own idea of underflow. That of sincos is its sine's. */
    if (environment <= TOWARD_ZERO && entry->signature != SINCOS_COS &&
        !subject->options->selection.is_firmware) {
        expect_effect(subject, RULE_UNDERFLOW,
                      meets(underflow_duty(format, duties, outcome.result),
                            (effects.flags & FE_UNDERFLOW) != 0),
                      entry, arguments, environment, effects);
    }
    const bool reports = callee->reports_errno && !subject->options->leaves_errno;
    const enum duty erange =
        reports ? erange_duty(subject->function, arguments, environment, duties, outcome.result)
                : MUST_NOT;
    const enum duty edom = reports ? duties->edom : MUST_NOT;
    expect_effect(
        subject, RULE_ERRNO,
        meets(erange, effects.error == ERANGE) && meets(edom, effects.error == EDOM) &&
            (effects.error == ERANGE || effects.error == EDOM || effects.error == ERRNO_UNTOUCHED),
        entry, arguments, environment, effects);
    return outcome.result;
}
