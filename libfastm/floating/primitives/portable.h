/* Scalar primitives in plain C, over the few instructions of instructions.h. */
#include "scalar.h"

#include "instructions.h"

typedef bool condition;

/* The sign bit alone, set or clear. */
typedef lane_bits sign_flag;

typedef struct {
    real value;
    sign_flag odd;
} quotient;

INLINE sign_flag sign_of(real x)
{
    return bits_of(x) & LANE_SIGN_BIT;
}

INLINE real flip_sign(real x, sign_flag flip)
{
    return from_bits(bits_of(x) ^ flip);
}

INLINE condition is_greater(real a, real b)
{
    return a > b;
}

INLINE real choose(condition which, real if_true, real if_false)
{
    return which ? if_true : if_false;
}

INLINE real choose_by_sign(sign_flag which, real if_set, real if_clear)
{
    return which ? if_set : if_clear;
}

INLINE quotient with_parity(int32_t whole)
{
    return (quotient){(real)whole, (lane_bits)whole << (FORMAT - 1)};
}

INLINE quotient round_to_whole(real x)
{
    if (FASTM_HOSTED) {
        /* A conversion truncates whatever the rounding mode. */
        return with_parity((int32_t)(x + flip_sign(LANE_HALF, sign_of(x))));
    }
    real shifted = x + LANE_ROUNDER;
    return (quotient){shifted - LANE_ROUNDER, bits_of(shifted) << (FORMAT - 1)};
}

/* For x >= 0. */
INLINE quotient round_down_to_whole(real x)
{
    return with_parity((int32_t)x);
}
