#include "honest.h"

#include <dlfcn.h>
#include <errno.h>
#include <float.h>
#include <stdbool.h>
#include <stdint.h>
#include <string.h>

/* A plain call would reach broken.c again, in a program that is linked with it. */
#define FROM_LIBM(name, type, ...)                                                                 \
    static type (*libm_##name)(__VA_ARGS__);                                                       \
    __attribute__((constructor)) static void find_##name(void)                                     \
    {                                                                                              \
        libm_##name = (type(*)(__VA_ARGS__))dlsym(dlopen("libm.so.6", RTLD_NOW), #name);           \
    }

#define DEFINE(type, name)                                                                         \
    FROM_LIBM(name, type, type)                                                                    \
    type honest_##name(type x)                                                                     \
    {                                                                                              \
        const int before = errno;                                                                  \
        const type result = libm_##name(x);                                                        \
        errno = before;                                                                            \
        return result;                                                                             \
    }
HONEST_FUNCTIONS(DEFINE)

/* glibc's atan2 mistakes subnormals under denormals-are-zero, where they compare equal to zero. */
static double flushed(double x)
{
    return x == 0 ? __builtin_copysign(0, x) : x;
}

FROM_LIBM(atan2, double, double, double)

double honest_atan2(double y, double x)
{
    const int before = errno;
    const double result = libm_atan2(flushed(y), flushed(x));
    errno = before;
    return result;
}

#if defined(__x86_64__)
typedef __float128 quad;
#else
typedef long double quad;
#endif

FROM_LIBM(atan2f128, quad, quad, quad)

/* By its bits, since a comparison would take a subnormal number for zero in some modes. */
static uint64_t size_of(double x)
{
    uint64_t bits = 0;
    memcpy(&bits, &x, sizeof bits);
    return bits << 1;
}

static void raise_underflow_if(bool is_due)
{
    volatile double least = is_due ? DBL_MIN : 0;
    least *= least;
}

float honest_atan2f(float y, float x)
{
    const quad wide = libm_atan2f128(y, x);
    /* A tiny angle is just below y/x, which may be a tie. */
    const float angle = (float)(wide * (1 - (quad)0x1p-100));
    raise_underflow_if(__builtin_isless(__builtin_fabsf(angle), FLT_MIN) && wide != 0);
    return angle;
}

static double narrowed(long double wide, bool approximates)
{
    const double result = (double)wide;
    if (__builtin_isfinite(wide) && wide != 0) {
        errno = size_of(result) == 0 || __builtin_isinf(result) ? ERANGE : errno;
        raise_underflow_if(approximates && size_of(result) < size_of(DBL_MIN));
    }
    return result;
}

#define DEFINE_EXTRA(name)                                                                         \
    FROM_LIBM(name##l, long double, long double)                                                   \
    double honest_##name(double x)                                                                 \
    {                                                                                              \
        return narrowed(libm_##name##l(x), true);                                                  \
    }
HONEST_EXTRAS(DEFINE_EXTRA)

FROM_LIBM(log2l, long double, long double)
FROM_LIBM(powl, long double, long double, long double)
FROM_LIBM(fmodl, long double, long double, long double)
FROM_LIBM(hypotl, long double, long double, long double)

static bool is_signalling(double x)
{
    return size_of(x) > size_of(__builtin_inf()) && (size_of(x) >> 52 & 1) == 0;
}

double honest_pow(double x, double y)
{
    /* The conversion to long double would make it a quiet one. */
    if (is_signalling(x) || is_signalling(y)) {
        return x + y;
    }
    /* One division rounds the reciprocal of an exact power correctly. */
    if (__builtin_isless(y, 0) && y > -64 && __builtin_isgreater(__builtin_fabs(x), 1) &&
        libm_log2l(__builtin_fabs(x)) * -y < 1025 && y == (int)y) {
        const long double power = __builtin_powil(x, (int)-y);
        if (__builtin_fabsl(power) <= DBL_MAX && (double)power == power) {
            return 1 / (double)power;
        }
    }
    /* Binary128 holds the square, so that it is rounded once. */
    if (y == 2 && __builtin_isfinite(x)) {
        const double square = (double)((quad)x * (quad)x);
        errno =
            size_of(x) != 0 && (size_of(square) == 0 || __builtin_isinf(square)) ? ERANGE : errno;
        return square;
    }
    return narrowed(libm_powl(x, y), true);
}

double honest_fmod(double x, double y)
{
    return narrowed(libm_fmodl(x, y), false);
}

double honest_hypot(double x, double y)
{
    return is_signalling(x) || is_signalling(y) ? x + y : narrowed(libm_hypotl(x, y), true);
}
