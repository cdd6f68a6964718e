/* Checks one library on one block of inputs and on their negatives. */
#ifndef CONFORMANCE_EXHAUSTIVE_BLOCK_H
#define CONFORMANCE_EXHAUSTIVE_BLOCK_H

#include "half.h"

/* Indexed as in make_function. */
struct candidate {
    struct candidate_function functions[FUNCTIONS_PER_TYPE];
    const char *path;
};

/* Safe from several threads. */
void check_block(struct candidate *candidate, const struct block *block);

#endif
