/* Writes a copy of a toolchain's libm.a or libc.a whose trigonometry is libfastm's. */
#include "../common/message.h"
#include "../common/text.h"
#include "toolchain.h"

#include <errno.h>
#include <getopt.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define PROGRAM "fastm-patch-libm"

const struct tool this_tool = {PROGRAM, EXIT_FAILURE};

static const char help[] =
    "Usage: " PROGRAM " [OPTION]... --output FOLDER --compiler CC [FLAG]...\n"
    "       " PROGRAM " [OPTION]... --with LIBFASTM --output OUTPUT ARCHIVE\n"
    "Write a copy of a toolchain's libm.a (newlib) or libc.a (picolibc, musl) whose\n"
    "trigonometric functions are libfastm's. The original is never changed.\n"
    "\n"
    "  -c, --compiler         the rest of the line is your compiler and its flags:\n"
    "                         find their archive, and print the flag to link with\n"
    "  -p, --precision=N      with --compiler, the digits to compile libfastm for\n"
    "  -w, --with=LIBFASTM    libfastm.a, built for the same CPU and float ABI;\n"
    "                         optional with --compiler\n"
    "  -x, --extra            replace exp, log, pow and the other extra functions too\n"
    "  -o, --output=OUTPUT    the copy to write, or with --compiler its folder\n"
    "      --allow-newer-cpu  accept a libfastm.a that needs instructions which\n"
    "                         ARCHIVE's CPUs may lack\n"
    "  -v, --verbose          list the members that change\n"
    "  -h, --help             show this help\n"
    "      --version          show the version\n"
    "\n"
    "Exit status: 0 if OUTPUT was written, 1 on an error, 2 on bad usage.\n";

struct command {
    struct patch_request request;
    char **compiler; /* With its flags; NULL if an archive is named instead. */
    const char *precision;
    bool has_extra;
};

_Noreturn static void bad_usage(const char *cause, const char *detail)
{
    fail_with(EXIT_USAGE, "%s%s; see --help", cause, detail);
}

_Noreturn static void succeed(const char *text)
{
    if (fputs(text, stdout) < 0 || fflush(stdout) != 0) {
        fail("cannot write to standard output: %s", strerror(errno));
    }
    exit(EXIT_SUCCESS);
}

static void take_archive(struct command *command, const char *operand)
{
    if (command->request.input != NULL) {
        bad_usage("one archive at a time; unexpected ", operand);
    }
    command->request.input = operand;
}

static struct command parse(int argc, char **argv)
{
    enum { OPERAND = 1, ALLOW_NEWER_CPU = 256, SHOW_VERSION };
    static const struct option options[] = {
        {"compiler", no_argument, NULL, 'c'},
        {"precision", required_argument, NULL, 'p'},
        {"with", required_argument, NULL, 'w'},
        {"extra", no_argument, NULL, 'x'},
        {"output", required_argument, NULL, 'o'},
        {"allow-newer-cpu", no_argument, NULL, ALLOW_NEWER_CPU},
        {"verbose", no_argument, NULL, 'v'},
        {"help", no_argument, NULL, 'h'},
        {"version", no_argument, NULL, SHOW_VERSION},
        {0},
    };
    struct command command = {.request.report = stdout};
    for (int option = 0; (option = getopt_long(argc, argv, "-cp:w:xo:vh", options, NULL)) != -1;) {
        switch (option) {
        case OPERAND:
            take_archive(&command, optarg);
            break;
        case 'c':
            command.compiler = argv + optind;
            return command;
        case 'p':
            command.precision = optarg;
            break;
        case 'w':
            command.request.library = optarg;
            break;
        case 'x':
            command.has_extra = true;
            break;
        case 'o':
            command.request.output = optarg;
            break;
        case ALLOW_NEWER_CPU:
            command.request.allow_newer_cpu = true;
            break;
        case 'v':
            command.request.verbose = true;
            break;
        case 'h':
            succeed(help);
        case SHOW_VERSION:
            succeed(PROGRAM " " PACKAGE_VERSION "\n");
        default: /* getopt_long has said what is wrong. */
            exit(EXIT_USAGE);
        }
    }
    for (; optind < argc; optind++) {
        take_archive(&command, argv[optind]);
    }
    return command;
}

/* The build defines EACH_PRECISION(X) as X(3) X(5) and so on. */
#define SPELLED(digits) " " #digits
#define IS_PRECISION(digits) is_same(precision, #digits) ||

static void require_compiler_operands(const struct command *command)
{
    const char *precision = command->precision;
    if (command->compiler[0] == NULL || command->compiler[0][0] == '-') {
        bad_usage("--compiler comes last, before the compiler's name and flags", "");
    }
    if (command->request.input != NULL) {
        bad_usage("--compiler finds the archive itself; unexpected ", command->request.input);
    }
    if (precision != NULL && command->request.library != NULL) {
        bad_usage("LIBFASTM has its precision already; give --with or --precision", "");
    }
    if (precision != NULL && !(EACH_PRECISION(IS_PRECISION) false)) {
        fail_with(EXIT_USAGE, "there is no precision '%s'; choose one of:" EACH_PRECISION(SPELLED),
                  precision);
    }
}

static void require_archive_operands(const struct command *command)
{
    if (command->request.input == NULL) {
        bad_usage("no archive to patch, and no --compiler", "");
    }
    if (command->request.library == NULL) {
        bad_usage("missing ", "--with LIBFASTM");
    }
    if (command->precision != NULL) {
        bad_usage("--precision needs ", "--compiler");
    }
}

/* The build and the installation both keep it beside libfastm.a. */
static const char *extra_library_beside(const char *library)
{
    static char path[PATH_MAX];
    int folder_length = (int)(file_name_of(library) - library);
    if (snprintf(path, sizeof path, "%.*slibfastm-extra.a", folder_length, library) >= PATH_MAX) {
        fail("%.40s... is too long", library);
    }
    return path;
}

int main(int argc, char **argv)
{
    struct command command = parse(argc, argv);
    if (command.compiler != NULL) {
        require_compiler_operands(&command);
    } else {
        require_archive_operands(&command);
    }
    if (command.request.output == NULL) {
        bad_usage("missing ", "--output OUTPUT");
    }
    if (command.has_extra && command.request.library != NULL) {
        command.request.extra_library = extra_library_beside(command.request.library);
    }

    if (command.compiler != NULL) {
        patch_toolchain(command.request, command.compiler, command.precision, command.has_extra);
    } else {
        report_patch(&command.request, patch(&command.request, command.request.output));
    }
    finish_writing(stdout, "standard output");
    return EXIT_SUCCESS;
}
