/* What the parts of the speed benchmark share. */
#ifndef BENCH_SPEED_H
#define BENCH_SPEED_H

#include <stddef.h>

typedef void (*any_function)(void);

enum signature { UNARY, BINARY, TWO_POINTERS, RETURNS_PAIR };

/* `count` elements in each buffer. */
struct buffers {
    const void *x;
    const void *y;
    void *out;
    void *second_out;
    size_t count;
};

/* What the benchmark needs for one argument type. */
struct loops {
    /* One pass over the buffers. If `chained`, each call waits for the one before. */
    void (*run)(any_function function, const struct buffers *data, enum signature signature,
                int chained);
    void (*store)(void *elements, size_t index, long double value);
    /* A function that returns its argument, to show what the loop and the call cost. */
    any_function empty;
};

extern const struct loops float_loops, double_loops, long_double_loops, float128_loops;
extern const struct loops float_avx2_loops, double_avx2_loops;
extern const struct loops float_avx512_loops, double_avx512_loops;
extern const struct loops float_array_loops, double_array_loops;

#endif
