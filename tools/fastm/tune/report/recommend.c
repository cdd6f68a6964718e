#include "../tuning.h"

static enum speed speed_of(const struct series *series, const struct series *rival)
{
    return gain_over(&rival->timings, &series->timings).verdict;
}

/* Digits are given up only for a gain that stands clear of the noise. So the choice starts at the
 * default, or above it, and a lower precision must beat both it and the reference. */
static const struct series *choose(const struct tuning *tuning, const struct series *lowest)
{
    const struct series *highest = &tuning->series[tuning->count];
    const struct series *start = lowest;
    while (start < highest && start->precision < tuning->default_precision) {
        start++;
    }
    const struct series *choice = start;
    for (const struct series *higher = highest + 1; higher > start;) {
        if (speed_of(--higher, tuning->series) == FASTER) {
            choice = higher;
        }
    }
    while (start > lowest) {
        start--;
        if (speed_of(start, tuning->series) == FASTER && speed_of(start, choice) == FASTER) {
            choice = start;
        }
    }
    return choice;
}

struct advice recommend(const struct tuning *tuning)
{
    const struct series *system = tuning->series;
    struct advice advice = {.speed = NO_GAIN,
                            .has_too_few_calls =
                                !can_matter(&system->timings, (double)system->calls)};
    for (size_t i = tuning->count; i > 0 && is_within_tolerance(&tuning->series[i]); i--) {
        advice.lowest_safe = &tuning->series[i];
        if (!advice.has_too_few_calls && speed_of(advice.lowest_safe, system) != NO_GAIN) {
            advice.speed = INCONCLUSIVE;
        }
    }
    if (advice.lowest_safe) {
        advice.choice = choose(tuning, advice.lowest_safe);
        if (!advice.has_too_few_calls && speed_of(advice.choice, system) == FASTER) {
            advice.speed = FASTER;
        }
    }
    return advice;
}
