/* Included once for each TYPE. sin and cos stand apart, or GCC would fold them together. */
void NAME(loops)(TYPE (*restrict out)[ELEMENTS], const TYPE *restrict x, const TYPE *restrict y)
{
    for (int i = 0; i < ELEMENTS; i++) {
        out[SIN][i] = NAME(sin)(x[i]);
        out[TAN][i] = NAME(tan)(x[i]);
        out[ASIN][i] = NAME(asin)(x[i]);
        out[ACOS][i] = NAME(acos)(x[i]);
        out[ATAN][i] = NAME(atan)(x[i]);
        out[ATAN2][i] = NAME(atan2)(y[i], x[i]);
    }
    for (int i = 0; i < ELEMENTS; i++) {
        out[COS][i] = NAME(cos)(x[i]);
    }
#pragma omp simd
    for (int i = 0; i < ELEMENTS; i++) {
        NAME(sincos)(x[i], &out[SINCOS_SIN][i], &out[SINCOS_COS][i]);
    }
}

#undef NAME
#undef TYPE
