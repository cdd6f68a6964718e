/* The loops of loops.h, as calls to the array functions. */
#include "loops.h"

#include <fastm.h>
#include <string.h>

#define TYPE float
#define NAME(function) function##f
#define ARRAY(function) fastm_##function##f_array
#include "arrays_type.h"

#define TYPE double
#define NAME(function) function
#define ARRAY(function) fastm_##function##_array
#include "arrays_type.h"
