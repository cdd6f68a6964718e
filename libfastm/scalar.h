/* The scalar functions of every format. The including file defines PUBLIC(name, suffix), which
 * makes their names, and ENTRY, their attributes. */
#include "prelude.h"

#define VECTOR_BITS 0

#define FORMAT 32
#define SCALAR_TYPE float
#define SUFFIX f
#include "scalar_type.h"

#define FORMAT 64
#define SCALAR_TYPE double
#define SUFFIX
#include "scalar_type.h"

#if __LDBL_MANT_DIG__ == 64
#define FORMAT 80
#elif __LDBL_MANT_DIG__ == 113
#define FORMAT 128
#elif __LDBL_MANT_DIG__ != 53
#error "long double must be binary64, x87 or binary128"
#endif
#ifdef FORMAT
#define SCALAR_TYPE long double
#define SUFFIX l
#include "scalar_type.h"
#endif

#if defined(FLOAT128_SUFFIX) && __LDBL_MANT_DIG__ != 113
#define FORMAT 128
#define SCALAR_TYPE __float128
#define SUFFIX f128
#include "scalar_type.h"
#endif

#undef VECTOR_BITS
