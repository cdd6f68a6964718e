#include "report_file.h"

#include "../common/files.h"
#include "../common/message.h"
#include "../common/text.h"

#include <errno.h>
#include <fcntl.h>
#include <libgen.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

static bool is_stream(int file, int stream)
{
    struct stat ours;
    struct stat theirs;
    return fstat(file, &ours) == 0 && fstat(stream, &theirs) == 0 && ours.st_dev == theirs.st_dev &&
           ours.st_ino == theirs.st_ino;
}

/* What a standard stream leads to has the program's own output, which the report follows. */
static bool is_ours_alone(int file)
{
    struct stat status;
    return fstat(file, &status) == 0 && S_ISREG(status.st_mode) &&
           !is_stream(file, STDOUT_FILENO) && !is_stream(file, STDERR_FILENO);
}

static bool can_create_beside(const char *path)
{
    char *copy = allocated(strdup(path));
    bool can = access(dirname(copy), W_OK | X_OK) == 0;
    free(copy);
    return can;
}

/* A link, or a file in a folder that is not ours to change, is written in place. */
static int open_existing(const char *path)
{
    struct stat status;
    bool exists = lstat(path, &status) == 0;
    if (!exists && errno == ENOENT && path[strlen(path) - 1] != '/' && can_create_beside(path)) {
        return -1;
    }
    int file = open(path, O_WRONLY | O_CREAT | O_APPEND | O_CLOEXEC, 0666);
    if (file < 0) {
        fail_system("cannot write %s", path);
    }
    if (exists && S_ISREG(status.st_mode) && status.st_nlink == 1 && status.st_uid == geteuid() &&
        is_ours_alone(file) && can_create_beside(path)) {
        close(file);
        return -1;
    }
    return file;
}

void open_report(struct report_file *report, const char *path)
{
    *report = (struct report_file){
        .path = path, .existing = is_same(path, "-") ? STDOUT_FILENO : open_existing(path)};
    report->is_standard_output = is_stream(report->existing, STDOUT_FILENO);
    report->stream = allocated(open_memstream(&report->text, &report->size));
}

void close_report(struct report_file *report)
{
    finish_writing(report->stream, report->path);
    fclose(report->stream);
    int file = report->existing;
    if (file < 0) {
        write_file(report->path, &(struct buffer){(unsigned char *)report->text, report->size, 0});
    } else if ((is_ours_alone(file) && ftruncate(file, 0) != 0) ||
               dprintf(file, "%s", report->text) < 0) {
        fail_system("cannot write %s", report->path);
    }
    free(report->text);
}
