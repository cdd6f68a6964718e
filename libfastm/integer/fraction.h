/* Unsigned fractions in [0, 1) of 16, 32, 64 and 128 bits. A 32-bit CPU has no 128-bit integer, so
 * the algorithms go through these operations, which pick the width from their first argument. Sums
 * wrap around, and a shift is by less than the width. */
#ifndef FASTM_INTEGER_FRACTION_H
#define FASTM_INTEGER_FRACTION_H

#include "../arch/integer_instructions.h"

typedef uint16_t fixed_16;
typedef uint32_t fixed_32;
typedef uint64_t fixed_64;

#if FASTM_REGISTER_BITS == 64
__extension__ typedef unsigned __int128 fixed_128;
#define FIXED_128(high, low) ((fixed_128)(high) << 64 | (low))
#define FIXED_WIDTH 128
#include "fraction_native.h"
#else
#include "fraction_pair.h"
#endif

#define FIXED_WIDTH 64
#include "fraction_native.h"
#define FIXED_WIDTH 32
#include "fraction_native.h"
#define FIXED_WIDTH 16
#include "fraction_native.h"

/* clang-format off */
#define FIXED_PICK(operation, value) _Generic((value), \
    fixed_16: JOIN(operation, _16), fixed_32: JOIN(operation, _32), \
    fixed_64: JOIN(operation, _64), fixed_128: JOIN(operation, _128))
/* clang-format on */

#define fixed_add(a, b) FIXED_PICK(fixed_add, a)(a, b)
#define fixed_subtract(a, b) FIXED_PICK(fixed_subtract, a)(a, b)
#define fixed_or(a, b) FIXED_PICK(fixed_or, a)(a, b)
#define fixed_not(a) FIXED_PICK(fixed_flip, a)(a, true)
#define fixed_flip(a, holds) FIXED_PICK(fixed_flip, a)(a, holds)
#define fixed_keep(a, holds) FIXED_PICK(fixed_keep, a)(a, holds)
#define fixed_less(a, b) FIXED_PICK(fixed_less, a)(a, b)
#define fixed_left(a, count) FIXED_PICK(fixed_left, a)(a, count)
#define fixed_right(a, count) FIXED_PICK(fixed_right, a)(a, count)
/* holds ? a : b. Knowing nothing of the three, the compiler has no use for a branch. */
#define fixed_either(holds, a, b)                                                                  \
    __extension__({                                                                                \
        bool which = (holds);                                                                      \
        __typeof__(a) if_true = (a);                                                               \
        __typeof__(a) if_false = (b);                                                              \
        __asm__("" : "+r"(which), "+r"(if_true), "+r"(if_false));                                  \
        which ? if_true : if_false;                                                                \
    })
/* The same fraction in another width, truncated. */
#define fixed_as(type, a) FIXED_PICK(JOIN(type, _from), a)(a)
/* The fraction with only this bit set; bit 0 is worth 1/2. */
#define fixed_bit(type, bit) fixed_right(fixed_as(type, (fixed_32)1 << 31), bit)
#define fixed_top_16(a) ((fixed_16)(fixed_as(fixed_32, a) >> 16))
#define fixed_zero(type) fixed_as(type, (fixed_32)0)

#endif
