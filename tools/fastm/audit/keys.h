/* A key is a number in 64 bits that sort as the number does, and its complement is the key of the
 * negated number. Keys hold every float and double exactly, and 14 digits of the wider types. They
 * are made with integer operations, which leave the program's floating-point flags alone. */
#ifndef KEYS_H
#define KEYS_H

#include <float.h>
#include <math.h>
#include <stdatomic.h>
#include <stddef.h>
#include <stdint.h>
#include <string.h>

enum type { FLOAT, DOUBLE, LONG_DOUBLE, FLOAT128, TYPE_COUNT };

/* 0 stands for none yet. */
typedef _Atomic uint64_t atomic_key;

#define KEY_OF_ZERO (UINT64_C(1) << 63)

/* A long double without binary128's range is a double, or starts with one. */
static inline int exponent_bits_of(enum type type)
{
    if (type == FLOAT) {
        return 8;
    }
    return type == DOUBLE || (type == LONG_DOUBLE && LDBL_MAX_EXP == DBL_MAX_EXP) ? 11 : 15;
}

/* The sign, the exponent, and as much of the fraction as fits. */
static inline uint64_t leading_bits(enum type type, const void *values, size_t lane)
{
    uint64_t words[2] = {0};
    if (type == FLOAT) {
        uint32_t word = 0;
        memcpy(&word, (const char *)values + lane * sizeof word, sizeof word);
        return (uint64_t)word << 32;
    }
    if (exponent_bits_of(type) == 11) {
        memcpy(words, (const char *)values + lane * sizeof *words, sizeof *words);
        return words[0];
    }
    if (type == LONG_DOUBLE && LDBL_MANT_DIG == 64) { /* x87's has its leading 1 written out. */
        memcpy(words, values, 10);
        return words[1] << 48 | words[0] << 1 >> 16;
    }
    memcpy(words, values, sizeof words);
    return words[__BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__];
}

/* Only float and double have more than one lane. */
static inline uint64_t key_of(enum type type, const void *values, size_t lane)
{
    uint64_t bits = leading_bits(type, values, lane);
    return bits ^ (-(bits >> 63) | KEY_OF_ZERO);
}

/* The magnitude of a NaN is above this, and that of a finite number below it. */
static inline uint64_t infinite_magnitude(enum type type)
{
    return KEY_OF_ZERO - (KEY_OF_ZERO >> exponent_bits_of(type));
}

static inline uint64_t magnitude_of(enum type type, const void *values, size_t lane)
{
    return leading_bits(type, values, lane) & ~KEY_OF_ZERO;
}

static inline void raise_key(atomic_key *key, uint64_t wanted)
{
    uint64_t seen = atomic_load_explicit(key, memory_order_relaxed);
    while (seen < wanted && !atomic_compare_exchange_weak(key, &seen, wanted)) {
    }
}

static inline long double value_of_key(uint64_t key, enum type type)
{
    int fraction_bits = 63 - exponent_bits_of(type);
    int bias = (1 << (exponent_bits_of(type) - 1)) - 1;
    uint64_t magnitude = (key < KEY_OF_ZERO ? ~key : key) - KEY_OF_ZERO;
    int exponent = (int)(magnitude >> fraction_bits);
    int normal = exponent > 0 ? exponent : 1;
    uint64_t significand = magnitude - ((uint64_t)(normal - 1) << fraction_bits);
    long double value = magnitude < infinite_magnitude(type)
                            ? ldexpl((long double)significand, normal - bias - fraction_bits)
                            : HUGE_VALL;
    return key < KEY_OF_ZERO ? -value : value;
}

#endif
