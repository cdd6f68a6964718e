/* They are found by their times, in and below the current folder and where the arguments point. */
#include "../tuning.h"

#include <fcntl.h>

/* The search must stay short in a home folder too. */
enum { MAX_ENTRIES = 20000, MAX_FOUND = 100, MAX_NAMED = 3 };

struct other_file {
    const char *path;
    const char *copy; /* of the reference's result, or NULL if the file is not to be restored */
};

static struct timespec start;
static GArray *known; /* the status of each file and folder that is not to be listed again */
static GArray *found;

static bool is_earlier(struct timespec a, struct timespec b)
{
    return a.tv_sec != b.tv_sec ? a.tv_sec < b.tv_sec : a.tv_nsec < b.tv_nsec;
}

/* Files get their times from the coarse clock, which lags by some milliseconds. */
void start_watching_files(void)
{
    struct timespec now;
    clock_gettime(CLOCK_REALTIME, &now);
    for (int tries = 0; tries < 20 && !is_earlier(now, start); tries++) {
        usleep(1000);
        clock_gettime(CLOCK_REALTIME_COARSE, &start);
    }
}

static void examine(const char *path, GArray *folders, bool follows_link)
{
    struct stat status;
    bool is_new = (follows_link ? stat(path, &status) : lstat(path, &status)) == 0;
    FOR_EACH (const struct stat, other, known) {
        is_new = is_new && !is_same_file(&status, other);
    }
    if (is_new && S_ISDIR(status.st_mode)) {
        add_string(folders, path);
    } else if (is_new && S_ISREG(status.st_mode) && status.st_size > 0 &&
               !is_earlier(status.st_ctim, start) && found->len < MAX_FOUND) {
        g_array_append_val(known, status);
        g_array_append_vals(found, &(struct other_file){path, save_copy(path)}, 1);
    }
}

static void ignore(const char *path)
{
    struct stat status;
    if (stat(path, &status) == 0) {
        g_array_append_val(known, status);
    }
}

void find_other_files(char *const *arguments, const GArray *compared)
{
    found = new_list(sizeof(struct other_file));
    known = new_list(sizeof(struct stat));
    for (int stream = STDIN_FILENO; stream <= STDERR_FILENO; stream++) {
        ignore(format("/proc/self/fd/%d", stream));
    }
    for (char **path = STRINGS(compared); *path; path++) {
        ignore(*path);
    }
    ignore(scratch_path("."));

    GArray *folders = new_list(sizeof(char *));
    add_string(folders, ".");
    /* Each whole argument, and each word of it as a script or --name=value has them. A lone slash
     * is more likely a division. */
    for (arguments++; *arguments; arguments++) {
        char **words = split(*arguments, " \t\n=<>;&|()'\"");
        for (const char *word = g_strv_length(words) > 1 ? *arguments : NULL;
             word || (word = *words++); word = NULL) {
            if (word[strspn(word, "/.")]) {
                examine(word, folders, true);
            }
        }
    }
    for (size_t i = 0, entries = 0; i < folders->len; i++) {
        const char *name = STRINGS(folders)[i];
        g_autoptr(GDir) folder = entries < MAX_ENTRIES ? g_dir_open(name, 0, NULL) : NULL;
        for (const char *entry;
             folder && entries++ < MAX_ENTRIES && (entry = g_dir_read_name(folder));) {
            if (*entry != '.') { /* Hidden files are caches and the like, seldom results. */
                examine(i == 0 ? format("%s", entry) : format("%s/%s", name, entry), folders,
                        false);
            }
        }
    }
    start_watching_files();
}

/* The writer may be another process, whose work must not be undone. Such a file is mostly a log,
 * which only grows, or one that the process holds open, so that the kernel grants no lease on it.
 */
static bool may_be_anothers(const struct other_file *file)
{
    struct bytes first = {0};
    struct bytes second = {0};
    const int descriptor = open(file->path, O_RDONLY | O_CLOEXEC | O_NONBLOCK);
    const bool is_in_use = fcntl(descriptor, F_SETLEASE, F_RDLCK) != 0 && errno == EAGAIN;
    close(descriptor);
    return is_in_use || map_file(file->copy, &first) || map_file(file->path, &second) ||
           (second.size > first.size && memcmp(first.data, second.data, first.size) == 0);
}

char **confirm_other_files(void)
{
    GArray *paths = new_list(sizeof(char *));
    FOR_EACH (struct other_file, file, found) {
        struct stat status;
        if (stat(file->path, &status) == 0 && !is_earlier(status.st_ctim, start)) {
            file->copy = file->copy && !may_be_anothers(file) ? file->copy : NULL;
            restore_at_exit(file->path, file->copy);
            if (!file->copy) {
                note(
                    "%s may be another process's file, so a low precision's results may stay in it",
                    file->path);
            }
            add_string(paths, file->path);
        }
    }
    return STRINGS(paths);
}

void release_other_files(void)
{
    FOR_EACH (const struct other_file, file, found) {
        restore_at_exit(file->path, NULL);
    }
}

const char *name_files(char *const *paths)
{
    const unsigned count = g_strv_length((char **)paths);
    const char *text = *paths;
    for (unsigned i = 1; i < MIN(count, MAX_NAMED); i++) {
        text = format("%s, %s", text, paths[i]);
    }
    return count > MAX_NAMED ? format("%s and %u more", text, count - MAX_NAMED) : text;
}
