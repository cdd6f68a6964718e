/* Finds the functions that the audit library stands in front of. */
#ifndef RESOLVE_H
#define RESOLVE_H

#include "intercept.h"

/* Ends the process, as the loader would, if no library has a function that every libm should. */
any_function real_function(struct entry *entry, const void *caller);

bool is_in_vector_library(const void *address);

#endif
