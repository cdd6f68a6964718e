/* What repeated runs say about speed. */
#ifndef SPEED_H
#define SPEED_H

#include <stdbool.h>
#include <stddef.h>

/* Fewer runs than FEWEST_TELLING_RUNS cannot tell any gain from chance. */
enum { FEWEST_TELLING_RUNS = 4, MAX_RUNS = 100 };

/* There is at least one. */
struct timings {
    double seconds[MAX_RUNS];
    size_t count;
};

enum speed { INCONCLUSIVE, NO_GAIN, FASTER };

struct gain {
    enum speed verdict;
    double speed_up; /* of the medians */
    /* Noise aside, the speed-up lies between these. They are 0 and infinity after too few runs. */
    double lowest;
    double highest;
};

double median_seconds(const struct timings *timings);

/* The longest less the shortest, as a part of the median. */
double spread_of(const struct timings *timings);

struct gain gain_over(const struct timings *reference, const struct timings *timings);

/* Whether so many calls could take enough of the reference's time for a gain to show. */
bool can_matter(const struct timings *reference, double calls);

#endif
