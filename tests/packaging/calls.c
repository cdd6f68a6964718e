/* Calls functions of each family, and prints "1 3" if all are right. */
#include <math.h>
#include <stdio.h>

int main(void)
{
    volatile float right_angle = 1.5707964F;
    volatile float two = 2;
    volatile double eight = 8;
    /* At a low precision, a <math.h> that makes log2 a quotient gives another number. */
    int three = log2(eight) == 3 ? (int)lrintf(cbrtf(54 / two)) : 0;
    printf("%d %d\n", (int)sinf(right_angle), three);
    return 0;
}
