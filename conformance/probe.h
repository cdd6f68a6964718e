/* Everything that the contract says about a single input. */
#ifndef CONFORMANCE_PROBE_H
#define CONFORMANCE_PROBE_H

#include "call.h"
#include "exact.h"
#include "findings.h"

/* One of a function's scalar names, which must all give the same bits. */
struct twin {
    struct entry entry;
    bool reports_errno;
};

/* A call that has been made, kept to compare the vector forms and other threads with. */
struct record {
    struct arguments arguments;
    number result;
    int forbidden_flags;
};

enum { MAX_TWINS = 8, MAX_RECORDS = 1 << 16 };

/* A function of the library under test. */
struct subject {
    number range_limit;
    const struct function *function;
    const struct options *options;
    struct findings *findings;
    struct twin standard;
    struct twin twins[MAX_TWINS];
    size_t twin_count;
    struct record *records;
    size_t record_count;
};

/* Checks one input in every environment. `exact` is its row of a table, or NULL. */
struct sample probe(struct subject *subject, struct arguments arguments,
                    const struct exact_case *exact);

/* The names of a set of exception flags. */
struct text flags_text(int flags);

#endif
