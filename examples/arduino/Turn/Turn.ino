// Turns a vector by an angle and finds the angle again. Including fastm.h makes sin, cos and atan2
// libfastm's, here and in every library. The tab precision.c sets the digits of float, which on an
// Uno is double too.
#include <fastm.h>

void setup()
{
    Serial.begin(115200);
    Serial.print(F("precision "));
    Serial.println(fastm_float_precision());
    for (volatile int degrees = -150; degrees <= 150; degrees += 100) {
        float angle = radians(degrees);
        float x = 1000 * cos(angle);
        float y = 1000 * sin(angle);
        Serial.print(degrees);
        Serial.print(F(" degrees: x "));
        Serial.print(lround(x));
        Serial.print(F(", y "));
        Serial.print(lround(y));
        Serial.print(F(", back to "));
        Serial.println(lround(atan2(y, x) * RAD_TO_DEG));
    }
}

void loop()
{
}
