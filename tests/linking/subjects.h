/* Follows the output of `fastm-conform --emit-cases`, and lists its functions: the standard names,
 * or the explicit API's if TAG is defined as _p3, _p5 and so on. */
#include "subject.h"

#define __STDC_WANT_IEC_60559_FUNCS_EXT__ /* NOLINT(bugprone-reserved-identifier,cert-dcl*) */
#include <fastm.h>
#include <math.h>

#ifdef TAG
#define TAGGED_NOW(function, tag) fastm_##function##tag
#define TAGGED(function, tag) TAGGED_NOW(function, tag)
#define FUNCTION(function) TAGGED(function, TAG)
#define TABLES(X)                                                                                  \
    CONFORM_##X##_TABLES(X) CONFORM_##X##_HALF_TURN_TABLES(X) CONFORM_##X##_SINCOSPI_TABLES(X)
#else
#define FUNCTION(function) function
#define TABLES(X) CONFORM_##X##_TABLES(X) CONFORM_##X##_HALF_TURN_TABLES(X)
#endif

const int subjects_precision = CONFORM_PRECISION;

/* Of the C libraries that the tests have, glibc and MinGW's do, and one that a test reconfigures.
 * The explicit names do so only in the single file, where they are the standard names' aliases. */
#if (defined(__GLIBC__) || defined(_WIN32) || defined(LIBM_SETS_ERRNO)) &&                         \
    (!defined(TAG) || defined(SINGLE_FILE))
const bool subjects_set_errno = true;
#else
const bool subjects_set_errno = false;
#endif

/* newlib does not declare the first, MinGW the next two, and glibc hides the others from clang. */
void sincosl(long double x, long double *sin_out, long double *cos_out);
double exp10(double x);
float exp10f(float x);
#if defined(FASTM_FLOAT128) && !__HAVE_FLOAT128
__typeof__(fastm_sinf128) sinf128, cosf128, tanf128, asinf128, acosf128, atanf128;
__typeof__(fastm_atan2f128) atan2f128;
__typeof__(fastm_sincosf128) sincosf128;
#endif
#if defined(FASTM_FLOAT128) && !__HAVE_FLOAT128
#define BINARY128 FASTM_FLOAT128
#elif defined(FASTM_FLOAT128)
#define BINARY128 _Float128
#endif
#ifdef BINARY128
__extension__ BINARY128 sinpif128(BINARY128), cospif128(BINARY128), tanpif128(BINARY128),
    asinpif128(BINARY128), acospif128(BINARY128), atanpif128(BINARY128),
    atan2pif128(BINARY128, BINARY128);
#endif

/* Some C libraries lack exp10l and the like. The parentheses keep their macros away. */
#define DECLARE(function, type, signature, table) type(function) PARAMETERS_##signature(type);
#define PARAMETERS_UNARY(type) (type)
#define PARAMETERS_BINARY(type) (type, type)
CONFORM_LONG_DOUBLE_EXTRA_TABLES(DECLARE)

#define SUBJECT(call, function, signature, table)                                                  \
    {#function, (any_function *)FUNCTION(function), signature, call, &(table)},
#define FLOAT(function, type, signature, table) SUBJECT(call_float, function, signature, table)
#define DOUBLE(function, type, signature, table) SUBJECT(call_double, function, signature, table)
#define LONG_DOUBLE(function, type, signature, table)                                              \
    SUBJECT(call_long_double, function, signature, table)
#define FLOAT128(function, type, signature, table)                                                 \
    SUBJECT(call_float128, function, signature, table)

/* clang-format off */
const struct subject subjects[] = {
    TABLES(FLOAT)
    TABLES(DOUBLE)
    TABLES(LONG_DOUBLE)
    CONFORM_FLOAT_EXTRA_TABLES(FLOAT)
    CONFORM_DOUBLE_EXTRA_TABLES(DOUBLE)
    CONFORM_LONG_DOUBLE_EXTRA_TABLES(LONG_DOUBLE)
#ifdef FASTM_FLOAT128
    TABLES(FLOAT128)
#endif
    {0}};
/* clang-format on */
