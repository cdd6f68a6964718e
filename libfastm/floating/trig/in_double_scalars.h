/* The rest of in_double.h, which only scalars have: the rare arguments, and the half turns. */
#ifndef INSTANCE_FLOATING_TRIG_IN_DOUBLE_SCALARS_H
#define INSTANCE_FLOATING_TRIG_IN_DOUBLE_SCALARS_H

#include "in_double.h"

#if COMPUTES_IN_DOUBLE && !VECTOR_BITS

/* Flush-to-zero may take a subnormal float for 0 in a conversion, though its result is normal. */
INLINE piece widened(real x)
{
    return UNLIKELY(is_subnormal(x)) ? (piece)(int32_t)magnitude_bits(x) *
                                           (piece)flip_sign(0x1p-100f, sign_of(x)) * (piece)0x1p-49f
                                     : (piece)x;
}

/* A subnormal float has its midpoints elsewhere, and its underflow must be reported. */
INLINE bool can_be_rounded(piece y)
{
    return LIKELY(!IN_DOUBLE(all_in_binades)(y, -1022, 2 - LANE_EXPONENT_BIAS) && !is_in_doubt(y));
}

/* These two take any argument. The double's function reports every error but underflow. */
INLINE real any_in_double(real x, piece (*function)(piece), real (*slowly)(real))
{
    piece y = function(widened(x));
    return can_be_rounded(y) ? (real)y : slowly(x);
}

INLINE real point_in_double(real y, real x, piece (*function)(piece, piece),
                            real (*slowly)(real, real))
{
    piece angle = function(widened(y), widened(x));
    return can_be_rounded(angle) ? (real)angle : slowly(y, x);
}

INLINE real rare_sine(real x)
{
    return sine_f32_rounded(x);
}

INLINE real rare_cosine(real x)
{
    return cosine_f32_rounded(x);
}

INLINE real rare_tangent(real x)
{
    return tangent_f32_rounded(x);
}

INLINE real rare_arcsine(real x)
{
    return arcsine_f32_rounded(x);
}

INLINE real rare_arccosine(real x)
{
    return arccosine_f32_rounded(x);
}

INLINE real rare_arctangent(real x)
{
    return arctangent_f32_rounded(x);
}

INLINE void rare_sine_cosine(real x, real *sin_out, real *cos_out)
{
    sine_cosine_f32_rounded(x, sin_out, cos_out);
}

/* In double too, since a rare point may share its ray with a common one. */
OUTLINE real rare_arctangent2(real y, real x)
{
    return point_in_double(y, x, IN_DOUBLE(rare_arctangent2), arctangent2_f32_rounded);
}

CALLABLE real sine_pi(real x)
{
    return any_in_double(x, IN_DOUBLE(sine_pi), sine_pi_f32_rounded);
}

CALLABLE real cosine_pi(real x)
{
    return any_in_double(x, IN_DOUBLE(cosine_pi), cosine_pi_f32_rounded);
}

CALLABLE real tangent_pi(real x)
{
    return any_in_double(x, IN_DOUBLE(tangent_pi), tangent_pi_f32_rounded);
}

CALLABLE real arcsine_pi(real x)
{
    return any_in_double(x, IN_DOUBLE(arcsine_pi), arcsine_pi_f32_rounded);
}

CALLABLE real arccosine_pi(real x)
{
    return any_in_double(x, IN_DOUBLE(arccosine_pi), arccosine_pi_f32_rounded);
}

CALLABLE real arctangent_pi(real x)
{
    return any_in_double(x, IN_DOUBLE(arctangent_pi), arctangent_pi_f32_rounded);
}

CALLABLE real arctangent2_pi(real y, real x)
{
    return point_in_double(y, x, IN_DOUBLE(arctangent2_pi), arctangent2_pi_f32_rounded);
}

CALLABLE void sine_cosine_pi(real x, real *sin_out, real *cos_out)
{
    piece s;
    piece c;
    IN_DOUBLE(sine_cosine_pi)(widened(x), &s, &c);
    *sin_out = can_be_rounded(s) ? (real)s : sine_pi_f32_rounded(x);
    *cos_out = can_be_rounded(c) ? (real)c : cosine_pi_f32_rounded(x);
}

#endif

#endif
