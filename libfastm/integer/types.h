/* The integer back end's types. */
#ifndef FASTM_INTEGER_TYPES_H
#define FASTM_INTEGER_TYPES_H

#include "multiply.h"

/* The word holds the digits that the precision needs. A short word is its upper half where that is
 * cheaper to multiply, and otherwise the word itself. A wide word holds a whole number of the
 * format, and a long word the product of two words of up to 64 bits. */
#define fixed_word JOIN(fixed_, WORD_BITS)
#define fixed_short JOIN(fixed_, SHORT_BITS)
#define fixed_wide JOIN(fixed_, WIDE_BITS)
#define fixed_long JOIN(fixed_, LONG_BITS)

/* z (c0 - z (c1 - z (c2 - ...))). The first `long_terms` need a whole word; the rest fit a short
 * word after a left shift by `tail_shift`. The terms follow this in their table. */
struct series_shape {
    uint8_t count, long_terms, tail_shift;
};

/* What became of an angle: a tiny one needs no reduction. */
enum reduction { ANGLE_REDUCED, ANGLE_TINY, ANGLE_NOT_FINITE };

struct x87_fields {
    uint64_t significand;
    uint16_t head;
};

#define HIGH_HALF_INDEX (__BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__)

#endif
