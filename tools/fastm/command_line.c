#include "command_line.h"

#include "../common/message.h"
#include "../common/text.h"

#include <math.h>
#include <stdlib.h>

static const char help[] =
    "Usage: fastm run [-p N] [--extra] [--] CMD [ARG...]\n"
    "       fastm audit [--json FILE] [--] CMD [ARG...]\n"
    "       fastm tune [OPTION...] [--] CMD [ARG...]\n"
    "       fastm info [[--check] [--extra] ELF]\n"
    "Find what libfastm would gain for a program, and how many digits it needs.\n"
    "\n"
    "run: run CMD with libfastm preloaded.\n"
    "  -p, --precision N    one of those that 'fastm info' lists\n"
    "  -x, --extra          replace exp, log, pow and the other extra functions too\n"
    "\n"
    "audit: run CMD with the system's libm, then report its calls, their share of\n"
    "the CPU time, their arguments and the error that each precision would make.\n"
    "  -j, --json FILE      write the report to FILE as JSON, not to standard error\n"
    "\n"
    "tune: run CMD many times, with the system's libm and at each precision, compare\n"
    "its output and recommend a precision.\n"
    "  -t, --tolerance REL  relative deviation allowed in each number (default 1e-6)\n"
    "  -a, --absolute ABS   deviation allowed near zero (default 1e-12, or REL if\n"
    "                       smaller, times the usual size of the number's column)\n"
    "  -s, --snr DB         least ratio of signal to noise (default 90 for sound,\n"
    "                       50 for pictures)\n"
    "  -n, --numbers KIND   plain (1234.5), grouped (1,234.5), comma (1234,5), or\n"
    "                       split (12:30:15.2 is three numbers)\n"
    "  -f, --file FILE      compare FILE, which CMD writes, in place of standard\n"
    "                       output; may be repeated\n"
    "  -o, --stdout         compare standard output, even with --file\n"
    "  -e, --stderr         compare standard error too\n"
    "  -p, --precisions N,N try only these\n"
    "  -x, --extra          replace the extra functions too\n"
    "  -j, --json FILE      write the results to FILE as JSON too; - is standard\n"
    "                       output, in place of the table\n"
    "  -r, --runs N         timed runs of each precision (default 5)\n"
    "  -l, --timeout SECS   stop a run after this long (default 10 times the system\n"
    "                       libm's time, and at least 5)\n"
    "\n"
    "info: show the installed precisions and this CPU's code path; or the trig\n"
    "functions in a program and its libraries or in a firmware image, and whether\n"
    "they are libfastm's.\n"
    "  -c, --check          fail unless every standard name in ELF reaches libfastm\n"
    "  -x, --extra          include the extra functions\n"
    "\n"
    "  -h, --help           show this text\n"
    "  -V, --version        show the version\n"
    "\n"
    "run and audit end as CMD does. Otherwise the exit status is 0 for an answer, 1\n"
    "for none, 2 for bad usage, 125 if fastm itself fails, 126 if CMD cannot be run\n"
    "or preloaded and 127 if it is not found. See fastm(1).\n";

static _Noreturn void show(const char *text)
{
    fputs(text, stdout);
    finish_writing(stdout, "standard output");
    exit(EXIT_SUCCESS);
}

void show_help(void)
{
    show(help);
}

void show_version(void)
{
    show("fastm (libfastm) " PACKAGE_VERSION "\n");
}

int next_option(int argc, char **argv, const struct option *options)
{
    char letters[64] = "+:";
    char *end = letters + strlen(letters);
    for (const struct option *option = options; option->name; option++) {
        *end++ = (char)option->val;
        if (option->has_arg) {
            *end++ = ':';
        }
    }
    const char *word = argv[optind];
    int letter = getopt_long(argc, argv, letters, options, NULL);
    switch (letter) {
    case 'h':
        show_help();
    case 'V':
        show_version();
    case ':':
        fail_with(EXIT_USAGE, "option '%s' needs a value", word);
    case '?':
        fail_with(EXIT_USAGE, "%s has no option '%s'; see 'fastm --help'", argv[0], word);
    default:
        return letter;
    }
}

char **command_operands(int argc, char **argv)
{
    if (optind >= argc) {
        fail_with(EXIT_USAGE, "no command given; use 'fastm %s -- CMD [ARG...]'", argv[0]);
    }
    return argv + optind;
}

double number_option(const char *name)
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

int integer_option(const char *name, int lowest, int highest)
{
    char *end = NULL;
    long value = strtol(optarg, &end, 10);
    if (end == optarg || *end || value < lowest || value > highest) {
        fail_with(EXIT_USAGE, "%s needs a whole number from %d to %d, not '%s'", name, lowest,
                  highest, optarg);
    }
    return (int)value;
}

const char *path_option(const char *name)
{
    if (!*optarg) {
        fail_with(EXIT_USAGE, "%s needs a file name", name);
    }
    return optarg;
}
