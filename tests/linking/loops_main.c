/* Fails unless every element that the loops compute has the bits of the scalar call. Special and
 * huge arguments are strewn among ordinary ones, so that they meet in every lane. */
#include "loops.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static unsigned short seed[3] = {1, 2, 3};

static double argument(int largest_exponent)
{
    static const double special[] = {0.0, 1, M_PI_2, M_PI, 0x1p-140, 0x1p-1060, HUGE_VAL, NAN};
    double sign = erand48(seed) < 0.5 ? -1 : 1;
    switch (nrand48(seed) % 16) {
    case 0:
        return copysign(special[nrand48(seed) % 8], sign);
    case 1:
        return sign * ldexp(erand48(seed), (int)(nrand48(seed) % largest_exponent));
    case 2:
        return sign * ldexp(erand48(seed), -(int)(nrand48(seed) % largest_exponent));
    case 3:
        return sign * M_PI_2 * (double)(nrand48(seed) % 100000);
    default:
        return sign * erand48(seed) * (nrand48(seed) % 2 ? 1 : 10);
    }
}

#define TYPE float
#define NAME(function) function##f
#include "loops_main_type.h"

#define TYPE double
#define NAME(function) function
#include "loops_main_type.h"

int main(void)
{
    int differences = 0;
    for (int round = 0; round < 4 && differences == 0; round++) {
        for (const struct loop *loop = loops; loop < loops + loop_count; loop++) {
            differences += loop->size == sizeof(float) ? comparef(loop, __FLT_MAX_EXP__)
                                                       : compare(loop, __DBL_MAX_EXP__);
        }
    }
    printf("%s %s: %d differences\n", fastm_code_path(), fastm_vector_unit(), differences);
    return differences > 0;
}
