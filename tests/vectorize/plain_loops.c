/* The loops of loops.h as a user writes them, in C or C++, with no pragma. INCLUDE_LAST puts
 * <fastm/vectorize.h> after the C library's header, and EXPLICIT calls the fastm_ names. */
#ifdef __cplusplus
#include <cmath>
extern "C" {
#include "../linking/loops.h"
}
#else
#include "../linking/loops.h"

#include <math.h>
#endif

#ifdef INCLUDE_LAST
#include <fastm/vectorize.h>
#endif

#ifdef EXPLICIT
#define C_NAME(name, suffix) fastm_##name##suffix
#else
#define C_NAME(name, suffix) name##suffix
#endif

#if defined(__cplusplus) && !defined(EXPLICIT)
#define CALLED(name, suffix) name
using namespace std;
/* The one that namespace std lacks. */
inline float exp10(float x)
{
    return exp10f(x);
}
#else
#define CALLED(name, suffix) C_NAME(name, suffix)
#endif

#define CALLS_UNARY(name, suffix)                                                                  \
    for (int i = 0; i < ELEMENTS; i++) {                                                           \
        first[i] = CALLED(name, suffix)(x[i]);                                                     \
    }
#define CALLS_BINARY(name, suffix)                                                                 \
    for (int i = 0; i < ELEMENTS; i++) {                                                           \
        first[i] = CALLED(name, suffix)(x[i], y[i]);                                               \
    }
/* Half by sincos, and half by the sin and cos of one argument, which GCC would like to merge. */
#define CALLS_PAIR(name, suffix)                                                                   \
    for (int i = 0; i < ELEMENTS / 2; i++) {                                                       \
        C_NAME(name, suffix)(x[i], &first[i], &second[i]);                                         \
    }                                                                                              \
    for (int i = ELEMENTS / 2; i < ELEMENTS; i++) {                                                \
        first[i] = CALLED(sin, suffix)(x[i]);                                                      \
        second[i] = CALLED(cos, suffix)(x[i]);                                                     \
    }

#define DEFINE(name, shape, type, suffix)                                                          \
    LOOP(name, type, suffix)                                                                       \
    {                                                                                              \
        CALLS_##shape(name, suffix)                                                                \
    }
EACH_LOOP(DEFINE)
LIST_LOOPS;
