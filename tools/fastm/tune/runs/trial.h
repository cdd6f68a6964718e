/* One run of tune: with the system's libm or a shim, counted or timed, its outputs compared with
 * those of the first run. */
#ifndef TRIAL_H
#define TRIAL_H

#include "../../launch/process.h"
#include "../settings.h"
#include "output_file.h"

/* A stream or a file that is compared. */
struct output {
    const char *name;
    struct output_file file; /* its path is NULL for a stream */
    int latest;
    int reference;
    struct comparison comparison; /* of the last run that succeeded */
};

struct trials {
    const struct program *program;
    const char *audit_library;
    struct tolerance tolerance;
    double time_limit; /* seconds; 0 for none */
    bool has_extra;
    struct replay input;
    int standard_output;
    int standard_error;
    struct output *outputs;
    size_t output_count;
    bool writes_sound; /* to standard output */
    bool has_reference;
    off_t size_limit; /* on all that a run writes; 0 for none */
};

struct trial {
    struct ending ending;
    const char *missing_file; /* one that the run should have written */
    uint64_t calls;           /* these three only if it was counted */
    const char *why_no_calls;
    bool has_met_libfastm;
};

/* The caller has set `program` and `audit_library`. */
void open_trials(struct trials *trials, const struct settings *settings);

/* `shims` is NULL for the system's libm. After an interruption, signals are still held. */
struct trial run_trial(struct trials *trials, const char *shims, bool is_counted);

bool has_succeeded(const struct trial *trial);

/* Copies the end of the last run's standard error to ours. */
void show_errors(const struct trials *trials);

#endif
