#include "findings.h"

#include <math.h>
#include <stdarg.h>
#include <stdio.h>

const char *const rule_names[RULES] = {
    [RULE_EXPORTED] = "exported",
    [RULE_BOUND] = "bound",
    [RULE_CORRECT_ROUNDING] = "correct-rounding",
    [RULE_SPECIAL_VALUE] = "special-value",
    [RULE_LANDMARK] = "landmark",
    [RULE_PEAK] = "peak",
    [RULE_RANGE] = "range",
    [RULE_ENDS] = "ends",
    [RULE_UNIT_CIRCLE] = "unit-circle",
    [RULE_SIGN] = "sign",
    [RULE_SYMMETRY] = "symmetry",
    [RULE_ONE_RAY] = "one-ray",
    [RULE_SEAM] = "seam",
    [RULE_FLAT_PEAK] = "flat-peak",
    [RULE_ONE_ANSWER] = "one-answer",
    [RULE_LANES] = "lanes",
    [RULE_ERRNO] = "errno",
    [RULE_FLAGS] = "flags",
    [RULE_UNDERFLOW] = "underflow",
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

void judge_result(struct findings *findings, const struct function *function, enum rule rule,
                  bool passes, const struct sample *sample, const char *remark)
{
    if (is_first_failure(findings, rule, passes)) {
        describe(findings, rule, "%s(%s) = %s, want %s%s%s", function->label,
                 arguments_text(function, sample->arguments).chars,
                 to_hex(function->format, sample->got).chars,
                 to_hex(function->format, sample->truth.rounded).chars, remark[0] ? ", " : "",
                 remark);
    }
}

void judge_seam(struct findings *findings, const struct function *function, const struct sample *a,
                const struct sample *b)
{
    const struct format *format = function->format;
    if (!is_finite(format, a->got) || !is_finite(format, b->got) ||
        is_nan(format, a->truth.rounded) || is_nan(format, b->truth.rounded)) {
        return;
    }
    const double share = seam_share(function, a, b);
    if (is_first_failure(findings, RULE_SEAM, share <= 1)) {
        describe(findings, RULE_SEAM,
                 "%s steps from %s at (%s) to %s at (%s), %.3g times what is allowed",
                 function->label, to_hex(format, a->got).chars,
                 arguments_text(function, a->arguments).chars, to_hex(format, b->got).chars,
                 arguments_text(function, b->arguments).chars, share);
    }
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
    /* A subnormal's relative error would dwarf the curve. A point's runs along its angle. */
    if (is_subnormal_or_zero(function->format, sample->truth.rounded)) {
        return;
    }
    number along =
        function->facts->domain == POINT ? sample->truth.rounded : sample->arguments.at[0];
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
