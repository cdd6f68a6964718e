/* The loops for a CPU without a vector unit: a vector of one lane, computed by the scalar call. */
#include "../floating/names.h"

#undef VARIANT
#define VARIANT _array
#define VECTOR_BITS 0
#define LANE_COUNT 1

typedef ELEMENT lane;
typedef lane real;

static real (*const sine)(real) = SCALAR(sin);
static real (*const cosine)(real) = SCALAR(cos);
static real (*const tangent)(real) = SCALAR(tan);
static real (*const arcsine)(real) = SCALAR(asin);
static real (*const arccosine)(real) = SCALAR(acos);
static real (*const arctangent)(real) = SCALAR(atan);
static real (*const arctangent2)(real, real) = SCALAR(atan2);
static void (*const sine_cosine)(real, real *, real *) = SCALAR(sincos);

#include "loops.h"

#undef VECTOR_BITS
