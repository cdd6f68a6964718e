#include "command.h"

#include <fcntl.h>

void put(json_t *object, const char *key, json_t *value)
{
    json_object_set_new(object, key, value);
}

json_t *text_value(const char *text)
{
    return text ? json_string(lasting(g_utf8_make_valid(text, -1))) : json_null();
}

json_t *texts_value(char *const *texts)
{
    json_t *array = json_array();
    for (; *texts; texts++) {
        json_array_append_new(array, text_value(*texts));
    }
    return array;
}

json_t *number_value(double number)
{
    if (number == trunc(number) && fabs(number) < 1e15 && !(number == 0 && signbit(number))) {
        return json_integer((json_int_t)number);
    }
    return isfinite(number) ? json_real(number) : json_null();
}

static bool is_stream(int file, int stream)
{
    struct stat ours;
    struct stat theirs;
    return fstat(file, &ours) == 0 && fstat(stream, &theirs) == 0 && is_same_file(&ours, &theirs);
}

/* What a standard stream leads to has the program's own output, which the report follows. */
static bool is_ours_alone(int file)
{
    struct stat status;
    return fstat(file, &status) == 0 && S_ISREG(status.st_mode) &&
           !is_stream(file, STDOUT_FILENO) && !is_stream(file, STDERR_FILENO);
}

/* A link, or a file in a folder that is not ours to change, is written in place. */
static int open_existing(const char *path)
{
    struct stat status;
    const bool can_replace = access(folder_of(path), W_OK | X_OK) == 0;
    const bool exists = lstat(path, &status) == 0;
    if (!exists && errno == ENOENT && can_replace) {
        return -1;
    }
    const int file = open(path, O_WRONLY | O_CREAT | O_APPEND | O_CLOEXEC, 0666);
    if (file < 0) {
        fail_system("cannot write %s", path);
    }
    if (exists && S_ISREG(status.st_mode) && status.st_nlink == 1 && status.st_uid == geteuid() &&
        is_ours_alone(file) && can_replace) {
        close(file);
        return -1;
    }
    return file;
}

struct report_file open_report(const char *path)
{
    struct report_file file = {path, -1, false};
    if (path) {
        file.existing = is_same(path, "-") ? STDOUT_FILENO : open_existing(path);
        file.is_standard_output = is_stream(file.existing, STDOUT_FILENO);
    }
    return file;
}

void write_report(const struct report_file *file, json_t *report, size_t digits)
{
    const size_t style = JSON_INDENT(2) | JSON_REAL_PRECISION(digits);
    const char *text = format("%s\n", (char *)lasting(json_dumps(lasting(report), style)));
    if (file->existing < 0) {
        replace_file(file->path, text, strlen(text));
    } else if ((is_ours_alone(file->existing) && ftruncate(file->existing, 0) != 0) ||
               dprintf(file->existing, "%s", text) < 0) {
        fail_system("cannot write %s", file->path);
    }
}
