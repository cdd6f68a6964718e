/* One-line messages on stderr, and the way out for a program that cannot go on. */
#ifndef TOOLS_MESSAGE_H
#define TOOLS_MESSAGE_H

#include <stdio.h>

enum { EXIT_USAGE = 2 };

/* Each program defines this beside its main(). */
extern const struct tool {
    const char *name;   /* starts every message */
    int failure_status; /* of fail() and fail_system() */
} this_tool;

#define PRINTF_LIKE(position) __attribute__((format(printf, position, (position) + 1)))

PRINTF_LIKE(1) void note(const char *format, ...);
PRINTF_LIKE(2) _Noreturn void fail_with(int status, const char *format, ...);

#define fail(...) fail_with(this_tool.failure_status, __VA_ARGS__)
/* Adds errno's text. */
#define fail_system(format, ...) fail(format ": %m", ##__VA_ARGS__)

/* Writes users' text with '?' for each control character, which could break the line. */
void print_plainly(FILE *stream, const char *text);

/* Fails unless all that was written to the stream has arrived. */
void finish_writing(FILE *stream, const char *name);

#endif
