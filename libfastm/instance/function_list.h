/* The one list of functions. Entry points, CPU dispatch, array loops, vector names and aliases are
 * made from it, and so are the lists of the tools, the packaging, the benchmarks and the tests.
 * Scripts read it through build-aux/functions.sh, so a row stays on one line.
 *
 *   name        the standard name in double
 *   algorithm   the function in floating/FAMILY/ and integer/FAMILY/ that does the work
 *   shape       UNARY, BINARY, or PAIR for one argument and two results
 *   family      TRIG, or EXTRA for the functions whose standard names a program must ask for
 *   types       ALL_TYPES, or UP_TO_DOUBLE
 *   forms       VECTORS has array functions and libmvec's names, and ARRAYS the first alone.
 *               ARM_NAMES has no vector algorithm, but libmvec has its names on aarch64.
 *               SCALAR has none of these.
 *   standard    The standard name is STRONG, or WEAK where older programs often have a function of
 *               that name. FINITE is strong, and glibc has __NAME_finite too. UNNAMED has none.
 */
#ifndef FASTM_INSTANCE_FUNCTION_LIST_H
#define FASTM_INSTANCE_FUNCTION_LIST_H

/* Applies ROW to each row and any further arguments. */
#define EVERY_FUNCTION(ROW, ...)                                                                   \
    ROW(sin, sine, UNARY, TRIG, ALL_TYPES, VECTORS, STRONG, __VA_ARGS__)                           \
    ROW(cos, cosine, UNARY, TRIG, ALL_TYPES, VECTORS, STRONG, __VA_ARGS__)                         \
    ROW(tan, tangent, UNARY, TRIG, ALL_TYPES, VECTORS, STRONG, __VA_ARGS__)                        \
    ROW(asin, arcsine, UNARY, TRIG, ALL_TYPES, VECTORS, FINITE, __VA_ARGS__)                       \
    ROW(acos, arccosine, UNARY, TRIG, ALL_TYPES, VECTORS, FINITE, __VA_ARGS__)                     \
    ROW(atan, arctangent, UNARY, TRIG, ALL_TYPES, VECTORS, STRONG, __VA_ARGS__)                    \
    ROW(atan2, arctangent2, BINARY, TRIG, ALL_TYPES, VECTORS, FINITE, __VA_ARGS__)                 \
    ROW(sincos, sine_cosine, PAIR, TRIG, ALL_TYPES, VECTORS, STRONG, __VA_ARGS__)                  \
    ROW(sinpi, sine_pi, UNARY, TRIG, ALL_TYPES, ARM_NAMES, WEAK, __VA_ARGS__)                      \
    ROW(cospi, cosine_pi, UNARY, TRIG, ALL_TYPES, ARM_NAMES, WEAK, __VA_ARGS__)                    \
    ROW(tanpi, tangent_pi, UNARY, TRIG, ALL_TYPES, ARM_NAMES, WEAK, __VA_ARGS__)                   \
    ROW(asinpi, arcsine_pi, UNARY, TRIG, ALL_TYPES, ARM_NAMES, WEAK, __VA_ARGS__)                  \
    ROW(acospi, arccosine_pi, UNARY, TRIG, ALL_TYPES, ARM_NAMES, WEAK, __VA_ARGS__)                \
    ROW(atanpi, arctangent_pi, UNARY, TRIG, ALL_TYPES, ARM_NAMES, WEAK, __VA_ARGS__)               \
    ROW(atan2pi, arctangent2_pi, BINARY, TRIG, ALL_TYPES, ARM_NAMES, WEAK, __VA_ARGS__)            \
    ROW(sincospi, sine_cosine_pi, PAIR, TRIG, ALL_TYPES, SCALAR, UNNAMED, __VA_ARGS__)             \
    ROW(exp, exponential, UNARY, EXTRA, UP_TO_DOUBLE, VECTORS, FINITE, __VA_ARGS__)                \
    ROW(exp2, exponential2, UNARY, EXTRA, UP_TO_DOUBLE, VECTORS, FINITE, __VA_ARGS__)              \
    ROW(exp10, exponential10, UNARY, EXTRA, UP_TO_DOUBLE, VECTORS, FINITE, __VA_ARGS__)            \
    ROW(expm1, exponential_minus_1, UNARY, EXTRA, UP_TO_DOUBLE, VECTORS, STRONG, __VA_ARGS__)      \
    ROW(log, logarithm, UNARY, EXTRA, UP_TO_DOUBLE, VECTORS, FINITE, __VA_ARGS__)                  \
    ROW(log2, logarithm2, UNARY, EXTRA, UP_TO_DOUBLE, VECTORS, FINITE, __VA_ARGS__)                \
    ROW(log10, logarithm10, UNARY, EXTRA, UP_TO_DOUBLE, VECTORS, FINITE, __VA_ARGS__)              \
    ROW(log1p, logarithm_of_1_plus, UNARY, EXTRA, UP_TO_DOUBLE, VECTORS, STRONG, __VA_ARGS__)      \
    ROW(pow, power, BINARY, EXTRA, UP_TO_DOUBLE, VECTORS, FINITE, __VA_ARGS__)                     \
    ROW(sinh, hyperbolic_sine, UNARY, EXTRA, UP_TO_DOUBLE, VECTORS, FINITE, __VA_ARGS__)           \
    ROW(cosh, hyperbolic_cosine, UNARY, EXTRA, UP_TO_DOUBLE, VECTORS, FINITE, __VA_ARGS__)         \
    ROW(tanh, hyperbolic_tangent, UNARY, EXTRA, UP_TO_DOUBLE, VECTORS, STRONG, __VA_ARGS__)        \
    ROW(fmod, truncated_remainder, BINARY, EXTRA, UP_TO_DOUBLE, ARRAYS, FINITE, __VA_ARGS__)       \
    ROW(hypot, hypotenuse, BINARY, EXTRA, UP_TO_DOUBLE, VECTORS, FINITE, __VA_ARGS__)              \
    ROW(sqrt, square_root, UNARY, EXTRA, UP_TO_DOUBLE, ARRAYS, FINITE, __VA_ARGS__)                \
    ROW(cbrt, cube_root, UNARY, EXTRA, UP_TO_DOUBLE, VECTORS, STRONG, __VA_ARGS__)

/* NOLINTBEGIN(bugprone-macro-parentheses): a type cannot stand in parentheses. */
#define SIGNATURE(shape, type, function) SIGNATURE_##shape(type, function)
#define SIGNATURE_UNARY(type, function) type function(type x)
#define SIGNATURE_BINARY(type, function) type function(type y, type x)
#define SIGNATURE_PAIR(type, function) void function(type x, type *sin_out, type *cos_out)
/* NOLINTEND(bugprone-macro-parentheses) */

/* Hands the parameters of a SIGNATURE on to `function`, and returns what it does. */
#define PASS_TO(shape, function) PASS_TO_##shape(function)
#define PASS_TO_UNARY(function) return function(x)
#define PASS_TO_BINARY(function) return function(y, x)
#define PASS_TO_PAIR(function)                                                                     \
    function(x, sin_out, cos_out);                                                                 \
    return

#endif
