/* The explicit API's array functions, and its vector forms such as _ZGVdN8v_fastm_sinf, at the
 * configured precision. */
#include "include/fastm.h"

#define SCALAR(name) JOIN(fastm_##name, SUFFIX)
#define VECTOR_NAME(tag, name) ABI_NAME(tag, _fastm_, name)
#define VECTOR_VISIBILITY EXPORTED
#define VECTOR_ALIASES NOTHING
#define WANTS_ARRAYS 1
#include "instance/vectors.h"
