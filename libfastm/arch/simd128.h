/* The instructions under vector.h of aarch64's AdvSIMD and of WebAssembly's SIMD. */
#ifndef INSTANCE_ARCH_SIMD128_H
#define INSTANCE_ARCH_SIMD128_H

#include "vector.h"

#if FASTM_ADVSIMD
#define SIMD_REGISTER "w"
#define SIMD_MULTIPLY_ADD(a, b, c) BY_FORMAT(vfmaq_f32, vfmaq_f64)(c, a, b)
#define SIMD_ROOT BY_FORMAT(vsqrtq_f32, vsqrtq_f64)
#define SIMD_MINIMUM BY_FORMAT(vminq_f32, vminq_f64)
#define SIMD_MAXIMUM BY_FORMAT(vmaxq_f32, vmaxq_f64)
#define SIMD_ANY(which) vmaxvq_u32((uint32x4_t)(which))
#define SIMD_ALL(which) vminvq_u32((uint32x4_t)(which))
#else
/* WebAssembly's own minimum minds NaNs and zeros, and is slower than a comparison. */
#define SIMD_REGISTER "r"
#define SIMD_MULTIPLY_ADD(a, b, c) as_rounded(as_rounded((a) * (b)) + (c))
#define SIMD_ROOT BY_FORMAT(__builtin_wasm_sqrt_f32x4, __builtin_wasm_sqrt_f64x2)
#define SIMD_MINIMUM(a, b) choose((condition)((a) < (b)), a, b)
#define SIMD_MAXIMUM(a, b) choose((condition)((b) < (a)), a, b)
#define SIMD_ANY(which) wasm_v128_any_true((v128_t)(which))
#define SIMD_ALL(which) wasm_i32x4_all_true((v128_t)(which))
#endif

INLINE real as_rounded(real x)
{
#if FASTM_MAY_REORDER
    __asm__("" : "+" SIMD_REGISTER(x));
#endif
    return x;
}

INLINE real multiply_add(real a, real b, real c)
{
    return SIMD_MULTIPLY_ADD(a, b, c);
}

INLINE real square_root_of(real x)
{
    return SIMD_ROOT(x);
}

INLINE real minimum(real a, real b)
{
    return SIMD_MINIMUM(a, b);
}

INLINE real maximum(real a, real b)
{
    return SIMD_MAXIMUM(a, b);
}

INLINE real choose_by_sign(sign_flag which, real if_set, real if_clear)
{
    return choose((condition)which < 0, if_set, if_clear);
}

INLINE bool in_any_lane(condition which)
{
    return SIMD_ANY(which) != 0;
}

INLINE bool all_between(real x, lane_bits low, lane_bits high)
{
    return SIMD_ALL(is_between(x, low, high)) != 0;
}

INLINE real by_parity(quadrant place, real if_odd, real if_even)
{
    return choose_by_sign(is_odd(place), if_odd, if_even);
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
