/* fastm run: becomes the program, so that its streams, signals and status need no passing on. */
#include "../launch/launch.h"

int command_run(int argc, char **argv)
{
    static const struct option options[] = {
        {"precision", required_argument, NULL, 'p'}, {"extra", no_argument, NULL, 'x'}, {0}};
    const char *wanted = NULL;
    bool has_extra = false;
    for (int option; (option = next_option(argc, argv, options)) != -1;) {
        wanted = option == 'p' ? optarg : wanted;
        has_extra |= option == 'x';
    }
    char **arguments = command_operands(argc, argv);
    const struct installation installation = find_installation();
    const int precision = wanted ? installed_precision(&installation, wanted) : installation.usual;
    const char *shims = find_shims(&installation, precision, has_extra);

    const struct program program = find_program(arguments);
    if (program.file.elf && !program.contains_trig && cannot_reach(&program.file, has_extra)) {
        note("%s makes no trig call, so preloading changes nothing", program.name);
    }
    preload(shims, NULL);
    execv(program.path, program.arguments);
    fail_to_execute(program.name, errno);
}
