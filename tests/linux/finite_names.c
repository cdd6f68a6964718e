/* Imports what a -ffast-math program built for glibc before 2.31 does, under the symbol version
 * FINITE_VERSION. Prints the number of names that are not ours. */
#include <fastm.h>
#include <stdio.h>

#ifndef FINITE_VERSION
#define FINITE_VERSION "GLIBC_2.15"
#endif
#define IMPORT(type, name, ...)                                                                    \
    type old_##name(__VA_ARGS__);                                                                  \
    __asm__(".symver old_" #name ", __" #name "_finite@" FINITE_VERSION)

IMPORT(float, asinf, float);
IMPORT(float, acosf, float);
IMPORT(float, atan2f, float, float);
IMPORT(double, asin, double);
IMPORT(double, acos, double);
IMPORT(double, atan2, double, double);
IMPORT(long double, asinl, long double);
IMPORT(long double, acosl, long double);
IMPORT(long double, atan2l, long double, long double);

int main(void)
{
    int differs[9] = {0};
    for (int i = 1; i < 200; i++) {
        long double wide = i / 201.0L;
        double x = (double)wide;
        float narrow = (float)wide;
        differs[0] |= old_asinf(narrow) != fastm_asinf(narrow);
        differs[1] |= old_acosf(narrow) != fastm_acosf(narrow);
        differs[2] |= old_atan2f(narrow, 1) != fastm_atan2f(narrow, 1);
        differs[3] |= old_asin(x) != fastm_asin(x);
        differs[4] |= old_acos(x) != fastm_acos(x);
        differs[5] |= old_atan2(x, 1) != fastm_atan2(x, 1);
        differs[6] |= old_asinl(wide) != fastm_asinl(wide);
        differs[7] |= old_acosl(wide) != fastm_acosl(wide);
        differs[8] |= old_atan2l(wide, 1) != fastm_atan2l(wide, 1);
    }
    int count = 0;
    for (int i = 0; i < 9; i++) {
        count += differs[i];
    }
    printf("%d\n", count);
    return 0;
}
