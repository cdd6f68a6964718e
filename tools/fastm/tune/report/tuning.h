/* All that tune has found, and what follows from it. */
#ifndef TUNING_H
#define TUNING_H

#include "../../installation.h"
#include "../runs/other_files.h"
#include "speed.h"

#include <stdio.h>

/* All runs with one library. */
struct series {
    int precision; /* 0 for the system's libm */
    char shims[SHIM_LIST_SIZE];
    struct timings timings; /* of the CPU */
    struct timings elapsed;
    uint64_t calls;
    struct trial last;              /* a series ends with its first failure */
    struct comparison *comparisons; /* the worst of each output */
};

struct tuning {
    char *const *arguments;
    struct tolerance tolerance;
    const struct output *outputs;
    size_t output_count;
    bool has_output;
    bool has_chosen_outputs; /* the user has said what to compare */
    bool ignores_errors;     /* there is standard error, and it is not compared */
    bool skips_precisions;
    bool has_extra;
    bool is_reference_libfastm; /* the program is linked with it */
    int default_precision;
    struct file_list other_files;
    struct series system;
    struct series precisions[MAX_INSTALLED];
    size_t count;
};

/* The index of the output that compares worst. */
size_t worst_output(const struct tuning *tuning, const struct series *series);
const struct comparison *worst_comparison(const struct tuning *tuning, const struct series *series);
bool is_within_tolerance(const struct tuning *tuning, const struct series *series);

/* A few words on how a series ended or compares. */
const char *verdict_on(const struct tuning *tuning, const struct series *series);
const char *verdict_on_output(const struct comparison *comparison);

/* Each returns a static buffer. */
const char *describe_failure(const struct trial *trial);
const char *describe_output(const struct tuning *tuning, const struct series *series,
                            size_t output);

struct conclusion {
    bool has_answer;
    int lowest_safe; /* these two are 0 for none */
    int recommended;
    enum speed speed; /* only with a lowest safe precision */
    char *advice;     /* one line, with what it rests on; the caller frees it */
};

struct conclusion conclude(const struct tuning *tuning);

/* The table, what it has no room for, and then the advice on one line. */
void print_tuning(FILE *stream, const struct tuning *tuning, const struct conclusion *conclusion);
void print_tuning_json(FILE *stream, const struct tuning *tuning,
                       const struct conclusion *conclusion);

#endif
