/* The command's side of the tally. There is one at a time, and signals are held while it exists. */
#ifndef TALLY_FILE_H
#define TALLY_FILE_H

#include "tally.h"

struct totals {
    bool was_loaded;
    bool has_met_libfastm;
    uint64_t calls[FAMILY_COUNT];
    struct slot sum; /* of all slots */
};

/* Creates the file and names it in the environment. Returns its descriptor. */
int create_tally(bool counts_only);

/* Reads the file and removes it. */
void collect_tally(struct totals *totals);

/* Those of the trigonometry, with or without those of the extra functions. */
uint64_t total_calls(const struct totals *totals, bool has_extra);

/* NULL, or a phrase to follow the program's name that says why there are none of those. */
const char *why_no_calls(const struct totals *totals, bool has_extra);

#endif
