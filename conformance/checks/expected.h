/* Which functions a library should have. */
#ifndef CONFORMANCE_EXPECTED_H
#define CONFORMANCE_EXPECTED_H

#include "../calls/library.h"
#include "../inputs/selection.h"

/* A function is expected if it is asked for or is there. A library with one extra function should
 * have them all, and any library but one of extra functions alone should have those in radians.
 * The half turns are each optional, since a library from before C23 lacks them. */
bool is_expected(const struct selection *selection, const struct library *library,
                 const struct function *function);

#endif
