#include "describe.h"

#include "../../common/message.h"
#include "../installation.h"
#include "../tune/media/compare_samples.h"

#include <fastm.h>

#include <unistd.h>

static bool has_extra_functions(const struct installation *installation)
{
    char path[PATH_MAX];
    return snprintf(path, sizeof path, "%s/libfastm-extra-p%d.so", installation->folder,
                    default_precision(installation)) < PATH_MAX &&
           access(path, R_OK) == 0;
}

void describe_installation(void)
{
    struct installation installation;
    find_installation(&installation);
    printf("version:     %s\nlibraries:   ", PACKAGE_VERSION);
    print_plainly(stdout, installation.folder);
    printf("\nprecisions:  %s\n", precision_list(&installation));
    printf("default:     %d\n", default_precision(&installation));
    printf("extra:       %s\n", has_extra_functions(&installation) ? "yes" : "no");
    printf("tune reads:  text, %s\n", sample_format_list());
    if (fastm_reproducible()) {
        printf("same bits:   reproducible, version %d\n", fastm_reproducible());
    } else {
        puts("same bits:   not reproducible");
    }
    printf("code path:   %s\n", fastm_code_path());
    printf("vector unit: %s\n", fastm_vector_unit());
    const char *obstacle = folder_obstacle(&installation);
    if (obstacle) {
        printf("Preloading from this folder cannot work: %s.\n", obstacle);
    }
}
