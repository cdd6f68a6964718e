/* The loops of loops.h, written out as calls to the AdvSIMD names with FLOAT_LANES floats or two
 * doubles at a time. */
#define WITH_ARM_NAMES
#include "../linking/loops.h"

#include <string.h>

#ifndef FLOAT_LANES
#define FLOAT_LANES 4
#endif

typedef unsigned char vector __attribute__((vector_size(16)));
vector call_vector(vector a, vector b, void *sin_out, void *cos_out, any_function *callee);

/* `step` is a call's worth of bytes. The last call overlaps the one before it. */
static void run(any_function *function, enum shape shape, size_t step, size_t size, char *first,
                char *second, const char *x, const char *y)
{
    for (size_t next = 0; next < size; next += step) {
        size_t at = next + step <= size ? next : size - step;
        vector xs = {0};
        vector ys = {0};
        memcpy(&xs, x + at, step);
        memcpy(&ys, y + at, step);
        vector result = call_vector(xs, ys, first + at, second + at, function);
        if (shape != PAIR) {
            memcpy(first + at, &result, step);
        }
    }
}

#define LANES_float FLOAT_LANES
#define LANES_double 2
#define LETTERS_UNARY(type) v
#define LETTERS_BINARY(type) vv
#define LETTERS_PAIR(type) POINTERS_##type
#define POINTERS_float vl4l4
#define POINTERS_double vl8l8
#define VECTOR_NAME_NOW(lanes, letters, name) _ZGVnN##lanes##letters##_##name
#define VECTOR_NAME(lanes, letters, name) VECTOR_NAME_NOW(lanes, letters, name)

#define DEFINE(name, shape, type, suffix)                                                          \
    any_function VECTOR_NAME(LANES_##type, LETTERS_##shape(type), name##suffix);                   \
    LOOP(name, type, suffix)                                                                       \
    {                                                                                              \
        run(VECTOR_NAME(LANES_##type, LETTERS_##shape(type), name##suffix), shape,                 \
            LANES_##type * sizeof *x, ELEMENTS * sizeof *x, (char *)first, (char *)second,         \
            (const char *)x, (const char *)y);                                                     \
    }
EACH_LOOP(DEFINE)
LIST_LOOPS;
