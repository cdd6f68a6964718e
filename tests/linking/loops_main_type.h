/* Included once for each TYPE. Returns the number of a loop's results that differ. */
static int NAME(compare)(const struct loop *loop, int largest_exponent)
{
    static TYPE x[ELEMENTS];
    static TYPE y[ELEMENTS];
    /* The last of each row is beyond the end, and must stay 0. */
    static TYPE got[2][ELEMENTS + 1];
    memset(got, 0, sizeof got);
    for (int i = 0; i < ELEMENTS; i++) {
        x[i] = (TYPE)argument(largest_exponent);
        y[i] = (TYPE)argument(largest_exponent);
    }
    ((void (*)(TYPE *, TYPE *, const TYPE *, const TYPE *))loop->run)(got[0], got[1], x, y);

    int differences = (got[0][ELEMENTS] != 0) + (got[1][ELEMENTS] != 0);
    for (int i = 0; i < ELEMENTS; i++) {
        TYPE want[2] = {0};
        if (loop->shape == UNARY) {
            want[0] = ((TYPE(*)(TYPE))loop->scalar)(x[i]);
        } else if (loop->shape == BINARY) {
            want[0] = ((TYPE(*)(TYPE, TYPE))loop->scalar)(x[i], y[i]);
        } else {
            ((void (*)(TYPE, TYPE *, TYPE *))loop->scalar)(x[i], &want[0], &want[1]);
        }
        for (int row = 0; row < 2; row++) {
            const void *bits = &got[row][i];
            if (memcmp(bits, (const void *)&want[row], sizeof(TYPE)) != 0 && differences++ < 2) {
                printf("%s, x %a, y %a: got %a, want %a\n", loop->name, (double)x[i], (double)y[i],
                       (double)got[row][i], (double)want[row]);
            }
        }
    }
    return differences;
}

#undef NAME
#undef TYPE
