/* An optimiser turns this sin and cos into one sincos. Fails unless that gives our bits. */
#include <fastm.h>
#include <math.h>

int main(void)
{
    int differences = 0;
    for (volatile int i = 1; i < 200; i++) {
        double x = 0.07 * i;
        float narrow = (float)x;
        double sine = sin(x);
        double cosine = cos(x);
        float narrow_sine = sinf(narrow);
        float narrow_cosine = cosf(narrow);
        differences += sine != fastm_sin(x) || cosine != fastm_cos(x);
        differences += narrow_sine != fastm_sinf(narrow) || narrow_cosine != fastm_cosf(narrow);
    }
    return differences > 0;
}
