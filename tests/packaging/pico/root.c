/* Prints 3 for a true square root, and 2 for a true cube root. */
#include <math.h>
#include <stdio.h>

int main(void)
{
    volatile double nine = 9;
    volatile float eight = 8;
    printf("%d %d\n", (int)sqrt(nine), (int)cbrtf(eight));
    return 0;
}
