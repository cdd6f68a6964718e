#include "weather.h"

#include <math.h>

/* The barometric formula of the standard atmosphere. */
static float altitude_at(float pressure)
{
    return 44330.8F * (1 - powf(pressure * (1 / 101325.0F), 0.190263F));
}

/* Steinhart and Hart's equation. */
static float temperature_at(float resistance)
{
    float log_r = logf(resistance);
    return 1 / (1.129148e-3F + log_r * (2.34125e-4F + 8.76741e-8F * log_r * log_r)) - 273.15F;
}

/* Magnus's formula. */
static float dew_point_at(float temperature, float humidity)
{
    float gamma = logf(humidity) + 17.62F * temperature / (243.12F + temperature);
    return 243.12F * gamma / (17.62F - gamma);
}

void weather_step(const struct readings *readings, struct weather *weather)
{
    weather->altitude = altitude_at(readings->pressure);
    weather->temperature = temperature_at(readings->resistance);
    weather->dew_point = dew_point_at(weather->temperature, readings->humidity);
}
