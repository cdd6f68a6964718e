/* The few steps on integers that some compiler does badly for some CPU. */
#ifndef FASTM_ARCH_INTEGER_INSTRUCTIONS_H
#define FASTM_ARCH_INTEGER_INSTRUCTIONS_H

#include "integer_unit.h"

/* The same value, about which the compiler now knows nothing. */
INLINE uint32_t opaque_32(uint32_t a)
{
#if !defined(__AVR__) || !defined(__clang__)
    __asm__("" : "+r"(a));
#endif
    return a;
}

/* On Thumb-2, has these operands of an asm all ready at one point. */
#ifdef __thumb2__
#define ARM_FENCE(...) __asm__("" : __VA_ARGS__)
#else
#define ARM_FENCE(...) ((void)0)
#endif

INLINE uint32_t low_16(uint32_t a)
{
#if FASTM_THUMB_1 && __ARM_ARCH >= 6 && !defined(__clang__)
    /* GCC would use two shifts. */
    if (!__builtin_constant_p(a & 0xffff)) {
        __asm__("uxth %0, %1" : "=l"(a) : "l"(a));
        return a;
    }
#endif
    return a & 0xffff;
}

#if defined(__AVR__) && !defined(__clang__)
#include "avr.h"
#else
/* Of two numbers below 2^16, or here any whose product fits. */
INLINE uint32_t product_of_halves(uint32_t a, uint32_t b)
{
    return a * b;
}

INLINE uint32_t shifted_left_32(uint32_t a, int count)
{
    return a << count;
}

INLINE uint32_t shifted_right_32(uint32_t a, int count)
{
    return a >> count;
}
#endif

/* Thumb's own right shift takes a count up to 255, which C's does not. The tests' copies of its
 * code do the same. */
#define LONGEST_SHIFT_32                                                                           \
    ((IS_SET(__thumb__) | IS_SET(FASTM_FORCE_narrow) | IS_SET(FASTM_FORCE_SHORT_PRODUCTS)) ? 255   \
                                                                                           : 31)

INLINE uint32_t shifted_far_right_32(uint32_t a, int count)
{
#ifdef __thumb2__
    __asm__("lsr %0, %1, %2" : "=r"(a) : "r"(a), "r"(count));
    return a;
#elif FASTM_THUMB_1
    __asm__(".syntax unified\nlsrs %0, %1" : "+l"(a) : "l"(count) : "cc");
    return a;
#elif LONGEST_SHIFT_32 == 255
    return (count & 255) < 32 ? a >> (count & 255) : 0;
#else
    return shifted_right_32(a, count);
#endif
}

/* a + b / 256, rounded to nearest. */
INLINE uint32_t plus_rounded_top_24(uint32_t a, uint32_t b)
{
#ifdef __thumb2__
    __asm__("lsrs %1, %1, #8; adc %0, %2, %1" : "=r"(a), "+&r"(b) : "r"(a) : "cc");
    return a;
#elif FASTM_THUMB_1
    __asm__(".syntax unified\nlsrs %1, #8; adcs %0, %1" : "+l"(a), "+&l"(b) : : "cc");
    return a;
#else
    return a + ((shifted_right_32(b, 7) + 1) >> 1);
#endif
}

/* c + a b for signed fractions, rounded to nearest. Compilers do not find the instruction. */
INLINE int32_t rounded_multiply_add(int32_t a, int32_t b, int32_t c)
{
#if defined(__thumb2__) && defined(__ARM_FEATURE_DSP)
    if (__builtin_constant_p(c) && c == 0) {
        __asm__("smmulr %0, %1, %2" : "=r"(c) : "r"(a), "r"(b));
    } else {
        __asm__("smmlar %0, %1, %2, %3" : "=r"(c) : "r"(a), "r"(b), "r"(c));
    }
    return c;
#else
    return (int32_t)((uint32_t)c + (uint32_t)(((int64_t)a * b + 0x80000000) >> 32));
#endif
}

/* a b + c + d, from four products of halves. */
INLINE uint64_t long_product_by_halves(uint32_t a, uint32_t b, uint32_t c, uint32_t d)
{
#if FASTM_THUMB_1 && __ARM_ARCH >= 6
    /* With the carry flag, this takes fewer steps and registers than C. */
    uint32_t left;
    uint32_t right;
    uint32_t low;
    __asm__(".syntax unified\n"
            "uxth %2, %0; lsrs %0, #16; uxth %3, %1; lsrs %1, #16; movs %4, %2;"
            "muls %4, %3; muls %3, %0; muls %2, %1; muls %1, %0;"
            "lsls %0, %3, #16; lsrs %3, #16; adds %0, %4; adcs %1, %3;"
            "lsls %4, %2, #16; lsrs %2, #16; adds %0, %4; adcs %1, %2"
            : "+&l"(a), "+&l"(b), "=&l"(left), "=&l"(right), "=&l"(low)
            :
            : "cc");
    if (!__builtin_constant_p(c | d) || (c | d) != 0) {
        __asm__(".syntax unified\n"
                "movs %2, #0; adds %0, %3; adcs %1, %2; adds %0, %4; adcs %1, %2"
                : "+&l"(c), "+&l"(b), "=&l"(low)
                : "l"(a), "l"(d)
                : "cc");
        a = c;
    }
    return (uint64_t)b << 32 | a;
#else
    uint32_t low = product_of_halves(low_16(a), low_16(b)) + low_16(c) + low_16(d);
    uint32_t middle = product_of_halves(a >> 16, low_16(b)) + (low >> 16) + (c >> 16);
    uint32_t other = product_of_halves(low_16(a), b >> 16) + low_16(middle) + (d >> 16);
    uint32_t high = product_of_halves(a >> 16, b >> 16) + (middle >> 16) + (other >> 16);
    return (uint64_t)high << 32 | other << 16 | low_16(low);
#endif
}

/* The top of a b from three products of halves, without that of the low ones. */
INLINE uint32_t rough_high_product(uint32_t a, uint32_t b)
{
#if FASTM_THUMB_1 && __ARM_ARCH >= 6
    /* Compilers keep every half alive, and run out of low registers. */
    if (!__builtin_constant_p(a & 0xffff) && !(__builtin_constant_p(b & 0xffff) && !(b & 0xffff))) {
        uint32_t high;
        uint32_t part;
        __asm__(".syntax unified\n"
                "lsrs %1, %3, #16; uxth %2, %0; lsrs %0, #16; muls %2, %1; muls %1, %0;"
                "lsrs %2, #16; adds %1, %2; uxth %2, %3; muls %0, %2; lsrs %0, #16; adds %0, %1"
                : "+&l"(a), "=&l"(high), "=&l"(part)
                : "l"(b)
                : "cc");
        return a;
    }
#elif defined(__AVR_HAVE_MUL__) && !defined(__clang__)
    return rough_high_product_in_place(a, b);
#endif
    uint32_t cross = (product_of_halves(a >> 16, low_16(b)) >> 16) +
                     (product_of_halves(low_16(a), b >> 16) >> 16);
    /* Or GCC merges these sums with the caller's. */
    return opaque_32(product_of_halves(a >> 16, b >> 16) + cross);
}

/* On RV32, GCC keeps a file's long constants in one section, which the linker cannot thin out.
 * Built from two halves, each stays in the functions that use it. */
INLINE uint64_t fixed_unpooled(uint64_t a)
{
#if defined(__riscv) && FASTM_REGISTER_BITS == 32
    uint32_t high = (uint32_t)(a >> 32);
    uint32_t low = (uint32_t)a;
    if (__builtin_constant_p(a) && low != 0) {
        return (uint64_t)opaque_32(high) << 32 | opaque_32(low);
    }
#endif
    return a;
}

/* A constant float or double would join that pool too, unless its encoding passes through here. */
#ifdef __riscv
#define UNPOOL_ENCODING(integer) __asm__("" : "+r"(integer))
#else
#define UNPOOL_ENCODING(integer) ((void)0)
#endif

#endif
