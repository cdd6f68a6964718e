/* The command's side of an audit. */
#ifndef AUDIT_H
#define AUDIT_H

#include "../launch/launch.h"
#include "tally.h"

/* tally_file.c. There is one at a time. */

struct totals {
    bool was_loaded;
    bool has_met_libfastm;
    uint64_t calls[FAMILY_COUNT];
    struct function_tally records[RECORD_COUNT]; /* the sums of all slots */
};

/* Creates the file, maps it and names it in the environment. */
struct tally *create_tally(bool counts_only);
/* Reads the file and removes it. */
const struct totals *collect_tally(struct tally *tally);
/* Those of the trigonometry, with or without those of the extra functions. */
uint64_t total_calls(const struct totals *totals, bool has_extra);
/* NULL, or a phrase to follow the program's name that says why there are none of those. */
const char *why_no_calls(const struct totals *totals, bool has_extra);

/* sampler.c */

struct profile {
    bool has_missed_calls;       /* too many for the shares to mean anything */
    double cpu_seconds;          /* without the audit's own */
    double shares[RECORD_COUNT]; /* of those */
};

void start_sampler(const struct tally *tally);
/* `cpu_seconds` is all that the program has used. */
struct profile stop_sampler(double cpu_seconds);

struct audit {
    char *const *arguments;
    struct ending ending;
    struct profile profile;
    const struct totals *totals;
};

/* outlook.c: what libfastm could gain. */

/* Parts of the CPU time. They are NaN if the run was too short, unfinished or missed. */
double share_of_place(const struct audit *audit, uint32_t place);
double share_of_family(const struct audit *audit, enum family family);
/* The speed-up if so much of the time fell away. */
double best_speed_up(double share);
/* One line that says what to try next. */
const char *next_step(const struct audit *audit);

/* audit_report.c */

const char *name_of_place(uint32_t place);
void print_audit(const struct audit *audit);
json_t *audit_as_json(const struct audit *audit);

static inline const struct function_facts *facts_at(uint32_t place)
{
    return facts_of(place % FUNCTION_COUNT);
}

#endif
