/* Multiplication of fractions, from the widest product that the CPU has.
 *
 * fixed_product is exact and twice as wide as its factors, and so is fixed_multiply_add, a b + c +
 * d on 32-bit integers. fixed_multiply keeps the width. It leaves out the product of the low
 * halves, and so is too low by less than 3 units; by less than 1 if the CPU has the whole product,
 * or a factor's low half is zero. With a narrow multiply, 64 bits lose up to 7 units, or 3 for such
 * a factor. In a reproducible build it is always the top of the whole product. */
#ifndef FASTM_INTEGER_MULTIPLY_H
#define FASTM_INTEGER_MULTIPLY_H

#include "fraction.h"

INLINE fixed_32 fixed_product_16(fixed_16 a, fixed_16 b)
{
    return product_of_halves(a, b);
}

INLINE fixed_16 fixed_multiply_16(fixed_16 a, fixed_16 b)
{
    return (fixed_16)(fixed_product_16(a, b) >> 16);
}

#define FIXED_ROUGH_32 (FASTM_NARROW_MULTIPLY && !FASTM_SAME_BITS)

#if FASTM_NARROW_MULTIPLY
#define FIXED_NATIVE_BITS 16
/* An exact product takes twenty instructions, which is worth a call. */
#define FIXED_LONG OUTLINE

INLINE fixed_64 fixed_multiply_add_inline(fixed_32 a, fixed_32 b, fixed_32 c, fixed_32 d)
{
    return long_product_by_halves(a, b, c, d);
}

/* On an 8-bit CPU this too is worth a call. */
#if __SIZEOF_INT__ == 2
#define FIXED_ROUGH OUTLINE
#else
#define FIXED_ROUGH INLINE
#endif

FIXED_ROUGH fixed_32 fixed_multiply_32(fixed_32 a, fixed_32 b)
{
    return FIXED_ROUGH_32 ? rough_high_product(a, b)
                          : (fixed_32)(long_product_by_halves(a, b, 0, 0) >> 32);
}
#else
#define FIXED_NATIVE_BITS FASTM_REGISTER_BITS
#define FIXED_LONG INLINE

INLINE fixed_64 fixed_multiply_add_inline(fixed_32 a, fixed_32 b, fixed_32 c, fixed_32 d)
{
    /* GCC would multiply by a constant with few bits set in a long chain of shifts and sums. */
    if (FASTM_REGISTER_BITS == 32 && __builtin_constant_p(a) && a != 0) {
        a = opaque_32(a);
    }
    return (fixed_64)a * b + c + d;
}

INLINE fixed_32 fixed_multiply_32(fixed_32 a, fixed_32 b)
{
    return (fixed_32)(fixed_multiply_add_inline(a, b, 0, 0) >> 32);
}
#endif

FIXED_LONG fixed_64 fixed_product_32(fixed_32 a, fixed_32 b)
{
    return fixed_multiply_add_inline(a, b, 0, 0);
}

FIXED_LONG fixed_64 fixed_multiply_add(fixed_32 a, fixed_32 b, fixed_32 c, fixed_32 d)
{
    return fixed_multiply_add_inline(a, b, c, d);
}

#if FIXED_NATIVE_BITS == 64
#define FIXED_LONGER INLINE

INLINE fixed_128 fixed_product_64(fixed_64 a, fixed_64 b)
{
    return (fixed_128)a * b;
}

INLINE fixed_64 fixed_multiply_64(fixed_64 a, fixed_64 b)
{
    return fixed_high_half(fixed_product_64(a, b));
}
#else
#define FIXED_LONGER OUTLINE

OUTLINE fixed_128 fixed_product_64(fixed_64 a, fixed_64 b)
{
    fixed_32 a_high = (fixed_32)(a >> 32);
    fixed_32 b_high = (fixed_32)(b >> 32);
    fixed_64 low = fixed_product_32((fixed_32)a, (fixed_32)b);
    fixed_64 middle = fixed_multiply_add(a_high, (fixed_32)b, (fixed_32)(low >> 32), 0);
    fixed_64 other = fixed_multiply_add((fixed_32)a, b_high, (fixed_32)middle, 0);
    fixed_64 high =
        fixed_multiply_add(a_high, b_high, (fixed_32)(middle >> 32), (fixed_32)(other >> 32));
    return fixed_from_halves(high, other << 32 | (fixed_32)low);
}

FIXED_LONG fixed_64 fixed_multiply_64(fixed_64 a, fixed_64 b)
{
    fixed_32 a_high = (fixed_32)(a >> 32);
    fixed_32 b_high = (fixed_32)(b >> 32);
    if (FASTM_SAME_BITS) {
        fixed_32 low = (fixed_32)(fixed_product_32((fixed_32)a, (fixed_32)b) >> 32);
        fixed_64 cross = fixed_product_32(a_high, (fixed_32)b) + low;
        fixed_64 other = fixed_product_32((fixed_32)a, b_high) + (fixed_32)cross;
        return fixed_multiply_add(a_high, b_high, (fixed_32)(cross >> 32), (fixed_32)(other >> 32));
    }
    /* Here a call would take a third as long as all the rest, and this order moves no register. */
    if (FASTM_THUMB_1) {
        fixed_32 middle = fixed_multiply_32((fixed_32)b, a_high);
        return fixed_multiply_add_inline(b_high, a_high, fixed_multiply_32((fixed_32)a, b_high),
                                         middle);
    }
    fixed_32 middle = fixed_multiply_32(a_high, (fixed_32)b);
    return fixed_multiply_add(a_high, b_high, middle, fixed_multiply_32((fixed_32)a, b_high));
}
#endif

FIXED_LONGER fixed_128 fixed_multiply_128(fixed_128 a, fixed_128 b)
{
    fixed_128 sum = fixed_product_64(fixed_high_half(a), fixed_high_half(b));
    fixed_128 cross = fixed_product_64(fixed_high_half(a), fixed_low_half(b));
    sum = fixed_add(sum, fixed_right(cross, 64));
    cross = fixed_product_64(fixed_low_half(a), fixed_high_half(b));
    return fixed_add(sum, fixed_right(cross, 64));
}

/* A narrow multiply needs only two products for this. */
INLINE fixed_32 fixed_square_32(fixed_32 a)
{
    if (!FIXED_ROUGH_32) {
        return fixed_multiply_32(a, a);
    }
    fixed_32 cross = fixed_right(product_of_halves(a >> 16, low_16(a)), 15);
    return opaque_32(product_of_halves(a >> 16, a >> 16) + cross);
}

/* The units that fixed_multiply may lose in this width. */
INLINE int fixed_most_lost(int bits)
{
    return FIXED_ROUGH_32 && bits == 64 ? 7 : 3;
}

#define fixed_multiply(a, b) FIXED_PICK(fixed_multiply, a)(a, b)
#define fixed_product(a, b) JOIN(fixed_product_, SHORT_BITS)(a, b)

#endif
