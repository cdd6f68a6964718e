/* The explicit API's array functions. */
#include "aliases.h"
#include "include/fastm.h"
#include "prelude.h"
#include "vector_unit.h"

#undef SCALAR
#define SCALAR(name) BY_FORMAT(fastm_##name##f, fastm_##name)
#define ARRAY_PUBLIC(name) BY_FORMAT(fastm_##name##f_array, fastm_##name##_array)

#define FORMAT 32
#include "arrays/one_type.h"
#undef FORMAT

#define FORMAT 64
#include "arrays/one_type.h"
#undef FORMAT
