/* The loops of loops.h, written out as calls to the AdvSIMD names with FLOAT_LANES floats or two
 * doubles at a time. */
#include "../linking/loops.h"

#include <string.h>

#ifndef FLOAT_LANES
#define FLOAT_LANES 4
#endif

typedef unsigned char vector __attribute__((vector_size(16)));
typedef void function(void);
vector call_vector(vector a, vector b, void *sin_out, void *cos_out, function *callee);

#define NAMES_NOW(lanes, suffix, pointers)                                                         \
    _ZGVnN##lanes##v_sin##suffix, _ZGVnN##lanes##v_cos##suffix, _ZGVnN##lanes##v_tan##suffix,      \
        _ZGVnN##lanes##v_asin##suffix, _ZGVnN##lanes##v_acos##suffix,                              \
        _ZGVnN##lanes##v_atan##suffix, _ZGVnN##lanes##vv_atan2##suffix,                            \
        _ZGVnN##lanes##v##pointers##_sincos##suffix
#define NAMES(lanes, suffix, pointers) NAMES_NOW(lanes, suffix, pointers)

function NAMES(FLOAT_LANES, f, l4l4), NAMES(2, , l8l8);

/* `step` is a call's worth of bytes. The last call overlaps the one before it. */
static void run(function *const *functions, size_t step, size_t row_size, char *out, const char *x,
                const char *y)
{
    for (size_t next = 0; next < row_size; next += step) {
        size_t at = next + step <= row_size ? next : row_size - step;
        vector xs = {0};
        vector ys = {0};
        memcpy(&xs, x + at, step);
        memcpy(&ys, y + at, step);
        for (size_t row = SIN; row <= ATAN2; row++) {
            vector result = call_vector(row == ATAN2 ? ys : xs, xs, NULL, NULL, functions[row]);
            memcpy(out + row * row_size + at, &result, step);
        }
        call_vector(xs, xs, out + SINCOS_SIN * row_size + at, out + SINCOS_COS * row_size + at,
                    functions[SINCOS_SIN]);
    }
}

void loopsf(float (*restrict out)[ELEMENTS], const float *restrict x, const float *restrict y)
{
    static function *const functions[] = {NAMES(FLOAT_LANES, f, l4l4)};
    run(functions, FLOAT_LANES * sizeof *x, sizeof *out, (char *)out, (const char *)x,
        (const char *)y);
}

void loops(double (*restrict out)[ELEMENTS], const double *restrict x, const double *restrict y)
{
    static function *const functions[] = {NAMES(2, , l8l8)};
    run(functions, 2 * sizeof *x, sizeof *out, (char *)out, (const char *)x, (const char *)y);
}
