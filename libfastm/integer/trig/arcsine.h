/* asin and acos, from asin v = 2 v (pi/6 - series(1 - 4 v^2)) for v up to 1/2. A larger |x| has
 * acos |x| = 2 asin v with v = sqrt((1 - |x|) / 2), and 1 - |x| is exact.
 *
 * The series is in 1 - 4 v^2, which above 1/2 is 2 |x| - 1 and so need not wait for the root. The
 * error is greatest for asin just above 1/2, where pi/2 - 2 asin v doubles that of asin v. */
#ifndef INSTANCE_INTEGER_TRIG_ARCSINE_H
#define INSTANCE_INTEGER_TRIG_ARCSINE_H

#define ARCSINE_UNIT RADIANS
#define ARCSINE_NAME INSTANCE(arcsine_or_arccosine)
#include "arcsine_in_unit.h"

#define ARCSINE_UNIT HALF_TURNS
#define ARCSINE_NAME INSTANCE(arcsine_or_arccosine_pi)
#include "arcsine_in_unit.h"

INLINE real arcsine(real x)
{
    return INSTANCE(arcsine_or_arccosine)(x, false);
}

INLINE real arcsine_pi(real x)
{
    return INSTANCE(arcsine_or_arccosine_pi)(x, false);
}

INLINE real arccosine(real x)
{
    return INSTANCE(arcsine_or_arccosine)(x, true);
}

INLINE real arccosine_pi(real x)
{
    return INSTANCE(arcsine_or_arccosine_pi)(x, true);
}

#endif
