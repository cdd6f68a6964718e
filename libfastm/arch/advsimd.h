/* The AdvSIMD instructions under vector.h. */
#ifndef INSTANCE_ARCH_ADVSIMD_H
#define INSTANCE_ARCH_ADVSIMD_H

#include "vector.h"

#define ADVSIMD(name) JOIN(name, BY_FORMAT(q_f32, q_f64))

INLINE real multiply_add(real a, real b, real c)
{
    return ADVSIMD(vfma)(c, a, b);
}

INLINE real square_root_of(real x)
{
    return ADVSIMD(vsqrt)(x);
}

INLINE real minimum(real a, real b)
{
    return ADVSIMD(vmin)(a, b);
}

INLINE real maximum(real a, real b)
{
    return ADVSIMD(vmax)(a, b);
}

INLINE real choose_by_sign(sign_flag which, real if_set, real if_clear)
{
    return choose((condition)which < 0, if_set, if_clear);
}

INLINE bool in_any_lane(condition which)
{
    return vmaxvq_u32((uint32x4_t)which) != 0;
}

INLINE bool all_between(real x, lane_bits low, lane_bits high)
{
    return vminvq_u32((uint32x4_t)is_between(x, low, high)) != 0;
}

INLINE real by_parity(quadrant place, real if_odd, real if_even)
{
    return choose_by_sign(is_odd(place), if_odd, if_even);
}

INLINE real as_rounded(real x)
{
#if FASTM_MAY_REORDER
    __asm__("" : "+w"(x));
#endif
    return x;
}

/* The same steps as fpu.h, so that ties go the same way. */
INLINE quotient round_to_whole(real x, unsigned lead)
{
    if (FASTM_HOST) {
        x = as_rounded(x) + flip_sign(splat(LANE_BELOW_HALF), sign_of(x));
        condition whole = __builtin_convertvector(x, condition);
        return (quotient){__builtin_convertvector(whole, real), (quadrant)whole + lead};
    }
    real shifted = as_rounded(as_rounded(x) + LANE_ROUNDER);
    return (quotient){as_rounded(shifted - LANE_ROUNDER), (quadrant)shifted + lead};
}

#endif
