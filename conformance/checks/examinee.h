/* A function of the library under test, and what is kept of its calls. */
#ifndef CONFORMANCE_EXAMINEE_H
#define CONFORMANCE_EXAMINEE_H

#include "../calls/call.h"
#include "../inputs/request.h"
#include "findings.h"

/* One of a function's scalar names, which must all give the same bits. */
struct twin {
    struct entry entry;
    bool reports_errno;
};

/* A call that has been made, kept to compare the vector forms and other threads with. */
struct record {
    struct arguments arguments;
    number results[TOWARD_ZERO + 1]; /* in each rounding mode that is checked */
    int forbidden_flags[TOWARD_ZERO + 1];
};

enum { MAX_TWINS = 8, MAX_RECORDS = 1 << 16 };

struct subject {
    number range_limits[2][2]; /* for a positive and for a negative first argument */
    const struct function *function;
    const struct options *options;
    struct findings *findings;
    struct twin standard;
    struct twin twins[MAX_TWINS];
    size_t twin_count;
    struct record *records;
    size_t record_count;
};

#endif
