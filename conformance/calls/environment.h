/* The floating-point environments that a caller may be in, and what a call leaves behind. */
#ifndef CONFORMANCE_ENVIRONMENT_H
#define CONFORMANCE_ENVIRONMENT_H

#include <stdbool.h>
#include <stdint.h>

enum environment {
    NEAREST,
    UPWARD,
    DOWNWARD,
    TOWARD_ZERO,
    FLUSH_RESULTS, /* flush-to-zero alone */
    FLUSH_ALL,     /* with denormals-are-zero */
    FLAGS_RAISED,  /* as NEAREST, with every exception flag raised before the call */
    ENVIRONMENTS
};

extern const char *const environment_names[ENVIRONMENTS];

/* What errno is before each call: not 0, so that clearing it shows. */
enum { ERRNO_UNTOUCHED = 12345 };

struct effects {
    int error; /* errno */
    int flags;
    bool has_changed_modes;
};

static inline bool is_directed(enum environment environment)
{
    return environment >= UPWARD && environment <= TOWARD_ZERO;
}

bool has_environment(enum environment environment);

void enter_environment(enum environment environment);
/* Goes back to NEAREST. Also tells whether the modes are still those of `environment`. */
struct effects leave_environment(enum environment environment);

#endif
