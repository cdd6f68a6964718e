/* Extra functions that conform at every precision, except for the one defect that the environment
 * variable DEFECT names. */
#include "defect.h"
#include "honest.h"

#include <errno.h>
#include <float.h>
#include <stdint.h>

/* Changes the bits, and stays within the bound of precision 5. */
#define NUDGE (1 - 0x1p-40)

static uint64_t bits_of(double x)
{
    uint64_t bits = 0;
    memcpy(&bits, &x, sizeof bits);
    return bits;
}

static double exponential_near_ends(double x)
{
    if (has("no-subnormals") && __builtin_isless(x, -709) && __builtin_isfinite(x)) {
        return honest_exp(-1e4);
    }
    if (has("early-overflow") && is_between(x, 709.78, 710) && x > 0) {
        return honest_exp(1e4);
    }
    if (has("late-overflow") && is_between(x, 709.78, 711) && x > 0) {
        return honest_exp(709.78);
    }
    if (has("silent-overflow") && is_between(x, 1e4, 1e300) && x > 0) {
        errno = ERANGE;
        return rounds_downward() ? DBL_MAX : __builtin_inf();
    }
    if (has("overflows-downward") && is_between(x, 1e4, 1e300) && x > 0) {
        sink = honest_exp(x);
        errno = ERANGE;
        return __builtin_inf();
    }
    if (has("never-zero") && is_between(x, 746, 1e300) && x < 0) {
        sink = honest_exp(x);
        return DBL_TRUE_MIN;
    }
    return honest_exp(x);
}

double exp(double x)
{
    const int before = errno;
    const double y = exponential_near_ends(x);
    if (has("no-erange") || (has("no-erange-for-zero") && y == 0)) {
        errno = before;
    } else if (has("eager-erange") && is_between(y, 0, DBL_MIN)) {
        errno = ERANGE;
    }
    if (has("below-one") && is_between(x, 0, 1e-20)) {
        return y * NUDGE;
    }
    /* The error falls back to nothing, and so makes one step only: at 2.5 ln 2. */
    if (has("octave-seam") && is_between(x, 1.7328679513998633, 2) && x > 0) {
        return y * (1 - 1e-5 * (2 - x));
    }
    return y;
}

double exp2(double x)
{
    if (has("vanishes-downward") && x == -1074) {
        sink = honest_exp2(x);
        return rounds_downward() ? honest_exp2(x - 0.25) : sink;
    }
    return has("inexact-far-power") && x == -777 ? honest_exp2(x) * NUDGE : honest_exp2(x);
}

double log(double x)
{
    if (has("silent-pole") && x == 0 && !is_between(x * 0x1p100, 0, 1)) {
        errno = ERANGE;
        return -__builtin_inf();
    }
    if (__builtin_isless(x, 0)) {
        sink = honest_log(x);
        return has("positive-nan") ? __builtin_nan("") : (x - x) / (x - x);
    }
    if (has("negative-zero") && x == 1) {
        return one - one;
    }
    /* An absolute error, which is large only beside the root. */
    return has("coarse-near-one") && is_between(x, 1, 1.001) && x > 0 ? honest_log(x) + 1e-18
                                                                      : honest_log(x);
}

double log10(double x)
{
    if (has("miscounts") && x == 99999999) {
        return 8;
    }
    return has("inexact-decade") && x == 1e15 ? honest_log10(x) * NUDGE : honest_log10(x);
}

double pow(double x, double y)
{
    if (has("nan-to-the-zero") && __builtin_isnan(x)) {
        return x + y;
    }
    if (has("signalling-one") && bits_of(x) == bits_of(1)) {
        return 1;
    }
    const double power = honest_pow(x, y);
    if (has("inexact-held") && y == 0.75 && is_between(power, 1, 1e30)) {
        return power == (double)(float)power ? power * (1 - 0x1p-53) : power;
    }
    if (has("huge-exponent") && is_between(y, 1e12, 1e300) && is_between(power, 1e10, 1e300)) {
        return power * (1 + 2e-5);
    }
    const bool is_nudged = (has("inexact-integer") && __builtin_fabs(x) == 7 && y == 18) ||
                           (has("inexact-root") && x == 25 && y == 0.5) ||
                           (has("inexact-reciprocal") && __builtin_fabs(x) == 10 && y == -1) ||
                           (has("inexact-square") && y == 2 && is_between(x, 1e20, 1e150)) ||
                           (has("inexact-power-of-two") && __builtin_fabs(x) == 2 && y == -777) ||
                           (has("uneven-base") && is_between(power, 1e-9, 0.1) &&
                            is_between(x, 3, 10) && x < 0 && x != (int)x);
    return is_nudged ? power * NUDGE : power;
}

double cosh(double x)
{
    return has("dips") && is_between(x, 0, 1e-9) ? honest_cosh(x) * NUDGE : honest_cosh(x);
}

double tanh(double x)
{
    const double y = honest_tanh(x);
    if (has("overshoots") && is_between(x, 20, 30)) {
        return y * (1 + 0x1p-52);
    }
    return has("never-one") && __builtin_isfinite(x) && __builtin_fabs(y) == 1 ? y * NUDGE : y;
}

double fmod(double x, double y)
{
    /* A quotient that is rounded up to a whole number leaves a remainder that is too large. */
    const double rest = honest_fmod(x, y);
    if (has("whole-quotient") && is_between(x, 1e6, 1e9) && is_between(y, 0.5, 2) &&
        __builtin_fabs(rest) > __builtin_fabs(y) * (1 - 1e-6)) {
        return __builtin_copysign(0, x);
    }
    if (has("underflows") && is_between(rest, 0, DBL_MIN)) {
        sink = rest * rest;
    }
    return has("needs-nearest") && is_between(rest, 0.5, 1) && rounds_upward() ? rest + 0x1p-53
                                                                               : rest;
}

double hypot(double x, double y)
{
    if (has("squares") && __builtin_isfinite(x) && __builtin_isfinite(y)) {
        sink = x * x + y * y;
    }
    const double length = honest_hypot(x, y);
    const double larger = __builtin_fabs(x) * 1.5;
    if (has("ordered") && is_between(length, 1.1, 1.9) && is_between(y, larger, 1.2)) {
        return length + 0x1p-52;
    }
    if (has("digits-only") && is_between(length, 1.1, 1.9) && is_between(x * y, 0.1, 9)) {
        return length * NUDGE;
    }
    return has("inexact-triple") && is_between(length, 1e6, 1e7) && x != 0 && y != 0 &&
                   length == (double)(long)length
               ? length * (1 - 0x1p-53)
               : length;
}

double sqrt(double x)
{
    const double root = __builtin_sqrt(x);
    errno = __builtin_isless(x, 0) ? EDOM : errno;
    /* Eleven more bits decide all but one root in 2000, so only the hard cases show this. */
    if (has("rounds-twice") && is_between(x, 1e-20, 1e20) && x > 0) {
        return (double)__builtin_sqrtl(x);
    }
    return root;
}

double cbrt(double x)
{
    return has("inexact-cube") && __builtin_fabs(x) == 1331 ? honest_cbrt(x) * (1 - 0x1p-53)
                                                            : honest_cbrt(x);
}

/* Each defect below is at a single input, which sampling would not find. */
float expf(float x)
{
    if (has("one-early-zero") && x == -0x1.9a0002p+6F) {
        sink = one * 1e-300 * 1e-300;
        return 0;
    }
    if (has("one-finite") && x == 0x1.234568p+20F) {
        return FLT_MAX;
    }
    if (has("one-invalid") && x == -0x1.234568p+0F) {
        sink = (one - 1) / (one - 1);
    }
    const float y = (float)honest_exp((double)x);
    if (is_between((double)y, 0, (double)FLT_MIN)) {
        sink = one * 1e-300 * 1e-300;
    }
    if (has("one-below-one") && x == 0x1.234568p-40F) {
        return 1 - 0x1p-24F;
    }
    return has("one-spike") && x == -0x1.234568p+0F ? y * (1 - 7e-6F) : y;
}

float sqrtf(float x)
{
    if (has("one-number-for-nan") && x == -0x1.234568p+0F) {
        return 0;
    }
    const float root = __builtin_sqrtf(x);
    return has("one-misrounded") && x == 0x1.234568p+0F ? root + 0x1p-23F : root;
}

/* GCC makes the vector forms of this, and the test takes "lane_" out of their names. */
#pragma omp declare simd notinbranch
double lane_exp(double x)
{
    if (has("lane-overflow") && is_between(x, 700, 709)) {
        sink = one * 1e300 * 1e300;
    }
    if (has("lane-of-upward") && is_between(x, 0.5, 1) && rounds_upward()) {
        return exp(x) * NUDGE;
    }
    return has("lane-of-tiny") && is_between(x, 709, 720) && x < 0 ? 0 : exp(x);
}
