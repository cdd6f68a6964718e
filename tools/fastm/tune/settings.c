#include "tuning.h"

static double number_option(const char *name)
{
    char *end = NULL;
    double value = strtod(optarg, &end);
    if (end == optarg || *end || !isfinite(value) || value < 0) {
        fail_with(EXIT_USAGE,
                  "%s needs a number that is not negative, such as 0.5 or 1e-6, not '%s'", name,
                  optarg);
    }
    return value;
}

static enum notation notation_option(void)
{
    static const char *const names[NOTATION_COUNT] = {
        [PLAIN] = "plain", [GROUPED] = "grouped", [DECIMAL_COMMA] = "comma", [SPLIT] = "split"};
    for (enum notation notation = PLAIN; notation < NOTATION_COUNT; notation++) {
        if (is_same(optarg, names[notation])) {
            return notation;
        }
    }
    fail_with(
        EXIT_USAGE,
        "--numbers needs plain (1234.5), grouped (1,234.5), comma (1234,5) or split, not '%s'",
        optarg);
}

static void apply_option(int option, struct settings *settings)
{
    struct tolerance *tolerance = &settings->tolerance;
    tolerance->relative = option == 't' ? number_option("--tolerance") : tolerance->relative;
    tolerance->absolute = option == 'a' ? number_option("--absolute") : tolerance->absolute;
    tolerance->snr = option == 's' ? number_option("--snr") : tolerance->snr;
    tolerance->notation = option == 'n' ? notation_option() : tolerance->notation;
    settings->precisions = option == 'p' ? optarg : settings->precisions;
    settings->json_path = option == 'j' ? path_option("--json") : settings->json_path;
    settings->names_stdout |= option == 'o';
    settings->names_stderr |= option == 'e';
    settings->has_extra |= option == 'x';
    gint64 runs = settings->runs;
    if (option == 'f') {
        add_string(settings->files, path_option("--file"));
    } else if (option == 'c' && !(tolerance->judge = search_path(path_option("--compare")))) {
        fail_with(EXIT_USAGE, "--compare needs one program, without arguments; cannot run '%s': %s",
                  optarg, strerror(errno));
    } else if (option == 'r' && !g_ascii_string_to_signed(optarg, 10, 2, MAX_RUNS, &runs, NULL)) {
        fail_with(EXIT_USAGE, "--runs needs a whole number from 2 to %d, not '%s'", MAX_RUNS,
                  optarg);
    } else if (option == 'l' && (settings->time_limit = number_option("--timeout")) == 0) {
        fail_with(EXIT_USAGE, "--timeout needs more than 0 seconds");
    }
    settings->runs = (int)runs;
}

struct settings read_settings(int argc, char **argv)
{
    static const struct option options[] = {
        {"tolerance", required_argument, NULL, 't'},
        {"absolute", required_argument, NULL, 'a'},
        {"snr", required_argument, NULL, 's'},
        {"numbers", required_argument, NULL, 'n'},
        {"compare", required_argument, NULL, 'c'},
        {"file", required_argument, NULL, 'f'},
        {"stdout", no_argument, NULL, 'o'},
        {"stderr", no_argument, NULL, 'e'},
        {"precisions", required_argument, NULL, 'p'},
        {"json", required_argument, NULL, 'j'},
        {"runs", required_argument, NULL, 'r'},
        {"timeout", required_argument, NULL, 'l'},
        {"extra", no_argument, NULL, 'x'},
        {0},
    };
    struct settings settings = {.tolerance = {1e-6, NOT_GIVEN, NOT_GIVEN, UNKNOWN_NOTATION, NULL},
                                .files = new_list(sizeof(char *)),
                                .runs = 5};
    bool has_limits = false;
    for (int option; (option = next_option(argc, argv, options)) != -1;) {
        apply_option(option, &settings);
        has_limits |= strchr("tasn", option) != NULL;
    }
    if (has_limits && settings.tolerance.judge) {
        fail_with(EXIT_USAGE,
                  "--compare takes the place of --tolerance, --absolute, --snr and --numbers");
    }
    if (settings.tolerance.relative > 0 && settings.tolerance.relative < finest_tolerance()) {
        fail_with(EXIT_USAGE, "--tolerance must be 0 or at least %.0e", finest_tolerance());
    }
    return settings;
}
