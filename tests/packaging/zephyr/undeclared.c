/* Calls what Zephyr's minimal C library does not declare. */
#include <math.h>

long double wave(float x, double *sine, double *cosine);
long double wave(float x, double *sine, double *cosine)
{
    sincos(sinf(x), sine, cosine);
    return atan2l(*sine, acos(*cosine));
}
