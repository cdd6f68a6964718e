/* Prints the configured precisions, and fails unless sin is at 12 and sinf at 5. */
#include <fastm.h>
#include <math.h>
#include <stdio.h>

int main(void)
{
    int differences = 0;
    for (volatile int i = 1; i < 100; i++) {
        double x = 0.07 * i;
        differences += sinf((float)x) != fastm_sinf_p5((float)x) || sin(x) != fastm_sin_p12(x);
    }
    printf("%d %d\n", fastm_precision(), fastm_float_precision());
    return differences > 0;
}
