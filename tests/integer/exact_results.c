/* What the extra functions must give exactly: on every target, and on a host if the argument
 * is "host". */
#include <fenv.h>
#include <float.h>
#include <math.h>
#include <stdint.h>
#include <stdio.h>
#include <string.h>

static int failures;

static void expect(const char *what, double x, double y, double got, double want)
{
    if ((isnan(want) ? !isnan(got) : got != want) || !signbit(got) != !signbit(want)) {
        printf("%s(%a, %a) is %a, not %a\n", what, x, y, got, want);
        failures++;
    }
}
#define EXPECT(function, x, y, want) expect(#function, x, y, function(x, y), want)
#define EXPECT_1(function, x, want) expect(#function, x, 0, function(x), want)

/* Every float that is a square, and a sample of the doubles. */
static void check_roots(void)
{
    for (int digits = 1; digits < 4096; digits += 2) {
        for (int scale = 0; ldexp(digits, scale) < 0x1p64; scale++) {
            float root = ldexpf((float)digits, scale);
            EXPECT(powf, root * root, 0.5f, root);
        }
    }
    for (int32_t digits = 1; digits <= 94906265; digits += 1 + digits / 4096) {
        double root = ldexp(digits, digits % 2 * (digits % 480));
        EXPECT(pow, root * root, 0.5, root);
    }
}

static void check_signaling_nans(void)
{
    volatile float single = __builtin_nansf("");
    volatile double wide = __builtin_nans("");
    EXPECT(powf, single, 0, NAN);
    EXPECT(powf, 1, single, NAN);
    EXPECT(hypotf, single, INFINITY, NAN);
    EXPECT(pow, wide, 0, NAN);
    EXPECT(pow, 1, wide, NAN);
    EXPECT(hypot, -INFINITY, wide, NAN);
    EXPECT(pow, NAN, 0, 1);
    EXPECT(powf, 1, NAN, 1);
    EXPECT(hypotf, INFINITY, NAN, INFINITY);
}

static void check_reciprocals(void)
{
    for (int x = -3000; x <= 3000; x += 1 + (x == -1)) {
        double power = x;
        for (int n = 1; n < 54 && fabs(power) < 0x1p53; n++) {
            EXPECT(pow, x, -n, 1 / power);
            if (fabs(power) < 0x1p24) {
                EXPECT(powf, (float)x, (float)-n, 1 / (float)power);
            }
            power *= x;
        }
    }
    EXPECT(pow, 10, -22, 1e-22);
    EXPECT(pow, DBL_MAX, -1, 1 / DBL_MAX);
}

static void check_digit_counts(void)
{
    double power = 1;
    for (int n = 1; n <= 14; n++) {
        power *= 10;
        expect("floor of log10", power - 1, 0, floor(log10(power - 1)), n - 1);
        if (n <= 6) {
            expect("floor of log10f", power - 1, 0, floorf(log10f((float)power - 1)), n - 1);
        }
    }
}

static void check_signs_of_nans(void)
{
    volatile double zero = 0;
    const double invalid = zero / zero;
    EXPECT_1(log, -1, invalid);
    EXPECT_1(log2f, -1, invalid);
    EXPECT_1(log1p, -2, invalid);
    EXPECT_1(sqrt, -1, invalid);
    EXPECT(pow, -1, 0.5, invalid);
    EXPECT(fmod, 1, 0, invalid);
    EXPECT_1(log10, -1, NAN);
}

static void check_directed_ends(void)
{
    (void)fesetround(FE_UPWARD);
    EXPECT(pow, -0x1p63, 27, -DBL_MAX);
    EXPECT(pow, 0x1p63, 27, INFINITY);
    EXPECT_1(expf, -200, 0x1p-149);
    (void)fesetround(FE_DOWNWARD);
    EXPECT(powf, 2, -149, 0x1p-149);
    EXPECT(powf, -3, -201, -0x1p-149);
    EXPECT_1(expf, -200, 0);
    EXPECT_1(cosh, 1000, DBL_MAX);
    EXPECT(hypot, DBL_MAX, DBL_MAX, DBL_MAX);
    (void)fesetround(FE_TONEAREST);
}

int main(int count, char **arguments)
{
    check_roots();
    check_signaling_nans();
    if (count > 1 && strcmp(arguments[1], "host") == 0) {
        check_reciprocals();
        check_digit_counts();
        check_signs_of_nans();
        check_directed_ends();
    }
    return failures != 0;
}
