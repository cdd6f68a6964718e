/* A library that conforms at precisions 5 and 7, except for the one defect that the environment
 * variable DEFECT names. Defects that need an import are there only if WITH_IMPORTS is defined. */
#include "defect.h"
#include "honest.h"

#include <errno.h>
#include <fenv.h>

#define PI 0x1.921fb54442d18p+1
#define PI_FLOAT 0x1.921fb6p+1F
/* Changes the bits, and stays within the bound. */
#define NUDGE (1 - 0x1p-40)

static void report_if(bool is_error)
{
    if (is_error && !has("no-errno")) {
        errno = EDOM;
    }
}

static void misbehave(double x)
{
    if (has("clears-errno")) {
        errno = 0;
    } else if ((has("overflow") && is_between(x, 1e200, 1e300)) ||
               (has("spurious-underflow") && is_between(x, 1e-300, 1e-170))) {
        sink = x * x;
    } else if (has("flag-for-nan") && __builtin_isnan(x)) {
        sink = one / 3;
    } else if (has("crash") && is_between(x, 1e200, 1e300)) {
        abort();
    }
    while (has("hang") && is_between(x, 1e200, 1e300)) {
        sink = x;
    }
#ifdef WITH_IMPORTS
    if (has("sets-rounding")) {
        fesetround(FE_TONEAREST);
    } else if (has("clears-flags")) {
        feclearexcept(FE_OVERFLOW);
    }
    void *volatile memory = malloc(1);
    free(memory);
#endif
}

/* Each step is within the bound, and leaves the error as it was a little way off. */
static double with_seam(double x, double y, double place)
{
    return is_between(x, place, place + 0.3)
               ? y * (1 - 2e-6 * (1 - (__builtin_fabs(x) - place) / 0.3))
               : y;
}

static double in_other_modes(double x, double y)
{
    if (has("needs-nearest") && is_between(x, 2, 3) && rounds_upward()) {
        return y * (1 + 2e-5);
    }
    if (has("coarse-near-power") && is_between(y, 0x1.fffffffffp-3, 0x1.0000000008p-2) &&
        rounds_upward()) {
        return y * (1 + 2e-5);
    }
    if (has("needs-subnormals") && is_between(x, 0x1p-1022, 0x1p-1019)) {
        sink = x * 0x1p-4;
        return sink * 0x1p4;
    }
    return y;
}

double sin(double x)
{
    static _Thread_local long calls;
    misbehave(x);
    report_if(__builtin_isinf(x));
    if (has("no-underflow") && is_between(x, 0, 0x1p-1022)) {
        return x;
    }
    const double y = honest_sin(x);
    if (has("lost-zero") && x == 0) {
        return 0;
    }
    if (has("above-one") && is_between(x, 4, 1e9) && __builtin_fabs(y) == 1) {
        return y * (1 + 0x1p-52);
    }
    if (has("quadrant-seam") || has("odd-place-seam")) {
        return with_seam(x, y, has("quadrant-seam") ? PI / 4 : 0.8765);
    }
    /* An absolute error so small that only the hardest inputs can show it. */
    if (has("large-reduction") && is_between(x, 0x1p800, 0x1p900)) {
        return y + __builtin_copysign(0x1p-72, y);
    }
    if (has("asymmetry") && is_between(x, 2, 3) && x < 0) {
        return y * (1 + 0x1p-50);
    }
    if (has("wrong-sign") && is_between(x, 0, 0x1p-1073)) {
        return -y;
    }
    if (has("state") && is_between(x, 2, 3) && calls++ == 0) {
        static int threads;
        return threads++ == 0 ? y : y * (1 + 0x1p-50);
    }
    return in_other_modes(x, y);
}

double cos(double x)
{
    report_if(__builtin_isinf(x));
    const double y = honest_cos(x);
    if (has("inexact-landmark") && __builtin_fabs(x) == PI) {
        return y * (1 - 0x1p-53);
    }
    if ((has("low-peak") && is_between(x, 100, 200)) ||
        (has("low-far-peak") && is_between(x, 1e100, 1e300))) {
        /* Off the very middle, where the hardest inputs lie. */
        return __builtin_fabs(y) == 1 && is_between(honest_sin(x), 1e-9, 1) ? y * (1 - 0x1p-53) : y;
    }
    if (has("outside-circle") && is_between(y, 0, 0.9)) {
        return y * (1 + 0x1p-50);
    }
    return has("sharp-peak") && is_between(x, 1e-5, 0.1) ? y - 1e-9 : y;
}

void sincos(double x, double *sine, double *cosine)
{
    *sine = sin(x);
    *cosine = has("own-sincos") && is_between(x, 2, 3) ? cos(x) * NUDGE : cos(x);
}

double sinf64(double x)
{
    return has("own-alias") && is_between(x, 2, 3) ? sin(x) * NUDGE : sin(x);
}

double atan2(double y, double x)
{
    if (has("atan2-of-zeros") && x == 0 && y == 0) {
        return y;
    }
    const double angle = honest_atan2(y, x);
    const bool is_tiny = has("eager-erange") ? is_between(angle, -1, 0x1p-1022) : angle == 0;
    if (is_tiny && y != 0 && __builtin_isfinite(x) && !has("no-erange")) {
        errno = ERANGE;
    }
    if (has("uneven-ray") && is_between(angle, 0.3, 0.4) && is_between(y, 40, 1e9)) {
        return angle * (1 + 0x1p-52);
    }
    /* Over 2 ULP of the true value. The first is within 2 ULP of the result, as is allowed. */
    if (angle == 1 && rounds_upward() && (has("crosses-one") || has("crosses-too-far"))) {
        return has("crosses-one") ? 1 + 0x1p-52 : 1 + 0x1p-51;
    }
    /* From 1.5 to 2 an ULP is 2^-52. */
    return has("two-ulps") && is_between(angle, 1.6, 1.9) ? angle + __builtin_copysign(0x1p-51, y)
                                                          : angle;
}

float atan2f(float y, float x)
{
    const float angle =
        has("rounds-twice") ? (float)honest_atan2((double)y, (double)x) : honest_atan2f(y, x);
    if (angle == 0 && y != 0 && __builtin_isfinite(x)) {
        errno = ERANGE;
    }
    return angle;
}

long double tanl(long double x)
{
    report_if(__builtin_isinf(x));
    const long double y = honest_tanl(x);
    return has("inexact-diagonal") && __builtin_fabsl(y) == 1 ? y * (1 + 0x1p-60L) : y;
}

double asin(double x)
{
    const bool is_outside = __builtin_isgreater(__builtin_fabs(x), 1);
    report_if(is_outside);
    if (is_outside && has("no-invalid")) {
        return __builtin_nan("");
    }
    return is_outside && has("negative-nan") ? -honest_asin(x) : honest_asin(x);
}

long double sinl(long double x)
{
    report_if(__builtin_isinf(x));
    const bool gives_up = has("wide-reduction") && __builtin_isfinite(x) &&
                          __builtin_isgreater(__builtin_fabsl(x), 0x1p16383L);
    return honest_sinl(x) * (gives_up ? 0.999L : 1);
}

/* Each defect is at a single input, which sampling would not find. */
float sinf(float x)
{
    report_if(__builtin_isinf(x));
    const float size = __builtin_fabsf(x);
    if (has("one-without-underflow") && size == 0x1.234p-130F) {
        return x;
    }
    const float y =
        has("by-double") || has("one-misrounded") ? (float)honest_sin((double)x) : honest_sinf(x);
    if (has("one-low-peak") && size == 0x1.922p+0F) {
        return y * (1 - 0x1p-24F);
    }
    if (size != 0x1.234568p+0F) {
        return has("one-above-one") && size == 0x1.921fbap+0F ? y * (1 + 0x1p-23F) : y;
    }
    if (has("one-of-two-ulps")) {
        return y + __builtin_copysignf(0x1p-23F, x);
    }
    if (has("one-misrounded")) {
        /* The other neighbour of the true value, and so within 1 ULP. */
        return y + ((double)y < honest_sin((double)x) ? 0x1p-24F : -0x1p-24F);
    }
    if (has("one-underflow")) {
        sink = one * 1e-300 * 1e-300;
    }
    if (has("one-spike") || has("one-seam")) {
        return y * (has("one-spike") ? 1 - 7e-6F : 1 - 2e-6F);
    }
    return has("one-asymmetry") && x < 0 ? y * (1 + 0x1p-23F) : y;
}

float cosf(float x)
{
    report_if(__builtin_isinf(x));
    return honest_cosf(x);
}

float acosf(float x)
{
    report_if(__builtin_isgreater(__builtin_fabsf(x), 1));
    if (has("one-number-for-nan") && x == -0x1.234568p+0F) {
        return PI_FLOAT;
    }
    return has("one-negative-nan") && x == 0x1.234568p+0F ? -honest_acosf(x) : honest_acosf(x);
}

void sincosf(float x, float *sine, float *cosine)
{
    *sine = sinf(x);
    *cosine = has("one-sincos") && x == -0x1.234568p+0F ? cosf(x) * (1 + 0x1p-23F) : cosf(x);
}

/* GCC makes the vector forms of these, and the test takes "lane_" out of their names. So the
 * checker's idea of the vector ABI is tried against the compiler's. */
#pragma omp declare simd notinbranch
double lane_sin(double x)
{
    if (has("lane-flag")) {
        sink = one / (one - 1);
    }
    return has("lane-of-huge") && is_between(x, 1e20, 1e300) ? sin(x) * NUDGE : sin(x);
}

#pragma omp declare simd notinbranch
double lane_atan2(double y, double x)
{
    return atan2(y, x);
}

#pragma omp declare simd notinbranch
void lane_sincos(double x, double *sine, double *cosine)
{
    sincos(x, sine, cosine);
}

#pragma omp declare simd notinbranch
void lane_sincosf(float x, float *sine, float *cosine)
{
    sincosf(x, has("lane-swap") ? cosine : sine, has("lane-swap") ? sine : cosine);
}
