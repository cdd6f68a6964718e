/* Reads the numbers in a text, in the ways in which programs write them. */
#ifndef TUNE_TEXT_H
#define TUNE_TEXT_H

#include "../comparison.h"

#include <float.h>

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
 */
enum { MAX_DIGITS = 7000 };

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

/* notation.c: what the marks between digits can mean, going by all of them in both outputs. */
struct readings {
    bool is_only_in_quotes; /* as in CSV, where the other commas separate fields */
    bool is_possible[NOTATION_COUNT];
};

struct readings find_readings(struct bytes reference, struct bytes candidate);

/* tokens.c: splits a text into numbers and single other characters. */
enum token_kind {
    END_OF_TEXT,
    CHARACTER,
    RUN_TOGETHER, /* numbers with no known end, as in 100.123100.000 or version 1.2.3 */
    NUMBER,
    DIGITS_IN_NAME, /* digits that are no quantity, as in sensor12, #0e1020 or 10^100 */
};

struct token {
    enum token_kind kind;
    const char *text;
    size_t length;
    struct numeral numeral;
    uint64_t line;
    uint64_t spaces;        /* before it */
    bool has_array_padding; /* those only align the elements of an array */
    bool follows_comma;     /* and that follows a number, with no space */
};

/* The caller sets the first four members, and the rest to zero. */
struct scanner {
    const char *next;
    const char *end;
    enum notation notation;
    bool is_only_in_quotes;
    bool is_quoted;
    uint64_t newlines;
    uint64_t open_brackets;
    char previous[2]; /* the last character, and the one before; a number is '0' */
};

struct token next_token(struct scanner *scanner);

/* Whether the text after this character is in quotes. */
static inline bool quotes_after(char c, bool is_quoted)
{
    return c != '\n' && is_quoted != (c == '"');
}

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

#endif
