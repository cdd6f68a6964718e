/* fastm tune: decides which runs to make, and in what order. */
#include "tuning.h"

#include <fcntl.h>

/* A loop may converge several times more slowly and still be worth reporting. */
enum { TIME_LIMIT_FACTOR = 10, SHORTEST_TIME_LIMIT = 5 };

static struct progress progress[2];

/* Without a reference that succeeds and repeats, no comparison means anything. */
static void require_sound_reference(const struct tuning *tuning, const struct trial *trial)
{
    const char *name = tuning->arguments[0];
    const struct series *system = tuning->series;
    if (trial->lacks_a_file || trial->ending.stopped == LEFT_A_DAEMON) {
        fail_with(EXIT_FAILURE, "%s %s", name, trial->failure);
    }
    if (trial->failure) {
        fputs(trial->errors, stderr);
        fail_with(EXIT_FAILURE, "even with the system's libm, %s %s", name, trial->failure);
    }
    if (trial->why_no_calls) {
        fail_with(EXIT_FAILURE, "%s %s, so there is nothing to tune", name, trial->why_no_calls);
    }
    if (!is_within_tolerance(system)) {
        fail_with(EXIT_FAILURE,
                  "the output of %s differs between two runs with the system's libm (%s); fix its "
                  "random seed, and leave out times",
                  name, describe_output(tuning, system, worst_comparison(system)));
    }
}

static struct trial extend_series(const struct tuning *tuning, struct series *series,
                                  const char *stage, bool is_counted)
{
    if (series->failure) {
        return (struct trial){.errors = ""};
    }
    const struct trial trial =
        run_with_progress(progress, stage, series->precision, series->shims, is_counted);
    series->failure = trial.failure;
    series->was_stopped = trial.ending.stopped;
    series->calls = is_counted ? trial.calls : series->calls;
    struct comparison *worst = (void *)series->comparisons->data;
    FOR_EACH (const struct comparison, latest, trial.comparisons) {
        *worst = is_worse(latest, worst) ? *latest : *worst;
        worst++;
    }
    if (series->precision == 0) {
        require_sound_reference(tuning, &trial);
    } else if (trial.failure) {
        progress[false].left -= (size_t)tuning->settings.runs - series->timings.count - !is_counted;
        if (*trial.errors) {
            note("precision %d %s; its error output ends:", series->precision, trial.failure);
            fputs(trial.errors, stderr);
        }
    }
    return trial;
}

/* The second run also counts the calls. A file that both write is hardly another process's. */
static void make_reference(struct tuning *tuning)
{
    struct settings *settings = &tuning->settings;
    start_watching_files();
    const struct trial first = extend_series(tuning, tuning->series, "reference run", false);
    tuning->ignores_errors = !settings->names_stderr && *first.errors;
    tuning->has_output = first.has_output;
    find_other_files(tuning->arguments, settings->files);

    const struct trial second = extend_series(tuning, tuning->series, "counting calls", true);
    tuning->is_reference_libfastm |= second.has_met_libfastm;
    tuning->other_files = confirm_other_files();
    if (*tuning->other_files) {
        note("every run writes %s; only with --file is a file compared",
             name_files(tuning->other_files));
    }
    if (settings->time_limit == 0) {
        const double seconds = fmax(first.ending.seconds, second.ending.seconds);
        settings->time_limit = fmax(SHORTEST_TIME_LIMIT, TIME_LIMIT_FACTOR * seconds);
    }
}

static void measure(struct tuning *tuning)
{
    const size_t libraries = tuning->count + 1;
    for (size_t i = 0; i < libraries; i++) {
        tuning->series[i].comparisons = g_array_set_size(new_list(sizeof(struct comparison)),
                                                         g_strv_length((char **)tuning->outputs));
    }
    progress[true].left = libraries;
    progress[false].left = 1 + libraries * (size_t)tuning->settings.runs;
    make_reference(tuning);
    /* Counting slows the calls, so it has runs of its own. They also warm the caches. */
    for (size_t i = 1; i < libraries; i++) {
        extend_series(tuning, &tuning->series[i], "counting calls", true);
    }
    /* In rounds, so that a change in the machine's load falls on all alike. The system's libm comes
     * last, and so notices output that has changed since the start, such as a date. */
    for (int round = 1; round <= tuning->settings.runs; round++) {
        const char *stage = format("timing, round %d of %d", round, tuning->settings.runs);
        for (size_t i = 1; i <= libraries; i++) {
            struct series *series = &tuning->series[i % libraries];
            const struct ending ending = extend_series(tuning, series, stage, false).ending;
            /* A kernel that counts in ticks may say 0, and speed-ups divide by this. */
            series->timings.seconds[series->timings.count++] = fmax(ending.cpu_seconds, 1e-6);
            series->elapsed.seconds[series->elapsed.count++] = ending.seconds;
        }
    }
    release_other_files();
    if (worst_comparison(tuning->series)->likeness != IDENTICAL) {
        note("the output differs between runs with the system's libm too, within the tolerance");
    }
}

static void choose_precisions(const struct installation *installation, struct tuning *tuning)
{
    const char *list = tuning->settings.precisions;
    tuning->default_precision = installation->usual;
    tuning->series = lasting(g_new0(struct series, installation->precisions->len + 1));
    FOR_EACH (const int, precision, installation->precisions) {
        bool is_wanted = !list;
        for (char *rest = lasting(g_strdup(list)); rest;) {
            is_wanted |= installed_precision(installation, strsep(&rest, ",")) == *precision;
        }
        if (is_wanted) {
            tuning->series[++tuning->count] =
                (struct series){*precision, .shims = find_shims(installation, *precision,
                                                                tuning->settings.has_extra)};
        }
        tuning->skips_precisions |= !is_wanted && tuning->count > 0;
    }
}

int command_tune(int argc, char **argv)
{
    /* A file that we open must not take the number of a standard stream that is closed. */
    int spare = 0;
    while ((spare = open("/dev/null", O_RDWR)) >= 0 && spare <= STDERR_FILENO) {
    }
    close(spare);

    struct tuning tuning = {.settings = read_settings(argc, argv)};
    tuning.arguments = command_operands(argc, argv);
    const struct installation installation = find_installation();
    const char *audit_library = find_library(&installation, "libfastm-audit.so");
    choose_precisions(&installation, &tuning);
    const struct program program = find_program(tuning.arguments);
    note_shim_in_use(&program);
    tuning.is_reference_libfastm = program.contains_libfastm;
    const struct report_file json = open_report(tuning.settings.json_path);
    hold_signals();
    tuning.outputs = open_trials(&tuning.settings, &program, audit_library);
    measure(&tuning);

    const struct advice advice = conclude(&tuning);
    if (g_strcmp0(json.path, "-") != 0) {
        print_tuning(stdout, &tuning, &advice);
        finish_writing(stdout, "standard output");
    }
    if (json.path) {
        write_report(&json, tuning_as_json(&tuning, &advice), 15);
    }
    return advice.has_answer ? EXIT_SUCCESS : EXIT_FAILURE;
}
