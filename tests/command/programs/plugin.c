/* A library whose constructor makes 64 calls, in a loop that -O3 -ffast-math vectorises. */
#include <math.h>
#include <stdio.h>

enum { COUNT = 64 };
double angles[COUNT] = {1};

__attribute__((constructor)) static void start(void)
{
    for (int i = 0; i < COUNT; i++) {
        angles[i] = sin(angles[i]);
    }
    printf("%a\n", angles[0]);
}
