/* The one place that chooses each function's kernel. small_sine and its kin take the arguments
 * below a shortcut's end, and common_sine and its kin all that are not rare. */
#ifndef INSTANCE_FLOATING_TRIG_KERNELS_H
#define INSTANCE_FLOATING_TRIG_KERNELS_H

#include "rare.h"

#undef SINUSOID
#undef TANGENT
#undef OTHER
#if COMPUTES_IN_DOUBLE
/* Within 1 ULP, one rounding of a double is quicker than carrying pairs of floats. */
#include "in_double.h"
#define SINUSOID(kernel) INSTANCE(kernel##_by_double)
#define OTHER(kernel) INSTANCE(kernel##_by_double)
#define TANGENT OTHER
#elif HAS_SLOW_FMA && FAITHFUL
/* On Cortex-M4F a product of integers has more digits than a fused step, in a third of the time. */
#include "arcsine.h"
#include "arctangent.h"
#include "in_fixed_point.h"
#define SINUSOID(kernel) kernel##_in_fixed_point
#define OTHER(kernel) kernel##_by_polynomial
#define TANGENT SINUSOID
#elif USES_NODES
/* Beside a node of a table, the terms that are rounded are so small that few steps need pairs. */
#include "arcsine_by_table.h"
#include "arctangent_in_pairs.h"
#include "tangent_by_table.h"
#define SINUSOID(kernel) kernel##_by_table
#define OTHER(kernel) kernel##_by_table
#define TANGENT OTHER
#elif FOR_FLOAT
/* There are digits to spare, so one polynomial serves both sinusoids, and only the sign is chosen.
 */
#include "arcsine.h"
#include "arctangent.h"
#include "sine_by_half_turns.h"
#include "tangent.h"
#define SINUSOID(kernel) kernel##_by_half_turns
#define OTHER(kernel) kernel##_by_polynomial
#define TANGENT OTHER
#else
/* With fewer digits a polynomial is short, and firmware has no room for tables. */
#include "arcsine.h"
#include "arctangent.h"
#include "sine.h"
#include "tangent.h"
#define SINUSOID(kernel) kernel##_by_polynomial
#define OTHER(kernel) kernel##_by_polynomial
#define TANGENT OTHER
#endif

INLINE real small_sine(real x)
{
    return SINUSOID(small_sine)(x);
}

INLINE real common_sine(real x)
{
    return SINUSOID(common_sine)(x);
}

INLINE real small_cosine(real x)
{
    return SINUSOID(small_cosine)(x);
}

INLINE real common_cosine(real x)
{
    return SINUSOID(common_cosine)(x);
}

INLINE real small_tangent(real x)
{
    return OTHER(small_tangent)(x);
}

INLINE real common_tangent(real x)
{
    return TANGENT(common_tangent)(x);
}

INLINE real small_arcsine(real x)
{
    return OTHER(small_arcsine)(x);
}

INLINE real common_arcsine(real x)
{
    return OTHER(common_arcsine)(x);
}

INLINE real small_arccosine(real x)
{
    return OTHER(small_arccosine)(x);
}

INLINE real common_arccosine(real x)
{
    return OTHER(common_arccosine)(x);
}

INLINE real small_arctangent(real x)
{
    return OTHER(small_arctangent)(x);
}

INLINE real common_arctangent(real x)
{
    return OTHER(common_arctangent)(x);
}

INLINE void common_sine_cosine(real x, real *sin_out, real *cos_out)
{
    SINUSOID(common_sine_cosine)(x, sin_out, cos_out);
}

INLINE real common_arctangent2(real y, real x)
{
    return OTHER(common_arctangent2)(y, x);
}

#endif
