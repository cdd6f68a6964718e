#include "files.h"

#include "message.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>

static const char *map_descriptor(int descriptor, struct mapped_file *file)
{
    struct stat status;
    if (fstat(descriptor, &status) != 0) {
        return strerror(errno);
    }
    if (!S_ISREG(status.st_mode)) {
        return S_ISDIR(status.st_mode) ? strerror(EISDIR) : "not a regular file";
    }
    if (status.st_size == 0) {
        return NULL;
    }
    void *data = mmap(NULL, (size_t)status.st_size, PROT_READ, MAP_PRIVATE, descriptor, 0);
    if (data == MAP_FAILED) {
        return strerror(errno);
    }
    *file = (struct mapped_file){data, (size_t)status.st_size};
    return NULL;
}

const char *map_file(const char *path, struct mapped_file *file)
{
    *file = (struct mapped_file){"", 0};
    /* Without O_NONBLOCK, opening a named pipe waits for a writer. */
    int descriptor = open(path, O_RDONLY | O_CLOEXEC | O_NONBLOCK);
    if (descriptor < 0) {
        return strerror(errno);
    }
    const char *problem = map_descriptor(descriptor, file);
    close(descriptor);
    return problem;
}

void unmap_file(struct mapped_file *file)
{
    if (file->size > 0) {
        munmap((void *)file->data, file->size);
    }
}

struct buffer read_file(const char *path)
{
    struct mapped_file file;
    const char *problem = map_file(path, &file);
    if (problem) {
        fail("cannot read %s: %s", path, problem);
    }
    struct buffer content = {0};
    append(&content, file.data, file.size);
    append(&content, "", 1);
    content.size--;
    unmap_file(&file);
    return content;
}

static mode_t mode_for(const char *path)
{
    struct stat earlier;
    mode_t mask = umask(0);
    umask(mask);
    return stat(path, &earlier) == 0 ? earlier.st_mode & 0777 : 0666 & ~mask;
}

/* Returns 0 or an errno value. Closes the descriptor. */
static int fill(int descriptor, mode_t mode, const struct buffer *content)
{
    int error = fchmod(descriptor, mode) == 0 ? 0 : errno;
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
    int error = fill(descriptor, mode_for(path), content);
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
