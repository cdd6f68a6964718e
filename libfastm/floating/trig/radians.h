/* The functions in radians. Each sorts its argument as small, common or rare, and then
 * small_sine and common_sine of kernels.h, or rare_sine, or their kin, do the work. */
#ifndef INSTANCE_FLOATING_TRIG_RADIANS_H
#define INSTANCE_FLOATING_TRIG_RADIANS_H

#include "kernels.h"

/* The tangent of pi/4 as the format holds it, correctly rounded. A double's pi/4 is 0.55 of that
 * result's ULP too low. */
#define TANGENT_OF_DIAGONAL BY_FORMAT(1.0f, (double)0x1.fffffffffffffp-1L)

/* Without digits to spare, two rounded sums and a quotient would hit that landmark only by luck. */
INLINE real tangent_with_landmark(real x)
{
    if (USES_NODES || COMPUTES_IN_DOUBLE) {
        return common_tangent(x);
    }
#if VECTOR_BITS
    return choose((condition)(magnitude_of(x) == splat(LANE_PI / 4)),
                  flip_sign(splat(TANGENT_OF_DIAGONAL), sign_of(x)), common_tangent(x));
#else
    return UNLIKELY(bits_of(x) << 1 == bits_of_lane(LANE_PI / 4) << 1)
               ? flip_sign(TANGENT_OF_DIAGONAL, sign_of(x))
               : common_tangent(x);
#endif
}

#if VECTOR_BITS
#include "rare_lanes.h"
#endif

/* Keeps GCC from giving a shortcut the common path's last steps. The jump to them would take longer
 * than the shortcut saves. */
INLINE real apart(real result)
{
#if FASTM_X86 && !VECTOR_BITS
    __asm__ volatile("" : "+x"(result));
#endif
    return result;
}

CALLABLE real sine(real x)
{
    if (takes_shortcut(x, SMALL_ANGLE)) {
        return UNLIKELY(is_tiny(x)) ? linear_at_tiny(x) : apart(small_sine(x));
    }
    return LIKELY(all_in_binades(x, TINY_EXPONENT, REDUCIBLE_EXPONENT)) ? common_sine(x)
                                                                        : RARE(sine)(x);
}

CALLABLE real cosine(real x)
{
    if (takes_shortcut(x, SMALL_ANGLE)) {
        return UNLIKELY(is_tiny(x)) ? splat(1) : apart(small_cosine(x));
    }
    /* But for a flag, the common path is right for tiny x too. */
    int low = FASTM_HOST || VECTOR_BITS != 0 ? TINY_EXPONENT : -LANE_EXPONENT_BIAS;
    return LIKELY(all_in_binades(x, low, REDUCIBLE_EXPONENT)) ? common_cosine(x) : RARE(cosine)(x);
}

CALLABLE void sine_cosine(real x, real *sin_out, real *cos_out)
{
    if (takes_shortcut(x, SMALL_ANGLE)) {
        if (UNLIKELY(is_tiny(x))) {
            *sin_out = linear_at_tiny(x);
            *cos_out = splat(1);
        } else {
            *sin_out = small_sine(x);
            *cos_out = small_cosine(x);
        }
    } else if (LIKELY(all_in_binades(x, TINY_EXPONENT, REDUCIBLE_EXPONENT))) {
        common_sine_cosine(x, sin_out, cos_out);
    } else {
        RARE(sine_cosine)(x, sin_out, cos_out);
    }
}

CALLABLE real tangent(real x)
{
    if (takes_shortcut(x, SMALL_ANGLE)) {
        return UNLIKELY(is_tiny(x)) ? linear_at_tiny(x) : apart(small_tangent(x));
    }
    return LIKELY(all_in_binades(x, TINY_EXPONENT, REDUCIBLE_EXPONENT)) ? tangent_with_landmark(x)
                                                                        : RARE(tangent)(x);
}

CALLABLE real arcsine(real x)
{
    if (takes_shortcut(x, SMALL_SINE)) {
        return UNLIKELY(is_tiny(x)) ? linear_at_tiny(x) : apart(small_arcsine(x));
    }
    return LIKELY(all_in_binades(x, TINY_EXPONENT, 0)) ? common_arcsine(x) : RARE(arcsine)(x);
}

CALLABLE real arccosine(real x)
{
    if (takes_shortcut(x, SMALL_SINE)) {
        return UNLIKELY(is_tiny(x)) ? splat(LANE_PI / 2) : apart(small_arccosine(x));
    }
    return LIKELY(all_in_binades(x, TINY_EXPONENT, 0)) ? common_arccosine(x) : RARE(arccosine)(x);
}

CALLABLE real arctangent(real x)
{
    if (takes_shortcut(x, SMALL_SLOPE)) {
        return UNLIKELY(is_tiny(x)) ? linear_at_tiny(x) : apart(small_arctangent(x));
    }
    return LIKELY(all_in_binades(x, TINY_EXPONENT, STEEP_EXPONENT)) ? common_arctangent(x)
                                                                    : RARE(arctangent)(x);
}

CALLABLE real arctangent2(real y, real x)
{
    return LIKELY(is_common_point(y, x)) ? common_arctangent2(y, x) : RARE(arctangent2)(y, x);
}

#endif
