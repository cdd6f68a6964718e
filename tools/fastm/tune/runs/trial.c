#include "trial.h"

#include "../../../common/buffer.h"
#include "../../../common/message.h"
#include "../../audit/tally_file.h"
#include "../../launch/preload.h"
#include "../../launch/signals.h"
#include "../../launch/temporary_files.h"
#include "../compare.h"
#include "../media/compare_samples.h"

#include <errno.h>
#include <fcntl.h>
#include <unistd.h>

/* A loop that no longer converges may print as it goes, and fill the disk within the time limit. */
enum { SIZE_LIMIT_FACTOR = 10, SIZE_LIMIT_MARGIN = 16 << 20 };

static struct output *add_output(struct trials *trials, const char *name, int latest)
{
    trials->outputs = grow(trials->outputs, trials->output_count, sizeof *trials->outputs);
    struct output *output = &trials->outputs[trials->output_count++];
    *output = (struct output){.name = name, .latest = latest, .reference = create_anonymous()};
    return output;
}

void open_trials(struct trials *trials, const struct settings *settings)
{
    trials->tolerance = settings->tolerance;
    trials->has_extra = settings->has_extra;
    trials->time_limit = settings->time_limit;
    open_replay(&trials->input);
    trials->standard_output = create_anonymous();
    trials->standard_error = create_anonymous();
    if (settings->names_stdout || settings->file_count == 0) {
        add_output(trials, "standard output", trials->standard_output);
    }
    if (settings->names_stderr) {
        add_output(trials, "standard error", trials->standard_error);
    }
    for (size_t i = 0; i < settings->file_count; i++) {
        const char *path = settings->files[i];
        open_output_file(&add_output(trials, path, create_anonymous())->file, path);
    }
}

bool has_succeeded(const struct trial *trial)
{
    return !trial->ending.stopped && trial->ending.status == 0 && !trial->missing_file;
}

static off_t bytes_written(const struct trials *trials)
{
    off_t total = size_of_file(trials->standard_output) + size_of_file(trials->standard_error);
    for (size_t i = 0; i < trials->output_count; i++) {
        const struct output_file *file = &trials->outputs[i].file;
        total += file->path ? output_file_size(file) : 0;
    }
    return total;
}

static bool has_run_away(const void *context)
{
    const struct trials *trials = context;
    return trials->size_limit > 0 && bytes_written(trials) > trials->size_limit;
}

/* Appending, so that a script's `>>/dev/stdout`, which opens the file anew, keeps the order. */
static int emptied(int file, bool appends)
{
    empty_file(file);
    fcntl(file, F_SETFL, appends ? O_APPEND : 0);
    return file;
}

/* Whenever we end, the user's files hold the system libm's result, or what they held before. So a
 * full disk is reported only once they are back. */
static void settle_files(struct trials *trials, struct trial *trial)
{
    bool is_complete = has_succeeded(trial);
    const char *crowded = NULL;
    int error = 0;
    for (size_t i = 0; i < trials->output_count; i++) {
        const struct output *output = &trials->outputs[i];
        if (!output->file.path) {
            continue;
        }
        if (is_on_full_disk(&output->file)) {
            crowded = output->name;
        }
        if (is_complete && !was_written(&output->file)) {
            trial->missing_file = output->name;
        } else if (is_complete && !save_output_file(&output->file, output->latest)) {
            error = errno;
        }
    }
    for (size_t i = 0; i < trials->output_count; i++) {
        const struct output *output = &trials->outputs[i];
        if (output->file.path && trials->has_reference) {
            replace_output_file(&output->file, output->reference);
        } else if (output->file.path && !is_complete && output->file.original >= 0) {
            replace_output_file(&output->file, output->file.original);
        }
    }
    if (error != 0) {
        errno = error;
        fail_to_store();
    }
    if (crowded && !trial->ending.stopped) {
        fail("the disk that holds %s is full, so the command may have cut it short", crowded);
    }
}

static struct trial run_with_signals_held(struct trials *trials, bool is_counted)
{
    struct trial trial = {.why_no_calls = NULL};
    struct capture capture = {&trials->input,
                              emptied(trials->standard_output, !trials->writes_sound),
                              emptied(trials->standard_error, true),
                              trials->time_limit,
                              has_run_away,
                              trials};
    if (is_counted) {
        create_tally(true);
    }
    for (size_t i = 0; i < trials->output_count; i++) {
        if (trials->outputs[i].file.path) {
            prepare_output_file(&trials->outputs[i].file);
        }
    }
    trial.ending = run_captured(trials->program, &capture);
    settle_files(trials, &trial);
    /* A program that finds no room for its output seldom says so. One that was stopped has failed
     * anyway, and may have used up the room itself. */
    if (!trial.ending.stopped) {
        require_temporary_room();
    } else {
        empty_file(trials->standard_output);
    }
    if (is_counted) {
        static struct totals totals;
        collect_tally(&totals);
        trial.calls = total_calls(&totals, trials->has_extra);
        trial.why_no_calls = why_no_calls(&totals, trials->has_extra);
        trial.has_met_libfastm = totals.has_met_libfastm;
    }
    return trial;
}

struct trial run_trial(struct trials *trials, const char *shims, bool is_counted)
{
    preload(is_counted ? trials->audit_library : NULL, shims);
    hold_signals();
    struct trial trial = run_with_signals_held(trials, is_counted);
    if (trial.ending.stopped != INTERRUPTED) {
        release_signals();
    }
    if (!has_succeeded(&trial)) {
        return trial;
    }
    for (size_t i = 0; i < trials->output_count; i++) {
        struct output *output = &trials->outputs[i];
        if (trials->has_reference) {
            output->comparison =
                compare_outputs(output->reference, output->latest, trials->tolerance);
        } else if (!copy_file(output->latest, output->reference)) {
            fail_to_store();
        }
    }
    /* A writer of sound goes back to complete the header, which appending has defeated. So the
     * next run may seek, and gives the reference. */
    if (!trials->has_reference && !trials->writes_sound &&
        starts_like_sound(trials->standard_output)) {
        trials->writes_sound = true;
    } else if (!trials->has_reference) {
        trials->size_limit = SIZE_LIMIT_FACTOR * bytes_written(trials) + SIZE_LIMIT_MARGIN;
        trials->has_reference = true;
    }
    return trial;
}

void show_errors(const struct trials *trials)
{
    char text[2048];
    off_t start = size_of_file(trials->standard_error) - (off_t)sizeof text;
    size_t size = read_at(trials->standard_error, text, sizeof text, start > 0 ? start : 0);
    fwrite(text, 1, size, stderr);
    if (size > 0 && text[size - 1] != '\n') {
        fputc('\n', stderr);
    }
}
