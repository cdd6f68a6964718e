#include "command-line.h"

#include "../../tools/common/buffer.h"
#include "../../tools/common/message.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { DEFAULT_COUNT = 10000, DEFAULT_EMITTED_COUNT = 50, MAX_COUNT = 1000000000 };

#define QUOTED(text) #text
#define TEXT_OF(macro) QUOTED(macro)

static const char help_start[] =
    "Usage: fastm-conform [OPTION]... LIBRARY\n"
    "       fastm-conform [OPTION]... --emit-cases >cases.h\n"
    "       fastm-conform [--precision N] --digests LIBRARY\n"
    "Check the functions of a shared library against libfastm's contract.\n"
    "\n"
    "  --precision N        one of";
static const char help_rest[] = "                       (default: " TEXT_OF(
    DEFAULT_PRECISION) ")\n"
                       "  --float-precision N  that of the float functions, if it differs\n"
                       "  --function LIST      names such as sinf,atan2,sincosl,tanf128; whole "
                       "types: float,\n"
                       "                       double, long-double, float128; or whole families: "
                       "trig, extra\n"
                       "                       (default: each family that the library has)\n"
                       "  --extra              require the extra functions, exp and its kin; with "
                       "--emit-cases\n"
                       "                       or --digests, add them\n"
                       "  --extra-library LIBRARY\n"
                       "                       require them, and look for them in this library\n"
                       "  --interval A:B       only arguments from A to B\n"
                       "  --count N            random inputs for each function (default 10000)\n"
                       "  --seed N             of the random inputs (default 1)\n"
                       "  --all-binades        every binade, where the default samples those of a "
                       "wide type\n"
                       "  --rounding MODE      only nearest, upward, downward or towardzero, or "
                       "all (the default,\n"
                       "                       which includes flush-to-zero)\n"
                       "  --vectors FILE       also the rows of a vector file; may be repeated\n"
                       "  --core LIBRARY       also require the same bits from the fastm_* names "
                       "in LIBRARY\n"
                       "  --no-errno           for a platform whose libm leaves errno alone, such "
                       "as musl\n"
                       "  --firmware           leave out what only a host must keep: directed "
                       "rounding, the flat\n"
                       "                       peak, one angle for one ray, and underflow\n"
                       "  --reproducible       leave out the rules that would change version 1's "
                       "bits; it needs\n"
                       "                       --precision\n"
                       "  --csv FILE           write the table, and an error curve for each "
                       "function\n"
                       "  --quiet              print only the failures and the verdict\n"
                       "  --version            show the version\n"
                       "\n"
                       "  --emit-cases         check nothing, but print a C header of test cases "
                       "for a target\n"
                       "                       without MPFR: bit patterns of arguments and of the "
                       "least and\n"
                       "                       greatest acceptable result. Each function gets the "
                       "rows of the\n"
                       "                       tables, and up to --count (default 50) of each "
                       "other kind of input.\n"
                       "                       The header's first lines describe its use.\n"
                       "  --long-double BITS   the target's long double, for --emit-cases: 64, 80 "
                       "or 128\n"
                       "\n"
                       "  --digests            check nothing, but print a digest of each float and "
                       "double\n"
                       "                       function's results. With --precision, those of its "
                       "fastm_*_pN names\n"
                       "\n"
                       "Exit status: 0 if the library conforms, 1 if it does not, 2 for bad usage "
                       "or input.\n";

static void choose_rounding(struct options *options, const char *name)
{
    bool is_all = strcmp(name, "all") == 0;
    bool is_known = is_all;
    for (enum environment i = 0; i < ENVIRONMENTS; i++) {
        bool is_chosen = i <= TOWARD_ZERO && strcmp(name, environment_names[i]) == 0;
        options->environments[i] = is_chosen || (is_all && has_environment(i));
        is_known |= is_chosen;
    }
    if (!is_known) {
        fail(
            "there is no rounding mode '%s'; choose one of: nearest upward downward towardzero all",
            name);
    }
}

static const struct format *parse_long_double(const char *bits)
{
    if (strcmp(bits, "64") == 0) {
        return &binary64;
    }
    if (strcmp(bits, "80") == 0) {
        return &x87_extended;
    }
    if (strcmp(bits, "128") != 0) {
        fail("--long-double takes 64, 80 or 128, not '%s'", bits);
    }
    return &binary128;
}

static const struct option long_options[] = {
    {"precision", required_argument, NULL, 'p'},
    {"float-precision", required_argument, NULL, 'P'},
    {"function", required_argument, NULL, 'f'},
    {"interval", required_argument, NULL, 'i'},
    {"count", required_argument, NULL, 'n'},
    {"seed", required_argument, NULL, 's'},
    {"all-binades", no_argument, NULL, 'a'},
    {"rounding", required_argument, NULL, 'r'},
    {"vectors", required_argument, NULL, 'v'},
    {"core", required_argument, NULL, 'k'},
    {"no-errno", no_argument, NULL, 'E'},
    {"firmware", no_argument, NULL, 'x'},
    {"reproducible", no_argument, NULL, 'R'},
    {"extra", no_argument, NULL, 'X'},
    {"extra-library", required_argument, NULL, 'L'},
    {"csv", required_argument, NULL, 'c'},
    {"quiet", no_argument, NULL, 'q'},
    {"emit-cases", no_argument, NULL, 'e'},
    {"digests", no_argument, NULL, 'd'},
    {"long-double", required_argument, NULL, 'l'},
    {"version", no_argument, NULL, 'V'},
    {"help", no_argument, NULL, 'h'},
    {NULL, 0, NULL, 0},
};

static void apply(struct options *options, int option, char *value)
{
    switch (option) {
    case 'p':
        options->precision = parse_precision(value);
        break;
    case 'P':
        options->float_precision = parse_precision(value);
        break;
    case 'f':
        select_functions(&options->selection, value);
        break;
    case 'i':
        select_interval(&options->selection, value);
        break;
    case 'n':
        options->count = parse_count("--count", value, 0, MAX_COUNT);
        break;
    case 's':
        options->seed = parse_count("--seed", value, 0, UINT64_MAX);
        break;
    case 'a':
        options->all_binades = true;
        break;
    case 'r':
        choose_rounding(options, value);
        break;
    case 'v':
        options->vector_files =
            grow(options->vector_files, options->vector_file_count, sizeof(const char *));
        options->vector_files[options->vector_file_count++] = value;
        break;
    case 'k':
        options->core = value;
        break;
    case 'E':
        options->leaves_errno = true;
        break;
    case 'x':
        options->selection.is_firmware = true;
        break;
    case 'R':
        options->selection.is_reproducible = true;
        break;
    case 'L':
        options->extra_library = value;
        options->selection.has_extras = true;
        break;
    case 'X':
        options->selection.has_extras = true;
        break;
    case 'c':
        options->csv = value;
        break;
    case 'q':
        options->is_quiet = true;
        break;
    case 'e':
        options->emits_cases = true;
        break;
    case 'd':
        options->prints_digests = true;
        break;
    case 'l':
        options->long_double = parse_long_double(value);
        break;
    case 'V':
        puts("fastm-conform (libfastm) " PACKAGE_VERSION);
        exit(EXIT_SUCCESS);
    default:
        printf("%s%s\n%s", help_start, precision_choices().chars, help_rest);
        exit(EXIT_SUCCESS);
    }
}

static void require_consistency(const struct options *options, int operands)
{
    if (options->precision == NULL && options->selection.is_reproducible) {
        fail(
            "--reproducible needs --precision, since the bits depend on it: 14 keeps the bits that "
            "the earlier default gave, and 20 is right for new work");
    }
    if (options->emits_cases) {
        if (operands != 0 || options->extra_library != NULL || options->core != NULL ||
            options->csv != NULL || options->vector_file_count != 0) {
            fail("--emit-cases takes no library, --core, --csv or --vectors");
        }
    } else if (operands != 1) {
        fail("name one library to check; see --help");
    } else if (options->long_double != NULL) {
        fail("--long-double goes with --emit-cases only");
    }
}

struct options parse_options(int argc, char **argv)
{
    struct options options = {.count = UINT64_MAX, .seed = 1};
    choose_rounding(&options, "all");
    bool has_other_options = false;
    for (int option = 0; (option = next_option(argc, argv, long_options)) != -1;) {
        apply(&options, option, optarg);
        has_other_options |= strchr("dpPX", option) == NULL;
    }
    if (options.prints_digests && has_other_options) {
        fail("--digests has fixed inputs, and takes only --precision, --float-precision and "
             "--extra");
    }
    require_consistency(&options, argc - optind);
    options.library = argv[optind];
    if (options.selection.is_firmware) {
        if (!options.environments[NEAREST]) {
            fail("--firmware leaves out the directed modes, so --rounding cannot choose one");
        }
        options.environments[UPWARD] = options.environments[DOWNWARD] = false;
        options.environments[TOWARD_ZERO] = false;
    }
    if (options.precision == NULL && !options.prints_digests) {
        options.precision = parse_precision(TEXT_OF(DEFAULT_PRECISION));
    }
    if (options.float_precision == NULL) {
        options.float_precision = options.precision;
    }
    if (options.count == UINT64_MAX) {
        options.count = options.emits_cases ? DEFAULT_EMITTED_COUNT : DEFAULT_COUNT;
    }
    return options;
}
