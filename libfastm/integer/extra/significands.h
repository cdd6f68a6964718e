/* Numbers with all their digits, for fmod, hypot and the roots. Their bounds do not follow the
 * precision, so they work in wide words, and give the same bits at every precision. */
#ifndef INSTANCE_INTEGER_EXTRA_SIGNIFICANDS_H
#define INSTANCE_INTEGER_EXTRA_SIGNIFICANDS_H

#include "../format.h"

/* A significand in [1/2, 1) and its exponent field, which is below 1 for a subnormal number. */
struct full_number {
    fixed_wide significand;
    int field;
};

/* For a finite magnitude but zero. */
INLINE struct full_number unpack_in_full(fixed_wide magnitude)
{
    int field = (int)fixed_right(head_of(magnitude), 31 - FIELD_BITS);
    if (LIKELY(field != 0)) {
        return (struct full_number){significand_of(magnitude), field};
    }
    fixed_wide fraction = fixed_left(magnitude, FIELD_BITS + 1);
    int zeros = fixed_normalize(&fraction, FORMAT_DIGITS - 2);
    return (struct full_number){fraction, -zeros};
}

/* The low word of a product of whole numbers. Without a long multiply, C would call a helper. */
INLINE fixed_wide product_low_word(fixed_wide a, fixed_wide b)
{
    if (FORMAT == 32 || !FASTM_NARROW_MULTIPLY) {
        return a * b;
    }
    fixed_32 cross = head_of(a) * (fixed_32)b + (fixed_32)a * head_of(b);
    return (fixed_wide)(fixed_product_32((fixed_32)a, (fixed_32)b) + ((fixed_64)cross << 32));
}

/* The same, for a b below 2^16. */
INLINE fixed_wide product_by_half(fixed_wide a, fixed_32 b)
{
    if (FORMAT == 32 || !FASTM_NARROW_MULTIPLY) {
        return a * b;
    }
    fixed_32 low = product_of_halves(low_16((fixed_32)a), b);
    fixed_32 middle = product_of_halves((fixed_32)a >> 16, b) + (low >> 16);
    fixed_32 high = head_of(a) * b + (middle >> 16);
    low = (fixed_32)a * b;
    return (fixed_wide)((fixed_64)high << 32 | low);
}

/* The exponent field with the sign above it, so that of a negative number is beyond infinity's. */
INLINE int signed_field_of(fixed_wide x)
{
    return (int)fixed_right(head_of(x), 31 - FIELD_BITS);
}

INLINE bool is_normal_field(int field)
{
    return (unsigned)(field - 1) < FIELD_OF_INFINITY - 1;
}

INLINE bool is_finite_magnitude(fixed_wide magnitude)
{
    return head_of(magnitude) < HEAD_OF_FIELD(FIELD_OF_INFINITY);
}

/* The magnitude of a result with this sign that overflows: infinity, unless a host's caller rounds
 * it toward zero. */
INLINE fixed_wide overflowed_magnitude(uint32_t sign)
{
    report_overflow();
    bool is_finite = HAS_HOST_RULES && (product_by_cpu(sign | 0x7f000000, 0x7f000000) & 1);
    return ENCODING_OF_FIELD(FIELD_OF_INFINITY) - is_finite;
}

/* The same for one that vanishes: zero, unless a host's caller rounds it away from zero. */
INLINE fixed_wide vanished_magnitude(uint32_t sign)
{
    report_range_error();
    return HAS_HOST_RULES ? product_by_cpu(sign | 0x00800000, 0x00800000) & 1 : 0;
}

/* The result for two magnitudes of which one or both are NaN: the greater, once quiet. An x87 may
 * have quieted either on its way here, which must not change the choice. */
INLINE fixed_wide greater_quiet_nan(fixed_wide a, fixed_wide b)
{
    a = is_nan_encoding(a) ? quieted_nan(a) : a;
    b = is_nan_encoding(b) ? quieted_nan(b) : b;
    return a < b ? b : a;
}

#endif
