/* Plain loops for GCC to vectorise: -O3 -ffast-math -fopenmp-simd and an ISA level. */
#include "../linking/loops.h"

#include <math.h>

#define TYPE float
#define NAME(function) function##f
#include "loops_type.h"

#define TYPE double
#define NAME(function) function
#include "loops_type.h"
