/* True values in double for a block of consecutive floats, thousands of times faster than MPFR. */
#ifndef CONFORMANCE_EXHAUSTIVE_REFERENCE_H
#define CONFORMANCE_EXHAUSTIVE_REFERENCE_H

#include "floats.h"

/* Call once. It also tries the reference against MPFR on the hardest input of every binade. */
void prepare_references(const bool needed[OPERATIONS]);

/* Fills in the references of the operations that are needed. */
void compute_references(struct block *block, const bool needed[OPERATIONS]);

/* Fails unless MPFR confirms the references of the input at `index`. */
void confirm_references(const struct block *block, const bool needed[OPERATIONS], int index);

#endif
