/* The arguments on which the frozen bits are recorded. A change here outdates every record. */
#ifndef TESTS_REPRODUCIBLE_FROZEN_INPUTS_H
#define TESTS_REPRODUCIBLE_FROZEN_INPUTS_H

#include <stddef.h>
#include <stdint.h>

enum type { FLOAT, DOUBLE, Q15, Q31, TYPES };

/* Encodings, in the low bits. A function of two arguments takes them in pairs. */
struct inputs {
    uint64_t *values;
    size_t count;
};

struct inputs floating_inputs(enum type type, int arguments);
struct inputs fixed_inputs(enum type type, int arguments);

void add_input(struct inputs *inputs, uint64_t value);

/* One to one, with every bit of the result depending on every bit of n. */
static inline uint64_t scramble(uint64_t n)
{
    n = (n ^ n >> 31) * UINT64_C(0x9e3779b97f4a7c15);
    n = (n ^ n >> 29) * UINT64_C(0xd1342543de82ef95);
    return n ^ n >> 32;
}

/* The same until an input is added. `choice` tells apart the numbers that one input needs. */
static inline uint64_t random_for(const struct inputs *inputs, unsigned choice)
{
    return scramble((inputs->count + 1) * 16 + choice);
}

#endif
