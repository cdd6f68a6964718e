/* Checks libfastm/rounded/ against MPFR: the results, what is reported, and the error of each
 * width. It takes special values, a sample, and the cases on standard input, each a name and two
 * arguments. For each function it prints the worst errors, and the least distance from a midpoint.
 */
#include <fenv.h>
#include <math.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include <mpfr.h>

static int domain_errors;
static int range_errors;
#define FASTM_ON_DOMAIN_ERROR() ((void)domain_errors++)
#define FASTM_ON_RANGE_ERROR() ((void)range_errors++)

#include "../../libfastm/rounded/doubles.h"

enum { FIRST, FULL, WIDTHS, REFERENCE_BITS = 320 };
static const double bounds[WIDTHS] = {0x1p-72, 0x1p-244};

/* The full width is seldom reached, so a call can be made to take both, and to show them. */
static bool takes_both;
static bool was_computed;
static struct wide unrounded[WIDTHS];

static bool watched_rounding(uint64_t *size, const struct wide *a, int count)
{
    was_computed = true;
    unrounded[count == FULL_LIMBS] = *a;
    return (count == FULL_LIMBS || !takes_both) && wide_to_f64(size, a, count);
}

#define wide_to_f64 watched_rounding
#include "../../libfastm/rounded/functions.h"

struct function {
    const char *name;
    double (*unary)(double);
    int (*unary_reference)(mpfr_ptr, mpfr_srcptr, mpfr_rnd_t);
    double (*binary)(double, double);
    int (*binary_reference)(mpfr_ptr, mpfr_srcptr, mpfr_srcptr, mpfr_rnd_t);
    double worst[WIDTHS], nearest;
    long listed;
};

#define ROW_UNARY(stem, function)                                                                  \
    {.name = #stem, .unary = (function), .unary_reference = mpfr_##stem},
#define ROW_BINARY(stem, function)                                                                 \
    {.name = #stem, .binary = (function), .binary_reference = mpfr_##stem},
#define ROW_PAIR NOTHING
#define FOR_TRIG WHEN_1
#define FOR_EXTRA WHEN_0
#define ROW_OF(name, algorithm, shape, family, ...)                                                \
    FOR_##family(ROW_##shape)(name, algorithm##_f64_rounded)
static struct function functions[] = {EVERY_FUNCTION(ROW_OF, )};
enum { FUNCTIONS = sizeof functions / sizeof *functions };

static int failures;

static void expect(bool holds, const char *what, const struct function *function, const double *at)
{
    if (!holds && failures++ < 20) {
        printf("%s(%a, %a): wrong %s\n", function->name, at[0], at[1], what);
    }
}

static bool is_same(double a, double b)
{
    return f64_bits(a) == f64_bits(b) || (isnan(a) && isnan(b));
}

static double call(const struct function *function, const double *at)
{
    return function->binary ? function->binary(at[0], at[1]) : function->unary(at[0]);
}

/* Rounding toward zero keeps the side of a midpoint, however near. Returns whether it is exact. */
static bool set_true_value(mpfr_ptr value, const struct function *function, const double *at)
{
    MPFR_DECL_INIT(first, 53);
    MPFR_DECL_INIT(second, 53);
    mpfr_set_d(first, at[0], MPFR_RNDN);
    mpfr_set_d(second, at[1], MPFR_RNDN);
    const int side = function->binary ? function->binary_reference(value, first, second, MPFR_RNDZ)
                                      : function->unary_reference(value, first, MPFR_RNDZ);
    return side == 0;
}

/* | a / |value| - 1 |. It spoils a. */
static double relative_gap(mpfr_ptr a, mpfr_srcptr value)
{
    mpfr_div(a, a, value, MPFR_RNDN);
    mpfr_abs(a, a, MPFR_RNDN);
    mpfr_sub_ui(a, a, 1, MPFR_RNDN);
    return fabs(mpfr_get_d(a, MPFR_RNDN));
}

static void check_widths(struct function *function, const double *at, mpfr_srcptr value)
{
    MPFR_DECL_INIT(got, REFERENCE_BITS);
    for (int width = FIRST; width < WIDTHS; width++) {
        mpfr_set_zero(got, 1);
        for (int i = (width == FULL ? FULL_LIMBS : FIRST_LIMBS) - 1; i >= 0; i--) {
            mpfr_add_ui(got, got, unrounded[width].fraction[i], MPFR_RNDN);
            mpfr_div_2si(got, got, LIMB_BITS, MPFR_RNDN);
        }
        mpfr_mul_2si(got, got, unrounded[width].exponent, MPFR_RNDN);
        const double error = relative_gap(got, value);
        expect(error < bounds[width], "error bound", function, at);
        function->worst[width] = fmax(function->worst[width], error);
    }
}

static double distance_from_midpoint(mpfr_srcptr value)
{
    MPFR_DECL_INIT(midpoint, REFERENCE_BITS);
    mpfr_set_d(midpoint, mpfr_get_d(value, MPFR_RNDD), MPFR_RNDN);
    mpfr_add_d(midpoint, midpoint, mpfr_get_d(value, MPFR_RNDU), MPFR_RNDN);
    mpfr_div_2si(midpoint, midpoint, 1, MPFR_RNDN);
    return relative_gap(midpoint, value);
}

static bool is_signalling(double x)
{
    return f64_size(f64_bits(x)) > F64_INFINITY && (f64_bits(x) & F64_QUIET) == 0;
}

static void check_reports(const struct function *function, const double *at, double want,
                          bool is_exact)
{
    const int arity = function->binary ? 2 : 1;
    const bool is_outside = isnan(want) && !isnan(at[0]) && !isnan(at[arity - 1]);
    const bool is_invalid = is_outside || is_signalling(at[0]) || is_signalling(at[arity - 1]);
    const bool is_tiny = !is_exact && fabs(want) < 0x1p-1022;
    feclearexcept(FE_ALL_EXCEPT);
    domain_errors = range_errors = 0;
    const double got = call(function, at);
    const int flags = fetestexcept(FE_ALL_EXCEPT & ~FE_INEXACT);
    expect(is_same(got, want) && !is_signalling(got), "result", function, at);
    expect(flags == ((FASTM_HOST && is_tiny ? FE_UNDERFLOW : 0) | (is_invalid ? FE_INVALID : 0) |
                     (isinf(want) ? FE_DIVBYZERO : 0)),
           "flags", function, at);
    expect(domain_errors == is_outside, "domain error", function, at);
    expect(range_errors == ((is_tiny && want == 0) || isinf(want)), "range error", function, at);
}

static void check(struct function *function, double a, double b)
{
    const double at[2] = {a, b};
    MPFR_DECL_INIT(value, REFERENCE_BITS);
    const bool is_exact = set_true_value(value, function, at);
    const double want = mpfr_get_d(value, MPFR_RNDN);
    check_reports(function, at, want, is_exact);

    takes_both = true;
    was_computed = false;
    expect(is_same(call(function, at), want), "result in the full width", function, at);
    takes_both = false;
    if (was_computed) {
        check_widths(function, at, value);
        /* A subnormal atan2 may be as near as you like, and is right by its bias. */
        if (isnormal(want) && fabs(want) > 0x1p-1022) {
            function->nearest = fmin(function->nearest, distance_from_midpoint(value));
        }
    }

    const bool is_cosine = strncmp(function->name, "cos", 3) == 0;
    if (is_cosine || strncmp(function->name, "sin", 3) == 0) {
        double pair[2];
        (function->name[3] ? sine_cosine_pi_f64_rounded : sine_cosine_f64_rounded)(a, &pair[0],
                                                                                   &pair[1]);
        expect(is_same(pair[is_cosine], want), "result in a pair", function, at);
    }
}

static void check_listed_cases(void)
{
    char line[200];
    while (fgets(line, sizeof line, stdin)) {
        char *rest = line + strcspn(line, " ");
        *rest++ = '\0';
        for (struct function *function = functions; function < functions + FUNCTIONS; function++) {
            if (strcmp(function->name, line) == 0) {
                const double a = strtod(rest, &rest);
                check(function, a, strtod(rest, &rest));
                function->listed++;
            }
        }
    }
}

/* Among these are each shortcut's threshold, the hardest angle to reduce, and ratios that are
 * exactly the midpoint of two subnormal numbers. */
static void check_special_values(struct function *function)
{
    const double specials[] = {0,
                               0x1p-1074,
                               0x3p-1074,
                               0x5p-1074,
                               0x1.fffffffffffffp-1022,
                               0x1p-1022,
                               0x1p-60,
                               0x1p-54,
                               0x1p-29,
                               0x1p-27,
                               0x1p-26,
                               0.125,
                               0.25,
                               0.5,
                               0.75,
                               1,
                               1.25,
                               1.5,
                               1.75,
                               2,
                               6,
                               0x1p52,
                               0x1p60,
                               0x1.6ac5b262ca1ffp849,
                               INFINITY,
                               NAN,
                               f64_number(F64_INFINITY + 2)};
    enum { SIGNED_SPECIALS = 2 * sizeof specials / sizeof *specials };
    for (int i = 0; i < SIGNED_SPECIALS; i++) {
        const uint64_t a = f64_signed(f64_bits(specials[i / 2]), i % 2);
        for (int j = 0; j < (function->binary ? SIGNED_SPECIALS : 1); j++) {
            const double b = f64_number(f64_signed(f64_bits(specials[j / 2]), j % 2));
            check(function, f64_number(a), b);
            check(function, f64_number(a - 1), b);
            check(function, f64_number(a + 1), b);
        }
    }
}

/* Any double, one from 2^-60 to 16, or mostly one from 2^-6 to 4. */
static double random_double(long turn)
{
    static uint64_t state = 1;
    state = state * 6364136223846793005 + 1442695040888963407;
    const uint64_t bits = state ^ state >> 32;
    const uint64_t mantissa = F64_SIGN | (F64_QUIET * 2 - 1);
    const int exponent = turn % 4 == 1 ? (int)(bits >> 52 & 63) - 60 : (int)(bits >> 52 & 7) - 6;
    return f64_number(turn % 4 == 0 ? bits : (bits & mantissa) | F64_POWER(exponent));
}

int main(int count, char **arguments)
{
    const long samples = count > 1 ? strtol(arguments[1], NULL, 10) : 2000;
    for (int i = 0; i < FUNCTIONS; i++) {
        functions[i].nearest = 1;
    }
    check_listed_cases();
    for (struct function *function = functions; function < functions + FUNCTIONS; function++) {
        check_special_values(function);
        for (long i = 0; i < samples; i++) {
            const double a = random_double(i);
            check(function, a, random_double(i));
        }
        printf("%-7s %7ld listed; errors up to 2^%.1f and 2^%.1f; nearest to a midpoint 2^%.1f\n",
               function->name, function->listed, log2(function->worst[FIRST]),
               log2(function->worst[FULL]), log2(function->nearest));
    }
    printf("%d failures\n", failures);
    return failures > 0;
}
