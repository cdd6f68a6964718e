#include "facts.h"

#include <math.h>

static int cube(mpfr_ptr out, mpfr_srcptr x, mpfr_rnd_t rounding)
{
    return mpfr_pow_ui(out, x, 3, rounding);
}

/* The traits that a whole group has. */
enum {
    IN_RADIANS = CAN_ROUND_CORRECTLY | HAS_ARRAYS,
    IN_HALF_TURNS = CAN_ROUND_CORRECTLY | IS_EXACT_IN_EVERY_MODE,
    EXTRA = HAS_ARRAYS | PUTS_LANDMARKS_BEFORE_SEAMS | FADES_TO_ZERO,
    EXPONENTIAL = EXTRA | OVERFLOWS | REPORTS_ZERO | REPORTS_EARLY,
};

/* clang-format off */
const struct facts operations[OPERATIONS] = {
    [SIN] = {"sin", RADIANS, ANGLE, {-2 * M_PI, 2 * M_PI}, mpfr_sin, .inverse = mpfr_asin,
        .parity = {ODD}, .reach = TO_ONE, .traits = IN_RADIANS | HAS_PEAKS},
    [COS] = {"cos", RADIANS, ANGLE, {-2 * M_PI, 2 * M_PI}, mpfr_cos, .inverse = mpfr_acos,
        .sine = "sin", .parity = {EVEN}, .reach = TO_ONE,
        .traits = IN_RADIANS | HAS_PEAKS | HAS_FLAT_PEAK},
    [TAN] = {"tan", RADIANS, ANGLE, {-2 * M_PI, 2 * M_PI}, mpfr_tan, .inverse = mpfr_atan,
        .accuracy = DIGITS_OF_TAN, .parity = {ODD}, .landmarks = AT_FIRST_DIAGONAL,
        .traits = IN_RADIANS},
    [ASIN] = {"asin", RADIANS, SINE_VALUE, {-1, 1}, mpfr_asin, .inverse = mpfr_sin, .system = asin,
        .parity = {ODD}, .reach = TO_RIGHT_ANGLE, .traits = IN_RADIANS | HAS_POSITIVE_NAN},
    [ACOS] = {"acos", RADIANS, SINE_VALUE, {-1, 1}, mpfr_acos, .inverse = mpfr_cos, .system = acos,
        .reach = TO_STRAIGHT_ANGLE, .traits = IN_RADIANS | HAS_POSITIVE_NAN},
    [ATAN] = {"atan", RADIANS, SLOPE, {-10, 10}, mpfr_atan, .inverse = mpfr_tan, .system = atan,
        .parity = {ODD}, .reach = TO_RIGHT_ANGLE, .traits = IN_RADIANS},
    [ATAN2] = {"atan2", RADIANS, POINT, {-10, 10}, .binary = mpfr_atan2, .inverse = mpfr_tan,
        .parity = {ODD}, .reach = TO_STRAIGHT_ANGLE,
        .traits = IN_RADIANS | HAS_ONE_ANGLE_PER_RAY | REPORTS_ZERO},

    [SINPI] = {"sinpi", HALF_TURNS, ANGLE, {-2, 2}, mpfr_sinpi, .inverse = mpfr_asinpi,
        .twin = "sin", .parity = {ODD}, .reach = TO_ONE, .landmarks = AT_AXES_AND_DIAGONALS,
        .traits = IN_HALF_TURNS | HAS_PEAKS},
    [COSPI] = {"cospi", HALF_TURNS, ANGLE, {-2, 2}, mpfr_cospi, .inverse = mpfr_acospi,
        .twin = "cos", .sine = "sinpi", .parity = {EVEN}, .reach = TO_ONE,
        .landmarks = AT_AXES_AND_DIAGONALS, .traits = IN_HALF_TURNS | HAS_PEAKS | HAS_FLAT_PEAK},
    [TANPI] = {"tanpi", HALF_TURNS, ANGLE, {-2, 2}, mpfr_tanpi, .inverse = mpfr_atanpi,
        .twin = "tan", .accuracy = DIGITS_OF_TAN, .parity = {ODD},
        .landmarks = AT_AXES_AND_DIAGONALS, .traits = IN_HALF_TURNS},
    [ASINPI] = {"asinpi", HALF_TURNS, SINE_VALUE, {-1, 1}, mpfr_asinpi, .inverse = mpfr_sinpi,
        .system = asin, .twin = "asin", .parity = {ODD}, .reach = TO_RIGHT_ANGLE,
        .landmarks = WHERE_HELD, .traits = IN_HALF_TURNS | REPORTS_ZERO},
    [ACOSPI] = {"acospi", HALF_TURNS, SINE_VALUE, {-1, 1}, mpfr_acospi, .inverse = mpfr_cospi,
        .system = acos, .twin = "acos", .reach = TO_STRAIGHT_ANGLE, .landmarks = WHERE_HELD,
        .traits = IN_HALF_TURNS},
    [ATANPI] = {"atanpi", HALF_TURNS, SLOPE, {-10, 10}, mpfr_atanpi, .inverse = mpfr_tanpi,
        .system = atan, .twin = "atan", .parity = {ODD}, .reach = TO_RIGHT_ANGLE,
        .landmarks = WHERE_HELD, .traits = IN_HALF_TURNS | REPORTS_ZERO},
    [ATAN2PI] = {"atan2pi", HALF_TURNS, POINT, {-10, 10}, .binary = mpfr_atan2pi,
        .inverse = mpfr_tanpi, .twin = "atan2", .parity = {ODD}, .reach = TO_STRAIGHT_ANGLE,
        .landmarks = WHERE_HELD, .traits = IN_HALF_TURNS | HAS_ONE_ANGLE_PER_RAY | REPORTS_ZERO},

    [EXP] = {"exp", EXTRAS, EXPONENT, {-10, 10}, mpfr_exp, .inverse = mpfr_log, .system = exp,
        .octave = M_LN2, .reach = BESIDE_ONE, .landmarks = WHERE_HELD, .traits = EXPONENTIAL},
    [EXP2] = {"exp2", EXTRAS, EXPONENT, {-10, 10}, mpfr_exp2, .inverse = mpfr_log2, .system = exp2,
        .octave = 1, .twin = "exp", .reach = BESIDE_ONE, .landmarks = AT_INTEGERS,
        .traits = EXPONENTIAL},
    [EXP10] = {"exp10", EXTRAS, EXPONENT, {-5, 5}, mpfr_exp10, .inverse = mpfr_log10,
        .system = exp10, .octave = M_LN2 / M_LN10, .twin = "exp", .reach = BESIDE_ONE,
        .landmarks = WHERE_HELD, .traits = EXPONENTIAL},
    [EXPM1] = {"expm1", EXTRAS, EXPONENT, {-5, 5}, mpfr_expm1, .inverse = mpfr_log1p,
        .system = expm1, .octave = M_LN2, .traits = EXTRA | OVERFLOWS},
    [LOG] = {"log", EXTRAS, POSITIVE, {0.125, 8}, mpfr_log, .inverse = mpfr_exp, .system = log,
        .landmarks = WHERE_HELD, .traits = EXTRA | HAS_NAN_OF_THE_CPU},
    [LOG2] = {"log2", EXTRAS, POSITIVE, {0.125, 8}, mpfr_log2, .inverse = mpfr_exp2,
        .system = log2, .twin = "log", .landmarks = WHERE_HELD,
        .traits = EXTRA | HAS_NAN_OF_THE_CPU},
    [LOG10] = {"log10", EXTRAS, POSITIVE, {0.125, 8}, mpfr_log10, .inverse = mpfr_exp10,
        .system = log10, .twin = "log", .landmarks = WHERE_HELD,
        .traits = EXTRA | HAS_POSITIVE_NAN | COUNTS_DIGITS},
    [LOG1P] = {"log1p", EXTRAS, ABOVE_MINUS_ONE, {-0.875, 4}, mpfr_log1p, .inverse = mpfr_expm1,
        .system = log1p, .traits = EXTRA | HAS_NAN_OF_THE_CPU},
    [POW] = {"pow", EXTRAS, BASE_AND_EXPONENT, {-10, 10}, .binary = mpfr_pow,
        .parity = {AS_THE_EXPONENT}, .landmarks = AT_SIMPLE_POWERS,
        .traits = EXPONENTIAL | HAS_NAN_OF_THE_CPU},
    [SINH] = {"sinh", EXTRAS, EXPONENT, {-5, 5}, mpfr_sinh, .inverse = mpfr_asinh, .system = sinh,
        .octave = M_LN2, .parity = {ODD}, .traits = EXTRA | OVERFLOWS},
    [COSH] = {"cosh", EXTRAS, EXPONENT, {-5, 5}, mpfr_cosh, .inverse = mpfr_acosh, .system = cosh,
        .octave = M_LN2, .parity = {EVEN}, .reach = FROM_ONE, .landmarks = WHERE_HELD,
        .traits = EXTRA | OVERFLOWS},
    [TANH] = {"tanh", EXTRAS, EXPONENT, {-5, 5}, mpfr_tanh, .inverse = mpfr_atanh, .system = tanh,
        .octave = M_LN2 / 2, .parity = {ODD}, .reach = TO_ONE, .traits = EXTRA},

    [FMOD] = {"fmod", EXTRAS, DIVIDEND_AND_DIVISOR, {-10, 10}, .binary = mpfr_fmod,
        .accuracy = CORRECTLY_ROUNDED, .parity = {ODD, EVEN}, .landmarks = WHERE_HELD,
        .traits = EXTRA | IS_EXACT_IN_EVERY_MODE | HAS_NAN_OF_THE_CPU},
    [HYPOT] = {"hypot", EXTRAS, TWO_SIDES, {-10, 10}, .binary = mpfr_hypot, .accuracy = ULPS_ONLY,
        .parity = {EVEN, EVEN}, .landmarks = AT_SMALL_TRIPLES,
        .traits = EXTRA | OVERFLOWS | COMMUTES},
    [SQRT] = {"sqrt", EXTRAS, POSITIVE, {0.125, 8}, mpfr_sqrt, .inverse = mpfr_sqr, .system = sqrt,
        .accuracy = CORRECTLY_ROUNDED, .landmarks = WHERE_HELD,
        .traits = EXTRA | IS_EXACT_IN_EVERY_MODE | IS_HARD_AT_SQUARES | HAS_NAN_OF_THE_CPU},
    [CBRT] = {"cbrt", EXTRAS, ANY_NUMBER, {-10, 10}, mpfr_cbrt, .inverse = cube, .system = cbrt,
        .accuracy = ULPS_ONLY, .parity = {ODD}, .landmarks = AT_INTEGER_RESULTS, .traits = EXTRA},
};
/* clang-format on */

const struct pair pairs[PAIRS] = {
    [SINCOS] = {"sincos", {SIN, COS}}, [SINCOSPI] = {"sincospi", {SINPI, COSPI}}};
