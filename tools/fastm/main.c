#include "command.h"

const struct tool this_tool = {"fastm", EXIT_OWN_FAILURE};

int main(int argc, char **argv)
{
    static const struct {
        const char *name;
        int (*run)(int argc, char **argv);
    } commands[] = {{"run", command_run},
                    {"audit", command_audit},
                    {"tune", command_tune},
                    {"info", command_info}};
    /* Whole lines, so that ours never mix with those of the program that we run. */
    static char line[BUFSIZ];
    setvbuf(stderr, line, _IOLBF, sizeof line);
    if (argc < 2) {
        fail_with(EXIT_USAGE, "choose run, audit, tune or info; see 'fastm --help'");
    }
    const char *name = argv[1];
    const bool is_help = is_same(name, "--help") || is_same(name, "-h") || is_same(name, "help");
    if (is_help || is_same(name, "--version") || is_same(name, "-V")) {
        show_help_or_version(is_help);
    }
    for (size_t i = 0; i < COUNT_OF(commands); i++) {
        if (is_same(name, commands[i].name)) {
            return commands[i].run(argc - 1, argv + 1);
        }
    }
    fail_with(EXIT_USAGE, "unknown %s '%s'; see 'fastm --help'",
              *name == '-' ? "option" : "subcommand", name);
}
