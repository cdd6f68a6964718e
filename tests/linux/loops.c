/* Plain loops for GCC to vectorise: -O3 -ffast-math -fopenmp-simd and an ISA level. */
#include "../linking/loops.h"

#include <math.h>

#define CALL_UNARY(function) first[i] = function(x[i])
#define CALL_BINARY(function) first[i] = function(x[i], y[i])
#define CALL_PAIR(function) function(x[i], &first[i], &second[i])

#define DEFINE(name, shape, type, suffix)                                                          \
    LOOP(name, type, suffix)                                                                       \
    {                                                                                              \
        _Pragma("omp simd") for (int i = 0; i < ELEMENTS; i++)                                     \
        {                                                                                          \
            CALL_##shape(name##suffix);                                                            \
        }                                                                                          \
    }
EACH_LOOP(DEFINE)
LIST_LOOPS;
