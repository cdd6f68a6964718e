/* The functions that are timed, and the arguments that they are given. */
#ifndef BENCH_RANGES_H
#define BENCH_RANGES_H

#include "timed_loops.h"

#include <stdbool.h>

enum { MOST_ELEMENTS = 65536 };

enum range { SMALL, QUADRANT, PHASE, RANDOM, ZERO, SWEEP, RANGES };
extern const char *const range_names[RANGES];

/* From `low` to `high`. */
struct span {
    double low;
    double high;
};

/* A trigonometric function has every range, and an extra one small, random and sweep. */
struct arguments {
    bool is_inverse;
    bool in_half_turns;   /* then it gets the angles of its twin in radians */
    double limit;         /* of the random angles, or points, and the sweep */
    struct span small[2]; /* for each argument of an extra function */
    struct span wide[2];  /* the same for random and sweep */
};

/* A row of the library's list. */
struct timed_function {
    const char *name;
    const char *family; /* "trig" or "extra" */
    const char *types;
    const char *forms;
    const char *standard;
    enum signature signature;
    struct arguments arguments;
};

/* Ends with a function that has no name. */
extern const struct timed_function timed_functions[];

bool is_extra(const struct timed_function *function);
bool has_range(const struct timed_function *function, enum range range);

/* The buffers stay valid until the next call. */
struct buffers fill(const struct loops *loops, size_t count, const struct timed_function *function,
                    enum range range);

#endif
