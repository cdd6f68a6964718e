/* The parts of fastm tune, and all that it finds. */
#ifndef TUNING_H
#define TUNING_H

#include "../launch/launch.h"
#include "comparison.h"

/* settings.c */

struct settings {
    struct tolerance tolerance;
    GArray *files;
    bool names_stdout;
    bool names_stderr;
    bool has_extra;
    const char *precisions; /* a list with commas, or NULL for all */
    const char *json_path;
    int runs;
    double time_limit; /* seconds; 0 for the default */
};

struct settings read_settings(int argc, char **argv);

/* runs/trial.c: one run, with its outputs compared with those of the first. */

struct trial {
    struct ending ending;
    const char *failure; /* NULL, or a phrase to follow the program's name */
    const char *errors;  /* the end of its standard error */
    bool lacks_a_file;   /* that is the failure */
    bool has_output;     /* to compare */
    uint64_t calls;      /* these three only if it was counted */
    const char *why_no_calls;
    bool has_met_libfastm;
    GArray *comparisons; /* one for each output */
};

/* Returns the names of the outputs. It heeds later changes to the time limit. */
char **open_trials(const struct settings *settings, const struct program *program,
                   const char *audit_library);
/* `shims` is NULL for the system's libm. */
struct trial run_trial(const char *shims, bool is_counted);

/* runs/restore.c: however tune ends, the user's files get the reference's result. */

/* Saves the file as it is now, and returns the copy's path; or NULL with errno set. */
const char *save_copy(const char *path);
/* At exit the file gets the copy's contents, unless a later call names another copy, or NULL. */
void restore_at_exit(const char *path, const char *copy);

/* runs/other_files.c: files that the command writes and tune does not compare. */

/* Before the first run, after it, and after the second. The last returns those that both wrote. */
void start_watching_files(void);
void find_other_files(char *const *arguments, const GArray *compared);
char **confirm_other_files(void);
/* After the last run, which leaves them right. */
void release_other_files(void);
/* "a, b, c and 4 more" */
const char *name_files(char *const *paths);

/* runs/progress.c, on standard error. A terminal gets one line, with the time left. */

/* Counting slows a run, so the two kinds are estimated apart. The index is `is_counted`. */
struct progress {
    size_t left;
    size_t done;
    double seconds;
};

/* Negative before any run has ended. */
double seconds_left(const struct progress runs[2]);
/* As run_trial. Without a terminal, only a change of stage or a counted run gets a line. */
struct trial run_with_progress(struct progress runs[2], const char *stage, int precision,
                               const char *shims, bool is_counted);

/* report/speed.c: what repeated runs say about speed. */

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

/* All runs with one library. */
struct series {
    int precision; /* 0 for the system's libm */
    bool was_stopped;
    const char *shims;
    struct timings timings; /* of the CPU */
    struct timings elapsed;
    uint64_t calls;
    const char *failure; /* a series ends with its first */
    GArray *comparisons; /* the worst of each output */
};

struct tuning {
    char *const *arguments;
    struct settings settings;
    char *const *outputs;
    char *const *other_files;
    bool has_output;
    bool ignores_errors; /* there is standard error, and it is not compared */
    bool skips_precisions;
    bool is_reference_libfastm; /* the program is linked with it */
    int default_precision;
    struct series *series; /* the reference, and then `count` precisions */
    size_t count;
};

/* report/verdicts.c */

const struct comparison *worst_comparison(const struct series *series);
bool is_within_tolerance(const struct series *series);
/* Whether `deviation` means anything. */
bool has_deviation(const struct comparison *comparison);
/* A few words on how a series ended or compares. */
const char *verdict_on(const struct tuning *tuning, const struct series *series);
const char *verdict_on_output(const struct comparison *comparison);
/* The details of one of the series' comparisons, or NULL if it is a plain pass. */
const char *describe_output(const struct tuning *tuning, const struct series *series,
                            const struct comparison *comparison);

/* report/recommend.c */

struct advice {
    /* The lowest precision from which all higher ones are within the tolerance too, or NULL.
     * Without one, the next three mean nothing. */
    const struct series *lowest_safe;
    const struct series *choice; /* the best of those, which is advised only if it is FASTER */
    enum speed speed;
    bool has_too_few_calls; /* for any gain */
    /* conclude() adds these. */
    bool has_answer;
    const char *text; /* one line, with what it rests on */
};

struct advice recommend(const struct tuning *tuning);
struct advice conclude(const struct tuning *tuning);
/* The table, what it has no room for, and then the advice. */
void print_tuning(FILE *stream, const struct tuning *tuning, const struct advice *advice);
json_t *tuning_as_json(const struct tuning *tuning, const struct advice *advice);

#endif
