/* What the test of correct rounding shares with the search for its cases: each function in the
 * library's 64-bit words, and in MPFR. */
#ifndef FASTM_TESTS_INTEGER_FLOAT_CASES_H
#define FASTM_TESTS_INTEGER_FLOAT_CASES_H

#include <math.h>
#include <stdint.h>
#include <stdio.h>
#include <string.h>

#include <mpfr.h>

#define THIS_INSTANCE(ROW) ROW(f32_widened, 32, 0, 0, INTEGER, HELPER)
#include "../../libfastm/instance/start.h"

enum { REFERENCE_BITS = 200 };

/* All take two arguments here. Most ignore the second. */
struct function {
    const char *name;
    float (*rounded)(float, float);
    uint64_t (*unrounded)(uint64_t, uint64_t);
    int (*reference)(mpfr_ptr, mpfr_srcptr, mpfr_srcptr);
};

#define ARGUMENTS_UNARY(a, b) ((void)(b), a)
#define ARGUMENTS_BINARY(a, b) a, b
#define ADAPT(name, shape, algorithm, in_64)                                                       \
    static float name##_rounded(float a, float b)                                                  \
    {                                                                                              \
        return algorithm(ARGUMENTS_##shape(a, b));                                                 \
    }                                                                                              \
    static uint64_t name##_unrounded(uint64_t a, uint64_t b)                                       \
    {                                                                                              \
        return in_64(ARGUMENTS_##shape(a, b));                                                     \
    }                                                                                              \
    static int name##_reference(mpfr_ptr result, mpfr_srcptr a, mpfr_srcptr b)                     \
    {                                                                                              \
        return mpfr_##name(result, ARGUMENTS_##shape(a, b), MPFR_RNDN);                            \
    }
#define ADAPT_UNARY(name, ...) ADAPT(name, UNARY, __VA_ARGS__)
#define ADAPT_BINARY(name, ...) ADAPT(name, BINARY, __VA_ARGS__)
#define ADAPT_PAIR(name, ...)
#define FOR_TRIG WHEN_1
#define FOR_EXTRA WHEN_0
#define ADAPT_ROW(name, algorithm, shape, family, ...)                                             \
    FOR_##family(ADAPT_##shape)(name, algorithm##_f32_rounded, algorithm##_f32_widened)
EVERY_FUNCTION(ADAPT_ROW, )

#define ENTRY_UNARY(name) {#name, name##_rounded, name##_unrounded, name##_reference},
#define ENTRY_BINARY ENTRY_UNARY
#define ENTRY_PAIR(name)
#define ENTRY_ROW(name, algorithm, shape, family, ...) FOR_##family(ENTRY_##shape)(name)
static const struct function functions[] = {EVERY_FUNCTION(ENTRY_ROW, )};
enum { FUNCTION_COUNT = sizeof functions / sizeof *functions };

static const struct function *function_named(const char *name)
{
    for (int i = 0; i < FUNCTION_COUNT; i++) {
        if (strcmp(functions[i].name, name) == 0) {
            return &functions[i];
        }
    }
    return NULL;
}

static uint32_t bits_of_float(float x)
{
    return ((union float_encoding){.number = x}).head;
}

static float float_of_bits(uint32_t bits)
{
    return ((union float_encoding){.head = bits}).number;
}

static void set_true_value(mpfr_ptr value, const struct function *function, float a, float b)
{
    MPFR_DECL_INIT(first, 24);
    MPFR_DECL_INIT(second, 24);
    mpfr_set_flt(first, a, MPFR_RNDN);
    mpfr_set_flt(second, b, MPFR_RNDN);
    function->reference(value, first, second);
}

#endif
