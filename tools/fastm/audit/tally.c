#include "tally.h"

#include <float.h>
#include <math.h>

#define SIGN_BIT (UINT64_C(1) << 63)

/* A wide key has 15 bits of exponent above 48 of fraction. The bias leaves out the subnormals,
 * which count as the smallest normal number. */
enum { FRACTION_BITS = 48, EXPONENT_BIAS = 1 - LDBL_MIN_EXP };

union double_bits {
    double value;
    uint64_t bits;
};

static uint64_t encode(enum type type, long double magnitude)
{
    if (type <= DOUBLE || magnitude == 0) {
        return (union double_bits){.value = (double)magnitude}.bits;
    }
    int exponent = 0;
    long double fraction = 2 * frexpl(fminl(fmaxl(magnitude, LDBL_MIN), LDBL_MAX), &exponent) - 1;
    return (uint64_t)(exponent + EXPONENT_BIAS) << FRACTION_BITS |
           (uint64_t)ldexpl(fraction, FRACTION_BITS);
}

static long double decode(enum type type, uint64_t bits)
{
    if (type <= DOUBLE || bits == 0) {
        return (long double)(union double_bits){.bits = bits}.value;
    }
    uint64_t one = UINT64_C(1) << FRACTION_BITS;
    return ldexpl((long double)(one + bits % one),
                  (int)(bits >> FRACTION_BITS) - EXPONENT_BIAS - FRACTION_BITS - 1);
}

void raise_key(atomic_key *key, enum type type, long double value)
{
    uint64_t bits = encode(type, fabsl(value));
    uint64_t wanted = signbit(value) ? SIGN_BIT - 1 - bits : SIGN_BIT + bits;
    uint64_t seen = atomic_load_explicit(key, memory_order_relaxed);
    while (seen < wanted && !atomic_compare_exchange_weak(key, &seen, wanted)) {
    }
}

long double value_of_key(uint64_t key, enum type type)
{
    return key >= SIGN_BIT ? decode(type, key - SIGN_BIT) : -decode(type, SIGN_BIT - 1 - key);
}
