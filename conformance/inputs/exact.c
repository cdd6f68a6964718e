#include "exact.h"

#include "../../tools/common/buffer.h"
#include "../../tools/common/count_of.h"
#include "../oracle/oracle.h"
#include "embedded.h"
#include "rows.h"

#include <string.h>

enum { FUNCTION, FIRST, SECOND, RESULT, ERRNO, FLAGS, COLUMNS };
/* A hard case ends with its result and its distance from a midpoint, which the oracle finds anew.
 */
enum { HARD_CASE_COLUMNS = RESULT + 2 };

/* The words that stand for any number of a kind, and their values in one use of a row. */
enum { ANY, ABOVE_ONE, BELOW_ONE, ODD_INTEGER, EVEN_INTEGER, FRACTION, VARIABLES };
static const char *const variable_names[VARIABLES] = {"a", "b", "c", "odd", "even", "fraction"};

struct variables {
    number values[VARIABLES];
    bool are_used;
};

static struct variables choose_variables(struct inputs *inputs, int index)
{
    const struct format *format = inputs->function->format;
    const number one = power_of_two(format, 0);
    const number two = power_of_two(format, 1);
    const number normal = power_of_two(format, min_exponent(format));
    const number largest = infinity(format) - 1;
    /* From here the numbers are the integers, and from the next binade the even ones. */
    const number whole = power_of_two(format, format->precision - 1);
    const number even = power_of_two(format, format->precision);
    const struct variables extremes[] = {
        {{1, one + 1, one - 1, one, two, 1}, false},
        {{largest, largest, 1, even - 1, largest, whole - 1}, false},
        {{one, two, power_of_two(format, -1), whole + 1, whole + 2, power_of_two(format, -1)},
         false},
        {{normal, one + 2, normal, from_double(format, 3), even + 1, one + 1}, false},
    };
    if ((size_t)index < COUNT_OF(extremes)) {
        return extremes[index];
    }
    struct random *random = &inputs->random;
    const double half = (double)random_of_length(random, random_between(random, 1, 22));
    struct variables variables = {{[ODD_INTEGER] = from_double(format, 2 * half + 1),
                                   [EVEN_INTEGER] = from_double(format, 2 * half),
                                   [FRACTION] = from_double(format, half + 0.5)},
                                  false};
    variables.values[ANY] = 1 + random_below(random, largest);
    variables.values[ABOVE_ONE] = largest - random_below(random, largest - one);
    variables.values[BELOW_ONE] = 1 + random_below(random, one - 1);
    return variables;
}

/* Without `variables`, as in a table of inputs, a number is rounded to the type. */
static number parse_magnitude(const struct rows *rows, const struct function *function,
                              const char *text, struct variables *variables)
{
    static const char *const angles[] = {[1] = "pi/4", "pi/2", "3pi/4", "pi", [8] = "2pi"};
    for (size_t quarters = 0; quarters < COUNT_OF(angles); quarters++) {
        if (angles[quarters] != NULL && strcmp(text, angles[quarters]) == 0) {
            return eighths_of_turn(function, quarters);
        }
    }
    for (int i = 0; variables != NULL && i < VARIABLES; i++) {
        if (strcmp(text, variable_names[i]) == 0) {
            variables->are_used = true;
            return variables->values[i];
        }
    }
    if (strcmp(text, "snan") == 0) {
        return infinity(function->format) + 1;
    }
    number value = 0;
    bool is_exact = false;
    if (!parse_number(function->format, text, &value, &is_exact) ||
        (!is_exact && variables != NULL)) {
        fail_at(rows, "'%s' is not an exact number", text);
    }
    return value;
}

static number parse_value(const struct rows *rows, const struct function *function, int column,
                          struct variables *variables)
{
    const char *text = rows->columns[column];
    return text[0] == '-'
               ? sign_bit(function->format) | parse_magnitude(rows, function, text + 1, variables)
               : parse_magnitude(rows, function, text, variables);
}

/* A row's errno and flags take the place of the oracle's. */
static struct duties parse_duties(const struct function *function, const struct rows *rows,
                                  struct arguments arguments)
{
    static const char *const words[] = {[RAISES_INVALID] = "invalid",
                                        [RAISES_NOTHING] = "none",
                                        [STAYS_QUIET] = "quiet",
                                        [MAY_RAISE_INVALID] = "optional",
                                        [RAISES_POLE] = "pole"};
    const struct truth truth = true_value(function, arguments);
    struct duties duties = duties_for(function, arguments, &truth);
    duties.edom = strcmp(rows->columns[ERRNO], "EDOM") == 0 ? MUST : MUST_NOT;
    duties.is_pole = strcmp(rows->columns[ERRNO], "ERANGE") == 0;
    if (duties.edom != MUST && !duties.is_pole && strcmp(rows->columns[ERRNO], "-") != 0) {
        fail_at(rows, "unknown errno '%s'", rows->columns[ERRNO]);
    }
    for (size_t i = 0; i < COUNT_OF(words); i++) {
        if (strcmp(rows->columns[FLAGS], words[i]) == 0) {
            set_flag_duties(&duties, (enum signalling)i);
            return duties;
        }
    }
    fail_at(rows, "unknown flags '%s'", rows->columns[FLAGS]);
}

/* Version 1 takes a signalling NaN for a quiet one, which need not give a NaN. */
static bool is_excused(const struct function *function, const struct exact_case *item)
{
    return function->is_reproducible && has_signalling_nan(function, item->arguments) &&
           !is_nan(function->format, true_value(function, item->arguments).rounded);
}

static void add_row(struct inputs *inputs, const struct rows *rows, int variety, bool is_landmark,
                    struct exact_cases *cases)
{
    for (int i = 0; i < variety; i++) {
        struct variables variables = choose_variables(inputs, i);
        struct exact_case item = {.is_landmark = is_landmark};
        for (int k = 0; k < arity(inputs->function); k++) {
            item.arguments.at[k] = parse_value(rows, inputs->function, FIRST + k, &variables);
        }
        item.want = parse_value(rows, inputs->function, RESULT, &variables);
        item.duties = parse_duties(inputs->function, rows, item.arguments);
        if (is_wanted(inputs, item.arguments) && !is_excused(inputs->function, &item)) {
            cases->items = grow(cases->items, cases->count, sizeof item);
            cases->items[cases->count++] = item;
        }
        if (!variables.are_used) {
            break;
        }
    }
}

static struct rows open_table(const char *text, const char *name)
{
    return (struct rows){.file = allocated(fmemopen((void *)text, strlen(text), "r")),
                         .name = name};
}

static bool next_row_for(const struct function *function, struct rows *rows, int columns)
{
    const struct facts *facts = function->facts;
    while (next_row(rows, columns)) {
        const char *name = rows->columns[FUNCTION];
        if (strcmp(name, facts->name) == 0 || strcmp(name, function->symbol) == 0 ||
            (facts->twin != NULL && strcmp(name, facts->twin) == 0)) {
            return true;
        }
    }
    return false;
}

struct exact_cases exact_cases(struct inputs *inputs, int variety)
{
    struct exact_cases cases = {0};
    for (int is_landmark = 0; is_landmark < 2; is_landmark++) {
        struct rows rows = is_landmark ? open_table(landmarks_tsv, "landmarks.tsv")
                                       : open_table(special_values_tsv, "special-values.tsv");
        while (next_row_for(inputs->function, &rows, COLUMNS)) {
            add_row(inputs, &rows, variety, is_landmark, &cases);
        }
    }
    return cases;
}

static void add_listed(struct inputs *inputs, struct runs *runs, struct rows rows, int columns)
{
    const struct function *function = inputs->function;
    while (next_row_for(function, &rows, columns)) {
        struct run run = {.length = 1};
        for (int i = 0; i < arity(function); i++) {
            run.start.at[i] = parse_value(&rows, function, FIRST + i, NULL);
        }
        if (is_wanted(inputs, run.start)) {
            add_run(runs, run);
        }
    }
}

struct runs listed_runs(struct inputs *inputs)
{
    struct runs runs = {0};
    add_listed(inputs, &runs, open_table(known_faults_tsv, "known-faults.tsv"), RESULT);
    if (is_correctly_rounded(inputs->function)) {
        add_listed(inputs, &runs,
                   inputs->function->format == &binary32
                       ? open_table(hard_cases_txt, "hard-cases.txt")
                       : open_table(hard_doubles_txt, "hard-doubles.txt"),
                   HARD_CASE_COLUMNS);
    }
    return runs;
}
