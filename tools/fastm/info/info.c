/* fastm info: reads its command line, and without a file describes the installation. */
#include "info.h"

#include "../launch/launch.h"

#include <fastm.h>

static void describe_installation(void)
{
    const struct installation installation = find_installation();
    const char *extra = format("%s/libfastm-extra-p%d.so", installation.folder, installation.usual);
    printf("version:     %s\nlibraries:   ", PACKAGE_VERSION);
    print_plainly(stdout, installation.folder);
    printf("\nprecisions:  %s\n", installation.listed);
    printf("default:     %d\n", installation.usual);
    printf("extra:       %s\n", access(extra, R_OK) == 0 ? "yes" : "no");
    printf("same bits:   %s\n", fastm_reproducible()
                                    ? format("reproducible, version %d", fastm_reproducible())
                                    : "not reproducible");
    printf("code path:   %s\n", fastm_code_path());
    printf("vector unit: %s\n", fastm_vector_unit());
    if (folder_obstacle(&installation)) {
        printf("Preloading from this folder cannot work: %s.\n", folder_obstacle(&installation));
    }
}

int command_info(int argc, char **argv)
{
    static const struct option options[] = {
        {"check", no_argument, NULL, 'c'}, {"extra", no_argument, NULL, 'x'}, {0}};
    bool checks = false;
    bool includes_extra = false;
    for (int option; (option = next_option(argc, argv, options)) != -1;) {
        checks |= option == 'c';
        includes_extra |= option == 'x';
    }
    if (checks && optind == argc) {
        fail_with(EXIT_USAGE, "--check needs a program or firmware image");
    }
    if (argc - optind > 1) {
        fail_with(EXIT_USAGE, "info takes one file at most, and '%s' is a second",
                  argv[optind + 1]);
    }
    int status = EXIT_SUCCESS;
    if (optind < argc) {
        const char *command = access(argv[optind], F_OK) != 0 ? search_path(argv[optind]) : NULL;
        status = describe_file(command ? command : argv[optind], checks, includes_extra);
    } else {
        describe_installation();
    }
    finish_writing(stdout, "standard output");
    return status;
}
