/* tune's options. */
#ifndef SETTINGS_H
#define SETTINGS_H

#include "comparison.h"

#include <stddef.h>

struct settings {
    struct tolerance tolerance;
    const char **files;
    size_t file_count;
    bool names_stdout;
    bool names_stderr;
    bool has_extra;
    const char *precisions; /* a list with commas, or NULL for all */
    const char *json_path;
    int runs;
    double time_limit; /* seconds; 0 for the default */
};

struct settings read_settings(int argc, char **argv);

#endif
