/* The extra functions. */
#include "cube_root.h"
#include "exponential.h"
#include "hyperbolic.h"
#include "hypotenuse.h"
#include "logarithm.h"
#include "power.h"
#include "remainder.h"
#include "square_root.h"
