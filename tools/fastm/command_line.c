#include "command.h"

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
    "  -a, --absolute ABS   deviation allowed near zero (default 0)\n"
    "  -s, --snr DB         least ratio of signal to noise (default 90 for sound,\n"
    "                       50 for pictures)\n"
    "  -n, --numbers KIND   plain (1234.5), grouped (1,234.5), comma (1234,5), or\n"
    "                       split (12:30:15.2 is three numbers)\n"
    "  -c, --compare PROG   let PROG judge, given the reference's file and the other;\n"
    "                       its status is 0 for a pass and 1 for a failure\n"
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

void show_help_or_version(bool is_help)
{
    fputs(is_help ? help : "fastm (libfastm) " PACKAGE_VERSION "\n", stdout);
    finish_writing(stdout, "standard output");
    exit(EXIT_SUCCESS);
}

int next_option(int argc, char **argv, const struct option *own)
{
    static const struct option common[] = {{"help", no_argument, NULL, 'h'},
                                           {"version", no_argument, NULL, 'V'}};
    GArray *options = g_array_append_vals(new_list(sizeof *own), common, COUNT_OF(common));
    const char *letters = "+:hV";
    for (; own->name; own++) {
        g_array_append_vals(options, own, 1);
        letters = format("%s%c%s", letters, own->val, own->has_arg ? ":" : "");
    }
    const char *word = argv[optind];
    const int letter = getopt_long(argc, argv, letters, (void *)options->data, NULL);
    if (letter == 'h' || letter == 'V') {
        show_help_or_version(letter == 'h');
    } else if (letter == ':') {
        fail_with(EXIT_USAGE, "option '%s' needs a value", word);
    } else if (letter == '?') {
        fail_with(EXIT_USAGE, "%s has no option '%s'; see 'fastm --help'", argv[0], word);
    }
    return letter;
}

char **command_operands(int argc, char **argv)
{
    if (optind >= argc) {
        fail_with(EXIT_USAGE, "no command given; use 'fastm %s -- CMD [ARG...]'", argv[0]);
    }
    return argv + optind;
}

const char *path_option(const char *name)
{
    if (!*optarg) {
        fail_with(EXIT_USAGE, "%s needs a file name", name);
    }
    return optarg;
}
