#include "intercept.h"

#include <fastm.h>

#define IF_FINITE_STRONG DROP
#define IF_FINITE_FINITE KEEP
#define IF_FINITE_WEAK DROP
#define IF_FINITE_UNNAMED DROP

/* NOLINTBEGIN(bugprone-macro-parentheses): a type cannot stand in parentheses. */
#define DEFINE_ROW(name, algorithm, shape, family, types, forms, standard, IF, IN, prefix, suffix, \
                   type, T)                                                                        \
    IF##standard(                                                                                  \
        IN##types(DEFINE_##shape(prefix##name##suffix, FUNCTION_##name, type, 1, , T, T *)))
/* NOLINTEND(bugprone-macro-parentheses) */

#define DEFINE_FUNCTIONS(IN, suffix, type, T)                                                      \
    EVERY_FUNCTION(DEFINE_ROW, IF_NAMED_, IN, , suffix, type, T)
#define DEFINE_FINITE_FUNCTIONS(IN, suffix, type, T)                                               \
    EVERY_FUNCTION(DEFINE_ROW, IF_FINITE_, IN, __, suffix##_finite, type, T)

DEFINE_FUNCTIONS(IN_NARROW_TYPE_, f, FLOAT, float)
DEFINE_FUNCTIONS(IN_NARROW_TYPE_, , DOUBLE, double)
DEFINE_FUNCTIONS(IN_WIDE_TYPE_, l, LONG_DOUBLE, long double)

#ifdef __GLIBC__
DEFINE_FUNCTIONS(IN_NARROW_TYPE_, f32, FLOAT, float)
DEFINE_FUNCTIONS(IN_NARROW_TYPE_, f64, DOUBLE, double)
DEFINE_FUNCTIONS(IN_NARROW_TYPE_, f32x, DOUBLE, double)
DEFINE_FINITE_FUNCTIONS(IN_NARROW_TYPE_, f, FLOAT, float)
DEFINE_FINITE_FUNCTIONS(IN_NARROW_TYPE_, , DOUBLE, double)
DEFINE_FINITE_FUNCTIONS(IN_WIDE_TYPE_, l, LONG_DOUBLE, long double)
#if LDBL_MANT_DIG == 64 || LDBL_MANT_DIG == 113
DEFINE_FUNCTIONS(IN_WIDE_TYPE_, f64x, LONG_DOUBLE, long double)
#endif
#ifdef FASTM_FLOAT128
DEFINE_FUNCTIONS(IN_WIDE_TYPE_, f128, FLOAT128, FASTM_FLOAT128)
DEFINE_FINITE_FUNCTIONS(IN_WIDE_TYPE_, f128, FLOAT128, FASTM_FLOAT128)
#endif
#endif

/* Of a complex number, only the real part is looked at. */
/* NOLINTBEGIN(bugprone-macro-parentheses) */
#define DEFINE_OTHER_1(symbol, function, type, R, T)                                               \
    DEFINE_ENTRY(symbol, function, type, 1, R, (T a), (a), NULL, R r =, NULL, return r)
#define DEFINE_OTHER_2(symbol, function, type, R, T)                                               \
    DEFINE_ENTRY(symbol, function, type, 1, R, (T a, T b), (a, b), NULL, R r =, NULL, return r)
#define DEFINE_OTHER(name, result, argument, count, suffix, type, T)                               \
    DEFINE_OTHER_##count(name##suffix, FUNCTION_##name, type, T result, T argument)
/* NOLINTEND(bugprone-macro-parentheses) */
EVERY_OTHER_FUNCTION(DEFINE_OTHER, f, FLOAT, float)
EVERY_OTHER_FUNCTION(DEFINE_OTHER, , DOUBLE, double)
EVERY_OTHER_FUNCTION(DEFINE_OTHER, l, LONG_DOUBLE, long double)
