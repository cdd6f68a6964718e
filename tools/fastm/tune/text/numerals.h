/* The ways in which programs write a number. */
#ifndef NUMERALS_H
#define NUMERALS_H

#include "../comparison.h"

#include <float.h>
#include <stdbool.h>
#include <stdlib.h>
#include <string.h>

/* Precisions 20 and 23 differ beyond the digits of an x87 long double. */
#if defined(__HAVE_FLOAT128) && __HAVE_FLOAT128
typedef _Float128 number;
#define PARSE_NUMBER strtof128
#define NUMBER_BITS 113
#else
typedef long double number;
#define PARSE_NUMBER strtold
#define NUMBER_BITS LDBL_MANT_DIG
#endif

/* Room for the largest long double under %f. A longer run of digits is cut into several numerals.
 * Reading one looks at fewer than MAX_NUMERAL bytes. */
enum { MAX_DIGITS = 7000, MAX_NUMERAL = 1 << 16 };

/* Degrees or hours, minutes, seconds. Any other numeral has one part. */
enum { MAX_PARTS = 3 };

struct numeral {
    size_t length; /* 0 if there is none */
    bool is_negative;
    bool is_bare; /* no point or signed exponent, so it may be a piece of something: 05, 0e1020 */
    char unit;    /* 'd', 'h' or ':' where it counts in sixtieths, or else 0 */
    int part_count;
    struct numeral_part {
        const char *start;
        const char *integer_end;
        const char *end;
    } parts[MAX_PARTS];
};

/* The numeral with which a string starts. It points into the string. */
struct numeral read_numeral(const char *text, enum notation notation);

/* In the unit of the first part. False for digits beyond the type's range, such as a checksum that
 * reads 7e94213. */
bool value_of_numeral(const struct numeral *numeral, number *value);

/* The smallest relative tolerance, other than 0, that this build can tell from 0. */
double finest_tolerance(void);

static inline bool is_digit(char c)
{
    return c >= '0' && c <= '9';
}

static inline bool is_letter(char c)
{
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_';
}

static inline bool is_one_of(char c, const char *choices)
{
    return c != '\0' && strchr(choices, c);
}

static inline number magnitude(number x)
{
    return x < 0 ? -x : x;
}

#endif
