/* Taking a number apart and putting one together. An encoding is IEEE 754's sign, exponent field
 * and fraction in a wide word, and its head is the top 32 bits of that. */
#ifndef INSTANCE_INTEGER_FORMAT_H
#define INSTANCE_INTEGER_FORMAT_H

#include "word.h"

#define FIELD_OF_ONE ((1 << (FIELD_BITS - 1)) - 1)
#define FIELD_OF_INFINITY ((1 << FIELD_BITS) - 1)
#define HEAD_SIGN 0x80000000U
#define HEAD_OF_FIELD(field) ((uint32_t)(field) << (31 - FIELD_BITS))
#define ENCODING_OF_FIELD(field) fixed_as(fixed_wide, HEAD_OF_FIELD(field))

/* Whether an encoding has digits beyond its format's. Packing then keeps them, for one rounding
 * when the number is stored. */
#define ROUNDS_WHEN_STORED (WIDE_BITS > FIELD_BITS + FORMAT_DIGITS)

#if IS_WIDENED
typedef fixed_wide real;
#else
typedef SCALAR_TYPE real;
#endif

#if IS_WIDENED
INLINE fixed_wide encoding_of(real x)
{
    return x;
}

INLINE real real_of_encoding(fixed_wide encoding)
{
    return encoding;
}
#elif FORMAT == 80
/* x87 numbers travel as binary128, which has the same exponents. */
INLINE fixed_wide encoding_of(real x)
{
    union {
        real number;
        struct x87_fields fields;
    } as = {x};
    HIDE_BITS(as.fields.head);
    uint64_t fraction = as.fields.significand << 1;
    return fixed_from_halves((uint64_t)as.fields.head << 48 | fraction >> 16, fraction << 48);
}

INLINE real real_of_encoding(fixed_wide encoding)
{
    encoding = fixed_add(encoding, fixed_bit(fixed_wide, FIELD_BITS + FORMAT_DIGITS));
    uint16_t head = (uint16_t)(fixed_high_half(encoding) >> 48);
    uint64_t fraction = fixed_high_half(fixed_left(encoding, 16)) >> 1;
    uint64_t leading = (uint64_t)((head & FIELD_OF_INFINITY) != 0) << 63;
    union {
        struct x87_fields fields;
        real number;
    } as = {{leading | fraction, head}};
    HIDE_BITS(as.fields.head);
    return as.number;
}
#elif FORMAT == 128
INLINE fixed_wide encoding_of(real x)
{
    union {
        real number;
        uint64_t halves[2];
    } as = {x};
    HIDE_BITS(as.halves[HIGH_HALF_INDEX]);
    return fixed_from_halves(as.halves[HIGH_HALF_INDEX], as.halves[1 - HIGH_HALF_INDEX]);
}

INLINE real real_of_encoding(fixed_wide encoding)
{
    union {
        uint64_t halves[2];
        real number;
    } as;
    as.halves[HIGH_HALF_INDEX] = fixed_high_half(encoding);
    as.halves[1 - HIGH_HALF_INDEX] = fixed_low_half(encoding);
    HIDE_BITS(as.halves[HIGH_HALF_INDEX]);
    return as.number;
}
#else
INLINE fixed_wide encoding_of(real x)
{
    union {
        real number;
        fixed_wide encoding;
    } as = {x};
    HIDE_BITS(as.encoding);
    return as.encoding;
}

INLINE real real_of_encoding(fixed_wide encoding)
{
    union {
        fixed_wide encoding;
        real number;
    } as = {encoding};
    HIDE_BITS(as.encoding);
    UNPOOL_ENCODING(as.encoding);
    return as.number;
}
#endif

INLINE uint32_t head_of(fixed_wide encoding)
{
    return fixed_as(fixed_32, encoding);
}

INLINE int exponent_field_of(fixed_wide encoding)
{
    return (int)fixed_right(head_of(encoding) << 1, 32 - FIELD_BITS);
}

/* In [1/2, 1), for a normal number. */
INLINE fixed_wide significand_of(fixed_wide encoding)
{
    return fixed_or(fixed_left(encoding, FIELD_BITS), fixed_bit(fixed_wide, 0));
}

/* The encoding of |x|. These compare as the numbers do. */
INLINE fixed_wide magnitude_of(fixed_wide encoding)
{
    return fixed_right(fixed_left(encoding, 1), 1);
}

/* A field of 0 gives zero, and the largest an infinity. */
INLINE fixed_wide signed_power_of_two(uint32_t sign, int field)
{
    return fixed_as(fixed_wide, (uint32_t)(sign | HEAD_OF_FIELD(field)));
}

INLINE bool is_zero_wide(fixed_wide a)
{
    return !fixed_less(fixed_zero(fixed_wide), a);
}

INLINE bool is_nan_encoding(fixed_wide encoding)
{
    return fixed_less(ENCODING_OF_FIELD(FIELD_OF_INFINITY), magnitude_of(encoding));
}

/* The result for a NaN argument. */
INLINE fixed_wide quieted_nan(fixed_wide encoding)
{
    fixed_wide quiet = fixed_or(encoding, fixed_bit(fixed_wide, FIELD_BITS + 1));
    if (fixed_less(encoding, quiet)) {
        report_signaling_nan();
    }
    return quiet;
}

/* The result for an argument that is NaN or outside the domain. It has no sign. */
INLINE fixed_wide domain_nan(fixed_wide magnitude)
{
    if (is_nan_encoding(magnitude)) {
        (void)quieted_nan(magnitude);
    } else {
        report_domain_error();
    }
    return fixed_or(magnitude, fixed_as(fixed_wide, HEAD_OF_FIELD(2 * FIELD_OF_INFINITY + 1) >> 1));
}

/* A product of floats, as the CPU gives it in the caller's rounding mode. */
INLINE uint32_t product_by_cpu(uint32_t a, uint32_t b)
{
    volatile union {
        uint32_t bits;
        float number;
    } value = {a}, factor = {b};
    value.number = value.number * factor.number;
    return value.bits;
}

/* The result of an invalid operation. On a host it has the sign of the CPU's own, as glibc's has:
 * on x86 that prints as -nan. */
INLINE fixed_wide invalid_nan(fixed_wide magnitude)
{
    uint32_t sign = HAS_HOST_RULES ? product_by_cpu(0, 0x7f800000) & HEAD_SIGN : 0;
    return fixed_or(domain_nan(magnitude), signed_power_of_two(sign, 0));
}

/* The result for an infinity or NaN, which differ in their fraction. */
INLINE fixed_wide not_finite_nan(fixed_wide encoding)
{
    if (fixed_less(fixed_zero(fixed_wide), fixed_left(encoding, FIELD_BITS + 1))) {
        return quieted_nan(encoding);
    }
    if (HAS_HOST_RULES) {
        return invalid_nan(fixed_zero(fixed_wide));
    }
    report_domain_error();
    return fixed_or(encoding, fixed_bit(fixed_wide, FIELD_BITS + 1));
}

/* The result of an odd function whose argument is so small that it is its own result. */
INLINE fixed_wide tiny_result(fixed_wide x)
{
    if (exponent_field_of(x) == 0 && fixed_less(fixed_zero(fixed_wide), magnitude_of(x))) {
        report_underflow();
    }
    return x;
}

/* Gives a significand in [1/2, 1) a sign and a field of at least 1. Its leading bit, and any carry
 * from rounding, add to the field. A smaller significand with a field of 1 is subnormal. */
INLINE fixed_wide pack_encoding(uint32_t sign, int field, fixed_wide significand, bool rounds)
{
    fixed_wide head = fixed_as(fixed_wide, sign + fixed_left((fixed_32)field - 1, 31 - FIELD_BITS));
    if (!rounds || ROUNDS_WHEN_STORED) {
        return fixed_add(head, fixed_right(significand, FIELD_BITS));
    }
    if (WIDE_BITS == 32) {
        return fixed_as(fixed_wide, plus_rounded_top_24(head_of(head), head_of(significand)));
    }
    fixed_wide half = fixed_right(fixed_left(significand, WIDE_BITS - FIELD_BITS), WIDE_BITS - 1);
    return fixed_add(fixed_add(head, fixed_right(significand, FIELD_BITS)), half);
}

/* Only near the limit of its format does a result need rounding. */
#define ROUNDS (NOISE_BITS >= FORMAT_DIGITS)

/* The normal number value * 2^-scale, for a value with at most `most_zeros` leading zeros. */
INLINE fixed_wide pack_normal(uint32_t sign, fixed_word value, int scale, int most_zeros)
{
#if WORD_BITS == 32
    scale = fixed_normalize_roughly(&value, most_zeros, 1, scale);
#else
    scale += fixed_normalize(&value, most_zeros);
#endif
    return pack_encoding(sign, FIELD_OF_ONE - 1 - scale, fixed_as(fixed_wide, value), ROUNDS);
}

/* A significand in [1/2, 1) and its exponent field, which is below 1 for a subnormal number. */
struct unpacked_number {
    fixed_word significand;
    int field;
};

/* These two take a magnitude. */
INLINE struct unpacked_number unpack_normal(fixed_wide x)
{
    int field = (int)fixed_right(head_of(x), 31 - FIELD_BITS);
    return (struct unpacked_number){fixed_as(fixed_word, significand_of(x)), field};
}

/* For any finite x but zero. */
INLINE struct unpacked_number unpack_subnormal(fixed_wide x)
{
    if (exponent_field_of(x) != 0) {
        return unpack_normal(x);
    }
    fixed_wide fraction = fixed_left(x, FIELD_BITS + 1);
    int zeros = fixed_normalize(&fraction, FORMAT_DIGITS - 2);
    return (struct unpacked_number){fixed_as(fixed_word, fraction), -zeros};
}

/* The number value * 2^-scale, for a value with at most `most_zeros` leading zeros. It may be
 * subnormal, which is an underflow unless it stands for an exact zero. */
INLINE fixed_wide pack_small(uint32_t sign, fixed_word value, int scale, int most_zeros,
                             bool is_zero)
{
    int field = FIELD_OF_ONE - 1 - scale - fixed_normalize(&value, most_zeros);
    fixed_wide significand = fixed_as(fixed_wide, value);
    if (UNLIKELY(field < 1)) {
        if (!is_zero && !IS_WIDENED) {
            report_underflow();
            if (1 - field > FORMAT_DIGITS) {
                report_range_error();
            }
        }
        significand =
            WIDE_BITS == 32
                ? fixed_as(fixed_wide, shift_right_far(value, 1 - field))
                : fixed_right(significand, field > 1 - WIDE_BITS ? 1 - field : WIDE_BITS - 1);
        /* A widened number is reported once it is rounded, so only an exact zero may be zero. */
        if (IS_WIDENED) {
            fixed_wide last_place = fixed_bit(fixed_wide, WIDE_BITS - FIELD_BITS - 1);
            significand = fixed_keep(fixed_or(significand, last_place), !is_zero);
        }
        field = 1;
    }
    return pack_encoding(sign, field, significand, true);
}

#endif
