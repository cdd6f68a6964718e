/* Range reduction from 2^REDUCIBLE_EXPONENT up, in integers (Payne and Hanek's method). A word is
 * as wide as the format. */
#ifndef INSTANCE_FLOATING_TRIG_REDUCE_LARGE_H
#define INSTANCE_FLOATING_TRIG_REDUCE_LARGE_H

#include "../../integer/constants.h"
#include "../../integer/normalize.h"
#include "reduce.h"

typedef struct {
    lane_bits high;
    lane_bits low;
} two_words;

/* The integer back end's product is a call on 32-bit CPUs, which would add 20 instructions and 16
 * bytes of stack to the worst case of Cortex-M7's double functions. */
INLINE two_words multiply_words(lane_bits a, lane_bits b)
{
#if FORMAT == 32
    uint64_t product = (uint64_t)a * b;
    return (two_words){(uint32_t)(product >> 32), (uint32_t)product};
#elif FASTM_REGISTER_BITS == 64
    __extension__ unsigned __int128 product = (unsigned __int128)a * b;
    return (two_words){(uint64_t)(product >> 64), (uint64_t)product};
#else
    uint64_t low = (uint64_t)(uint32_t)a * (uint32_t)b;
    uint64_t middle = (a >> 32) * (uint32_t)b + (low >> 32);
    uint64_t other = (b >> 32) * (uint32_t)a + (uint32_t)middle;
    return (two_words){(a >> 32) * (b >> 32) + (middle >> 32) + (other >> 32),
                       other << 32 | (uint32_t)low};
#endif
}

/* Word `index` of the bits of 2/pi that start at `position`. */
INLINE lane_bits window_word(unsigned position, unsigned index)
{
    const uint32_t *words = BY_FORMAT(two_over_pi_float, two_over_pi_double) + position / 32;
    unsigned shift = position % 32;
    uint64_t word = 0;
    UNROLL
    for (unsigned i = index * (FORMAT / 32); i < (index + 1) * (FORMAT / 32); i++) {
        word = word << 32 | words[i] << shift | words[i + 1] >> 1 >> (31 - shift);
    }
    return (lane_bits)word;
}

/* |x| / 2 pi modulo 1, in two words. Bits of 2/pi ahead of the window make whole turns, and those
 * behind it change the last bit at most. */
INLINE two_words fraction_of_turn(real x)
{
    lane_bits hidden_bit = (lane_bits)1 << LANE_FRACTION_BITS;
    lane_bits significand = (bits_of(x) & (hidden_bit - 1)) | hidden_bit;
    unsigned biased_exponent = (unsigned)(bits_of(x) << 1 >> (LANE_FRACTION_BITS + 1));
    /* The table starts with FORMAT zeros, and 1 / 2 pi is two places below 2/pi. */
    unsigned position = biased_exponent - LANE_EXPONENT_BIAS - LANE_FRACTION_BITS + FORMAT - 2;

    lane_bits carried = multiply_words(significand, window_word(position, 2)).high;
    two_words turn = multiply_words(significand, window_word(position, 1));
    turn.low += carried;
    turn.high += significand * window_word(position, 0) + (turn.low < carried);
    return turn;
}

/* A signed fraction of a quarter turn, in radians. The high word is neither 0 nor -1: no float is
 * within 2^-30 of a multiple of pi/2, and no double within 2^-61. */
INLINE real_pair fraction_to_radians(two_words fraction)
{
    enum { SPARE = FORMAT - 1 - LANE_FRACTION_BITS };
    const lane_bits quarter_pi = BY_FORMAT(0xc90fdaa2, 0xc90fdaa22168c235);
    lane_bits negative = (lane_bits)((lane_integer)fraction.high >> (FORMAT - 1));
    lane_bits leading = fraction.high ^ negative;
    int zeros = fixed_normalize(&leading, FORMAT - 1);
    leading |= (fraction.low ^ negative) >> (FORMAT - zeros);
    lane_bits product = multiply_words(leading, quarter_pi).high;

    int exponent = -zeros;
    if (!(product & LANE_SIGN_BIT)) {
        product <<= 1;
        exponent--;
    }
    /* The significand's leading bit adds one to the exponent. */
    lane_bits significand = ((product >> (SPARE - 1)) + 1) >> 1;
    lane_bits sign = negative & LANE_SIGN_BIT;
    real_pair radians = {from_bits((power_of_two_bits(exponent - 1) + significand) | sign), 0};
    if (FAITHFUL) {
        /* The truncations above lose two units on average. */
        int32_t left_over = (int32_t)(product - (significand << SPARE)) + 2;
        radians.low = (real)left_over * from_bits(power_of_two_bits(exponent + 1 - FORMAT) | sign);
    }
    return radians;
}

/* Reduces |x| by the nearest multiple of pi/2, and counts `lead` quarter turns more. */
INLINE reduced_angle reduce_large(real x, unsigned lead)
{
    two_words turn = fraction_of_turn(x);
    two_words fraction = {turn.high << 2 | turn.low >> (FORMAT - 2), turn.low << 2};
    /* A fraction of a half or more reads as negative, and belongs to the next quarter. */
    uint32_t quarters = (uint32_t)((turn.high + (LANE_SIGN_BIT >> 2)) >> (FORMAT - 2));
    real_pair rest = fraction_to_radians(fraction);
    return (reduced_angle){rest, rest.high * rest.high, quadrant_of(quarters + lead)};
}

#endif
