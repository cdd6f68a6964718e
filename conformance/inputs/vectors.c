#include "vectors.h"

#include "../../tools/common/buffer.h"
#include "../../tools/common/message.h"
#include "rows.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { FUNCTION, FIRST, SECOND, RESULT, COLUMNS };

/* The format that a type's results were rounded to: x87's for long double, on any platform. */
static const struct format *vector_format(enum type type)
{
    return type == LONG_DOUBLE ? &x87_extended : host_format(type);
}

static const struct function *parse_function(const struct rows *rows,
                                             const struct function *functions)
{
    const char *name = rows->columns[FUNCTION];
    for (int i = 0; i < TYPES * FUNCTIONS_PER_TYPE; i++) {
        if (strcasecmp(name, functions[i].symbol) != 0) {
            continue;
        }
        if (is_sincos(&functions[i])) {
            fail_at(rows, "%s has two results: give rows for sin and cos, which also test it",
                    name);
        }
        if (!exists(&functions[i])) {
            fail_at(rows, "%s is not covered: the extra functions have no type wider than double",
                    name);
        }
        return &functions[i];
    }
    fail_at(rows, "unknown function '%s'", name);
}

/* Cuts off the suffix that a C constant of the type may have, as in 0.1f. */
static void drop_suffix(char *text, enum type type)
{
    const char *suffix = type_names[type].suffix;
    if (strlen(text) <= strlen(suffix) || strpbrk(text, "nN") != NULL) {
        return;
    }
    char *end = text + strlen(text) - strlen(suffix);
    /* In hexadecimal, an f before the exponent is a digit. */
    if (strcasecmp(end, suffix) == 0 &&
        (strpbrk(text, "xX") == NULL || strpbrk(text, "pP") != NULL)) {
        *end = '\0';
    }
}

/* The power of ten of a decimal constant's last digit. */
static long last_place(const char *text)
{
    const char *point = strchr(text, '.');
    const char *exponent = strpbrk(text, "eE");
    return (exponent != NULL ? strtol(exponent + 1, NULL, 10) : 0) -
           (point != NULL ? (long)strspn(point + 1, "0123456789") : 0);
}

/* A decimal is rounded to the type, as a compiler does. Hexadecimal is written to be exact, so
 * there rounding would hide a mistake. */
static number parse_column(const struct rows *rows, const struct function *function, int column,
                           struct vector *vector)
{
    static const char *const names[COLUMNS] = {
        [FIRST] = "first argument", [SECOND] = "second argument", [RESULT] = "result"};
    const struct format *format = function->format;
    const char *type = type_names[function->type].in_c;
    char *text = rows->columns[column];
    number value = 0;
    bool is_exact = false;
    drop_suffix(text, function->type);
    if (!parse_number(format, text, &value, &is_exact)) {
        fail_at(rows, "the %s, '%s', is not a number", names[column], text);
    }
    if (is_exact) {
        return value;
    }
    if (strpbrk(text, "xXbB") != NULL) {
        fail_at(rows, "the %s, '%s', is not exactly a %s; the nearest is %s", names[column], text,
                type, to_hex(format, value).chars);
    }
    if (!is_finite(format, value) || (magnitude(format, value) == 0 && column != RESULT)) {
        fail_at(rows, "the %s, '%s', is beyond the range of %s", names[column], text, type);
    }
    if (column != RESULT) {
        vector->has_rounded_argument = true;
    } else if (magnitude(format, value) != 0) {
        vector->has_rounded_result = true;
        vector->last_place = last_place(text);
    }
    return value;
}

static struct vector parse_row(const struct rows *rows, const struct function *functions)
{
    const struct function *function = parse_function(rows, functions);
    struct vector vector = {.file = rows->name,
                            .line_number = rows->line_number,
                            .operation = function->operation,
                            .type = function->type};
    vector.arguments.at[0] = parse_column(rows, function, FIRST, &vector);
    if (arity(function) == 2) {
        vector.arguments.at[1] = parse_column(rows, function, SECOND, &vector);
    } else if (strcmp(rows->columns[SECOND], "-") != 0) {
        fail_at(rows, "%s takes one argument, so the third column must be '-'", function->symbol);
    }
    vector.want = parse_column(rows, function, RESULT, &vector);
    return vector;
}

static bool is_heading(const struct rows *rows)
{
    return strcasecmp(rows->columns[FUNCTION], "function") == 0 &&
           strcasecmp(rows->columns[RESULT], "result") == 0;
}

struct vectors read_vectors(const struct options *options)
{
    struct function functions[TYPES * FUNCTIONS_PER_TYPE];
    for (int i = 0; i < TYPES * FUNCTIONS_PER_TYPE; i++) {
        functions[i] = function_at(options, i);
    }
    struct vectors vectors = {0};
    for (size_t i = 0; i < options->vector_file_count; i++) {
        const char *path = options->vector_files[i];
        struct rows rows = open_rows(path);
        const size_t count_before = vectors.count;
        while (next_row(&rows, COLUMNS)) {
            if (vectors.count == count_before && is_heading(&rows)) {
                continue;
            }
            vectors.items = grow(vectors.items, vectors.count, sizeof(struct vector));
            vectors.items[vectors.count++] = parse_row(&rows, functions);
        }
        if (vectors.count == count_before) {
            fail("%s: the file has no rows", path);
        }
    }
    return vectors;
}

bool agrees(const struct vector *vector, const struct function *function, const struct truth *truth)
{
    const struct format *format = function->format;
    if (is_nan(format, truth->rounded)) {
        return is_nan(format, vector->want);
    }
    if (is_infinite(truth)) {
        return vector->want == truth->rounded;
    }
    double ulps = ldexp(1, format->precision - vector_format(function->type)->precision);
    if (vector->has_rounded_result) {
        ulps += exp2((double)vector->last_place * log2(10) - (double)truth->ulp_exponent) / 2;
    }
    return fabs(error_ulps(function, truth, vector->want)) < ulps &&
           !is_negative(format, vector->want ^ truth->rounded);
}
