/* The encodings of doubles: their special values, and the way to and from wide numbers. */
#ifndef FASTM_ROUNDED_DOUBLES_H
#define FASTM_ROUNDED_DOUBLES_H

#include "../instance/prelude.h"
#include "wide.h"

/* On AVR this is long double. */
typedef TYPE_OF(64) binary64;

#define F64_SIGN (UINT64_C(1) << 63)
#define F64_QUIET (UINT64_C(1) << 51)
#define F64_POWER(exponent) ((uint64_t)(1023 + (exponent)) << 52)
#define F64_INFINITY F64_POWER(1024)

union f64_encoding {
    binary64 number;
    uint64_t bits;
};

INLINE uint64_t f64_bits(binary64 x)
{
    uint64_t bits = ((union f64_encoding){.number = x}).bits;
    HIDE_BITS(bits);
    return bits;
}

INLINE binary64 f64_number(uint64_t bits)
{
    HIDE_BITS(bits);
    UNPOOL_ENCODING(bits);
    return ((union f64_encoding){.bits = bits}).number;
}

INLINE uint64_t f64_size(uint64_t bits)
{
    return bits << 1 >> 1;
}

INLINE uint64_t f64_signed(uint64_t size, bool is_negative)
{
    return size | (uint64_t)is_negative << 63;
}

INLINE bool f64_is_negative(uint64_t bits)
{
    return bits >> 63 != 0;
}

/* Whether |x| < 2^exponent. */
INLINE bool f64_is_below(uint64_t bits, int exponent)
{
    return (uint32_t)(bits >> 32) << 1 < (uint32_t)(F64_POWER(exponent) >> 31);
}

/* The result for an argument that is NaN or outside the domain. It keeps the argument's sign. */
OUTLINE uint64_t f64_nan_for(uint64_t x)
{
    if (f64_size(x) <= F64_INFINITY) {
        report_domain_error();
    } else if ((x & F64_QUIET) == 0) {
        report_signaling_nan();
    }
    return x | fixed_unpooled(F64_INFINITY | F64_QUIET);
}

/* The same for an angle. On a host an infinity gives a NaN with the sign of the CPU's own. */
INLINE uint64_t f64_nan_for_angle(uint64_t x)
{
    if (FASTM_HOST && f64_size(x) == F64_INFINITY) {
        volatile union {
            uint32_t bits;
            float number;
        } product = {0x7f800000}, zero = {0};
        product.number = product.number * zero.number;
        x = f64_signed(F64_INFINITY, product.bits >> 31 != 0);
    }
    return f64_nan_for(x);
}

/* A result that is inexact unless it is zero, such as the sine of a tiny x. */
INLINE uint64_t f64_tiny(uint64_t x)
{
    if (f64_is_below(x, -1022) && f64_size(x) != 0) {
        report_underflow();
    }
    return x;
}

/* a = |x|, for a finite x. */
OUTLINE void wide_from_f64(struct wide *a, uint64_t x, int count)
{
    const int field = (int)(f64_size(x) >> 52);
    wide_set(a, f64_signed(f64_size(x << 11), field != 0), field + (field == 0) - 1022, count);
}

/* Sets *size to the double nearest to a, which stands for an inexact result. It fails if that is in
 * doubt, which it never is in the full width.
 *
 * The first width's error is below 2^-72, which is 2^-19 of a last place. This allows twice that.
 */
OUTLINE bool wide_to_f64(uint64_t *size, const struct wide *a, int count)
{
    const uint32_t half = UINT32_C(1) << 31;
    const uint32_t doubt = UINT32_C(1) << (32 - 18);
    const int exponent = a->exponent < -1021 ? -1021 : a->exponent;
    fixed_limb places[FIRST_LIMBS];
    wide_align(places, a, exponent + 11, FIRST_LIMBS);
    const uint32_t rest = fixed_as(fixed_32, places[LIMBS_IN_64]);
    if (count != FULL_LIMBS && rest - (half - doubt) <= 2 * doubt) {
        return false;
    }
    *size = f64_tiny(((uint64_t)(exponent + 1021) << 52) + limbs_top(places) + (rest >= half));
    if (*size == 0) {
        report_underflow();
        report_range_error();
    }
    return true;
}

#endif
