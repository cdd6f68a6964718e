/* The tables of data/: special values and landmarks, whose results are prescribed bit for bit, and
 * inputs that have gone wrong before or are hard to round. */
#ifndef CONFORMANCE_EXACT_H
#define CONFORMANCE_EXACT_H

#include "../oracle/duties.h"
#include "inputs.h"

struct exact_case {
    struct arguments arguments;
    number want;
    struct duties duties;
    bool is_landmark;
};

struct exact_cases {
    struct exact_case *items;
    size_t count;
};

/* Rows that hold for any number are tried with `variety` numbers, extreme ones first. Free the
 * items. */
struct exact_cases exact_cases(struct inputs *inputs, int variety);

/* The rows of data/known-faults.tsv, rounded to the type, and where results must be correctly
 * rounded those of data/hard-cases.txt or data/hard-doubles.txt. Free the items. */
struct runs listed_runs(struct inputs *inputs);

#endif
