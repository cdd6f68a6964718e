/* Altitude, temperature and dew point, from a barometer, a thermistor and a humidity sensor. */
#ifndef WEATHER_H
#define WEATHER_H

struct readings {
    float pressure;   /* Pa */
    float resistance; /* ohm, of a 10 kohm thermistor */
    float humidity;   /* relative, above 0 and up to 1 */
};

struct weather {
    float altitude;    /* m */
    float temperature; /* degrees Celsius */
    float dew_point;   /* degrees Celsius */
};

void weather_step(const struct readings *readings, struct weather *weather);

#endif
