#ifndef PATCH_LIBM_PATCH_H
#define PATCH_LIBM_PATCH_H

#include "build_target.h"

#include <stdio.h>

struct patch_request {
    const char *library;       /* libfastm.a */
    const char *extra_library; /* libfastm-extra.a, or NULL */
    const char *input;
    const char *output;
    const struct target *cpu; /* What the user compiles for, if that is known. */
    FILE *report;
    bool allow_newer_cpu;
    bool verbose;
};

/* Writes the copy to `path`, which is the output or will be renamed to it, and returns how many
 * members it has replaced; or ends the program with an error. */
size_t patch(const struct patch_request *request, const char *path);
void report_patch(const struct patch_request *request, size_t replaced);

#endif
