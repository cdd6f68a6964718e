#include "../tuning.h"

enum { PAGE_WIDTH = 80, NAME_WIDTH = 9 };
#define ROW "%9s  %8s  %6s  %8s  %10s  %9s  %s\n"

static void print_row(FILE *stream, const struct tuning *tuning, const struct series *series)
{
    const struct comparison *worst = worst_comparison(series);
    const char *reference = tuning->is_reference_libfastm ? "linked" : "system";
    const char *name = series->precision > 0 ? format("%d", series->precision) : reference;
    const char *calls = format("%" PRIu64, series->calls);
    const char *verdict = verdict_on(tuning, series);
    if (series->failure) {
        fprintf(stream, ROW, name, "-", "-", "-", calls, "-", verdict);
        return;
    }
    FOR_EACH (const struct comparison, comparison, series->comparisons) {
        verdict = passes(worst) && comparison->passed_near_zero > 0 ? "within --absolute" : verdict;
    }
    const char *deviation =
        tuning->has_output && has_deviation(worst) ? format("%.2g", worst->deviation) : "-";
    fprintf(stream, ROW, name, format("%.3f s", median_seconds(&series->timings)),
            format("%.0f%%", 100 * spread_of(&series->timings)),
            format("%.2fx", gain_over(&tuning->series->timings, &series->timings).speed_up), calls,
            worst->noise.differing > 0 ? format("%.1f dB", worst->noise.snr) : deviation, verdict);
}

/* Breaks the text at spaces, to the right of the table's first column. */
static void print_detail(FILE *stream, const struct series *series, const char *text)
{
    if (!text) {
        return;
    }
    size_t column = (size_t)fprintf(stream, "%*d:", NAME_WIDTH, series->precision);
    for (char **word = split(text, " "); *word; word++) {
        if (column + 1 + strlen(*word) > PAGE_WIDTH) {
            column = (size_t)fprintf(stream, "\n%*s", NAME_WIDTH + 1, "") - 1;
        }
        print_plainly(stream, format(" %s", *word));
        column += 1 + strlen(*word);
    }
    fputc('\n', stream);
}

void print_tuning(FILE *stream, const struct tuning *tuning, const struct advice *advice)
{
    fprintf(stream, ROW, "precision", "CPU time", "spread", "speed-up", "calls", "deviation",
            "output");
    for (size_t i = 0; i <= tuning->count; i++) {
        print_row(stream, tuning, &tuning->series[i]);
    }
    fputc('\n', stream);
    for (const struct series *series = tuning->series; series++ < tuning->series + tuning->count;) {
        print_detail(stream, series, series->failure);
        FOR_EACH (const struct comparison, comparison, series->comparisons) {
            print_detail(stream, series,
                         series->failure ? NULL : describe_output(tuning, series, comparison));
        }
    }
    print_plainly(stream, advice->text);
    fputc('\n', stream);
}
