/* What a run of fastm-conform is asked to do. */
#ifndef CONFORMANCE_REQUEST_H
#define CONFORMANCE_REQUEST_H

#include "../calls/environment.h"
#include "selection.h"

struct options {
    struct selection selection;
    const struct precision *precision;
    const struct precision *float_precision;
    const struct format *long_double;
    const char *library;
    const char *extra_library;
    const char *core;
    const char *csv;
    const char **vector_files;
    size_t vector_file_count;
    uint64_t count;
    uint64_t seed;
    bool environments[ENVIRONMENTS];
    bool leaves_errno;
    bool all_binades;
    bool emits_cases;
    bool prints_digests;
    bool is_quiet;
};

/* One of the TYPES * FUNCTIONS_PER_TYPE functions, at the precision and in the format asked for. */
struct function function_at(const struct options *options, int index);

#endif
