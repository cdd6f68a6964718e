/* The exit statuses, and the way out for a run that cannot go on. */
#ifndef CONFORMANCE_FAIL_H
#define CONFORMANCE_FAIL_H

#include <stddef.h>

#define LENGTH(array) (sizeof(array) / sizeof((array)[0]))

enum { EXIT_CONFORMING, EXIT_NOT_CONFORMING, EXIT_BAD_INPUT };

/* Prints one line and exits with EXIT_BAD_INPUT. */
_Noreturn void fail(const char *message, ...) __attribute__((format(printf, 1, 2)));

/* Makes room for one more item after the first `count`. Start from NULL and 0. */
void *grow(void *items, size_t count, size_t item_size);

#endif
