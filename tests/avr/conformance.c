/* Runs MPFR's cases for float on AVR, through the float, double and array names. The tables of
 * CASES, which is `fastm-conform --emit-cases`, are in flash. */
#define __STDC_WANT_IEC_60559_FUNCS_EXT__ /* NOLINT(bugprone-reserved-identifier,cert-dcl*) */
#include <avr/pgmspace.h>
#include <fastm.h>
#include <math.h>
#include <stdbool.h>
#include <string.h>

#ifdef CASES
#include CASES
#else
#include "../../conformance/data/cases-preamble.h"
#define CONFORM_FLOAT_TABLES(X)
#define CONFORM_FLOAT_HALF_TURN_TABLES(X)
#define CONFORM_FLOAT_SINCOSPI_TABLES(X)
#define CONFORM_FLOAT_EXTRA_TABLES(X)
#endif
#include "../../libfastm/instance/function_list.h"
#include "simavr.h"

#define TABLES(X)                                                                                  \
    CONFORM_FLOAT_TABLES(X)                                                                        \
    CONFORM_FLOAT_HALF_TURN_TABLES(X) CONFORM_FLOAT_SINCOSPI_TABLES(X) CONFORM_FLOAT_EXTRA_TABLES(X)

/* All of a function's names. double is float here, so one type of pointer serves for both. A name
 * that it lacks is null. */
typedef void any_function(void);
struct names {
    any_function *scalars[3], *arrays[2];
};

/* avr-libc lacks several standard names, and has others as macros. */
#define STANDARD_STRONG(name) (any_function *)standard_##name
#define STANDARD_FINITE STANDARD_STRONG
#define STANDARD_WEAK STANDARD_STRONG
#define STANDARD_UNNAMED(name) NULL
#define ARRAYS_VECTORS(name)                                                                       \
    (any_function *)fastm_##name##f_array, (any_function *)fastm_##name##_array
#define ARRAYS_ARRAYS ARRAYS_VECTORS
#define ARRAYS_ARM_NAMES(name) NULL
#define ARRAYS_SCALAR(name) NULL
#define DEFINE_NAMES(name, algorithm, shape, family, types, forms, standard, ...)                  \
    any_function standard_##name __asm__(#name);                                                   \
    __attribute__((unused)) static const struct names names_of_##name##f = {                       \
        {(any_function *)fastm_##name##f, (any_function *)fastm_##name,                            \
         STANDARD_##standard(name)},                                                               \
        {ARRAYS_##forms(name)}};
EVERY_FUNCTION(DEFINE_NAMES, )

enum signature { UNARY, BINARY, SINCOS_SIN, SINCOS_COS };
enum { MOST_WORDS = 5, NAMES = 5, STANDARD_NAME = 2 };

static float call_scalar(any_function *function, enum signature signature, const float *in)
{
    float out[2] = {0};
    if (signature == UNARY) {
        out[0] = ((float (*)(float))function)(in[0]);
    } else if (signature == BINARY) {
        out[0] = ((float (*)(float, float))function)(in[0], in[1]);
    } else {
        ((void (*)(float, float *, float *))function)(in[0], out, out + 1);
    }
    return out[signature == SINCOS_COS];
}

static float call_array(any_function *function, enum signature signature, const float *in)
{
    float out[2] = {0};
    if (signature == UNARY) {
        ((void (*)(float *, const float *, size_t))function)(out, in, 1);
    } else if (signature == BINARY) {
        ((void (*)(float *, const float *, const float *, size_t))function)(out, in, in + 1, 1);
    } else {
        ((void (*)(float *, float *, const float *, size_t))function)(out, out + 1, in, 1);
    }
    return out[signature == SINCOS_COS];
}

/* These must be right too, but may return another NaN than ours. */
static bool is_left_to_avr_libc(const char *name)
{
    return strcmp(name, "sqrtf") == 0 || strcmp(name, "fmodf") == 0;
}

static unsigned cases, failures;

static void run_table(const char *name, const struct names *names, enum signature signature,
                      const struct conform_table *table)
{
    for (unsigned i = 0; i < table->count; i++) {
        uint32_t words[MOST_WORDS];
        memcpy_P(words, conform_case(table, i), (3 + table->arguments) * sizeof words[0]);
        struct conform_table one = {words, 1, table->arguments, table->bytes};
        float arguments[2];
        memcpy(arguments, conform_argument(&one, 0, 0), sizeof arguments);

        float results[NAMES] = {0};
        for (int which = 0; which < NAMES; which++) {
            any_function *function = which < 3 ? names->scalars[which] : names->arrays[which - 3];
            results[which] =
                function == NULL
                    ? results[0]
                    : (which < 3 ? call_scalar : call_array)(function, signature, arguments);
        }
        uint32_t bits[NAMES];
        memcpy(bits, results, sizeof bits);
        bool is_right = conform_accepts(&one, 0, &bits[0]);
        for (int other = 1; other < NAMES; other++) {
            is_right &= other == STANDARD_NAME && is_left_to_avr_libc(name)
                            ? conform_accepts(&one, 0, &bits[other])
                            : bits[other] == bits[0];
        }
        cases++;
        if (!is_right && failures++ < 5) {
            printf("%s of %08lx: %08lx %08lx %08lx %08lx %08lx\n", name, words[1], bits[0], bits[1],
                   bits[2], bits[3], bits[4]);
        }
    }
}

int main(void)
{
#define RUN(function, type, signature, table)                                                      \
    run_table(#function, &names_of_##function, signature, &(table));
    TABLES(RUN)
    printf("%u cases, %u failures\n", cases, failures);
    return 0;
}
