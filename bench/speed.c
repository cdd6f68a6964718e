/* Times libfastm beside other libraries, through each shared library's exported names, and prints
 * CSV. The contenders take turns, and each keeps its fastest pass: noise only ever adds time. */
#include "../tools/common/buffer.h"
#include "../tools/common/message.h"
#include "../tools/common/text.h"
#include "contenders.h"

#include <getopt.h>
#include <math.h>
#include <stdlib.h>
#include <time.h>

const struct tool this_tool = {"speed", EXIT_FAILURE};

static const char usage[] =
    "usage: speed [--families LIST] [--functions LIST] [--ranges LIST] [--rounds N] [--peers "
    "glibc,sleef] "
    "[--library NAME=PATH]... [--baseline BUILD_FOLDER] SUITES BUILD_FOLDER [PRECISION]...\n"
    "SUITES is 'all', or a list of scalar, wide, vector and array. Lists have commas.";

enum { IN_CACHE = 1024, BEYOND_CACHE = 10 * IN_CACHE };

static const struct form forms[] = {
    {"scalar", "scalar", "f", "float_loops", MOST_ELEMENTS, NULL, "f1", "purecfma"},
    {"scalar", "scalar", "", "double_loops", MOST_ELEMENTS, NULL, "d1", "purecfma"},
    {"wide", "scalar", "l", "long_double_loops", MOST_ELEMENTS, NULL, NULL, NULL},
#ifdef __x86_64__
    {"wide", "scalar", "f128", "float128_loops", MOST_ELEMENTS, NULL, NULL, NULL},
    {"vector", "avx2", "f", "float_avx2_loops", IN_CACHE, "_ZGVdN8", "f8", "avx2"},
    {"vector", "avx2", "", "double_avx2_loops", IN_CACHE, "_ZGVdN4", "d4", "avx2"},
    {"vector", "avx512", "f", "float_avx512_loops", IN_CACHE, "_ZGVeN16", "f16", "avx512f"},
    {"vector", "avx512", "", "double_avx512_loops", IN_CACHE, "_ZGVeN8", "d8", "avx512f"},
#endif
    {"array", "array-1024", "f", "float_array_loops", IN_CACHE, NULL, NULL, NULL},
    {"array", "array-1024", "", "double_array_loops", IN_CACHE, NULL, NULL, NULL},
    {"array", "array-10240", "f", "float_array_loops", BEYOND_CACHE, NULL, NULL, NULL},
    {"array", "array-10240", "", "double_array_loops", BEYOND_CACHE, NULL, NULL, NULL},
};

/* The ranges and rounds hold unless the command line gives others. */
static const struct suite {
    const char *name;
    const char *ranges;
    long rounds;
    bool has_latency;
} suites[] = {
    {"scalar", "small,quadrant,phase,random,zero,sweep", 25, true},
    {"wide", "random,sweep", 3, true},
    {"vector", "small,random,sweep", 50, false},
    {"array", "random", 50, false},
};

static struct entrants entrants = {.has_glibc = true, .has_sleef = true};
static const char *chosen_suites;
static const char *chosen_families = "trig,extra";
static const char *chosen_functions;
static const char *chosen_ranges;
static long chosen_rounds;

/* Whether the text starts with this name and suffix, as a whole item of a list with commas. */
static bool is_item(const char *text, const char *name, const char *suffix)
{
    return skip_start(&text, name) && skip_start(&text, suffix) && (*text == ',' || *text == '\0');
}

static const char *next_item(const char *text)
{
    text = strchr(text, ',');
    return text ? text + 1 : NULL;
}

static bool is_listed(const char *list, const char *name, const char *suffix)
{
    while (list && !is_item(list, name, suffix)) {
        list = next_item(list);
    }
    return list != NULL;
}

static bool names_function(const char *item)
{
    bool is_known = false;
    for (const struct timed_function *function = timed_functions; function->name; function++) {
        for (size_t i = 0; i < COUNT_OF(forms); i++) {
            is_known |= is_item(item, function->name, forms[i].suffix);
        }
    }
    return is_known;
}

static bool names_family(const char *item)
{
    return is_item(item, "trig", "") || is_item(item, "extra", "");
}

static bool names_peer(const char *item)
{
    return is_item(item, "glibc", "") || is_item(item, "sleef", "") || is_item(item, "", "");
}

static bool names_suite(const char *item)
{
    bool is_known = is_item(item, "all", "");
    for (size_t i = 0; i < COUNT_OF(suites); i++) {
        is_known |= is_item(item, suites[i].name, "");
    }
    return is_known;
}

static bool names_range(const char *item)
{
    bool is_known = false;
    for (enum range range = 0; range < RANGES; range++) {
        is_known |= is_item(item, range_names[range], "");
    }
    return is_known;
}

static const char *checked_list(const char *list, bool (*is_known)(const char *), const char *kind)
{
    for (const char *item = list; item; item = next_item(item)) {
        if (!is_known(item)) {
            fail_with(EXIT_USAGE, "there is no %s '%.*s'", kind, (int)strcspn(item, ","), item);
        }
    }
    return list;
}

static bool can_run(const struct form *form)
{
#ifdef __x86_64__
    if (is_same(form->label, "avx512")) {
        return __builtin_cpu_supports("avx512f");
    }
    if (is_same(form->label, "avx2")) {
        return __builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma");
    }
#endif
    return form != NULL;
}

static double now(void)
{
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return (double)time.tv_sec * 1e9 + (double)time.tv_nsec;
}

static void race(const struct field *field, const struct buffers *data, long rounds, int chained)
{
    const size_t passes = MOST_ELEMENTS / data->count;
    for (long round = 0; round < rounds; round++) {
        for (size_t i = 0; i < field->count; i++) {
            struct contender *contender = &field->contenders[i];
            const double start = now();
            for (size_t pass = 0; pass < passes; pass++) {
                contender->loops->run(contender->function, data, contender->signature, chained);
            }
            const double each = (now() - start) / (double)(passes * data->count);
            contender->best = round == 0 ? each : fmin(each, contender->best);
        }
    }
}

static void run_function(const struct suite *suite, const struct form *form,
                         const struct timed_function *function)
{
    const struct field field = gather(&entrants, form, function);
    for (enum range range = 0; range < RANGES && field.count > 0; range++) {
        if (!has_range(function, range) ||
            !is_listed(chosen_ranges ? chosen_ranges : suite->ranges, range_names[range], "")) {
            continue;
        }
        const struct buffers data = fill(field.contenders[0].loops, form->count, function, range);
        for (int chained = 0; chained <= suite->has_latency; chained++) {
            race(&field, &data, chosen_rounds ? chosen_rounds : suite->rounds, chained);
            for (size_t i = 0; i < field.count; i++) {
                const struct contender *contender = &field.contenders[i];
                printf("%s,%s,%s,%s,%s,%s,%s,%.4f,%s\n", form->label, function->name, form->suffix,
                       range_names[range], chained ? "latency" : "throughput", contender->library,
                       contender->precision, contender->best, function->family);
            }
        }
    }
    free(field.contenders);
}

static bool has_form(const struct timed_function *function, const struct form *form)
{
    const bool has_vectors = is_same(function->forms, "VECTORS");
    if (is_same(form->suite, "array")) {
        return has_vectors || is_same(function->forms, "ARRAYS");
    }
    /* The vector sincos takes vectors of pointers, which SLEEF has no counterpart for. */
    if (form->vector_prefix) {
        return has_vectors && function->signature != PAIR;
    }
    return !is_same(function->standard, "UNNAMED") &&
           (!is_same(form->suite, "wide") || is_same(function->types, "ALL_TYPES"));
}

/* Returns how many functions it timed. */
static int run_form(const struct suite *suite, const struct form *form)
{
    if (!can_run(form)) {
        note("this CPU lacks %s", form->label);
        return 0;
    }
    int timed = 0;
    for (const struct timed_function *function = timed_functions; function->name; function++) {
        if (!has_form(function, form) || !is_listed(chosen_families, function->family, "") ||
            (chosen_functions && !is_listed(chosen_functions, function->name, form->suffix))) {
            continue;
        }
        if (timed++ == 0) {
            note("timing %s from %s%s", form->label, function->name, form->suffix);
        }
        run_function(suite, form, function);
    }
    return timed;
}

static long rounds_in(const char *text)
{
    char *end = NULL;
    const long rounds = strtol(text, &end, 10);
    if (rounds < 1 || *end != '\0') {
        fail_with(EXIT_USAGE, "--rounds takes a whole number from 1, not '%s'", text);
    }
    return rounds;
}

static void add_library(char *text)
{
    char *equals = text + strcspn(text, "=,\"\n");
    if (equals == text || *equals != '=' || equals[1] == '\0') {
        fail_with(EXIT_USAGE, "--library takes NAME=PATH, with a plain name, not '%s'", text);
    }
    *equals = '\0';
    entrants.libraries =
        grow(entrants.libraries, entrants.library_count, sizeof *entrants.libraries);
    entrants.libraries[entrants.library_count++] = (struct library){text, equals + 1, false};
}

static void read_options(int argc, char **argv)
{
    static const struct option options[] = {
        {"families", required_argument, NULL, 'F'}, {"functions", required_argument, NULL, 'f'},
        {"ranges", required_argument, NULL, 'r'},   {"rounds", required_argument, NULL, 'n'},
        {"peers", required_argument, NULL, 'p'},    {"library", required_argument, NULL, 'l'},
        {"baseline", required_argument, NULL, 'b'}, {NULL, 0, NULL, 0}};
    for (int option = 0; (option = getopt_long(argc, argv, "", options, NULL)) != -1;) {
        switch (option) {
        case 'F':
            chosen_families = checked_list(optarg, names_family, "family");
            break;
        case 'f':
            chosen_functions = checked_list(optarg, names_function, "function");
            break;
        case 'r':
            chosen_ranges = checked_list(optarg, names_range, "range");
            break;
        case 'n':
            chosen_rounds = rounds_in(optarg);
            break;
        case 'p':
            entrants.has_glibc = is_listed(checked_list(optarg, names_peer, "peer"), "glibc", "");
            entrants.has_sleef = is_listed(optarg, "sleef", "");
            break;
        case 'l':
            add_library(optarg);
            break;
        case 'b':
            entrants.baseline = optarg;
            break;
        default:
            fail_with(EXIT_USAGE, "%s", usage);
        }
    }
    if (argc - optind < 2) {
        fail_with(EXIT_USAGE, "%s", usage);
    }
    chosen_suites = checked_list(argv[optind], names_suite, "suite");
    entrants.build = argv[optind + 1];
    entrants.precisions = argv + optind + 2;
}

int main(int argc, char **argv)
{
    read_options(argc, argv);
    puts("form,function,suffix,input,measure,library,precision,ns,family");
    int timed = 0;
    for (const struct suite *suite = suites; suite < suites + COUNT_OF(suites); suite++) {
        for (const struct form *form = forms; form < forms + COUNT_OF(forms); form++) {
            if (is_same(form->suite, suite->name) && (is_listed(chosen_suites, "all", "") ||
                                                      is_listed(chosen_suites, suite->name, ""))) {
                timed += run_form(suite, form);
            }
        }
    }
    if (timed == 0) {
        fail_with(EXIT_USAGE, "the suite '%s' has none of these functions", chosen_suites);
    }
    for (size_t i = 0; i < entrants.library_count; i++) {
        if (!entrants.libraries[i].has_entered) {
            note("%s has none of these functions", entrants.libraries[i].path);
        }
    }
    finish_writing(stdout, "the output");
    return 0;
}
