/* Follows a point along a winding path, and prints where it ends. Nearly all of its time goes to
 * trigonometry, and nothing in it knows of libfastm. docs/guide-linux.md uses it. */
#include <math.h>
#include <stdio.h>

int main(void)
{
    double x = 0;
    double y = 0;
    for (int step = 0; step < 3000000; step++) {
        double time = 0.37 * step;
        double heading = atan2(sin(time), 2 + cos(1.3 * time));
        x += cos(heading);
        y += fabs(sin(heading));
    }
    printf("%.15g %.15g\n", x, y);
    return 0;
}
