#include "support.h"

#include <fcntl.h>
#include <sys/mman.h>

static const char *map_descriptor(int descriptor, struct bytes *file)
{
    struct stat status;
    if (descriptor < 0 || fstat(descriptor, &status) != 0) {
        return strerror(errno);
    }
    if (!S_ISREG(status.st_mode)) {
        return S_ISDIR(status.st_mode) ? strerror(EISDIR) : "not a regular file";
    }
    /* The file is laid over zeros that are one byte longer. */
    const size_t size = (size_t)status.st_size;
    const int rights = PROT_READ | PROT_WRITE;
    const int flags = MAP_PRIVATE | MAP_NORESERVE;
    char *data = mmap(NULL, size + 1, rights, flags | MAP_ANONYMOUS, -1, 0);
    if (data == MAP_FAILED ||
        (size > 0 && mmap(data, size, rights, flags | MAP_FIXED, descriptor, 0) == MAP_FAILED)) {
        return strerror(errno);
    }
    *file = (struct bytes){data, size};
    return NULL;
}

const char *map_file(const char *path, struct bytes *file)
{
    /* Without O_NONBLOCK, opening a named pipe waits for a writer. */
    int descriptor = open(path, O_RDONLY | O_CLOEXEC | O_NONBLOCK);
    const char *problem = map_descriptor(descriptor, file);
    close(descriptor);
    return problem;
}

struct bytes read_file(const char *path)
{
    struct bytes file = {0};
    const char *problem = map_file(path, &file);
    if (problem) {
        fail("cannot read %s: %s", path, problem);
    }
    return file;
}

void unmap_file(struct bytes file)
{
    munmap(file.data, file.size + 1);
}

bool has_prefix(struct bytes bytes, const char *prefix)
{
    return bytes.size >= strlen(prefix) && memcmp(bytes.data, prefix, strlen(prefix)) == 0;
}

void replace_file(const char *path, const void *data, size_t size)
{
    struct stat earlier;
    const int mode = stat(path, &earlier) == 0 ? (int)(earlier.st_mode & 0777) : 0666;
    GError *error = NULL;
    if (!g_file_set_contents_full(path, data, (gssize)size, G_FILE_SET_CONTENTS_CONSISTENT, mode,
                                  &error)) {
        fail("cannot write %s: %s", path, error->message);
    }
}

bool write_at(int file, const void *data, size_t size, off_t offset)
{
    for (ssize_t done = 0, count = 0; (size_t)done < size; done += count) {
        count = pwrite(file, (const char *)data + done, size - (size_t)done, offset + done);
        if (count < 0) {
            return false;
        }
    }
    return true;
}

bool copy_file(const char *from, const char *to)
{
    struct bytes source = {0};
    if (map_file(from, &source)) {
        return false;
    }
    /* It is cut to length last, so that on a full disk it keeps the room that it has. */
    int target = open(to, O_WRONLY | O_CREAT | O_CLOEXEC, 0666);
    bool is_copied = target >= 0 && write_at(target, source.data, source.size, 0) &&
                     ftruncate(target, (off_t)source.size) == 0;
    unmap_file(source);
    return target >= 0 && close(target) == 0 && is_copied;
}

off_t size_of_file(const char *path)
{
    struct stat status;
    return stat(path, &status) == 0 ? status.st_size : 0;
}

bool is_same_file(const struct stat *a, const struct stat *b)
{
    return a->st_dev == b->st_dev && a->st_ino == b->st_ino;
}

const char *real_path(const char *path)
{
    return lasting(realpath(path, NULL));
}

const char *folder_of(const char *path)
{
    return lasting(g_path_get_dirname(path));
}
