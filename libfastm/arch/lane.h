/* One lane's format. */
#ifndef INSTANCE_ARCH_LANE_H
#define INSTANCE_ARCH_LANE_H

#include "../instance/current.h"

#if FORMAT == 32
typedef float lane;
typedef uint32_t lane_bits;
typedef int32_t lane_integer;
#else
typedef double lane;
typedef uint64_t lane_bits;
typedef int64_t lane_integer;
#endif

#define LANE_FRACTION_BITS BY_FORMAT(23, 52)
#define LANE_EXPONENT_BITS BY_FORMAT(8, 11)
#define LANE_EXPONENT_BIAS BY_FORMAT(127, 1023)
#define LANE_SIGN_BIT ((lane_bits)1 << (FORMAT - 1))

/* Under -fsingle-precision-constant, a literal with no suffix would lose its digits. */
#define LANE_PI BY_FORMAT(0x1.921fb6p1f, (double)0x1.921fb54442d18p1L)
#define LANE_TWO_OVER_PI BY_FORMAT(0x1.45f306p-1f, (double)0x1.45f306dc9c883p-1L)
#define LANE_HALF ((lane)0.5f)

/* Adding this and truncating gives the nearest whole number. A half would round 0.49999997 up. */
#define LANE_BELOW_HALF BY_FORMAT(0x1.fffffep-2f, (double)0x1.fffffffffffffp-2L)

/* Adding this to a whole number leaves it in the last bits. */
#define LANE_ROUNDER ((lane)BY_FORMAT(0x1.8p23f, 0x1.8p52f))

/* A fixed-point number may be kept in a lane's fraction, with this many bits after its point. Those
 * before it hold any exponent, with room to spare. */
#define LANE_POINT (LANE_FRACTION_BITS - LANE_EXPONENT_BITS - 2)

/* The bit of a lane where a count of quarter turns starts: that which x86's permutations read. */
#define QUADRANT_BIT (FASTM_X86 && FORMAT == 64)

INLINE lane_bits power_of_two_bits(int exponent)
{
    return (lane_bits)(exponent + LANE_EXPONENT_BIAS) << LANE_FRACTION_BITS;
}

INLINE lane_bits bits_of_lane(lane value)
{
    union {
        lane number;
        lane_bits bits;
    } as = {value};
    return as.bits;
}

#endif
