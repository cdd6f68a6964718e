/* Calls a function of each family, and prints "1 3" if both are right. */
#include <math.h>
#include <stdio.h>

int main(void)
{
    volatile float right_angle = 1.5707964F;
    volatile float cube = 27;
    printf("%d %d\n", (int)sinf(right_angle), (int)lrintf(cbrtf(cube)));
    return 0;
}
