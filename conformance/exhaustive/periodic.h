/* The references of the sine, cosine and tangent, which need a reduction of their own. */
#ifndef CONFORMANCE_EXHAUSTIVE_PERIODIC_H
#define CONFORMANCE_EXHAUSTIVE_PERIODIC_H

#include "floats.h"

void prepare_periodic(void);

/* Fills in all three of each unit of which one is needed. */
void compute_periodic(struct block *block, const bool needed[OPERATIONS]);

#endif
