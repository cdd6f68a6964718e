/* Errors, memory and whole files. Every failure ends the program, and only write_file() creates
 * anything, so no failure leaves an output behind. */
#ifndef PATCH_LIBM_SUPPORT_H
#define PATCH_LIBM_SUPPORT_H

#include <stdbool.h>
#include <stddef.h>

#define PROGRAM "fastm-patch-libm"
#define LENGTH(array) (sizeof(array) / sizeof((array)[0]))

/* Bytes that grow at the end. All zeros is the empty buffer. */
struct buffer {
    unsigned char *bytes;
    size_t size;
    size_t capacity;
};

/* Prints one line and exits with status 1. */
_Noreturn void fail(const char *format, ...) __attribute__((format(printf, 1, 2)));

/* Passes on the result of an allocation, unless that failed. */
void *allocated(void *memory) __attribute__((returns_nonnull));

void append(struct buffer *buffer, const void *bytes, size_t size);
bool has_prefix(const void *bytes, size_t size, const char *prefix);

struct buffer read_file(const char *path);

/* Afterwards path holds all of the content, or is as it was. */
void write_file(const char *path, const struct buffer *content);

#endif
