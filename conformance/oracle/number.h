/* Numbers of any floating-point format as bit patterns, so that one body of code serves all types
 * and the checker's own arithmetic never touches an argument or a result. */
#ifndef CONFORMANCE_NUMBER_H
#define CONFORMANCE_NUMBER_H

#include <stdbool.h>
#include <stdint.h>

/* MPFR's macro forms trip conversion warnings and static analysis. */
#define MPFR_USE_NO_MACRO
#include <mpfr.h>

/* Sign, biased exponent and fraction, as in IEEE 754. x87's explicit leading bit is left out. */
typedef unsigned __int128 number;

/* A number's place on the line: neighbours differ by 1, and both zeros are at 0. */
typedef __int128 ordinal;

struct format {
    int precision; /* bits of the significand */
    int exponent_bits;
    int bytes; /* without padding */
};

extern const struct format binary32, binary64, x87_extended, binary128;

/* The exponents of the largest and the smallest normal binade. */
int max_exponent(const struct format *format);
int min_exponent(const struct format *format);
/* That of the smallest subnormal number. */
int least_exponent(const struct format *format);

number sign_bit(const struct format *format);
number infinity(const struct format *format);
number quiet_nan(const struct format *format);
number magnitude(const struct format *format, number x);
/* The exponent must lie between those of the smallest subnormal and of infinity. */
number power_of_two(const struct format *format, int exponent);

bool is_negative(const struct format *format, number x);
bool is_finite(const struct format *format, number x);
bool is_nan(const struct format *format, number x);
bool is_quiet_nan(const struct format *format, number x);
bool is_subnormal_or_zero(const struct format *format, number x);
bool is_integer(const struct format *format, number x);
bool is_odd_integer(const struct format *format, number x);

ordinal to_ordinal(const struct format *format, number x);
number from_ordinal(const struct format *format, ordinal place);

/* To and from the little-endian layout in memory. A malformed x87 pattern loads as a NaN. */
number to_memory(const struct format *format, number x);
number from_memory(const struct format *format, number stored);

/* Exact, if `out` has the format's precision or more. */
void to_mpfr(mpfr_t out, const struct format *format, number x);
/* `rounding` applies to the magnitude. */
number from_mpfr(const struct format *format, const mpfr_t x, mpfr_rnd_t rounding);
number from_double(const struct format *format, double x);
double to_double(const struct format *format, number x);
/* The nearest number to quarters * pi/4. */
number quarters_of_pi(const struct format *format, unsigned long quarters);

/* Reads a C floating constant, "inf" or "nan". Returns false unless the whole text is one. */
bool parse_number(const struct format *format, const char *text, number *out, bool *is_exact);

/* Returned by value, so that a call can stand among printf's arguments. */
struct text {
    char chars[128];
};

struct text to_hex(const struct format *format, number x);

#endif
