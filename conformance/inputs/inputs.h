/* Runs of finite inputs for one function, and the tools that their sources share. */
#ifndef CONFORMANCE_INPUTS_H
#define CONFORMANCE_INPUTS_H

#include "random.h"
#include "request.h"

/* No format's shortcuts for small and large arguments begin beyond 2^+-(precision + this). */
enum { DENSE_BINADE_MARGIN = 16 };

/* `length` neighbouring inputs, stepping the argument `axis` upwards. */
struct run {
    struct arguments start;
    int axis;
    int length;
    bool has_landmark; /* in its middle */
};

struct runs {
    struct run *items;
    size_t count;
};

struct inputs {
    const struct function *function;
    const struct options *options;
    struct interval interval;
    struct random random;
};

struct inputs start_inputs(const struct function *function, const struct options *options);

bool has_interval(const struct inputs *inputs);

/* Whether --interval, if given, includes the arguments. */
bool is_wanted(const struct inputs *inputs, struct arguments arguments);

struct arguments run_member(const struct function *function, const struct run *run, int index);

/* The ends of --interval, or else of the range that most calls are in. */
void usual_range(const struct inputs *inputs, double ends[2]);

/* The run of about `length` around `centre`, cut to the interval. It may be empty. */
struct run run_around(const struct inputs *inputs, struct arguments centre, int axis, int length);

/* Leaves out an empty run. */
void add_run(struct runs *runs, struct run run);
/* Adds runs around a pair of magnitudes, in every quadrant that symmetry does not cover. */
void add_runs(struct inputs *inputs, struct runs *runs, struct arguments magnitudes, int length);

/* Takes the binades near 1 and at the ends of the format, and a sample of the others. */
bool takes_binade(struct inputs *inputs, int exponent);
/* Whether to try a negative first argument this time: seldom, if most of them give a NaN. */
bool takes_negative(struct inputs *inputs);

number random_sign(struct inputs *inputs);
number random_in_binade(struct inputs *inputs, int exponent);
/* A count of ULP below a binade's, on a logarithmic scale. */
number random_distance(struct inputs *inputs);

/* Rounded to nearest. */
number product(const struct format *format, number a, number b);

#endif
