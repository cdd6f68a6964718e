/* The inputs whose results are prescribed bit for bit: special values and landmarks. */
#ifndef CONFORMANCE_EXACT_H
#define CONFORMANCE_EXACT_H

#include "inputs.h"

/* What a call may and must do besides giving its result. */
struct duties {
    int required_flags;
    int forbidden_flags;
    bool sets_edom;
    bool may_set_erange;
};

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

/* The duties for any input, in a table or not, whose correctly rounded result is `want`. */
struct duties duties_for(const struct function *function, struct arguments arguments, number want);

#endif
