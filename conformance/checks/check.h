/* The whole contract, for one function and for a library's imports. */
#ifndef CONFORMANCE_CHECK_H
#define CONFORMANCE_CHECK_H

#include "../calls/library.h"
#include "../inputs/vectors.h"
#include "findings.h"

struct trial {
    const struct options *options;
    struct library library;
    struct library extras; /* the same, without --extra-library */
    struct library core;   /* without --core, the handle is NULL */
    struct vectors vectors;
};

/* Whether the options, and this platform, leave the function or the row in. */
bool is_checked(const struct options *options, const struct function *function);
/* Whether the library should have the function, or a vector file names it. */
bool is_due(const struct trial *trial, const struct function *function);
bool takes_row(const struct options *options, const struct vector *vector);

void check_function(const struct trial *trial, const struct function *function,
                    struct findings *findings);
void check_imports(const struct library *library, struct findings *findings);

#endif
