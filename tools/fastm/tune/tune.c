/* fastm tune: decides which runs to make, and in what order. */
#include "../../common/buffer.h"
#include "../../common/message.h"
#include "../../common/text.h"
#include "../command_line.h"
#include "../commands.h"
#include "../launch/preload.h"
#include "../launch/signals.h"
#include "../launch/temporary_files.h"
#include "../report_file.h"
#include "report/tuning.h"
#include "runs/progress.h"

#include <assert.h>
#include <fcntl.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

/* A loop may converge several times more slowly and still be worth reporting. */
enum { TIME_LIMIT_FACTOR = 10, SHORTEST_TIME_LIMIT = 5 };

struct job {
    struct settings settings;
    struct trials trials;
    struct progress progress;
    struct tuning tuning;
};

/* Without a reference that succeeds and repeats, no comparison means anything. */
static void require_sound_reference(const struct job *job)
{
    const struct tuning *tuning = &job->tuning;
    const struct series *system = &tuning->system;
    const char *name = tuning->arguments[0];
    if (system->last.missing_file) {
        fail_with(EXIT_FAILURE, "%s %s", name, describe_failure(&system->last));
    }
    if (!has_succeeded(&system->last)) {
        show_errors(&job->trials);
        fail_with(EXIT_FAILURE, "even with the system's libm, %s %s", name,
                  describe_failure(&system->last));
    }
    if (system->last.why_no_calls) {
        fail_with(EXIT_FAILURE, "%s %s, so there is nothing to tune", name,
                  system->last.why_no_calls);
    }
    if (!is_within_tolerance(tuning, system)) {
        fail_with(EXIT_FAILURE,
                  "the output of %s differs between two runs with the system's libm (%s); fix its "
                  "random seed, and leave out times",
                  name, describe_output(tuning, system, worst_output(tuning, system)));
    }
}

_Noreturn static void end_interrupted(const struct tuning *tuning, const struct series *series)
{
    const struct file_list *files = &tuning->other_files;
    note("interrupted: %s may be incomplete or hold a low precision's results; run the command "
         "again for the true ones",
         files->count > 0 ? name_files(files) : "a file that --file did not name");
    end_by_signal(series->last.ending.signal);
}

static void extend_series(struct job *job, struct series *series, const char *stage,
                          bool is_counted)
{
    if (!has_succeeded(&series->last)) {
        return;
    }
    show_progress(&job->progress, stage, series->precision, is_counted);
    series->last =
        run_trial(&job->trials, series->precision > 0 ? series->shims : NULL, is_counted);
    record_progress(&job->progress, is_counted);
    if (series->last.ending.stopped == INTERRUPTED) {
        end_interrupted(&job->tuning, series);
    }
    if (is_counted) {
        series->calls = series->last.calls;
    }
    for (size_t i = 0; has_succeeded(&series->last) && i < job->trials.output_count; i++) {
        if (is_worse(&job->trials.outputs[i].comparison, &series->comparisons[i])) {
            series->comparisons[i] = job->trials.outputs[i].comparison;
        }
    }

    if (series->precision == 0) {
        require_sound_reference(job);
    } else if (!has_succeeded(&series->last)) {
        job->progress.runs[false].left -=
            (size_t)job->settings.runs - series->timings.count - !is_counted;
        if (size_of_file(job->trials.standard_error) > 0) {
            note("precision %d %s; its error output ends:", series->precision,
                 describe_failure(&series->last));
            show_errors(&job->trials);
        }
    }
}

/* The second run also counts the calls. A file that both write is hardly another process's. */
static void make_reference(struct job *job)
{
    struct tuning *tuning = &job->tuning;
    announce_stage("reference run, system libm");
    struct timespec start = next_file_time();
    extend_series(job, &tuning->system, "reference run", false);
    double seconds = tuning->system.last.ending.seconds;
    tuning->other_files = find_other_files(&job->trials, start);
    tuning->ignores_errors =
        !job->settings.names_stderr && size_of_file(job->trials.standard_error) > 0;
    for (size_t i = 0; i < tuning->output_count; i++) {
        tuning->has_output |= size_of_file(tuning->outputs[i].reference) > 0;
    }

    start = next_file_time();
    extend_series(job, &tuning->system, "counting calls", true);
    tuning->is_reference_libfastm |= tuning->system.last.has_met_libfastm;
    keep_rewritten(&tuning->other_files, start);
    if (tuning->other_files.count > 0) {
        note("every run writes %s; only with --file is a file compared, and kept safe from a low "
             "precision's results if tune is interrupted",
             name_files(&tuning->other_files));
    }
    if (job->trials.time_limit == 0) {
        seconds = fmax(seconds, tuning->system.last.ending.seconds);
        job->trials.time_limit = fmax(SHORTEST_TIME_LIMIT, TIME_LIMIT_FACTOR * seconds);
    }
}

/* In rounds, so that a change in the machine's load falls on all alike. The system's libm comes
 * last, and so notices output that has changed since the start, such as a date. */
static void time_runs(struct job *job)
{
    struct tuning *tuning = &job->tuning;
    for (int round = 1; round <= job->settings.runs; round++) {
        char stage[48];
        snprintf(stage, sizeof stage, "timing, round %d of %d", round, job->settings.runs);
        announce_stage(stage);
        for (size_t i = 0; i <= tuning->count; i++) {
            struct series *series = i < tuning->count ? &tuning->precisions[i] : &tuning->system;
            extend_series(job, series, stage, false);
            /* A kernel that counts in ticks may say 0, and speed-ups divide by this. */
            series->timings.seconds[series->timings.count++] =
                fmax(series->last.ending.cpu_seconds, 1e-6);
            series->elapsed.seconds[series->elapsed.count++] = series->last.ending.seconds;
        }
    }
}

static void measure(struct job *job)
{
    struct tuning *tuning = &job->tuning;
    assert(job->trials.output_count > 0);
    tuning->outputs = job->trials.outputs;
    tuning->output_count = job->trials.output_count;
    for (size_t i = 0; i <= tuning->count; i++) {
        struct series *series = i < tuning->count ? &tuning->precisions[i] : &tuning->system;
        series->comparisons = allocated(calloc(tuning->output_count, sizeof *series->comparisons));
    }
    job->progress.runs[true].left = tuning->count + 1;
    job->progress.runs[false].left = 1 + (tuning->count + 1) * (size_t)job->settings.runs;

    make_reference(job);
    /* Counting slows the calls, so it has runs of its own. They also warm the caches. */
    for (size_t i = 0; i < tuning->count; i++) {
        extend_series(job, &tuning->precisions[i], "counting calls", true);
    }
    time_runs(job);
    if (worst_comparison(tuning, &tuning->system)->likeness != IDENTICAL) {
        note("the output differs between runs with the system's libm too, within the tolerance");
    }
}

/* Ends the program if any entry of the list is not installed. */
static bool is_listed(const struct installation *installation, const char *list, int precision)
{
    bool found = false;
    char *copy = allocated(strdup(list));
    for (char *rest = copy; rest;) {
        found |= installed_precision(installation, strsep(&rest, ",")) == precision;
    }
    free(copy);
    return found;
}

static void choose_precisions(const struct installation *installation, const char *list,
                              struct tuning *tuning)
{
    for (size_t i = 0; i < installation->count; i++) {
        int precision = installation->precisions[i];
        if (!list || is_listed(installation, list, precision)) {
            struct series *series = &tuning->precisions[tuning->count++];
            series->precision = precision;
            find_shims(installation, precision, tuning->has_extra, series->shims);
        } else if (tuning->count > 0) {
            tuning->skips_precisions = true;
        }
    }
}

/* A file that we open must not take the number of a standard stream that is closed. */
static void fill_closed_streams(void)
{
    int spare = 0;
    while ((spare = open("/dev/null", O_RDWR)) >= 0 && spare <= STDERR_FILENO) {
    }
    close(spare);
}

static int report(const struct tuning *tuning, struct report_file *json)
{
    struct conclusion conclusion = conclude(tuning);
    if (!json->path || !is_same(json->path, "-")) {
        print_tuning(stdout, tuning, &conclusion);
        finish_writing(stdout, "standard output");
    }
    if (json->path) {
        print_tuning_json(json->stream, tuning, &conclusion);
        close_report(json);
    }
    free(conclusion.advice);
    return conclusion.has_answer ? EXIT_SUCCESS : EXIT_FAILURE;
}

int command_tune(int argc, char **argv)
{
    static struct job job;
    job.settings = read_settings(argc, argv);
    const struct settings *settings = &job.settings;
    job.tuning.arguments = command_operands(argc, argv);
    job.tuning.tolerance = settings->tolerance;
    job.tuning.has_chosen_outputs = settings->names_stdout || settings->file_count > 0;
    job.tuning.has_extra = settings->has_extra;

    struct installation installation;
    find_installation(&installation);
    static char audit_library[PATH_MAX];
    find_audit_library(&installation, audit_library);
    choose_precisions(&installation, settings->precisions, &job.tuning);
    job.tuning.default_precision = default_precision(&installation);
    static struct program program;
    find_program(job.tuning.arguments, &program);
    note_own_trig(&program);
    note_shim_in_use(&program);
    job.tuning.is_reference_libfastm = program.contains_libfastm;

    fill_closed_streams();
    job.trials = (struct trials){.program = &program, .audit_library = audit_library};
    open_trials(&job.trials, settings);
    static struct report_file json;
    if (settings->json_path) {
        open_report(&json, settings->json_path);
    }
    measure(&job);
    return report(&job.tuning, &json);
}
