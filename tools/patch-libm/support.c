#include "support.h"

#include <errno.h>
#include <signal.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

void fail(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    fputs(PROGRAM ": ", stderr);
    vfprintf(stderr, format, arguments);
    fputc('\n', stderr);
    va_end(arguments);
    /* Not exit(): a leak checker would add its list of what the callers still hold. */
    _Exit(EXIT_FAILURE);
}

void *allocated(void *memory)
{
    if (memory == NULL) {
        fail("out of memory");
    }
    return memory;
}

void append(struct buffer *buffer, const void *bytes, size_t size)
{
    if (size == 0) {
        return;
    }
    if (buffer->bytes == NULL || size > buffer->capacity - buffer->size) {
        buffer->capacity = 2 * buffer->size + size;
        buffer->bytes = allocated(realloc(buffer->bytes, buffer->capacity));
    }
    memcpy(buffer->bytes + buffer->size, bytes, size);
    buffer->size += size;
}

bool has_prefix(const void *bytes, size_t size, const char *prefix)
{
    return size >= strlen(prefix) && memcmp(bytes, prefix, strlen(prefix)) == 0;
}

struct buffer read_file(const char *path)
{
    struct stat status;
    if (stat(path, &status) != 0) {
        fail("cannot read %s: %s", path, strerror(errno));
    }
    if (!S_ISREG(status.st_mode)) {
        fail("%s is not a regular file", path);
    }

    size_t size = (size_t)status.st_size;
    struct buffer content = {allocated(malloc(size + 1)), 0, size + 1};
    FILE *file = fopen(path, "rb");
    if (file != NULL) {
        content.size = fread(content.bytes, 1, size, file);
    }
    if (file == NULL || ferror(file)) {
        fail("cannot read %s: %s", path, strerror(errno));
    }
    fclose(file);
    return content;
}

/* Returns 0 or an errno value. Closes the descriptor. */
static int fill(int descriptor, const struct buffer *content)
{
    mode_t mask = umask(0);
    umask(mask);
    int error = fchmod(descriptor, 0666 & ~mask) == 0 ? 0 : errno;
    for (size_t done = 0; error == 0 && done < content->size;) {
        ssize_t written = write(descriptor, content->bytes + done, content->size - done);
        if (written < 0) {
            error = errno;
        } else {
            done += (size_t)written;
        }
    }
    if (error == 0 && fsync(descriptor) != 0) {
        error = errno;
    }
    if (close(descriptor) != 0 && error == 0) {
        error = errno;
    }
    return error;
}

void write_file(const char *path, const struct buffer *content)
{
    /* No signal may end the program while the temporary file exists. */
    sigset_t all;
    sigset_t before;
    sigfillset(&all);
    sigprocmask(SIG_BLOCK, &all, &before);

    struct buffer name = {0};
    append(&name, path, strlen(path));
    append(&name, ".XXXXXX", sizeof ".XXXXXX");
    char *temporary = (char *)name.bytes;
    int descriptor = mkstemp(temporary);
    if (descriptor < 0) {
        fail("cannot write %s: %s", path, strerror(errno));
    }
    int error = fill(descriptor, content);
    if (error == 0 && rename(temporary, path) != 0) {
        error = errno;
    }
    if (error != 0) {
        unlink(temporary);
        fail("cannot write %s: %s", path, strerror(error));
    }
    free(temporary);
    sigprocmask(SIG_SETMASK, &before, NULL);
}
