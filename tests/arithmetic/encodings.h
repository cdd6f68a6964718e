/* Numbers and their encodings. */
#ifndef TESTS_ARITHMETIC_ENCODINGS_H
#define TESTS_ARITHMETIC_ENCODINGS_H

#include <stdint.h>

union single {
    uint32_t bits;
    float value;
};

union twofold {
    uint64_t bits;
    double value;
};

static inline float value_32(uint64_t bits)
{
    return (union single){.bits = (uint32_t)bits}.value;
}

static inline double value_64(uint64_t bits)
{
    return (union twofold){.bits = bits}.value;
}

static inline uint32_t bits_32(float value)
{
    return (union single){.value = value}.bits;
}

static inline uint64_t bits_64(double value)
{
    return (union twofold){.value = value}.bits;
}

/* All quiet NaNs are alike to the contract. A signalling one stays as it is, and so differs. */
static inline uint64_t plain_32(uint32_t bits)
{
    return bits << 1 >= 0xff800000 ? 0x7fc00000 : bits;
}

static inline uint64_t plain_64(uint64_t bits)
{
    return bits << 1 >= 0xfff0000000000000 ? 0x7ff8000000000000 : bits;
}

#endif
