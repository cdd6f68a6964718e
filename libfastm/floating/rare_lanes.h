/* Vectors with a lane that the common paths leave out. Such a lane computes a harmless stand-in,
 * then takes the scalar function's result, which SCALAR names. Tiny lanes, since zeros are
 * frequent, get theirs without a call. */

INLINE real harmless(real x, int high)
{
    return choose(in_binades(x, TINY_EXPONENT, high), x, splat(LANE_HALF));
}

INLINE real mend_lanes(real result, real x, int high, real if_tiny, lane (*scalar)(lane))
{
    condition in_reach = in_binades(x, -LANE_EXPONENT_BIAS, high);
    result = choose(in_binades(x, TINY_EXPONENT, high), result, if_tiny);
    for (int i = 0; i < LANE_COUNT; i++) {
        if (!in_reach[i]) {
            result[i] = scalar(x[i]);
        }
    }
    return result;
}

VECTOR_CALL OUTLINE real rare_sine(real x)
{
    real result = common_sine(harmless(x, REDUCIBLE_EXPONENT));
    return mend_lanes(result, x, REDUCIBLE_EXPONENT, x, SCALAR(sin));
}

VECTOR_CALL OUTLINE real rare_cosine(real x)
{
    real result = common_cosine(harmless(x, REDUCIBLE_EXPONENT));
    return mend_lanes(result, x, REDUCIBLE_EXPONENT, splat(1), SCALAR(cos));
}

VECTOR_CALL OUTLINE real rare_tangent(real x)
{
    real result = common_tangent(harmless(x, REDUCIBLE_EXPONENT));
    return mend_lanes(result, x, REDUCIBLE_EXPONENT, x, SCALAR(tan));
}

VECTOR_CALL OUTLINE real rare_arcsine(real x)
{
    return mend_lanes(common_arcsine(harmless(x, 0)), x, 0, x, SCALAR(asin));
}

VECTOR_CALL OUTLINE real rare_arccosine(real x)
{
    real tiny = choose(in_binades(x, -LANE_EXPONENT_BIAS, TINY_EXPONENT), x, splat(0));
    return mend_lanes(common_arccosine(harmless(x, 0)), x, 0, LANE_PI / 2 - tiny, SCALAR(acos));
}

VECTOR_CALL OUTLINE real rare_arctangent(real x)
{
    real result = common_arctangent(harmless(x, INFINITE_EXPONENT));
    return mend_lanes(result, x, INFINITE_EXPONENT, x, SCALAR(atan));
}

VECTOR_CALL OUTLINE real rare_arctangent2(real y, real x)
{
    condition in_reach = in_binades(y, -RATIO_EXPONENT, RATIO_EXPONENT) &
                         in_binades(x, -RATIO_EXPONENT, RATIO_EXPONENT);
    real result = common_arctangent2(choose(in_reach, y, splat(1)), choose(in_reach, x, splat(1)));
    for (int i = 0; i < LANE_COUNT; i++) {
        if (!in_reach[i]) {
            result[i] = SCALAR(atan2)(y[i], x[i]);
        }
    }
    return result;
}
