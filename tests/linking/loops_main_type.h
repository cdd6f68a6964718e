/* Included once for each TYPE. Returns the number of results that differ. */
static int NAME(compare)(int largest_exponent)
{
    static TYPE x[ELEMENTS];
    static TYPE y[ELEMENTS];
    static TYPE got[RESULTS][ELEMENTS];
    for (int i = 0; i < ELEMENTS; i++) {
        x[i] = (TYPE)argument(largest_exponent);
        y[i] = (TYPE)argument(largest_exponent);
    }
    NAME(loops)(got, x, y);

    int differences = 0;
    for (int i = 0; i < ELEMENTS; i++) {
        TYPE want[RESULTS] = {NAME(fastm_sin)(x[i]),        NAME(fastm_cos)(x[i]),
                              NAME(fastm_tan)(x[i]),        NAME(fastm_asin)(x[i]),
                              NAME(fastm_acos)(x[i]),       NAME(fastm_atan)(x[i]),
                              NAME(fastm_atan2)(y[i], x[i])};
        NAME(fastm_sincos)(x[i], &want[SINCOS_SIN], &want[SINCOS_COS]);
        for (int row = 0; row < RESULTS; row++) {
            const void *bits = &got[row][i];
            if (memcmp(bits, (const void *)&want[row], sizeof(TYPE)) != 0 && differences++ < 10) {
                printf("row %d, %zu bytes, x %a, y %a: got %a, want %a\n", row, sizeof(TYPE),
                       (double)x[i], (double)y[i], (double)got[row][i], (double)want[row]);
            }
        }
    }
    return differences;
}

#undef NAME
#undef TYPE
