#include "findings.h"

#include <math.h>
#include <stdarg.h>
#include <stdio.h>

const char *const rule_names[RULES] = {
    [RULE_EXPORTED] = "exported",
    [RULE_BOUND] = "bound",
    [RULE_SPECIAL_VALUE] = "special-value",
    [RULE_LANDMARK] = "landmark",
    [RULE_RANGE] = "range",
    [RULE_SIGN] = "sign",
    [RULE_SYMMETRY] = "symmetry",
    [RULE_SEAM] = "seam",
    [RULE_FLAT_PEAK] = "flat-peak",
    [RULE_ONE_ANSWER] = "one-answer",
    [RULE_LANES] = "lanes",
    [RULE_ERRNO] = "errno",
    [RULE_FLAGS] = "flags",
    [RULE_ENVIRONMENT] = "environment",
    [RULE_DIRECTED_ROUNDING] = "directed-rounding",
    [RULE_FLUSH_TO_ZERO] = "flush-to-zero",
    [RULE_THREADS] = "threads",
    [RULE_NO_ALLOCATION] = "no-allocation",
    [RULE_SELF_CONTAINED] = "self-contained",
    [RULE_VECTOR_FILE] = "vector-file",
};

bool is_first_failure(struct findings *findings, enum rule rule, bool passes)
{
    findings->tallies[rule].checks++;
    return !passes && findings->tallies[rule].failures++ == 0;
}

void describe(struct findings *findings, enum rule rule, const char *message, ...)
{
    struct tally *tally = &findings->tallies[rule];
    va_list arguments;
    va_start(arguments, message);
    vsnprintf(tally->first_failure, sizeof tally->first_failure, message, arguments);
    va_end(arguments);
}

static void keep_worse(struct worst *worst, const struct sample *sample, double ulps, double bound)
{
    if (worst->inputs++ == 0 || ulps / bound > worst->ulps / worst->bound_ulps) {
        *worst = (struct worst){*sample, worst->inputs, ulps, bound};
    }
}

void note_error(struct findings *findings, const struct function *function,
                const struct sample *sample, double ulps, double bound)
{
    keep_worse(&findings->worst, sample, ulps, bound);
    /* A subnormal's relative error would dwarf the curve. atan2's runs along the angle. */
    if (is_subnormal_or_zero(function->format, sample->truth.rounded)) {
        return;
    }
    number along = arity(function) == 2 ? sample->truth.rounded : sample->arguments.at[0];
    const double *ends = findings->curve_ends;
    double share =
        (to_double(function->format, along) / 2 - ends[0] / 2) / (ends[1] / 2 - ends[0] / 2);
    if (share >= 0 && share <= 1) {
        keep_worse(&findings->curve[(int)fmin(share * CURVE_BINS, CURVE_BINS - 1)], sample, ulps,
                   bound);
    }
}

uint64_t count_failures(const struct findings *findings)
{
    uint64_t failures = 0;
    for (int rule = 0; rule < RULES; rule++) {
        failures += findings->tallies[rule].failures;
    }
    return failures;
}
