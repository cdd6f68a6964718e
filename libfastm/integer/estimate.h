/* First estimates for division and the square root. Each takes the top 16 bits of a fraction, and
 * is below the true value whatever bits follow them. With a divider, a whole quotient is as short.
 */
#ifndef FASTM_INTEGER_ESTIMATE_H
#define FASTM_INTEGER_ESTIMATE_H

#include "fraction.h"

/* 1 / (2 d) for d in [1/2, 1), as 16 bits, too low by less than 2^-14 of itself. */
INLINE fixed_32 fixed_estimate_reciprocal(fixed_16 top)
{
    uint32_t d = (uint32_t)top + 1;
    if (FASTM_DIVIDES) {
        return 0x7fffffff / d;
    }
    /* The best line, 24/17 - 16/17 d, is within 1/17, and each Newton step squares the error. */
    uint32_t r = 92521 - d + (d >> 4);
    r = fixed_right(r * (-(d * r) >> 16), 15);
    return r + fixed_right(r * ((0x7fffff80 - d * r) >> 8), 23);
}

/* n / (2 d) for d in [1/2, 1), in two digits from the divider. A quotient of 1/4 or more is too low
 * by less than 2^-27 of itself. Rounding d up keeps each digit low, the first by less than 3. */
INLINE fixed_32 fixed_quotient_by_divisions(fixed_32 n, fixed_32 d)
{
    fixed_32 top = (d >> 16) + 1;
    fixed_32 digit = (n >> 1) / top;
    fixed_32 remainder = (n << 13) - opaque_32(digit * opaque_32((d >> 2) + 1));
    return (digit << 16) + (remainder / top << 2);
}

/* 1 / (2 sqrt(a)) for a in [1/4, 1), too low by less than 2^-13.4 of itself. */
INLINE fixed_16 fixed_estimate_reciprocal_root(fixed_16 top)
{
    uint32_t a = (uint32_t)top + 1;
    /* The best parabola is within 2.4%, and a Newton step turns an error e into 1.5 e^2. */
    uint32_t r = 87517 - (a * (107653 - (a * 53690 >> 16)) >> 16);
    UNROLL
    for (int step = 0; step < 2; step++) {
        r = r * fixed_right(0xc0000000 - (fixed_right(a * r, 15) * r >> 1), 15) >> 16;
    }
    return (fixed_16)(r - 1);
}

#endif
