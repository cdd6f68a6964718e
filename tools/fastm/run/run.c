/* fastm run: becomes the program, so that its streams, signals and status need no passing on. */
#include "../../common/message.h"
#include "../command_line.h"
#include "../commands.h"
#include "../installation.h"
#include "../launch/preload.h"

#include <errno.h>

int command_run(int argc, char **argv)
{
    static const struct option options[] = {{"precision", required_argument, NULL, 'p'},
                                            {"extra", no_argument, NULL, 'x'},
                                            COMMON_OPTIONS};
    const char *wanted = NULL;
    bool has_extra = false;
    for (int option; (option = next_option(argc, argv, options)) != -1;) {
        if (option == 'p') {
            wanted = optarg;
        } else {
            has_extra = true;
        }
    }
    char **arguments = command_operands(argc, argv);

    struct installation installation;
    find_installation(&installation);
    int precision =
        wanted ? installed_precision(&installation, wanted) : default_precision(&installation);
    char shims[SHIM_LIST_SIZE];
    find_shims(&installation, precision, has_extra, shims);

    struct program program;
    find_program(arguments, &program);
    note_own_trig(&program);
    if (program.cannot_reach_trig && !program.contains_trig &&
        !(has_extra && program.imports_extra)) {
        note("%s makes no trig call, so preloading changes nothing", arguments[0]);
    }
    preload(shims, NULL);
    execute_program(&program);
    fail_to_execute(arguments[0], errno);
}
