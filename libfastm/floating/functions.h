/* The eight functions: one range check, then the common path or the rare one. */

CALLABLE real sine(real x)
{
    return LIKELY(all_in_binades(x, TINY_EXPONENT, REDUCIBLE_EXPONENT)) ? common_sine(x)
                                                                        : rare_sine(x);
}

CALLABLE real cosine(real x)
{
    /* Rounding to nearest, as firmware does, the common path gives exactly 1 for tiny x too. */
    int low = FASTM_HOSTED || VECTOR_BITS != 0 ? TINY_EXPONENT : -LANE_EXPONENT_BIAS;
    return LIKELY(all_in_binades(x, low, REDUCIBLE_EXPONENT)) ? common_cosine(x) : rare_cosine(x);
}

CALLABLE real tangent(real x)
{
    return LIKELY(all_in_binades(x, TINY_EXPONENT, REDUCIBLE_EXPONENT)) ? common_tangent(x)
                                                                        : rare_tangent(x);
}

CALLABLE real arcsine(real x)
{
    return LIKELY(all_in_binades(x, TINY_EXPONENT, 0)) ? common_arcsine(x) : rare_arcsine(x);
}

CALLABLE real arccosine(real x)
{
    return LIKELY(all_in_binades(x, TINY_EXPONENT, 0)) ? common_arccosine(x) : rare_arccosine(x);
}

CALLABLE real arctangent(real x)
{
    return LIKELY(all_in_binades(x, TINY_EXPONENT, INFINITE_EXPONENT)) ? common_arctangent(x)
                                                                       : rare_arctangent(x);
}

CALLABLE real arctangent2(real y, real x)
{
    if (LIKELY(all_in_binades(y, -RATIO_EXPONENT, RATIO_EXPONENT) &&
               all_in_binades(x, -RATIO_EXPONENT, RATIO_EXPONENT))) {
        return common_arctangent2(y, x);
    }
    return rare_arctangent2(y, x);
}

/* Out of line, so that the common path needs no stack frame. */
OUTLINE void rare_sine_cosine(real x, real *sin_out, real *cos_out)
{
    *sin_out = rare_sine(x);
    *cos_out = rare_cosine(x);
}

CALLABLE void sine_cosine(real x, real *sin_out, real *cos_out)
{
    if (LIKELY(all_in_binades(x, TINY_EXPONENT, REDUCIBLE_EXPONENT))) {
        *sin_out = common_sine(x);
        *cos_out = common_cosine(x);
    } else {
        rare_sine_cosine(x, sin_out, cos_out);
    }
}
