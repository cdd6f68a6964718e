/* Scalar primitives for x86-64. Signs and conditions stay in the SSE registers and nothing
 * branches; C has no way to say that, hence the assembly, in both of its dialects. */
#ifndef INSTANCE_ARCH_X86_SCALAR_H
#define INSTANCE_ARCH_X86_SCALAR_H

#include "scalar_bits.h"

#define X86_THREE_OPERANDS " {%2, %1, %0|%0, %1, %2}"
#define X86_FOUR_OPERANDS " {%3, %2, %1, %0|%0, %1, %2, %3}"

#undef X86_APPLY
#undef X86_PREFIX
#if FUSED
#define X86_PREFIX "v"
#define X86_APPLY(instruction, a, constraint, b)                                                   \
    __asm__("v" instruction X86_THREE_OPERANDS : "=x"(a) : "x"(a), constraint(b))
#else
#define X86_PREFIX
#define X86_APPLY(instruction, a, constraint, b)                                                   \
    __asm__(instruction " {%1, %0|%0, %1}" : "+x"(a) : constraint(b))
#endif

#define X86_SCALAR(instruction) instruction BY_FORMAT("ss", "sd")

/* Given the choice, clang always goes through memory. */
#ifdef __clang__
#define X86_OPERAND "x"
#else
#define X86_OPERAND "xm"
#endif

/* All ones or all zeros. */
typedef real condition;

/* Only the sign bit may be set. */
typedef real sign_flag;

/* A count of quarter turns, from bit QUADRANT_BIT up. Two bits matter. */
typedef real quadrant;

typedef struct {
    real value;
    quadrant place;
} quotient;

TABLE lane_bits sign_bit_mask __attribute__((vector_size(16))) = {LANE_SIGN_BIT};

INLINE real as_rounded(real x)
{
    return x;
}

/* a * b + c, rounded once where the instance is FUSED. */
INLINE real multiply_add(real a, real b, real c)
{
#if FUSED
    return BY_FORMAT(__builtin_fmaf, __builtin_fma)(a, b, c);
#else
    return a * b + c;
#endif
}

INLINE real square_root_of(real x)
{
    X86_APPLY(X86_SCALAR("sqrt"), x, "x", x);
    return x;
}

INLINE real minimum(real a, real b)
{
    X86_APPLY(X86_SCALAR("min"), a, X86_OPERAND, b);
    return a;
}

INLINE real maximum(real a, real b)
{
    X86_APPLY(X86_SCALAR("max"), a, X86_OPERAND, b);
    return a;
}

INLINE sign_flag sign_of(real x)
{
    X86_APPLY("andps", x, "m", sign_bit_mask);
    return x;
}

INLINE real flip_sign(real x, sign_flag flip)
{
    X86_APPLY("xorps", x, "x", flip);
    return x;
}

INLINE sign_flag sign_product(sign_flag a, sign_flag b)
{
    return flip_sign(a, b);
}

/* The steps of bit_steps.h, without the journey to a general register and back. */

typedef lane_bits register_bits __attribute__((vector_size(16)));

INLINE real keep_bits(real x, lane_bits mask)
{
    X86_APPLY("andps", x, X86_OPERAND, (register_bits){mask});
    return x;
}

INLINE real offset_bits(real x, lane_bits offset)
{
    X86_APPLY(BY_FORMAT("paddd", "paddq"), x, X86_OPERAND, (register_bits){offset});
    return x;
}

INLINE real add_bits(real a, real b)
{
    X86_APPLY(BY_FORMAT("paddd", "paddq"), a, "x", b);
    return a;
}

INLINE real subtract_bits(real a, real b)
{
    X86_APPLY(BY_FORMAT("psubd", "psubq"), a, "x", b);
    return a;
}

INLINE real fraction_into_exponent(real x)
{
    X86_APPLY(BY_FORMAT("pslld", "psllq"), x, "i", LANE_FRACTION_BITS - LANE_POINT);
    return x;
}

INLINE real signed_exponent_field(real x)
{
    if (FORMAT == 64) {
        return (real)((lane_integer)bits_of(x) >> LANE_FRACTION_BITS);
    }
    X86_APPLY("psrad", x, "i", LANE_FRACTION_BITS);
    __asm__(X86_PREFIX "cvtdq2ps %0, %0" : "+x"(x));
    return x;
}

INLINE condition is_greater(real a, real b)
{
    X86_APPLY(X86_SCALAR("cmpnle"), a, X86_OPERAND, b);
    return a;
}

/* |a| > |b|. */
INLINE condition is_larger(real a, real b)
{
    return is_greater(magnitude_of(a), magnitude_of(b));
}

INLINE quadrant quadrant_of(uint32_t count)
{
    return from_bits(count << QUADRANT_BIT);
}

INLINE sign_flag is_odd(quadrant place)
{
    X86_APPLY(BY_FORMAT("pslld", "psllq"), place, "i", FORMAT - 1 - QUADRANT_BIT);
    return place;
}

INLINE sign_flag is_in_second_half(quadrant place)
{
    X86_APPLY(BY_FORMAT("pslld", "psllq"), place, "i", FORMAT - 2 - QUADRANT_BIT);
    return sign_of(place);
}

/* The whole number nearest to x, and its quadrant after `lead` more. Neither instruction heeds the
 * caller's rounding mode. */
INLINE quotient round_to_whole(real x, unsigned lead)
{
#if FUSED
    __asm__(X86_SCALAR("vround") X86_FOUR_OPERANDS : "=x"(x) : "x"(x), "x"(x), "i"(8));
#else
    x = (real)(int32_t)(x + flip_sign(LANE_BELOW_HALF, sign_of(x)));
#endif
    quadrant place = x;
    X86_APPLY(X86_SCALAR("add"), place, X86_OPERAND,
              LANE_ROUNDER / (1 << QUADRANT_BIT) + (lane)lead);
    return (quotient){x, place};
}

#if FUSED

INLINE real choose_by_sign(sign_flag which, real if_set, real if_clear)
{
    __asm__(BY_FORMAT("vblendvps", "vblendvpd") X86_FOUR_OPERANDS
            : "=x"(if_clear)
            : "x"(if_clear), "x"(if_set), "x"(which));
    return if_clear;
}

INLINE real choose(condition which, real if_true, real if_false)
{
    return choose_by_sign(which, if_true, if_false);
}

/* For constants, which one load then brings in together. */
INLINE real by_parity(quadrant place, real if_odd, real if_even)
{
    lane both __attribute__((vector_size(16))) = {
        if_even,
        if_odd,
#if FORMAT == 32
        if_even,
        if_odd
#endif
    };
    real chosen;
    __asm__(BY_FORMAT("vpermilps", "vpermilpd") X86_THREE_OPERANDS
            : "=x"(chosen)
            : "x"(both), "x"(place));
    return chosen;
}

#else

INLINE real choose(condition which, real if_true, real if_false)
{
    real difference = flip_sign(if_true, if_false);
    X86_APPLY("andps", difference, "x", which);
    return flip_sign(if_false, difference);
}

INLINE real choose_by_sign(sign_flag which, real if_set, real if_clear)
{
    return choose(is_greater(0, flip_sign(1, which)), if_set, if_clear);
}

INLINE real by_parity(quadrant place, real if_odd, real if_even)
{
    return choose_by_sign(is_odd(place), if_odd, if_even);
}

#endif

#endif
