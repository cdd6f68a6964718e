/* A block of consecutive floats, with room for their true values. */
#ifndef CONFORMANCE_EXHAUSTIVE_FLOATS_H
#define CONFORMANCE_EXHAUSTIVE_FLOATS_H

#include "../oracle/oracle.h"

#include <string.h>

/* For the loops that must be vectorised. */
#if defined(__x86_64__) && defined(__GLIBC__) && !defined(__clang__)
#define WIDE_LOOPS __attribute__((target_clones("avx2", "default")))
#else
#define WIDE_LOOPS
#endif

/* The relative error that a reference value may have. */
#define REFERENCE_ERROR 0x1p-44
/* This stands for any larger finite value, and its reciprocal for any smaller one but zero. */
#define FAR_BEYOND_FLOAT 0x1p200

/* Bit patterns of floats. */
#define SIGN 0x80000000U
enum { LEAST_NORMAL = 0x00800000, ONE = 0x3f800000, INFINITE = 0x7f800000 };

/* A block also holds the first input of the next, so that every pair of neighbours is in one. */
enum { BLOCK = 1024, BLOCK_ROOM = BLOCK + 1 };

struct reference {
    double value[BLOCK_ROOM];
    bool is_exact[BLOCK_ROOM]; /* an infinity, a zero, or a landmark in half turns */
    bool has_exact;            /* or else `is_exact` is not filled in */
    bool is_flat;              /* all the values are the same */
    int defined;               /* how many inputs come before the first whose result is NaN */
};

/* The floats with bit patterns from `first`. All but the last lie in one binade. */
struct block {
    uint32_t first;
    int count;
    int own; /* without the input that belongs to the next block */
    /* For positive and for negative inputs; the latter only if symmetry does not give them. */
    struct reference references[OPERATIONS][2];
};

static inline float as_float(uint32_t bits)
{
    float x = 0;
    memcpy(&x, &bits, sizeof x);
    return x;
}

static inline int sides_with_reference(const struct facts *facts)
{
    return facts->parity[0] == NEITHER ? 2 : 1;
}

#endif
