/* The options that choose what to check, and others that both checkers read alike. */
#ifndef CONFORMANCE_SELECTION_H
#define CONFORMANCE_SELECTION_H

#include "../oracle/function.h"

#include <getopt.h>

struct selection {
    bool has_functions;
    bool functions[TYPES][FUNCTIONS_PER_TYPE];
    bool by_name[TYPES][FUNCTIONS_PER_TYPE]; /* rather than by type or as "trig" */
    bool has_extras;                         /* --extra */
    bool is_firmware;                        /* the rules that hold only on a host are left out */
    bool is_reproducible;                    /* and here those that are later than version 1 */
    const char *interval_ends[2];            /* NULL without --interval */
};

/* The finite numbers of a format that lie in the interval: all of them if there is none. */
struct interval {
    ordinal low;
    ordinal high;
};

/* These cut up their text, and fail if it is malformed. */
void select_functions(struct selection *selection, char *list);
void select_interval(struct selection *selection, char *text);

bool is_selected(const struct selection *selection, const struct function *function);
/* Whether the options ask for the function, so that it is due whatever the library has. */
bool is_asked_for(const struct selection *selection, const struct function *function);
struct interval interval_in(const struct selection *selection, const struct format *format);

uint64_t parse_count(const char *option, const char *text, uint64_t least, uint64_t most);

/* getopt_long without short options. Fails on an unknown option or a missing value. */
int next_option(int argc, char **argv, const struct option *options);

#endif
