#include "message.h"

#include <ctype.h>
#include <errno.h>
#include <limits.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

void print_plainly(FILE *stream, const char *text)
{
    for (; *text; text++) {
        fputc(iscntrl((unsigned char)*text) ? '?' : *text, stream);
    }
}

__attribute__((format(printf, 1, 0))) static void print_line(const char *format, va_list arguments,
                                                             const char *cause)
{
    char text[3 * PATH_MAX];
    vsnprintf(text, sizeof text, format, arguments);
    fputs("fastm: ", stderr);
    print_plainly(stderr, text);
    if (cause) {
        fprintf(stderr, ": %s", cause);
    }
    fputc('\n', stderr);
}

void note(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    print_line(format, arguments, NULL);
    va_end(arguments);
}

void fail(int status, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    print_line(format, arguments, NULL);
    va_end(arguments);
    exit(status);
}

void fail_system(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    print_line(format, arguments, strerror(errno));
    va_end(arguments);
    exit(EXIT_OWN_FAILURE);
}

void finish_writing(FILE *stream, const char *name)
{
    if (fflush(stream) != 0 || ferror(stream)) {
        fail_system("cannot write %s", name);
    }
}
