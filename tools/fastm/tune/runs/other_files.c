#include "other_files.h"

#include "../../../common/buffer.h"
#include "../../../common/text.h"

#include <dirent.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

/* The search must stay short in a home folder too. */
enum { MAX_ENTRIES = 20000, MAX_FOUND = 100, MAX_NAMED = 3 };

struct search {
    const struct trials *trials;
    struct timespec start;
    struct file_list folders; /* in the order of their depth */
    struct file_list found;
    size_t entries;
};

static bool is_earlier(struct timespec a, struct timespec b)
{
    return a.tv_sec != b.tv_sec ? a.tv_sec < b.tv_sec : a.tv_nsec < b.tv_nsec;
}

/* Files get their times from the coarse clock, which lags by some milliseconds. */
struct timespec next_file_time(void)
{
    struct timespec now;
    struct timespec coarse;
    clock_gettime(CLOCK_REALTIME, &now);
    for (int tries = 0; tries < 20; tries++) {
        usleep(1000);
        clock_gettime(CLOCK_REALTIME_COARSE, &coarse);
        if (is_earlier(now, coarse)) {
            break;
        }
    }
    return coarse;
}

static void add_path(struct file_list *list, const char *path)
{
    list->paths = allocated(realloc(list->paths, (list->count + 2) * sizeof *list->paths));
    list->paths[list->count++] = allocated(strdup(path));
    list->paths[list->count] = NULL;
}

static bool is_same_file(const struct stat *a, const struct stat *b)
{
    return a->st_dev == b->st_dev && a->st_ino == b->st_ino;
}

static bool is_known(const struct search *search, const struct stat *file)
{
    struct stat other;
    bool found = false;
    for (int stream = STDIN_FILENO; stream <= STDERR_FILENO; stream++) {
        found |= fstat(stream, &other) == 0 && is_same_file(file, &other);
    }
    for (size_t i = 0; i < search->trials->output_count; i++) {
        const char *path = search->trials->outputs[i].file.path;
        found |= path && stat(path, &other) == 0 && is_same_file(file, &other);
    }
    for (size_t i = 0; i < search->found.count; i++) {
        found |= stat(search->found.paths[i], &other) == 0 && is_same_file(file, &other);
    }
    return found;
}

static void examine(struct search *search, const char *path, const struct stat *status)
{
    if (S_ISDIR(status->st_mode)) {
        add_path(&search->folders, path);
    } else if (S_ISREG(status->st_mode) && status->st_size > 0 &&
               !is_earlier(status->st_ctim, search->start) && search->found.count < MAX_FOUND &&
               !is_known(search, status)) {
        add_path(&search->found, path);
    }
}

static void examine_if_there(struct search *search, const char *text, size_t length)
{
    char path[PATH_MAX];
    struct stat status;
    snprintf(path, sizeof path, "%.*s", (int)length, text);
    /* A lone slash is more likely a division. */
    if (length > strspn(path, "/.") && !starts_with(path, "/dev/std") && stat(path, &status) == 0) {
        examine(search, path, &status);
    }
}

/* The whole argument, and each word of it as a script or --name=value has them. */
static void examine_argument(struct search *search, const char *argument)
{
    static const char gaps[] = " \t\n=<>;&|()'\"";
    if (strpbrk(argument, gaps)) {
        examine_if_there(search, argument, strlen(argument));
    }
    while (*(argument += strspn(argument, gaps))) {
        size_t length = strcspn(argument, gaps);
        examine_if_there(search, argument, length);
        argument += length;
    }
}

static void examine_folder(struct search *search, const char *name)
{
    DIR *folder = opendir(name);
    if (!folder) {
        return;
    }
    for (const struct dirent *entry; search->entries < MAX_ENTRIES && (entry = readdir(folder));) {
        char path[PATH_MAX];
        struct stat status;
        search->entries++;
        /* Hidden files are caches and the like, seldom results. */
        if (entry->d_name[0] != '.' &&
            snprintf(path, sizeof path, "%s/%s", name, entry->d_name) < PATH_MAX &&
            lstat(path, &status) == 0) {
            examine(search, path + (starts_with(path, "./") ? 2 : 0), &status);
        }
    }
    closedir(folder);
}

struct file_list find_other_files(const struct trials *trials, struct timespec start)
{
    struct search search = {.trials = trials, .start = start};
    add_path(&search.folders, ".");
    for (char *const *argument = trials->program->arguments + 1; *argument; argument++) {
        examine_argument(&search, *argument);
    }
    for (size_t i = 0; i < search.folders.count; i++) {
        if (search.entries < MAX_ENTRIES) {
            examine_folder(&search, search.folders.paths[i]);
        }
        free(search.folders.paths[i]);
    }
    free(search.folders.paths);
    return search.found;
}

void keep_rewritten(struct file_list *files, struct timespec start)
{
    size_t count = files->count;
    files->count = 0;
    for (size_t i = 0; i < count; i++) {
        char *path = files->paths[i];
        struct stat status;
        files->paths[i] = NULL;
        if (stat(path, &status) == 0 && !is_earlier(status.st_ctim, start)) {
            files->paths[files->count++] = path;
        } else {
            free(path);
        }
    }
}

const char *name_files(const struct file_list *files)
{
    static char text[(MAX_NAMED + 1) * PATH_MAX];
    char *end = text;
    *end = '\0';
    for (size_t i = 0; i < files->count && i < MAX_NAMED; i++) {
        end = stpcpy(stpcpy(end, i > 0 ? ", " : ""), files->paths[i]);
    }
    if (files->count > MAX_NAMED) {
        snprintf(end, (size_t)(text + sizeof text - end), " and %zu more",
                 files->count - MAX_NAMED);
    }
    return text;
}
