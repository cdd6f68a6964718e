/* fastm info: reads its command line. */
#include "../../common/message.h"
#include "../command_line.h"
#include "../commands.h"
#include "../launch/program.h"
#include "describe.h"

#include <stdlib.h>
#include <unistd.h>

int command_info(int argc, char **argv)
{
    static const struct option options[] = {
        {"check", no_argument, NULL, 'c'}, {"extra", no_argument, NULL, 'x'}, COMMON_OPTIONS};
    struct file_request request = {0};
    for (int option; (option = next_option(argc, argv, options)) != -1;) {
        request.checks |= option == 'c';
        request.includes_extra |= option == 'x';
    }
    if (request.checks && optind == argc) {
        fail_with(EXIT_USAGE, "--check needs a program or firmware image");
    }
    if (argc - optind > 1) {
        fail_with(EXIT_USAGE, "info takes one file at most, and '%s' is a second",
                  argv[optind + 1]);
    }
    int status = EXIT_SUCCESS;
    if (optind < argc) {
        const char *name = argv[optind];
        char path[PATH_MAX];
        bool is_command = access(name, F_OK) != 0 && search_path(name, path) == 0;
        status = describe_file(is_command ? path : name, request);
    } else {
        describe_installation();
    }
    finish_writing(stdout, "standard output");
    return status;
}
