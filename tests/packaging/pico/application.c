/* Prints 1 1 for a true sine and cosine, 2 for a true cube root, and 4 for a true product. */
#include <math.h>
#include <stdio.h>

int main(void)
{
    volatile float right_angle = 1.5707964F;
    volatile double zero = 0;
    volatile float eight = 8;
    volatile float two = 2;
    printf("%d %d %d %d\n", (int)sinf(right_angle), (int)cos(zero), (int)cbrtf(eight),
           (int)(two * two));
    return 0;
}
