#include "emit.h"

#include "../data/cases-preamble.h"
#include "../inputs/embedded.h"
#include "../inputs/exact.h"
#include "../inputs/sources.h"
#include "../oracle/oracle.h"

#include <fenv.h>
#include <stdio.h>
#include <stdlib.h>

/* Few, since a microcontroller's flash must hold the tables. */
enum { TABLE_VARIETY = 5 };

static void print_number(const struct format *format, number x)
{
    const number stored = to_memory(format, x);
    for (int byte = 0; byte < format->bytes; byte += 4) {
        printf(" 0x%08x,", (unsigned)(stored >> 8 * byte));
    }
}

static int traits_of(const struct format *format, const struct duties *duties,
                     const number limits[2])
{
    const bool may_be_invalid = (duties->forbidden_flags & FE_INVALID) == 0 && duties->edom != MUST;
    const bool must_overflow = overflow_duty(format, duties, limits[0], false) == MUST;
    const bool may_overflow = overflow_duty(format, duties, limits[1], false) != MUST_NOT;
    return (is_nan(format, limits[0]) && duties->nan_sign == EITHER_SIGN ? CONFORM_NAN : 0) |
           (duties->edom == MUST ? CONFORM_DOMAIN_ERROR : 0) |
           (must_overflow ? CONFORM_OVERFLOW : 0) | (may_overflow ? CONFORM_MAY_OVERFLOW : 0) |
           (duties->erange != MUST_NOT || may_overflow ? CONFORM_MAY_UNDERFLOW : 0) |
           (duties->erange == MUST || must_overflow ? CONFORM_RANGE_ERROR : 0) |
           (duties->forbidden_flags == FE_ALL_EXCEPT ? CONFORM_NO_FLAGS : 0) |
           (duties->is_pole ? CONFORM_POLE : 0) | (may_be_invalid ? CONFORM_MAY_BE_INVALID : 0) |
           (underflow_duty(format, duties, limits[1]) == MUST ? CONFORM_TINY : 0) |
           (underflow_duty(format, duties, limits[0]) == MUST_NOT ? CONFORM_NOT_TINY : 0);
}

static void print_case(const struct function *function, struct arguments arguments,
                       const struct exact_case *exact)
{
    const struct format *format = function->format;
    const struct truth truth = true_value(function, arguments);
    const number want = exact != NULL ? exact->want : truth.rounded;
    const struct duties duties =
        exact != NULL ? exact->duties : duties_for(function, arguments, &truth);
    number limits[2] = {want, want};
    if (is_nan(format, want)) {
        limits[0] = infinity(format) + 1;
        limits[1] = sign_bit(format) - 1;
    } else if (exact == NULL) {
        acceptable_results(function, arguments, &truth, limits);
    }
    printf("    %d,", traits_of(format, &duties, limits));
    for (int i = 0; i < arity(function); i++) {
        print_number(format, arguments.at[i]);
    }
    print_number(format, limits[0]);
    print_number(format, limits[1]);
    printf(" /* %s */\n", arguments_text(function, arguments).chars);
}

/* A landmark if the run has one, and otherwise any member. */
static struct arguments choose_member(struct inputs *inputs, const struct run *run)
{
    const struct function *function = inputs->function;
    if (run->has_landmark) {
        return run_member(function, run, run->length / 2);
    }
    return run_member(function, run, random_between(&inputs->random, 0, run->length - 1));
}

/* Prints one member each of at most `limit` runs, chosen at random. Returns how many. */
static size_t print_sample(struct inputs *inputs, struct runs runs, uint64_t limit)
{
    size_t printed = 0;
    for (size_t i = 0; i < runs.count; i++) {
        if (random_word(&inputs->random) % (runs.count - i) < limit - printed) {
            print_case(inputs->function, choose_member(inputs, &runs.items[i]), NULL);
            printed++;
        }
    }
    free(runs.items);
    return printed;
}

static void print_table(const struct function *function, const struct options *options)
{
    struct inputs inputs = start_inputs(function, options);
    printf("\nstatic const uint32_t conform_%s_words[] = {\n", function->symbol);
    struct exact_cases exact = exact_cases(&inputs, TABLE_VARIETY);
    for (size_t i = 0; i < exact.count; i++) {
        print_case(function, exact.items[i].arguments, &exact.items[i]);
    }
    free(exact.items);
    size_t count = exact.count + options->count;
    count += print_sample(&inputs, listed_runs(&inputs), UINT64_MAX);
    for (size_t i = 0; i < SOURCES; i++) {
        const bool takes_all = options->all_binades && sources[i] == hardest_runs;
        count +=
            print_sample(&inputs, sources[i](&inputs), takes_all ? UINT64_MAX : options->count);
    }
    for (uint64_t i = 0; i < options->count; i++) {
        print_case(function, random_run(&inputs, i).start, NULL);
    }
    printf("};\n__attribute__((unused)) static const struct conform_table conform_%s = {\n"
           "    conform_%s_words, %zu, %d, %d};\n",
           function->symbol, function->symbol, count, arity(function), function->format->bytes);
}

static void print_row(const struct function *function, const char *stem, enum signature signature)
{
    static const char *const signatures[] = {"UNARY", "BINARY", "SINCOS_SIN", "SINCOS_COS"};
    const struct type_names *names = &type_names[function->type];
    printf(" \\\n    X(%s%s, %s, %s, conform_%s%s)", stem, names->suffix, names->in_c,
           signatures[signature], function->facts->name, names->suffix);
}

/* The extra functions would double the header, so they are there only if they are asked for. */
static bool is_emitted(const struct options *options, const struct function *function)
{
    return is_selected(&options->selection, function) &&
           (function->facts->group != EXTRAS || is_asked_for(&options->selection, function));
}

/* Each group has its own, so that a program need not name what its library lacks. */
static void print_lists(const struct options *options, const struct function *functions)
{
    static const char *const types[TYPES] = {"FLOAT", "DOUBLE", "LONG_DOUBLE", "FLOAT128"};
    static const char *const groups[GROUPS] = {"", "_HALF_TURN", "_EXTRA"};
    const char *type = types[functions->type];
    for (enum group group = 0; group < GROUPS; group++) {
        printf("\n#define CONFORM_%s%s_TABLES(X)", type, groups[group]);
        for (int i = 0; i < FUNCTIONS_PER_TYPE; i++) {
            if (functions[i].facts->group == group && is_emitted(options, &functions[i])) {
                print_row(&functions[i], functions[i].stem, functions[i].signature);
            }
        }
    }
    printf("\n#define CONFORM_%s_SINCOSPI_TABLES(X)", type);
    for (int i = 0; i < 2; i++) {
        const struct function *half = &functions[pairs[SINCOSPI].results[i]];
        if (is_emitted(options, half)) {
            print_row(half, pairs[SINCOSPI].name, i == 0 ? SINCOS_SIN : SINCOS_COS);
        }
    }
    putchar('\n');
}

static void print_type(const struct options *options, enum type type)
{
    struct function functions[FUNCTIONS_PER_TYPE];
    /* sincos shares the tables of sin and cos. */
    bool needs_table[OPERATIONS] = {false};
    for (int i = 0; i < FUNCTIONS_PER_TYPE; i++) {
        functions[i] = function_at(options, (int)type * FUNCTIONS_PER_TYPE + i);
        needs_table[functions[i].operation] |= is_emitted(options, &functions[i]);
    }
    for (int i = 0; i < OPERATIONS; i++) {
        if (needs_table[i]) {
            print_table(&functions[i], options);
        }
    }
    print_lists(options, functions);
}

void emit_cases(const struct options *options)
{
    fputs(cases_preamble_h, stdout);
    printf("\n#define CONFORM_PRECISION %d\n#define CONFORM_FLOAT_PRECISION %d\n",
           options->precision->name, options->float_precision->name);
    for (enum type type = 0; type < TYPES; type++) {
        print_type(options, type);
    }
}
