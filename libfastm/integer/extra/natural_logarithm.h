/* log x for a float within 1 ULP, in two long products.
 *
 * For x = 2^e m with m in [1, 2), let 1 + j/32 be nearest to m, and c its reciprocal in 11 bits.
 * Then r = m c - 1 is exact, |r| < 1/64, and log x = e log 2 - log c + r slope(r). From m = 1.42 up
 * a factor of 2 moves from m to e, so that only the last two terms can cancel. Their sum has 64
 * bits. Its error is 2^-27 of the last term, which is never larger than the sum. */
#ifndef INSTANCE_INTEGER_EXTRA_NATURAL_LOGARITHM_H
#define INSTANCE_INTEGER_EXTRA_NATURAL_LOGARITHM_H

#include "binary_logarithm.h"
#include "logarithm_cells.h"

/* 2^30 log(1 + r) / r, from 2^34 r. */
INLINE int32_t natural_slope(int32_t r)
{
    int32_t third = (int32_t)opaque_32((fixed_32)(LOGARITHM_THIRD - (r >> 19)));
    int32_t half = INT32_C(0x40000000) - ((r >> 13) * third >> 7);
    return INT32_C(0x40000000) - (int32_t)((int64_t)r * half >> 35);
}

/* e log 2 + rest, in units of 2^(places - 32), for an e above 0 and a rest in those of 2^-32. The
 * 11 bits of log 2 that follow its first 21 are so nearly zeros that e does not magnify their loss
 * beyond 2^-28 of the sum. */
INLINE fixed_32 with_binades(fixed_32 e, int32_t rest, int places)
{
    return e * (((LOG_OF_2 >> (places - 1)) + 1) >> 1) + (fixed_32)(rest >> places);
}

/* For the encoding of a finite x above 0, with a field below 1 if x is subnormal. */
INLINE struct binary_logarithm natural_logarithm_of(int32_t x)
{
    const int32_t half_cell = INT32_C(1) << 17;
    int32_t fraction = x & 0x7fffff;
    fixed_64 cell = logarithm_cells[(fraction + half_cell) >> 18];
    int32_t r = (int32_t)((fixed_32)(fraction | 0x800000) * low_16((fixed_32)cell));
    fixed_64 sum = cell + (fixed_64)((int64_t)r * natural_slope(r));
    int32_t e = (x - (126 * 64 + 2 * FIRST_HALVED_CELL - 1) * half_cell) >> 23;
    int32_t rest = (int32_t)(sum >> 32);
    if (e == 0) {
        if (UNLIKELY(rest == 0)) {
            return (struct binary_logarithm){.is_zero = true};
        }
        sum = fixed_flip(sum, rest < 0);
        fixed_32 high = (fixed_32)(sum >> 32);
        int zeros = fixed_normalize(&high, FORMAT_DIGITS);
        high |= fixed_right((fixed_32)sum, 32 - zeros);
        return (struct binary_logarithm){high, 0, zeros, (uint32_t)rest & HEAD_SIGN, false};
    }
    fixed_32 size = (fixed_32)(e < 0 ? -e : e);
    rest ^= e >> 31;
    int places = 2;
    fixed_32 high = with_binades(size, rest, 2);
    if (size > 5) {
        places = 7;
        high = with_binades(size, rest, 7);
    }
    int zeros = fixed_normalize(&high, 5);
    return (struct binary_logarithm){high, 0, zeros - places, (uint32_t)e & HEAD_SIGN, false};
}

#endif
