/* What the contract says of each function, as one row of facts. The checks read these facts and
 * the rows of data/, and know no function by its name or its place. */
#ifndef CONFORMANCE_FACTS_H
#define CONFORMANCE_FACTS_H

#include "number.h"

/* clang-format off */
enum operation {
    SIN, COS, TAN, ASIN, ACOS, ATAN, ATAN2,
    SINPI, COSPI, TANPI, ASINPI, ACOSPI, ATANPI, ATAN2PI,
    EXP, EXP2, EXP10, EXPM1, LOG, LOG2, LOG10, LOG1P, POW, SINH, COSH, TANH,
    FMOD, HYPOT, SQRT, CBRT,
    OPERATIONS
};
/* clang-format on */

/* The trigonometry in each unit of angle, and the extra functions. */
enum group { RADIANS, HALF_TURNS, EXTRAS, GROUPS };

/* What the arguments stand for, which says where to look for faults. */
enum domain {
    ANGLE,
    SINE_VALUE, /* from -1 to 1 */
    SLOPE,
    POINT, /* y and x */
    EXPONENT,
    POSITIVE,
    ABOVE_MINUS_ONE,
    ANY_NUMBER,
    BASE_AND_EXPONENT,
    DIVIDEND_AND_DIVISOR,
    TWO_SIDES,
};

enum accuracy { DIGITS, DIGITS_OF_TAN, ULPS_ONLY, CORRECTLY_ROUNDED };

enum parity { NEITHER, ODD, EVEN, AS_THE_EXPONENT };

/* Where the magnitude of a result lies. */
enum reach {
    UNBOUNDED,
    TO_ONE,
    TO_RIGHT_ANGLE,
    TO_STRAIGHT_ANGLE,
    FROM_ONE,
    BESIDE_ONE, /* up to 1 for a negative argument, and from 1 for a positive one */
};

/* Which results must be correctly rounded, besides those in data/landmarks.tsv. */
enum landmarks {
    NO_LANDMARKS,
    AT_FIRST_DIAGONAL, /* of pi/4 and -pi/4; a rule later than version 1 */
    AT_AXES_AND_DIAGONALS,
    WHERE_HELD, /* every true value that the type holds */
    AT_INTEGERS,
    AT_SIMPLE_POWERS, /* x^0, x^1, x^2, 2^n, and the whole powers and square roots of integers */
    AT_INTEGER_RESULTS,
    AT_SMALL_TRIPLES, /* integer results of integers below 2^11 in float and 2^26 in double */
};

enum trait {
    HAS_ARRAYS = 1 << 0,
    HAS_PEAKS = 1 << 1,
    HAS_FLAT_PEAK = 1 << 2,
    HAS_POSITIVE_NAN = 1 << 3, /* for a domain error, as glibc's asin and acos give it */
    HAS_ONE_ANGLE_PER_RAY = 1 << 4,
    COMMUTES = 1 << 5,
    CAN_ROUND_CORRECTLY = 1 << 6,    /* up to binary64, at a precision that asks for it */
    IS_EXACT_IN_EVERY_MODE = 1 << 7, /* at a landmark that the type holds */
    PUTS_LANDMARKS_BEFORE_SEAMS = 1 << 8,
    FADES_TO_ZERO = 1 << 9, /* through the subnormal numbers, and neither early nor late */
    OVERFLOWS = 1 << 10,
    REPORTS_ZERO = 1 << 11,  /* sets ERANGE when it underflows to zero */
    REPORTS_EARLY = 1 << 12, /* may set it for any true value below the least subnormal number */
    IS_HARD_AT_SQUARES = 1 << 13, /* of the midpoints between numbers */
    HAS_NAN_OF_THE_CPU = 1 << 14, /* for a domain error on a host, as glibc's log gives it */
    COUNTS_DIGITS = 1 << 15,      /* on a host: is below n for an integer below 10^n */
};

typedef int unary_oracle(mpfr_ptr, mpfr_srcptr, mpfr_rnd_t);
typedef int binary_oracle(mpfr_ptr, mpfr_srcptr, mpfr_srcptr, mpfr_rnd_t);

struct facts {
    const char *name;
    enum group group;
    enum domain domain;
    double usual[2];     /* the range that most arguments are in */
    unary_oracle *unary; /* the true value: one of these two */
    binary_oracle *binary;
    unary_oracle *inverse;    /* to aim at a result; for a POINT it gives y/x */
    double (*system)(double); /* the C library's, for the exhaustive check; in radians */
    double octave;            /* the step in an EXPONENT that doubles the exponential */
    const char *twin;         /* the function whose rows in data/ hold for this one too */
    const char *sine;         /* the function that shares the unit circle with this one */
    enum accuracy accuracy;
    enum parity parity[2]; /* in each argument */
    enum reach reach;
    enum landmarks landmarks;
    unsigned traits;
};

extern const struct facts operations[OPERATIONS];

/* The functions that give two results at once. Those with a standard name come first. */
enum { SINCOS, NAMED_PAIRS, SINCOSPI = NAMED_PAIRS, PAIRS };

extern const struct pair {
    const char *name;
    enum operation results[2];
} pairs[PAIRS];

#endif
