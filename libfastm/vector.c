/* The vector forms of the explicit API at the configured precision, such as _ZGVdN8v_fastm_sinf. */
#include "include/fastm.h"

#define SCALAR(name) JOIN(fastm_##name, SUFFIX)
#define VECTOR_NAME(tag, name) ABI_NAME(tag, _fastm_, name)
#define VECTOR_VISIBILITY EXPORTED
#define VECTOR_ALIASES NOTHING
#include "instance/vector_abi.h"
