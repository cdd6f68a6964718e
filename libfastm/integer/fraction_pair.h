/* The operations of fraction.h on 128 bits, where the compiler has no such integer. */
#ifndef FASTM_INTEGER_FRACTION_PAIR_H
#define FASTM_INTEGER_FRACTION_PAIR_H

#include "../arch/integer_instructions.h"

typedef struct {
    uint64_t high, low;
} fixed_128;

/* clang-format off */
#define FIXED_128(high, low) {high, low}
/* clang-format on */

INLINE fixed_128 fixed_from_halves(uint64_t high, uint64_t low)
{
    return (fixed_128){high, low};
}

INLINE uint64_t fixed_high_half(fixed_128 a)
{
    return a.high;
}

INLINE uint64_t fixed_low_half(fixed_128 a)
{
    return a.low;
}

INLINE fixed_128 fixed_128_from_128(fixed_128 a)
{
    return (fixed_128){fixed_unpooled(a.high), fixed_unpooled(a.low)};
}

INLINE fixed_128 fixed_add_128(fixed_128 a, fixed_128 b)
{
    uint64_t low = a.low + b.low;
    return (fixed_128){a.high + b.high + (low < a.low), low};
}

INLINE fixed_128 fixed_subtract_128(fixed_128 a, fixed_128 b)
{
    return (fixed_128){a.high - b.high - (a.low < b.low), a.low - b.low};
}

INLINE fixed_128 fixed_or_128(fixed_128 a, fixed_128 b)
{
    return (fixed_128){a.high | b.high, a.low | b.low};
}

INLINE fixed_128 fixed_flip_128(fixed_128 a, bool holds)
{
    uint64_t mask = -(uint64_t)holds;
    return (fixed_128){a.high ^ mask, a.low ^ mask};
}

INLINE fixed_128 fixed_keep_128(fixed_128 a, bool holds)
{
    uint64_t mask = -(uint64_t)holds;
    return (fixed_128){a.high & mask, a.low & mask};
}

INLINE bool fixed_less_128(fixed_128 a, fixed_128 b)
{
    return a.high == b.high ? a.low < b.low : a.high < b.high;
}

/* The bits that cross between the halves move in two steps, since a count of 0 is allowed. */
INLINE fixed_128 fixed_left_128(fixed_128 a, int count)
{
    if (count >= 64) {
        return (fixed_128){a.low << (count - 64), 0};
    }
    return (fixed_128){a.high << count | a.low >> 1 >> (63 - count), a.low << count};
}

INLINE fixed_128 fixed_right_128(fixed_128 a, int count)
{
    if (count >= 64) {
        return (fixed_128){0, a.high >> (count - 64)};
    }
    return (fixed_128){a.high >> count, a.low >> count | a.high << 1 << (63 - count)};
}

#endif
