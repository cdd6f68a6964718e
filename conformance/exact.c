#include "exact.h"

#include "embedded.h"
#include "fail.h"
#include "oracle.h"
#include "rows.h"

#include <fenv.h>
#include <string.h>

enum { FUNCTION, FIRST, SECOND, RESULT, ERRNO, FLAGS, COLUMNS };
enum { NEVER_RAISED = FE_OVERFLOW | FE_DIVBYZERO };

/* The values of "a" and "b" in one use of a row. */
struct variables {
    number any;
    number above_one;
    bool are_used;
};

static struct variables choose_variables(struct inputs *inputs, int index)
{
    const struct format *format = inputs->function->format;
    const number one = power_of_two(format, 0);
    const number largest = infinity(format) - 1;
    const struct variables extremes[] = {
        {1, one + 1, false},
        {largest, largest, false},
        {one, power_of_two(format, 1), false},
        {power_of_two(format, min_exponent(format)), one + 2, false},
    };
    if ((size_t)index < LENGTH(extremes)) {
        return extremes[index];
    }
    number any = 1 + random_below(&inputs->random, largest);
    return (struct variables){any, largest - random_below(&inputs->random, largest - one), false};
}

static number parse_magnitude(const struct rows *rows, const struct format *format,
                              const char *text, struct variables *variables)
{
    static const char *const angles[] = {[1] = "pi/4", "pi/2", "3pi/4", "pi", [8] = "2pi"};
    for (size_t quarters = 0; quarters < LENGTH(angles); quarters++) {
        if (angles[quarters] != NULL && strcmp(text, angles[quarters]) == 0) {
            return quarters_of_pi(format, quarters);
        }
    }
    if (strcmp(text, "a") == 0 || strcmp(text, "b") == 0) {
        variables->are_used = true;
        return text[0] == 'a' ? variables->any : variables->above_one;
    }
    if (strcmp(text, "snan") == 0) {
        return infinity(format) + 1;
    }
    number value = 0;
    bool is_exact = false;
    if (!parse_number(format, text, &value, &is_exact) || !is_exact) {
        fail_at(rows, "'%s' is not an exact number", text);
    }
    return value;
}

static number parse_value(const struct rows *rows, const struct format *format, int column,
                          struct variables *variables)
{
    const char *text = rows->columns[column];
    return text[0] == '-' ? sign_bit(format) | parse_magnitude(rows, format, text + 1, variables)
                          : parse_magnitude(rows, format, text, variables);
}

enum flags { INVALID, NONE, QUIET, OPTIONAL };

static const struct {
    const char *name;
    struct duties duties;
} flag_words[] = {
    [INVALID] = {"invalid", {.required_flags = FE_INVALID, .forbidden_flags = NEVER_RAISED}},
    [NONE] = {"none", {.forbidden_flags = FE_ALL_EXCEPT}},
    [QUIET] = {"quiet", {.forbidden_flags = NEVER_RAISED | FE_INVALID}},
    [OPTIONAL] = {"optional", {.forbidden_flags = NEVER_RAISED}},
};

static struct duties parse_duties(const struct rows *rows)
{
    bool sets_edom = strcmp(rows->columns[ERRNO], "EDOM") == 0;
    if (!sets_edom && strcmp(rows->columns[ERRNO], "-") != 0) {
        fail_at(rows, "unknown errno '%s'", rows->columns[ERRNO]);
    }
    for (size_t i = 0; i < LENGTH(flag_words); i++) {
        if (strcmp(rows->columns[FLAGS], flag_words[i].name) == 0) {
            struct duties duties = flag_words[i].duties;
            duties.sets_edom = sets_edom;
            return duties;
        }
    }
    fail_at(rows, "unknown flags '%s'", rows->columns[FLAGS]);
}

static void add_row(struct inputs *inputs, const struct rows *rows, int variety, bool is_landmark,
                    struct exact_cases *cases)
{
    const struct format *format = inputs->function->format;
    for (int i = 0; i < variety; i++) {
        struct variables variables = choose_variables(inputs, i);
        struct exact_case item = {.duties = parse_duties(rows), .is_landmark = is_landmark};
        for (int k = 0; k < arity(inputs->function); k++) {
            item.arguments.at[k] = parse_value(rows, format, FIRST + k, &variables);
        }
        item.want = parse_value(rows, format, RESULT, &variables);
        if (is_wanted(inputs, item.arguments)) {
            cases->items = grow(cases->items, cases->count, sizeof item);
            cases->items[cases->count++] = item;
        }
        if (!variables.are_used) {
            break;
        }
    }
}

struct exact_cases exact_cases(struct inputs *inputs, int variety)
{
    struct exact_cases cases = {0};
    for (int is_landmark = 0; is_landmark < 2; is_landmark++) {
        const char *text = is_landmark ? landmarks_tsv : special_values_tsv;
        struct rows rows = {.file = fmemopen((void *)text, strlen(text), "r"),
                            .name = is_landmark ? "landmarks.tsv" : "special-values.tsv"};
        if (rows.file == NULL) {
            fail("out of memory");
        }
        while (next_row(&rows, COLUMNS)) {
            if (strcmp(rows.columns[FUNCTION], operation_names[inputs->function->operation]) == 0) {
                add_row(inputs, &rows, variety, is_landmark, &cases);
            }
        }
    }
    return cases;
}

struct duties duties_for(const struct function *function, struct arguments arguments, number want)
{
    const struct format *format = function->format;
    bool is_signalling = false;
    for (int i = 0; i < 2; i++) {
        is_signalling |= is_nan(format, arguments.at[i]) && !is_quiet_nan(format, arguments.at[i]);
    }
    if (is_domain_error(function, arguments, want)) {
        struct duties duties = flag_words[INVALID].duties;
        duties.sets_edom = true;
        return duties;
    }
    if (is_nan(format, want)) {
        return flag_words[is_signalling ? OPTIONAL : NONE].duties;
    }
    struct duties duties = flag_words[QUIET].duties;
    duties.may_set_erange = function->operation == ATAN2 &&
                            magnitude(format, want) <= power_of_two(format, min_exponent(format)) &&
                            magnitude(format, arguments.at[0]) != 0 &&
                            is_finite(format, arguments.at[1]);
    return duties;
}
