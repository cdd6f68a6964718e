/* Small things that the C library lacks. */
#ifndef TOOLS_TEXT_H
#define TOOLS_TEXT_H

#include "count_of.h"

#include <stdbool.h>
#include <string.h>

static inline bool is_same(const char *a, const char *b)
{
    return strcmp(a, b) == 0;
}

static inline bool starts_with(const char *text, const char *start)
{
    return strncmp(text, start, strlen(start)) == 0;
}

/* Moves *text past `start`, if it begins so. */
static inline bool skip_start(const char **text, const char *start)
{
    bool found = starts_with(*text, start);
    if (found) {
        *text += strlen(start);
    }
    return found;
}

static inline const char *file_name_of(const char *path)
{
    const char *slash = strrchr(path, '/');
    return slash ? slash + 1 : path;
}

#endif
