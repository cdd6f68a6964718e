#include "../tuning.h"

/* Code placement alone moves a program's time by a percent or two, and the start of a process by
 * a millisecond. */
static const double smallest_speed_up = 1.03;
static const double smallest_saving_seconds = 0.001;

/* More than glibc takes for a call in software binary128. */
static const double longest_call_seconds = 5e-6;

/* Chance exceeds so many standard deviations once in 70 times. */
static const double deviations = 2.2;

static int ascending(const void *first, const void *second)
{
    double a = *(const double *)first;
    double b = *(const double *)second;
    return (a > b) - (a < b);
}

static struct timings sorted(struct timings timings)
{
    qsort(timings.seconds, timings.count, sizeof *timings.seconds, ascending);
    return timings;
}

double median_seconds(const struct timings *timings)
{
    struct timings order = sorted(*timings);
    return (order.seconds[(order.count - 1) / 2] + order.seconds[order.count / 2]) / 2;
}

double spread_of(const struct timings *timings)
{
    struct timings order = sorted(*timings);
    return (order.seconds[order.count - 1] - order.seconds[0]) / median_seconds(timings);
}

/* Mann and Whitney's interval, which assumes nothing about the noise: the ratios of every run to
 * every other, less as many at each end as chance could have put there. */
static void bound(const struct timings *reference, const struct timings *timings, struct gain *gain)
{
    static double ratios[MAX_RUNS * MAX_RUNS];
    size_t count = 0;
    for (size_t i = 0; i < timings->count; i++) {
        for (size_t j = 0; j < reference->count; j++) {
            ratios[count++] = reference->seconds[j] / timings->seconds[i];
        }
    }
    qsort(ratios, count, sizeof *ratios, ascending);
    double variance = (double)(count * (timings->count + reference->count + 1)) / 12;
    double left_out = (double)count / 2 - deviations * sqrt(variance);
    gain->lowest = left_out >= 0 ? ratios[(size_t)left_out] : 0;
    gain->highest = left_out >= 0 ? ratios[count - 1 - (size_t)left_out] : HUGE_VAL;
}

struct gain gain_over(const struct timings *reference, const struct timings *timings)
{
    double before = median_seconds(reference);
    double after = median_seconds(timings);
    struct gain gain = {.verdict = INCONCLUSIVE, .speed_up = before / after};
    bound(reference, timings, &gain);
    if (gain.lowest >= smallest_speed_up && before - after >= smallest_saving_seconds) {
        gain.verdict = FASTER;
    } else if (gain.highest < smallest_speed_up) {
        gain.verdict = NO_GAIN;
    }
    return gain;
}

bool can_matter(const struct timings *reference, double calls)
{
    return calls * longest_call_seconds >= (1 - 1 / smallest_speed_up) * median_seconds(reference);
}
