/* Division and the square root of fractions, where the CPU has instructions for them. */
#ifndef FASTM_ARCH_LONG_DIVISION_H
#define FASTM_ARCH_LONG_DIVISION_H

#include "integer_unit.h"

#if FASTM_X86 && FASTM_REGISTER_BITS == 64
#define FASTM_LONG_DIVISION 1

/* n / (2 d) for n below 2 d, rounded down. C would divide by twice the width. */
#define DEFINE_DIVIDED(bits)                                                                       \
    INLINE uint##bits##_t divided_##bits(uint##bits##_t n, uint##bits##_t d)                       \
    {                                                                                              \
        uint##bits##_t low = n << ((bits)-1);                                                      \
        n >>= 1;                                                                                   \
        __asm__("div %2" : "+a"(low), "+d"(n) : "r"(d) : "cc");                                    \
        return low;                                                                                \
    }
DEFINE_DIVIDED(32)
DEFINE_DIVIDED(64)

/* The builtin may call sqrt, for errno's sake. */
INLINE double root_of_whole(int64_t a)
{
    double root = (double)a;
    __asm__("sqrtsd %0, %0" : "+x"(root));
    return root;
}

/* These two give sqrt(a) for a in [1/4, 1), rounded down or one unit less. They do so in every
 * rounding mode, and meet no subnormal number. */
INLINE uint32_t near_root_32(uint32_t a)
{
    return (uint32_t)(int64_t)(root_of_whole(a) * (double)0x1p16f - (double)0.5f);
}

INLINE uint64_t near_root_64(uint64_t a)
{
    /* A double's root is within 2^13 units. One Newton step from below follows, which is made to
     * fall short by 2^-13 units or so. */
    double root = root_of_whole((int64_t)(a >> 2));
    uint64_t guess = ((uint64_t)(int64_t)(root * (double)0x1p31f) << 2) - (1 << 14);
    uint64_t square = (uint64_t)(__extension__(unsigned __int128) guess * guess >> 32);
    int64_t remainder = (int64_t)((a << 32) - square) - (1 << 20);
    return guess + (uint64_t)(int64_t)((double)remainder * ((double)0.25f / root));
}
#else
#define FASTM_LONG_DIVISION 0
#endif

#endif
