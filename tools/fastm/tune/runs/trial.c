#include "../../audit/audit.h"
#include "../tuning.h"

#include <fcntl.h>
#include <sys/statvfs.h>

/* A loop that no longer converges may print as it goes, and fill the disk within the time limit. */
enum { SIZE_LIMIT_FACTOR = 10, SIZE_LIMIT_MARGIN = 16 << 20 };
/* Some file systems keep times to two seconds. */
enum { CLEARLY_EARLIER_SECONDS = 3 };

/* A stream or a file that is compared. Every run finds a file as the first did, so a command may
 * append to it, read it or refuse to overwrite it. */
struct output {
    const char *path; /* where a run leaves it */
    bool is_file;
    const char *original; /* a copy, or NULL if there was no such file */
    const char *reference;
    struct stat before_run;
};

static struct {
    const struct settings *settings;
    const struct program *program;
    const char *audit_library;
    const char *standard_output;
    const char *standard_error;
    GArray *outputs;
    time_t original_time;
    bool writes_sound; /* to standard output */
    off_t size_limit;  /* on all that a run writes; 0 until there is a reference */
} trials;

static const char *saved(const char *path)
{
    const char *copy = access(path, R_OK) == 0 ? save_copy(path) : NULL;
    if (!copy) {
        fail_system("cannot keep a copy of %s in %s (TMPDIR)", path, g_get_tmp_dir());
    }
    return copy;
}

static void add_output(GArray *names, const char *name, const char *path)
{
    struct output output = {.path = path, .is_file = name == path};
    if (output.is_file && (lstat(path, &output.before_run) == 0 || errno != ENOENT)) {
        if (!g_file_test(path, G_FILE_TEST_IS_REGULAR)) {
            fail_with(EXIT_USAGE, "--file needs a regular file, which %s is not", path);
        }
        if (access(path, W_OK) != 0) {
            fail_system("cannot write %s", path);
        }
        output.original = saved(path);
    }
    g_array_append_val(trials.outputs, output);
    add_string(names, name);
}

char **open_trials(const struct settings *settings, const struct program *program,
                   const char *audit_library)
{
    trials.settings = settings;
    trials.program = program;
    trials.audit_library = audit_library;
    trials.standard_output = scratch_path("stdout");
    trials.standard_error = scratch_path("stderr");
    trials.outputs = new_list(sizeof(struct output));
    trials.original_time = time(NULL) - CLEARLY_EARLIER_SECONDS;
    GArray *names = new_list(sizeof(char *));
    if (settings->names_stdout || settings->files->len == 0) {
        add_output(names, "standard output", trials.standard_output);
    }
    if (settings->names_stderr) {
        add_output(names, "standard error", trials.standard_error);
    }
    for (char **path = STRINGS(settings->files); *path; path++) {
        add_output(names, *path, *path);
    }
    return STRINGS(names);
}

static off_t bytes_written(void)
{
    off_t total = size_of_file(trials.standard_output) + size_of_file(trials.standard_error);
    for (char **path = STRINGS(trials.settings->files); *path; path++) {
        total += size_of_file(*path);
    }
    return total;
}

static bool has_run_away(void)
{
    return trials.size_limit > 0 && bytes_written() > trials.size_limit;
}

/* Appending, so that a script's `>>/dev/stdout`, which opens the file anew, keeps the order. */
static int open_emptied(const char *path, bool appends)
{
    const int file =
        open(path, O_RDWR | O_CREAT | O_TRUNC | O_CLOEXEC | (appends ? O_APPEND : 0), 0600);
    if (file < 0) {
        fail_to_store();
    }
    return file;
}

static const char *end_of(const char *path)
{
    const struct bytes file = read_file(path);
    const char *end = format("%s", file.data + MAX(file.size, 2048) - 2048);
    unmap_file(file);
    return *end && !g_str_has_suffix(end, "\n") ? format("%s\n", end) : end;
}

static void prepare_file(struct output *file)
{
    restore_at_exit(file->path, file->reference ? file->reference : file->original);
    if (file->original ? !copy_file(file->original, file->path)
                       : unlink(file->path) != 0 && errno != ENOENT) {
        fail_system("cannot put %s back as it was", file->path);
    }
    /* A write shows as a new time, so the old one must not be the present. */
    const time_t time = MIN(file->before_run.st_mtime, trials.original_time);
    utimensat(AT_FDCWD, file->path, (struct timespec[]){{.tv_nsec = UTIME_OMIT}, {.tv_sec = time}},
              0);
    stat(file->path, &file->before_run);
}

static bool was_written(const struct output *file)
{
    struct stat now;
    const struct stat *before = &file->before_run;
    return stat(file->path, &now) == 0 && S_ISREG(now.st_mode) &&
           (!file->original || !is_same_file(&now, before) || now.st_size != before->st_size ||
            now.st_mtime != before->st_mtime || now.st_mtim.tv_nsec != before->st_mtim.tv_nsec);
}

/* A program that finds no room for its output seldom says so. */
static void require_room(void)
{
    /* By trying, since a quota does not show in the free space. */
    static const char block[1 << 16];
    const int trial = open_emptied(scratch_path("room"), false);
    if (!write_at(trial, block, sizeof block, 0) || close(trial) != 0) {
        fail_to_store();
    }
    unlink(scratch_path("room"));
    for (char **path = STRINGS(trials.settings->files); *path; path++) {
        struct statvfs disk;
        if (statvfs(*path, &disk) == 0 && disk.f_blocks > 0 &&
            (geteuid() == 0 ? disk.f_bfree : disk.f_bavail) == 0) {
            fail("the disk that holds %s is full, so the command may have cut it short", *path);
        }
    }
}

static const char *failure_of(const struct ending *ending)
{
    if (ending->stopped == LEFT_A_DAEMON) {
        return format("ended, but its background process '%s' still ran after %.1f s and was "
                      "stopped; start a daemon beforehand, or wait longer with --timeout",
                      ending->daemon, ending->seconds);
    }
    if (ending->stopped) {
        return format("stopped after %.1f s: %s", ending->seconds,
                      ending->stopped == TIMED_OUT ? "time limit" : "runaway output");
    }
    return ending->status != 0 ? format("failed with %s", describe_status(ending->status)) : NULL;
}

/* The program of --compare answers as cmp and diff do. */
static struct comparison ask_judge(const struct output *output)
{
    const char *judge = trials.settings->tolerance.judge;
    const char *words[] = {judge, output->reference, real_path(output->path), NULL};
    const int said = open_emptied(scratch_path("judgement"), true);
    preload(NULL, NULL);
    const struct ending ending =
        run_captured(&(struct program){.path = judge, .arguments = (char **)words},
                     &(struct capture){.output = said, .errors = said});
    close(said);
    const char *text = end_of(scratch_path("judgement"));
    if (ending.stopped || !WIFEXITED(ending.status) || WEXITSTATUS(ending.status) > 1) {
        fputs(text, stderr);
        fail("%s, which must end with 0 or 1, %s", judge, failure_of(&ending));
    }
    char **last_line = capture(text, "([^\n]{1,200})\n+$");
    return (struct comparison){.likeness =
                                   ending.status == 0 ? WITHIN_TOLERANCE : OUTSIDE_TOLERANCE,
                               .medium = JUDGED,
                               .remark = last_line ? last_line[1] : NULL};
}

static struct comparison compare_with_reference(const struct output *output)
{
    const struct bytes reference = read_file(output->reference);
    const struct bytes latest = read_file(output->path);
    const struct comparison found = compare_outputs(reference, latest, trials.settings->tolerance);
    unmap_file(reference);
    unmap_file(latest);
    return trials.settings->tolerance.judge && found.likeness != IDENTICAL ? ask_judge(output)
                                                                           : found;
}

static void take_outputs(struct trial *trial)
{
    const bool is_first = trials.size_limit == 0;
    FOR_EACH (struct output, output, trials.outputs) {
        struct comparison found = {.likeness = IDENTICAL};
        if (is_first) {
            output->reference = saved(output->path);
            restore_at_exit(output->path, output->is_file ? output->reference : NULL);
        } else {
            found = compare_with_reference(output);
        }
        trial->has_output |= size_of_file(output->path) > 0;
        g_array_append_val(trial->comparisons, found);
    }
    /* A writer of sound goes back to complete the header, which appending has defeated. So the
     * next run may seek, and gives the reference. */
    if (is_first && !trials.writes_sound && starts_like_sound(read_file(trials.standard_output))) {
        trials.writes_sound = true;
    } else if (is_first) {
        trials.size_limit = SIZE_LIMIT_FACTOR * bytes_written() + SIZE_LIMIT_MARGIN;
    }
}

struct trial run_trial(const char *shims, bool is_counted)
{
    const struct capture capture = {open_emptied(trials.standard_output, !trials.writes_sound),
                                    open_emptied(trials.standard_error, true),
                                    trials.settings->time_limit, has_run_away};
    FOR_EACH (struct output, output, trials.outputs) {
        if (output->is_file) {
            prepare_file(output);
        }
    }
    preload(is_counted ? trials.audit_library : NULL, shims);
    struct tally *tally = is_counted ? create_tally(true) : NULL;
    struct trial trial = {.ending = run_captured(trials.program, &capture),
                          .comparisons = new_list(sizeof(struct comparison))};
    close(capture.output);
    close(capture.errors);
    trial.failure = failure_of(&trial.ending);
    trial.errors = end_of(trials.standard_error);
    /* A run that was stopped has failed anyway, and may have used up the room itself. */
    if (!trial.ending.stopped) {
        require_room();
    }
    if (is_counted) {
        const struct totals *totals = collect_tally(tally);
        trial.calls = total_calls(totals, trials.settings->has_extra);
        trial.why_no_calls = why_no_calls(totals, trials.settings->has_extra);
        trial.has_met_libfastm = totals->has_met_libfastm;
    }
    FOR_EACH (const struct output, output, trials.outputs) {
        if (!trial.failure && output->is_file && !was_written(output)) {
            trial.failure = format("did not write %s", output->path);
            trial.lacks_a_file = true;
        }
    }
    if (!trial.failure) {
        take_outputs(&trial);
    }
    return trial;
}
