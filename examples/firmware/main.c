/* Turns a vector by an angle and finds the angle again, as a motor controller does on every tick.
 * Nothing here knows of libfastm: the link line alone decides whose functions these are. */
#include <math.h>
#include <stdio.h>

int main(void)
{
    const float radians_per_degree = atanf(1) / 45;
    for (volatile int degrees = -150; degrees <= 150; degrees += 100) {
        float angle = (float)degrees * radians_per_degree;
        float x = 1000 * cosf(angle);
        float y = 1000 * sinf(angle);
        printf("%4d degrees: x %4ld, y %4ld, back to %4ld\n", degrees, lrintf(x), lrintf(y),
               lrintf(atan2f(y, x) / radians_per_degree));
    }
    return 0;
}
