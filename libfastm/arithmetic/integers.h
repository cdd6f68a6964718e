/* Conversions from and to integers. */
#include "format.h"

INLINE soft_word SOFT(from_32_bits)(soft_word sign, uint32_t size)
{
    if (size == 0) {
        return 0;
    }
    soft_word head = SOFT(head)(sign, SOFT_BIAS + 31 - fastm_soft_align_left_f32(&size));
    soft_word cut = head + ((soft_word)size << (SOFT_WIDTH - 32) >> SOFT_EXPONENT_BITS);
    return SOFT_WIDTH == 32 ? SOFT(rounded)(cut, size << (32 - SOFT_EXPONENT_BITS)) : cut;
}

INLINE soft_word SOFT(from_64_bits)(soft_word sign, uint64_t size)
{
    if (size >> 32 == 0) {
        return SOFT(from_32_bits)(sign, (uint32_t)size);
    }
    soft_word head = SOFT(head)(sign, SOFT_BIAS + 63 - fastm_soft_align_left_f64(&size));
    soft_word kept = (soft_word)(size >> (64 - SOFT_WIDTH));
    uint32_t rest = (uint32_t)kept << (32 - SOFT_EXPONENT_BITS);
    return SOFT(rounded)(head + (kept >> SOFT_EXPONENT_BITS),
                         rest | (SOFT_WIDTH == 32 && (uint32_t)size != 0));
}

SOFT_ENTRY soft_word SOFT(from_uint32)(uint32_t a)
{
    return SOFT(from_32_bits)(0, a);
}

SOFT_ENTRY soft_word SOFT(from_int32)(int32_t a)
{
    return SOFT(from_32_bits)((soft_word)a & SOFT_SIGN, a < 0 ? -(uint32_t)a : (uint32_t)a);
}

SOFT_ENTRY soft_word SOFT(from_uint64)(uint64_t a)
{
    return SOFT(from_64_bits)(0, a);
}

SOFT_ENTRY soft_word SOFT(from_int64)(int64_t a)
{
    return SOFT(from_64_bits)(a < 0 ? SOFT_SIGN : 0, a < 0 ? -(uint64_t)a : (uint64_t)a);
}

/* The whole part of |a|, which is in [2^power, 2^(power + 1)) for a power from 0 to 31. */
INLINE uint32_t SOFT(whole_part)(soft_word a, int32_t power)
{
    return SOFT(top)(a << SOFT_EXPONENT_BITS | SOFT_SIGN) >> (31 - power);
}

/* C leaves the result open if it does not fit. As in libgcc, it is then the end of the range on
 * the side of the sign, for NaN too. */
SOFT_ENTRY int32_t SOFT(to_int32)(soft_word a)
{
    int32_t power = SOFT(exponent)(a) - SOFT_BIAS;
    if (power < 0) {
        return 0;
    }
    if (UNLIKELY(power > 30)) {
        return SOFT(is_negative)(a) ? INT32_MIN : INT32_MAX;
    }
    int32_t size = (int32_t)SOFT(whole_part)(a, power);
    return SOFT(is_negative)(a) ? -size : size;
}

SOFT_ENTRY uint32_t SOFT(to_uint32)(soft_word a)
{
    if (SOFT_UNSIGNED_WRAPS && UNLIKELY(a > SOFT_INFINITY)) {
        return (uint32_t)SOFT(to_int32)(a);
    }
    int32_t power = SOFT(exponent)(a) - SOFT_BIAS;
    if (power < 0 || SOFT(is_negative)(a)) {
        return 0;
    }
    return UNLIKELY(power > 31) ? UINT32_MAX : SOFT(whole_part)(a, power);
}
