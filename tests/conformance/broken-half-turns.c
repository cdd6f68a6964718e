/* Half-turn functions that conform at precision 5 with --no-errno, except for the one defect that
 * the environment variable DEFECT names. */
#include "defect.h"

#include <fastm.h>

float sinpif(float x)
{
    const float y = fastm_sinpif_p5(x);
    if (has("inexact-diagonal") && __builtin_fabsf(x) == 3.25f) {
        return y * (1 - 0x1p-22f);
    }
    return has("zero-of-other-sign") && __builtin_fabsf(x) == 3 ? -y : y;
}

float tanpif(float x)
{
    if (has("silent-pole") && __builtin_fabsf(x) == 2.5f) {
        return __builtin_copysignf(__builtin_inff(), x);
    }
    const float y = fastm_tanpif_p5(x);
    return has("pole-of-other-sign") && __builtin_fabsf(x) == 2.5f ? -y : y;
}
