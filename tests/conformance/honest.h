/* The C library's functions under other names, for broken.c to spoil. They leave errno alone. With
 * them the tests of the checkers do not depend on libfastm, and broken.c imports nothing of libm.
 */
#ifndef TESTS_HONEST_H
#define TESTS_HONEST_H

#define HONEST_FUNCTIONS(X)                                                                        \
    X(float, sinf)                                                                                 \
    X(float, cosf)                                                                                 \
    X(float, acosf)                                                                                \
    X(double, sin) X(double, cos) X(double, asin) X(long double, sinl) X(long double, tanl)

#define DECLARE(type, name) type honest_##name(type x);
HONEST_FUNCTIONS(DECLARE)
double honest_atan2(double y, double x);

/* Correctly rounded, by way of binary128. */
float honest_atan2f(float y, float x);

/* These are computed in long double, which makes them exact wherever the contract asks for that.
 * They do set errno. */
#define HONEST_EXTRAS(X) X(exp) X(exp2) X(log) X(log10) X(cosh) X(tanh) X(cbrt)
#define HONEST_BINARY_EXTRAS(X) X(pow) X(fmod) X(hypot)

#define DECLARE_EXTRA(name) double honest_##name(double x);
#define DECLARE_BINARY_EXTRA(name) double honest_##name(double x, double y);
HONEST_EXTRAS(DECLARE_EXTRA)
HONEST_BINARY_EXTRAS(DECLARE_BINARY_EXTRA)

#endif
