#include "message.h"

#include <ctype.h>
#include <limits.h>
#include <stdarg.h>
#include <stdlib.h>

void print_plainly(FILE *stream, const char *text)
{
    for (; *text; text++) {
        fputc(iscntrl((unsigned char)*text) ? '?' : *text, stream);
    }
}

__attribute__((format(printf, 1, 0))) static void print_line(const char *format, va_list arguments)
{
    char text[3 * PATH_MAX];
    vsnprintf(text, sizeof text, format, arguments);
    fprintf(stderr, "%s: ", this_tool.name);
    print_plainly(stderr, text);
    fputc('\n', stderr);
}

void note(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    print_line(format, arguments);
    va_end(arguments);
}

static int has_failed;

/* LeakSanitizer asks at exit. What the callers of fail() still hold is no leak. */
int __lsan_is_turned_off(void) /* NOLINT(*-reserved-identifier,cert-dcl*) */
{
    return has_failed;
}

void fail_with(int status, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    print_line(format, arguments);
    va_end(arguments);
    has_failed = 1;
    exit(status);
}

void finish_writing(FILE *stream, const char *name)
{
    if (fflush(stream) != 0 || ferror(stream)) {
        fail_system("cannot write %s", name);
    }
}
