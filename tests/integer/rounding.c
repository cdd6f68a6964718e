/* Checks integer/trig/rounded.h: the cases on standard input, in the form of hard-cases.txt; and on
 * a sample, the results, what is reported, and the errors that its argument counts on. */
#include <fenv.h>
#include <stdlib.h>

static int range_errors;
#define FASTM_ON_RANGE_ERROR() ((void)range_errors++)

#include "float_cases.h"

static int failures;

static void expect(bool holds, const char *what, const struct function *function, float a, float b)
{
    if (!holds && failures++ < 20) {
        printf("%s(%a, %a): wrong %s\n", function->name, (double)a, (double)b, what);
    }
}

static bool is_same(float a, float b)
{
    return bits_of_float(a) == bits_of_float(b) || (isnan(a) && isnan(b));
}

static void check_result(const struct function *function, float a, float b, float want,
                         bool is_exact)
{
    feclearexcept(FE_ALL_EXCEPT);
    range_errors = 0;
    float got = function->rounded(a, b);
    bool underflows = fetestexcept(FE_UNDERFLOW) != 0;
    bool is_tiny = !is_exact && !isnan(want) && fabsf(want) < 0x1p-126f;
    expect(is_same(got, want), "result", function, a, b);
    expect(underflows == (FASTM_HOST && is_tiny), "underflow flag", function, a, b);
    expect(range_errors == ((is_tiny && want == 0) || isinf(want)), "range error", function, a, b);

    bool is_pi = strstr(function->name, "pi") != NULL;
    bool is_cosine = strncmp(function->name, "cos", 3) == 0;
    if (is_cosine || strncmp(function->name, "sin", 3) == 0) {
        float pair[2];
        (is_pi ? sine_cosine_pi_f32_rounded : sine_cosine_f32_rounded)(a, &pair[0], &pair[1]);
        expect(is_same(pair[is_cosine], want), "result in a pair", function, a, b);
    }
}

static int check_listed_cases(void)
{
    int count = 0;
    char line[200];
    while (fgets(line, sizeof line, stdin)) {
        char *rest = line + strcspn(line, " ");
        *rest++ = '\0';
        const struct function *function = function_named(line);
        if (function) {
            float a = strtof(rest, &rest);
            float b = strtof(rest, &rest);
            check_result(function, a, b, strtof(rest, &rest), false);
            count++;
        }
    }
    return count;
}

/* Of a widened encoding, whose number is normal. */
static double relative_error(fixed_128 encoding, mpfr_srcptr want)
{
    MPFR_DECL_INIT(got, REFERENCE_BITS);
    uint64_t high = fixed_high_half(encoding);
    mpfr_set_uj_2exp(got, fixed_low_half(encoding), -64, MPFR_RNDN);
    mpfr_add_ui(got, got, (high << 9 >> 9) + (UINT64_C(1) << 55), MPFR_RNDN);
    mpfr_mul_2si(got, got, (long)(high << 1 >> 56) - 127 - 55, MPFR_RNDN);
    mpfr_setsign(got, got, high >> 63, MPFR_RNDN);
    mpfr_sub(got, got, want, MPFR_RNDN);
    return mpfr_get_d(got, MPFR_RNDN) / fabs(mpfr_get_d(want, MPFR_RNDN)) * (high >> 63 ? -1 : 1);
}

static double worst_error;

static void check_against_mpfr(const struct function *function, float a, float b)
{
    MPFR_DECL_INIT(value, 2L * REFERENCE_BITS);
    set_true_value(value, function, a, b);
    float want = mpfr_get_flt(value, MPFR_RNDN);
    check_result(function, a, b, want, mpfr_zero_p(value));
    if (!isnormal(want) || fabsf(want) == 0x1p-126f) {
        return;
    }
    uint64_t y = widened_float(a);
    uint64_t x = widened_float(b);
    /* The encoding is cut after 55 bits, which does no harm to its rounding. */
    uint64_t cut = function->unrounded(y, x);
    worst_error = fmax(worst_error, relative_error(fixed_from_halves(cut, 0), value));
    worst_error = fmax(worst_error, -relative_error(fixed_from_halves(cut, UINT64_MAX), value));
    /* The second try is seldom reached, so it gets the whole sample. It must cut the true value. */
    if (strncmp(function->name, "atan2", 5) == 0 && isfinite(a) && isfinite(b) && a != 0 &&
        b != 0) {
        cut = angle_at_second_try(y, x, function->name[5] ? HALF_TURNS : RADIANS);
        bool is_cut = relative_error(fixed_from_halves(cut, 0), value) < 0x1p-100 &&
                      relative_error(fixed_from_halves(cut, UINT64_MAX), value) > -0x1p-100;
        expect(is_cut, "second try", function, a, b);
    }
}

/* Any float, or one whose exponent is moderate. */
static float random_float(bool is_moderate)
{
    static uint64_t state = 1;
    state = state * 6364136223846793005 + 1442695040888963407;
    uint32_t bits = (uint32_t)(state >> 32);
    return float_of_bits(is_moderate ? (bits & 0x83ffffff) + 0x3d000000 : bits);
}

int main(int count, char **arguments)
{
    static const float specials[] = {
        0,    0x1p-149f, 0x3p-149f, 0x5p-149f, 0x1.fffffep-126f, 0x1p-126f, 0.25f,
        0.5f, 1,         1.5f,      2,         0x1.fffffep127f,  INFINITY,  NAN};
    enum { SIGNED_SPECIALS = 2 * sizeof specials / sizeof *specials };
    long samples = count > 1 ? strtol(arguments[1], NULL, 10) : 4000;
    int listed = check_listed_cases();
    for (const struct function *function = functions; function < functions + FUNCTION_COUNT;
         function++) {
        /* Among these are ratios that are exactly the midpoint of two subnormal numbers. */
        for (int i = 0; i < SIGNED_SPECIALS * SIGNED_SPECIALS; i++) {
            int j = i / SIGNED_SPECIALS;
            int k = i % SIGNED_SPECIALS;
            check_against_mpfr(function, j % 2 ? -specials[j / 2] : specials[j / 2],
                               k % 2 ? -specials[k / 2] : specials[k / 2]);
        }
        for (long i = 0; i < samples; i++) {
            float a = random_float(i % 4 != 0);
            check_against_mpfr(function, a, random_float(i % 4 != 0));
        }
    }
    printf("%d listed cases; %d failures; errors up to 2^%.1f in 64 bits\n", listed, failures,
           log2(worst_error));
    return listed == 0 || failures > 0 || worst_error > 0x1p-56;
}
