/* Takes the sensors from the coast up a mountain. */
#include "weather.h"

#include <math.h>
#include <stdio.h>

int main(void)
{
    static const struct readings climb[] = {
        {101325, 10000, 0.6F}, {89875, 15713, 0.8F}, {70109, 32650, 1}};
    for (unsigned i = 0; i < sizeof climb / sizeof *climb; i++) {
        struct weather weather;
        weather_step(&climb[i], &weather);
        printf("altitude %6ld cm, temperature %5ld mC, dew point %5ld mC\n",
               lrintf(100 * weather.altitude), lrintf(1000 * weather.temperature),
               lrintf(1000 * weather.dew_point));
    }
    return 0;
}
