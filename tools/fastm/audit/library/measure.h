#ifndef MEASURE_H
#define MEASURE_H

#include "intercept.h"

/* libfastm's own function, at its highest precision. */
any_function most_precise(const struct entry *entry);

/* Records the error that each precision makes on the arguments of one call. Leaves the
 * floating-point environment, its flags included, as it was. */
void measure_call(const struct call *call);

#endif
