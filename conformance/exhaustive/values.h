/* Judges the results of half a block against their reference. */
#ifndef CONFORMANCE_EXHAUSTIVE_VALUES_H
#define CONFORMANCE_EXHAUSTIVE_VALUES_H

#include "half.h"

void check_values(const struct half *half);

#endif
