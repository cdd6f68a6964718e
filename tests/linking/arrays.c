/* The loops of loops.h, as calls to the array functions. Those of one argument work in place, and
 * then get an empty array, which must leave their results alone. */
#define WITH_ARRAYS
#include "loops.h"

#include <string.h>

#define CALL_UNARY(function)                                                                       \
    memcpy(first, x, ELEMENTS * sizeof *x);                                                        \
    function(first, first, ELEMENTS);                                                              \
    function(first, y, 0)
#define CALL_BINARY(function) function(first, x, y, ELEMENTS)
#define CALL_PAIR(function) function(first, second, x, ELEMENTS)

#define DEFINE(name, shape, type, suffix)                                                          \
    LOOP(name, type, suffix)                                                                       \
    {                                                                                              \
        CALL_##shape(fastm_##name##suffix##_array);                                                \
    }
EACH_LOOP(DEFINE)
LIST_LOOPS;
