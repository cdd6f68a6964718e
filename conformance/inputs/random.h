/* Seeded random numbers that are the same on every platform (the SplitMix64 sequence). */
#ifndef CONFORMANCE_RANDOM_H
#define CONFORMANCE_RANDOM_H

#include "../oracle/number.h"

struct random {
    uint64_t state;
};

static inline uint64_t random_word(struct random *random)
{
    random->state += 0x9e3779b97f4a7c15;
    uint64_t word = random->state;
    word = (word ^ word >> 30) * 0xbf58476d1ce4e5b9;
    word = (word ^ word >> 27) * 0x94d049bb133111eb;
    return word ^ word >> 31;
}

static inline number random_below(struct random *random, number limit)
{
    number high = random_word(random);
    return (high << 64 | random_word(random)) % limit;
}

/* A number of exactly so many bits, from 1 to 64. */
static inline uint64_t random_of_length(struct random *random, int bits)
{
    return (random_word(random) | 1ULL << 63) >> (64 - bits);
}

/* From low to high, both included. */
static inline int random_between(struct random *random, int low, int high)
{
    return low + (int)(random_word(random) % (uint64_t)(high - low + 1));
}

#endif
