/* SPDX-License-Identifier: MIT */
/* Digests of a function's results, to compare one machine with another or with digests-v1.txt.
 * This header stands alone, and its inputs and hash never change.
 *
 *   fastm_digestf(sinf)   fastm_digest2f(atan2f)   fastm_digest_pairf(sincosf)
 *   fastm_digest(sin)     fastm_digest2(atan2)     fastm_digest_pair(sincos)
 */
#ifndef FASTM_DIGEST_H
#define FASTM_DIGEST_H

#include <float.h>
#include <stdint.h>
#include <string.h>

enum { FASTM_DIGEST_CALLS = 4096, FASTM_DIGEST_SPECIALS = 32 };

/* One to one in each argument, so a single wrong word always shows. */
static inline uint32_t fastm_digest_mix(uint32_t hash, uint32_t word)
{
    hash = (hash ^ word) * UINT32_C(0x9e3779b1);
    hash = (hash ^ hash >> 15) * UINT32_C(0x85ebca6b);
    return hash ^ hash >> 13;
}

/* The encoding of input n, in a format of 32 or 64 bits. The first are zeros, subnormal numbers,
 * halves, ones, infinities and NaNs. Of the rest a quarter have any exponent, and the others lie
 * from 2^-10 to 64. Half are short, or near a power of two, or near pi times one. */
static inline uint64_t fastm_digest_input(uint32_t n, unsigned bits)
{
    const unsigned digits = bits == 32 ? 23 : 52;
    const uint32_t one = bits == 32 ? 127 : 1023;
    const uint64_t ones = (UINT64_C(1) << digits) - 1;
    const uint32_t choice = n < FASTM_DIGEST_SPECIALS ? n : fastm_digest_mix(n, 0x10000000);
    uint64_t fraction = (uint64_t)fastm_digest_mix(choice, 1) << 32 | fastm_digest_mix(choice, 2);
    const unsigned shift = (choice >> 20) % digits;
    const uint64_t few = (fraction & ones) >> shift;
    const uint64_t pi = UINT64_C(0x921fb54442d18) >> (52 - digits);
    const uint64_t shapes[] = {few << shift, few, ~few, pi ^ few};
    uint32_t field = choice & 48 ? one - 10 + (choice >> 6 & 15) : choice >> 6 & (2 * one + 1);
    if (n < FASTM_DIGEST_SPECIALS) {
        const uint32_t fields[] = {0, one - 1, one, 2 * one + 1};
        const uint64_t fractions[] = {0, 1, ones / 2 + 1, ones / 2};
        field = fields[n >> 3];
        fraction = fractions[n >> 1 & 3];
    } else if (choice & 8) {
        fraction = shapes[choice >> 1 & 3];
    }
    return (uint64_t)(choice & 1) << (bits - 1) | (uint64_t)field << digits | (fraction & ones);
}

/* NOLINTBEGIN(bugprone-macro-parentheses): a type cannot stand in parentheses. */
#define FASTM_DEFINE_DIGESTS(type, suffix, bits)                                                   \
    static inline type fastm_digest_argument##suffix(uint32_t n)                                   \
    {                                                                                              \
        const uint##bits##_t encoding = (uint##bits##_t)fastm_digest_input(n, bits);               \
        type x;                                                                                    \
        memcpy(&x, &encoding, sizeof x);                                                           \
        return x;                                                                                  \
    }                                                                                              \
    static inline uint32_t fastm_digest_add##suffix(uint32_t hash, type result)                    \
    {                                                                                              \
        uint##bits##_t encoding;                                                                   \
        memcpy(&encoding, &result, sizeof encoding);                                               \
        hash = fastm_digest_mix(hash, (uint32_t)encoding);                                         \
        return fastm_digest_mix(hash, (uint32_t)(encoding >> 16 >> 16));                           \
    }                                                                                              \
    static inline uint32_t fastm_digest##suffix(type (*function)(type))                            \
    {                                                                                              \
        uint32_t hash = 1;                                                                         \
        for (uint32_t n = 0; n < FASTM_DIGEST_CALLS; n++) {                                        \
            hash = fastm_digest_add##suffix(hash, function(fastm_digest_argument##suffix(n)));     \
        }                                                                                          \
        return hash;                                                                               \
    }                                                                                              \
    /* This starts with every pair of special inputs. */                                           \
    static inline uint32_t fastm_digest2##suffix(type (*function)(type, type))                     \
    {                                                                                              \
        const uint32_t side = FASTM_DIGEST_SPECIALS;                                               \
        uint32_t hash = 1;                                                                         \
        for (uint32_t n = 0; n < FASTM_DIGEST_CALLS; n++) {                                        \
            type y = fastm_digest_argument##suffix(n < side * side ? n / side : 2 * n);            \
            type x = fastm_digest_argument##suffix(n < side * side ? n % side : 2 * n + 1);        \
            hash = fastm_digest_add##suffix(hash, function(y, x));                                 \
        }                                                                                          \
        return hash;                                                                               \
    }                                                                                              \
    static inline uint32_t fastm_digest_pair##suffix(void (*function)(type, type *, type *))       \
    {                                                                                              \
        uint32_t hash = 1;                                                                         \
        for (uint32_t n = 0; n < FASTM_DIGEST_CALLS; n++) {                                        \
            type sine;                                                                             \
            type cosine;                                                                           \
            function(fastm_digest_argument##suffix(n), &sine, &cosine);                            \
            hash = fastm_digest_add##suffix(fastm_digest_add##suffix(hash, sine), cosine);         \
        }                                                                                          \
        return hash;                                                                               \
    }
/* NOLINTEND(bugprone-macro-parentheses) */

FASTM_DEFINE_DIGESTS(float, f, 32)
#if DBL_MANT_DIG == 53
FASTM_DEFINE_DIGESTS(double, , 64)
#endif
#undef FASTM_DEFINE_DIGESTS

#endif
