/* Compile with -fno-builtin, so that each name is called as written. */
#include "whose.h"

#include <fastm.h>
#include <math.h>

/* newlib has no sincosl, and this file must link without ours too. */
#if defined(__NEWLIB__) && !defined(__PICOLIBC__)
#define sincosl(x, sine, cosine) (*(sine) = sinl(x), *(cosine) = cosl(x))
#endif

/* Within 1 ULP, only one of our floats or doubles in a thousand may differ from glibc's. */
#ifdef __GLIBC__
#define ARGUMENTS (sizeof(TYPE) <= 8 ? 10000 : 200)
#else
#define ARGUMENTS 200
#endif

#define JOIN_NOW(a, b) a##b
#define JOIN(a, b) JOIN_NOW(a, b)
#define TEXT_NOW(a) #a
#define TEXT(a) TEXT_NOW(a)

static int tally(name_callback *report, const char *name, int differences)
{
    if (differences > 0 && report != NULL) {
        report(name);
    }
    return differences > 0;
}

#define TYPE float
#define SUFFIX f
#define OUR_SUFFIX f
#include "whose_type.h"

#define TYPE double
#define SUFFIX
#define OUR_SUFFIX
#include "whose_type.h"

#define TYPE long double
#define SUFFIX l
#define OUR_SUFFIX l
#include "whose_type.h"

#ifdef __GLIBC__
#define TYPE _Float32
#define SUFFIX f32
#define OUR_SUFFIX f
#include "whose_type.h"

#define TYPE _Float64
#define SUFFIX f64
#define OUR_SUFFIX
#include "whose_type.h"

#define TYPE _Float32x
#define SUFFIX f32x
#define OUR_SUFFIX
#include "whose_type.h"

#define TYPE _Float64x
#define SUFFIX f64x
#define OUR_SUFFIX l
#include "whose_type.h"
#endif

#if defined(__GLIBC__) && __HAVE_FLOAT128
#define TYPE _Float128
#define SUFFIX f128
#define OUR_SUFFIX f128
#include "whose_type.h"
#endif

int foreign_names(name_callback *report)
{
    int count = foreign_f(report) + foreign_(report) + foreign_l(report);
#ifdef __GLIBC__
    count +=
        foreign_f32(report) + foreign_f64(report) + foreign_f32x(report) + foreign_f64x(report);
#endif
#if defined(__GLIBC__) && __HAVE_FLOAT128
    count += foreign_f128(report);
#endif
    return count;
}
