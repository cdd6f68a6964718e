#include "circle.h"

#include "../../tools/common/count_of.h"
#include "../data/cases-preamble.h"

#include <math.h>
#include <string.h>

/* The share is then known to about 0.1%. */
enum { SAMPLES = 40000 };

static double value_of(const struct function *function, const struct entry *entry, double x)
{
    struct arguments arguments = {{0}};
    memcpy(&arguments.at[0], &x, sizeof x);
    const number result = call(function, entry, arguments, NEAREST).result;
    memcpy(&x, &result, sizeof x);
    return x;
}

void check_unit_circle(struct subject *subject, const struct library *library,
                       struct inputs *inputs)
{
    const struct function *function = subject->function;
    /* The share holds over whole turns, so it says nothing of an interval. */
    if (function->facts->sine == NULL || function->type != DOUBLE ||
        function->precision->name < CONFORM_CIRCLE_FROM_PRECISION ||
        !subject->options->environments[NEAREST] || has_interval(inputs)) {
        return;
    }
    const struct entry sine = is_sincos(function)
                                  ? find_entry(library, SINCOS_SIN, "%s", function->symbol)
                                  : find_entry(library, UNARY, "%s", function->facts->sine);
    /* Libraries reduce large arguments in other ways than small ones. Far out, many a number of
     * half turns is on a diagonal, where the correctly rounded pair lies outside. */
    const double reaches[] = {2 * straight_angle(function), 1e4,
                              in_half_turns(function) ? 1e11 : 1e15};
    for (size_t i = 0; sine.address != NULL && i < COUNT_OF(reaches); i++) {
        int outside = 0;
        for (int k = 0; k < SAMPLES; k++) {
            const double x = reaches[i] * ((double)random_word(&inputs->random) * 0x1p-63 - 1);
            outside += conform_is_outside_circle(value_of(function, &sine, x),
                                                 value_of(function, &subject->standard.entry, x));
        }
        struct findings *findings = subject->findings;
        const double share = (double)outside / SAMPLES;
        findings->outside_circle = fmax(findings->outside_circle, share);
        if (is_first_failure(findings, RULE_UNIT_CIRCLE, 100 * share <= CONFORM_CIRCLE_PERCENT)) {
            describe(findings, RULE_UNIT_CIRCLE,
                     "with %s, s*s + c*c > 1 for %.1f%% of arguments up to %.3g, want at most %d%%",
                     function->symbol, 100 * share, reaches[i], CONFORM_CIRCLE_PERCENT);
        }
    }
}
