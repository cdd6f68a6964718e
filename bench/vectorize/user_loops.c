/* Times plain loops. Prints a row for each: its name, the range, and nanoseconds per element. The
 * build makes this twice: for glibc, and for libfastm with `-include fastm/vectorize.h`. */
#include "../../tools/common/text.h"
#include "../ranges.h"

#include <math.h>
#include <stdio.h>
#include <time.h>

enum { ELEMENTS = 4096, PASSES = 50 };

/* The name, the function whose arguments it takes, and the body. */
#define EACH_LOOP(ROW, type, f)                                                                    \
    ROW(type, sin##f, "sin", out[i] = sin##f(x))                                                   \
    ROW(type, cos##f, "cos", out[i] = cos##f(x))                                                   \
    ROW(type, tan##f, "tan", out[i] = tan##f(x))                                                   \
    ROW(type, asin##f, "asin", out[i] = asin##f(x))                                                \
    ROW(type, acos##f, "acos", out[i] = acos##f(x))                                                \
    ROW(type, atan##f, "atan", out[i] = atan##f(x))                                                \
    ROW(type, atan2##f, "atan2", out[i] = atan2##f(ys[i], x))                                      \
    ROW(type, sin_and_cos##f, "sin", (out[i] = sin##f(x), second[i] = cos##f(x)))                  \
    ROW(type, exp_times_cos##f, "cos", out[i] = exp##f(-x) * cos##f(x))

/* NOLINTBEGIN(bugprone-macro-parentheses): a type cannot stand in parentheses. */
#define DEFINE_LOOP(type, name, like, body)                                                        \
    static void name##_loop(struct buffers data)                                                   \
    {                                                                                              \
        const type *xs = data.x;                                                                   \
        __attribute__((unused)) const type *ys = data.y;                                           \
        type *out = data.out;                                                                      \
        __attribute__((unused)) type *second = data.second_out;                                    \
        for (size_t i = 0; i < data.count; i++) {                                                  \
            type x = xs[i];                                                                        \
            body;                                                                                  \
        }                                                                                          \
    }
/* NOLINTEND(bugprone-macro-parentheses) */
EACH_LOOP(DEFINE_LOOP, float, f)
EACH_LOOP(DEFINE_LOOP, double, )

static void store_float(void *elements, size_t index, long double value)
{
    ((float *)elements)[index] = (float)value;
}

static void store_double(void *elements, size_t index, long double value)
{
    ((double *)elements)[index] = (double)value;
}

#define LIST_LOOP(type, name, like, body) {#name, like, {.store = store_##type}, name##_loop},

static const struct user_loop {
    const char *name;
    const char *like;
    struct loops type;
    void (*run)(struct buffers data);
} user_loops[] = {EACH_LOOP(LIST_LOOP, float, f) EACH_LOOP(LIST_LOOP, double, )};

static double nanoseconds(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return 1e9 * (double)now.tv_sec + (double)now.tv_nsec;
}

static double best_pass(const struct user_loop *loop, enum range range)
{
    const struct timed_function *function = timed_functions;
    while (!is_same(function->name, loop->like)) {
        function++;
    }
    const struct buffers data = fill(&loop->type, ELEMENTS, function, range);
    double best = HUGE_VAL;
    for (int pass = 0; pass < PASSES; pass++) {
        const double start = nanoseconds();
        loop->run(data);
        best = fmin(best, nanoseconds() - start);
    }
    return best / ELEMENTS;
}

int main(void)
{
    for (size_t i = 0; i < COUNT_OF(user_loops); i++) {
        for (enum range range = SMALL; range <= RANDOM; range++) {
            printf("%s %s %.4f\n", user_loops[i].name, range_names[range],
                   best_pass(&user_loops[i], range));
        }
    }
    return 0;
}
