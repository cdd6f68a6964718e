#include "settings.h"

#include "../../common/buffer.h"
#include "../../common/message.h"
#include "../../common/text.h"
#include "../command_line.h"
#include "report/speed.h"
#include "text/numerals.h"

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
    switch (option) {
    case 't':
        settings->tolerance.relative = number_option("--tolerance");
        break;
    case 'a':
        settings->tolerance.absolute = number_option("--absolute");
        break;
    case 's':
        settings->tolerance.snr = number_option("--snr");
        break;
    case 'n':
        settings->tolerance.notation = notation_option();
        break;
    case 'f':
        settings->files = grow(settings->files, settings->file_count, sizeof *settings->files);
        settings->files[settings->file_count++] = path_option("--file");
        break;
    case 'o':
        settings->names_stdout = true;
        break;
    case 'e':
        settings->names_stderr = true;
        break;
    case 'x':
        settings->has_extra = true;
        break;
    case 'p':
        settings->precisions = optarg;
        break;
    case 'j':
        settings->json_path = path_option("--json");
        break;
    case 'r':
        settings->runs = integer_option("--runs", 2, MAX_RUNS);
        break;
    default:
        settings->time_limit = number_option("--timeout");
        if (settings->time_limit == 0) {
            fail_with(EXIT_USAGE, "--timeout needs more than 0 seconds");
        }
    }
}

struct settings read_settings(int argc, char **argv)
{
    static const struct option options[] = {{"tolerance", required_argument, NULL, 't'},
                                            {"absolute", required_argument, NULL, 'a'},
                                            {"snr", required_argument, NULL, 's'},
                                            {"numbers", required_argument, NULL, 'n'},
                                            {"file", required_argument, NULL, 'f'},
                                            {"stdout", no_argument, NULL, 'o'},
                                            {"stderr", no_argument, NULL, 'e'},
                                            {"precisions", required_argument, NULL, 'p'},
                                            {"json", required_argument, NULL, 'j'},
                                            {"runs", required_argument, NULL, 'r'},
                                            {"timeout", required_argument, NULL, 'l'},
                                            {"extra", no_argument, NULL, 'x'},
                                            COMMON_OPTIONS};
    struct settings settings = {.tolerance = {1e-6, BY_THE_DATA, BY_THE_DATA, UNKNOWN_NOTATION},
                                .runs = 5};
    for (int option; (option = next_option(argc, argv, options)) != -1;) {
        apply_option(option, &settings);
    }
    if (settings.tolerance.relative > 0 && settings.tolerance.relative < finest_tolerance()) {
        fail_with(EXIT_USAGE, "--tolerance must be 0 or at least %.0e", finest_tolerance());
    }
    return settings;
}
