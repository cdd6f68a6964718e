/* The public scalar functions of the current instance. PUBLIC makes their names, with SUFFIX. */

ENTRY FAST_ENTRY SCALAR_TYPE PUBLIC(sin, SUFFIX)(SCALAR_TYPE x)
{
    return sine(x);
}

ENTRY FAST_ENTRY SCALAR_TYPE PUBLIC(cos, SUFFIX)(SCALAR_TYPE x)
{
    return cosine(x);
}

ENTRY FAST_ENTRY SCALAR_TYPE PUBLIC(tan, SUFFIX)(SCALAR_TYPE x)
{
    return tangent(x);
}

ENTRY FAST_ENTRY SCALAR_TYPE PUBLIC(asin, SUFFIX)(SCALAR_TYPE x)
{
    return arcsine(x);
}

ENTRY FAST_ENTRY SCALAR_TYPE PUBLIC(acos, SUFFIX)(SCALAR_TYPE x)
{
    return arccosine(x);
}

ENTRY FAST_ENTRY SCALAR_TYPE PUBLIC(atan, SUFFIX)(SCALAR_TYPE x)
{
    return arctangent(x);
}

ENTRY FAST_ENTRY SCALAR_TYPE PUBLIC(atan2, SUFFIX)(SCALAR_TYPE y, SCALAR_TYPE x)
{
    return arctangent2(y, x);
}

ENTRY FAST_ENTRY void PUBLIC(sincos, SUFFIX)(SCALAR_TYPE x, SCALAR_TYPE *sin_out,
                                             SCALAR_TYPE *cos_out)
{
    sine_cosine(x, sin_out, cos_out);
}
