#include "text.h"

#include <ctype.h>

#define MINUS_SIGN "\xe2\x88\x92"

double finest_tolerance(void)
{
    return ldexp(1, 2 - NUMBER_BITS);
}

/* Each skip_ function returns the end of what it reads, which is `text` if that is not there. */

/* The list ends with NULL. */
static const char *skip_one_of(const char *text, const char *const *choices)
{
    for (; *choices; choices++) {
        if (*text == **choices && skip_start(&text, *choices)) {
            break;
        }
    }
    return text;
}

static const char *skip_sign(const char *text)
{
    return text + (*text == '+' || *text == '-');
}

static const char *skip_digits(const char *text, bool is_hexadecimal)
{
    const char *end = text;
    while (end - text < MAX_DIGITS &&
           (is_hexadecimal ? isxdigit((unsigned char)*end) : is_digit(*end))) {
        end++;
    }
    return end;
}

static const char *skip_group_mark(const char *text, enum notation notation)
{
    /* Apostrophes, and spaces that are narrow or do not break. */
    static const char *const marks[] = {
        "'", "\xe2\x80\x99", "\xc2\xa0", "\xa0", "\xe2\x80\xaf", "\xe2\x80\x89", NULL};
    if ((notation == GROUPED && *text == ',') || (notation == DECIMAL_COMMA && *text == '.')) {
        return text + 1;
    }
    return notation == SPLIT ? text : skip_one_of(text, marks);
}

static const char *skip_integer(const char *text, enum notation notation)
{
    const char *end = skip_digits(text, false);
    bool may_have_groups = end > text && end - text <= 3 && *text != '0';
    while (may_have_groups && end - text < MAX_DIGITS) {
        const char *group = skip_group_mark(end, notation);
        if (group == end || skip_digits(group, false) != group + 3) {
            break;
        }
        end = group + 3;
    }
    return end;
}

static const char *skip_exponent(const char *text, char mark)
{
    if (tolower((unsigned char)*text) != mark) {
        return text;
    }
    const char *digits = skip_sign(text + 1);
    const char *end = skip_digits(digits, false);
    return end > digits ? end : text;
}

/* 1.5D+03 has a sign, which the degrees and minutes of 12d30' have not. From 100 the letter gives
 * way to the third digit, as in 1.5+100, which is not the start of 1.5+100i or 1.5+100.2. */
static const char *skip_fortran_exponent(const char *text, bool may_lack_letter)
{
    char letter = (char)tolower((unsigned char)*text);
    if ((letter == 'd' || letter == 'q') && skip_sign(text + 1) > text + 1) {
        return skip_exponent(text, letter);
    }
    const char *digits = skip_sign(text);
    const char *end = skip_digits(digits, false);
    bool is_exponent = may_lack_letter && digits > text && end == digits + 3 && *digits != '0' &&
                       *end != '.' && !is_letter(*end);
    return is_exponent ? end : text;
}

/* With no digit after it, a point may be a full stop, so it counts only before an exponent. */
static struct numeral_part read_fixed(const char *text, enum notation notation)
{
    const char *mark = skip_integer(text, notation);
    bool has_integer = mark > text;
    struct numeral_part part = {text, mark, mark};
    if (*mark == '.' || (*mark == ',' && notation == DECIMAL_COMMA && has_integer)) {
        const char *end = skip_digits(mark + 1, false);
        if (end > mark + 1 || (has_integer && skip_exponent(end, 'e') > end)) {
            part.end = end;
        }
    }
    return part;
}

static struct numeral_part read_decimal(const char *text, enum notation notation)
{
    struct numeral_part part = read_fixed(text, notation);
    if (part.end > text) {
        const char *end = skip_exponent(part.end, 'e');
        bool is_normalised = part.integer_end - text <= 1 && part.end > part.integer_end;
        part.end =
            end > part.end ? end : skip_fortran_exponent(end, is_normalised && notation != SPLIT);
    }
    return part;
}

/* Without its exponent, 0x1f is more likely an address or a checksum. */
static const char *skip_hexadecimal(const char *text)
{
    if (text[0] != '0' || tolower((unsigned char)text[1]) != 'x') {
        return text;
    }
    const char *mantissa_end = skip_digits(text + 2, true);
    bool has_digits = mantissa_end > text + 2;
    if (*mantissa_end == '.') {
        has_digits |= isxdigit((unsigned char)mantissa_end[1]) != 0;
        mantissa_end = skip_digits(mantissa_end + 1, true);
    }
    const char *end = skip_exponent(mantissa_end, 'p');
    return has_digits && end > mantissa_end ? end : text;
}

static const char *skip_special(const char *text)
{
    static const char *const words[] = {"infinity", "inf", "nan"};
    for (size_t i = 0; i < COUNT_OF(words); i++) {
        size_t length = strlen(words[i]);
        if (tolower((unsigned char)*text) == *words[i] &&
            strncasecmp(text, words[i], length) == 0 && !is_letter(text[length]) &&
            !is_digit(text[length])) {
            return text + length;
        }
    }
    return text;
}

static bool is_integer(const struct numeral_part *part)
{
    return part->end == part->integer_end;
}

static bool is_bare(const struct numeral_part *part)
{
    const char *mark = part->integer_end;
    return is_integer(part) || (tolower((unsigned char)*mark) == 'e' && is_digit(mark[1]));
}

/* Rounding may print 60. */
static bool is_sixtieths(const struct numeral_part *part)
{
    long digits = part->integer_end - part->start;
    return digits == 1 || (digits == 2 && strncmp(part->start, "60", 2) <= 0);
}

/* 12d30'15.2", 12° 30' or 12h30m15.2s. Parts that are zero may be left off the end. */
static const char *read_marked_parts(const char *text, enum notation notation,
                                     struct numeral *numeral)
{
    static const char *const marks[MAX_PARTS][9] = {
        {"h", "deg", " deg", "d", "\xc2\xb0", "\xc2\xba", "\xb0", "\xba"},
        {"'", "m", "\xe2\x80\xb2", "\xe2\x80\x99"},
        {"\"", "''", "s", "\xe2\x80\xb3", "\xe2\x80\x9d"}};
    const char *end = skip_one_of(text, marks[0]);
    if (end == text) {
        return text;
    }
    numeral->unit = *text == 'h' ? 'h' : 'd';
    for (int i = 1; i < MAX_PARTS && is_integer(&numeral->parts[i - 1]); i++) {
        const char *start = end + (*end == ' ');
        struct numeral_part part = read_decimal(start + (*start == ' '), notation);
        const char *mark_end = skip_one_of(part.end, marks[i]);
        if (!is_sixtieths(&part) || mark_end == part.end) {
            break;
        }
        numeral->parts[numeral->part_count++] = part;
        end = mark_end;
    }
    return end;
}

/* 12:30:15.2. With one colon it may as well be a key and a value. */
static const char *read_parts_after_colons(const char *text, enum notation notation,
                                           struct numeral *numeral)
{
    const char *end = text;
    for (int i = 1; i < MAX_PARTS; i++) {
        if (*end != ':' || notation == SPLIT || !is_integer(&numeral->parts[i - 1])) {
            return text;
        }
        struct numeral_part part = read_fixed(end + 1, notation);
        if (part.integer_end - part.start != 2 || !is_sixtieths(&part)) {
            return text;
        }
        numeral->parts[i] = part;
        end = part.end;
    }
    numeral->unit = ':';
    numeral->part_count = MAX_PARTS;
    return end;
}

struct numeral read_numeral(const char *text, enum notation notation)
{
    static const char *const signs[] = {"-", "+", MINUS_SIGN, NULL};
    const char *start = skip_one_of(text, signs);
    struct numeral numeral = {.is_negative = start > text && *text != '+', .part_count = 1};
    const char *end = skip_hexadecimal(start);
    if (end == start) {
        end = skip_special(start);
    }
    if (end > start) {
        numeral.parts[0] = (struct numeral_part){start, start, end};
    } else {
        numeral.parts[0] = read_decimal(start, notation);
        end = numeral.parts[0].end;
        if (end == start) {
            return (struct numeral){0};
        }
        end = *end == ':' ? read_parts_after_colons(end, notation, &numeral)
                          : read_marked_parts(end, notation, &numeral);
        numeral.is_bare = !numeral.unit && is_bare(&numeral.parts[0]);
    }
    numeral.length = (size_t)(end - text);
    return numeral;
}

/* Spells the part as strtod reads it. */
static void respell(const struct numeral_part *part, char *text)
{
    for (const char *next = part->start; next < part->integer_end; next++) {
        if (is_digit(*next)) {
            *text++ = *next;
        }
    }
    bool is_hexadecimal = skip_hexadecimal(part->start) > part->start;
    for (const char *next = part->integer_end; next < part->end; next++) {
        if (!is_hexadecimal && strchr("dDqQ", *next)) {
            *text++ = 'e';
        } else if (*next == ',') {
            *text++ = '.';
        } else {
            if (skip_sign(next) > next && is_digit(next[-1])) {
                *text++ = 'e';
            }
            *text++ = *next;
        }
    }
    *text = '\0';
}

bool value_of_numeral(const struct numeral *numeral, number *value)
{
    static char text[4 * MAX_DIGITS];
    *value = 0;
    for (int i = numeral->part_count; i-- > 0;) {
        respell(&numeral->parts[i], text);
        errno = 0;
        number part = PARSE_NUMBER(text, NULL);
        if (errno == ERANGE && (part == 0 || !isfinite(part))) {
            return false;
        }
        *value = part + *value / 60;
    }
    if (numeral->is_negative) {
        *value = -*value;
    }
    return true;
}
