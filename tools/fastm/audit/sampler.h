/* Finds where the program spends its time, by looking at the tally's activities from outside. That
 * needs no privilege, and sends the program no signal. */
#ifndef SAMPLER_H
#define SAMPLER_H

#include "tally.h"

struct profile {
    bool has_missed_calls;      /* too many for the shares to mean anything */
    double cpu_seconds;         /* without the audit's own */
    double shares[PLACE_COUNT]; /* of those, for each function's place */
};

/* Signals must be held. */
void start_sampler(int tally_file);

/* `cpu_seconds` is all that the program has used. */
void stop_sampler(double cpu_seconds, struct profile *profile);

#endif
