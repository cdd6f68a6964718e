/* Preloaded, this stands in for a disk that is full while the file "hog" holds more than 1,000
 * bytes. Only a file that would grow needs room. */
#include <errno.h>
#include <sys/stat.h>
#include <sys/uio.h>
#include <unistd.h>

ssize_t pwrite64(int fd, const void *buf, size_t n, off64_t offset)
{
    struct stat hog;
    struct stat file;
    if (stat("hog", &hog) == 0 && hog.st_size > 1000 && fstat(fd, &file) == 0 &&
        offset + (off64_t)n > file.st_size) {
        errno = ENOSPC;
        return -1;
    }
    return pwritev(fd, &(struct iovec){(void *)buf, n}, 1, offset);
}
