/* Writes a copy of a toolchain's libm.a or libc.a whose trigonometry is libfastm's. */
#include "patcher.h"

#include <getopt.h>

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

static void require(bool condition, const char *complaint)
{
    if (!condition) {
        fail_with(EXIT_USAGE, "%s; see --help", complaint);
    }
}

static void take_archive(struct request *request, const char *operand)
{
    require(!request->input, format("one archive at a time; unexpected %s", operand));
    request->input = operand;
}

static struct request parse(int argc, char **argv)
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
    struct request request = {0};
    for (int option = 0; (option = getopt_long(argc, argv, "-cp:w:xo:vh", options, NULL)) != -1;) {
        request.precision = option == 'p' ? optarg : request.precision;
        request.library = option == 'w' ? optarg : request.library;
        request.output = option == 'o' ? optarg : request.output;
        request.has_extra |= option == 'x';
        request.allow_newer_cpu |= option == ALLOW_NEWER_CPU;
        request.verbose |= option == 'v';
        if (option == OPERAND) {
            take_archive(&request, optarg);
        } else if (option == 'c') {
            request.compiler = argv + optind;
            return request;
        } else if (option == 'h' || option == SHOW_VERSION) {
            fputs(option == 'h' ? help : PROGRAM " " PACKAGE_VERSION "\n", stdout);
            finish_writing(stdout, "standard output");
            exit(EXIT_SUCCESS);
        } else if (option == '?') { /* getopt_long has said what is wrong. */
            exit(EXIT_USAGE);
        }
    }
    for (; optind < argc; optind++) {
        take_archive(&request, argv[optind]);
    }
    return request;
}

/* The build defines EACH_PRECISION(X) as X(3) X(5) and so on. */
#define SPELLED(digits) " " #digits
#define LISTED(digits) #digits,

int main(int argc, char **argv)
{
    static const char *const precisions[] = {EACH_PRECISION(LISTED) NULL};
    const struct request request = parse(argc, argv);
    if (request.compiler) {
        require(request.compiler[0] && request.compiler[0][0] != '-',
                "--compiler comes last, before the compiler's name and flags");
        require(!request.input, "--compiler finds the archive itself, so name none");
        require(!request.precision || !request.library,
                "LIBFASTM has its precision already; give --with or --precision");
    } else {
        require(request.input, "no archive to patch, and no --compiler");
        require(request.library, "missing --with LIBFASTM");
        require(!request.precision, "--precision needs --compiler");
    }
    if (request.precision && !g_strv_contains(precisions, request.precision)) {
        fail_with(EXIT_USAGE, "there is no precision '%s'; choose one of:" EACH_PRECISION(SPELLED),
                  request.precision);
    }
    require(request.output, "missing --output OUTPUT");
    hold_signals();
    if (request.compiler) {
        patch_toolchain(request);
    } else {
        fputs(patch(&request, request.output), stdout);
    }
    finish_writing(stdout, "standard output");
    return EXIT_SUCCESS;
}
