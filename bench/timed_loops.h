/* The timed loops. They are a shared library, so that each contender can have its own copy. */
#ifndef BENCH_TIMED_LOOPS_H
#define BENCH_TIMED_LOOPS_H

#include <stddef.h>

typedef void (*any_function)(void);

/* The shapes of the library's list, and that of SLEEF's sincos. */
enum signature { UNARY, BINARY, PAIR, RETURNS_PAIR };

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

#endif
