/* Where to look for faults. Each source gives runs of inputs, whose items the caller frees, and
 * gives none for a function that has no such place. */
#ifndef CONFORMANCE_SOURCES_H
#define CONFORMANCE_SOURCES_H

#include "inputs.h"

typedef struct runs source(struct inputs *inputs);

/* Across each place where an implementation might change its method. */
source edge_runs;
/* The hardest inputs to reduce or to round. */
source hardest_runs;
/* On the peaks of a sine or cosine, near and far. */
source peak_runs;
/* Around the results of an extra function that must be exact. */
source landmark_runs;
/* Where the result crosses a power of two, or an end of the type. */
source crossing_runs;

enum { SOURCES = 5 };
static source *const sources[SOURCES] = {edge_runs, hardest_runs, peak_runs, landmark_runs,
                                         crossing_runs};

/* Draws from several distributions in turn, by `index`. */
struct run random_run(struct inputs *inputs, uint64_t index);

/* Chooses arguments whose result is about `size` in magnitude. False if it finds none. */
bool aim_at(struct inputs *inputs, const mpfr_t size, struct arguments *arguments);

#endif
