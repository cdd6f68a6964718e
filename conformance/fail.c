#include "fail.h"

#include <errno.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

void fail(const char *message, ...)
{
    va_list arguments;
    va_start(arguments, message);
    fprintf(stderr, "%s: ", program_invocation_short_name);
    vfprintf(stderr, message, arguments);
    fputc('\n', stderr);
    va_end(arguments);
    exit(EXIT_BAD_INPUT);
}

void *grow(void *items, size_t count, size_t item_size)
{
    /* The capacity is always the next power of two. */
    if ((count & (count - 1)) != 0) {
        return items;
    }
    void *larger = realloc(items, (count == 0 ? 1 : 2 * count) * item_size);
    if (larger == NULL) {
        fail("out of memory");
    }
    return larger;
}
