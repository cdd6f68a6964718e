/* One-line messages on stderr, and the command's exit statuses. */
#ifndef MESSAGE_H
#define MESSAGE_H

#include <stdio.h>

/* The last three are those of env(1) and timeout(1). */
enum {
    EXIT_USAGE = 2,
    EXIT_OWN_FAILURE = 125,
    EXIT_CANNOT_RUN = 126,
    EXIT_NOT_FOUND = 127,
};

#define PRINTF_LIKE(position) __attribute__((format(printf, position, (position) + 1)))

PRINTF_LIKE(1) void note(const char *format, ...);
PRINTF_LIKE(2) _Noreturn void fail(int status, const char *format, ...);

/* Adds errno's text, and exits with EXIT_OWN_FAILURE. */
PRINTF_LIKE(1) _Noreturn void fail_system(const char *format, ...);

/* Writes users' text with '?' for each control character, which could break the line. */
void print_plainly(FILE *stream, const char *text);

/* Fails unless all that was written to the stream has arrived. */
void finish_writing(FILE *stream, const char *name);

#endif
