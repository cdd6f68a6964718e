#include "../../../common/message.h"
#include "tuning.h"

#include <inttypes.h>
#include <string.h>

enum { PAGE_WIDTH = 80, NAME_WIDTH = 9 };

static const char *name_of(const struct series *series)
{
    static char name[16];
    snprintf(name, sizeof name, "%d", series->precision);
    return series->precision > 0 ? name : "system";
}

static void print_row(FILE *stream, const struct tuning *tuning, const struct series *series)
{
    char seconds[32] = "-";
    char spread[32] = "-";
    char gain[32] = "-";
    char deviation[32] = "-";
    const struct comparison *worst = worst_comparison(tuning, series);
    bool is_linked = series->precision == 0 && tuning->is_reference_libfastm;
    bool is_near_zero = false;
    if (has_succeeded(&series->last)) {
        snprintf(seconds, sizeof seconds, "%.3f s", median_seconds(&series->timings));
        snprintf(gain, sizeof gain, "%.2fx",
                 gain_over(&tuning->system.timings, &series->timings).speed_up);
        snprintf(spread, sizeof spread, "%.0f%%", 100 * spread_of(&series->timings));
        if (worst->noise.differing > 0) {
            snprintf(deviation, sizeof deviation, "%.1f dB", worst->noise.snr);
        } else if (tuning->has_output && worst->likeness <= OUTSIDE_TOLERANCE) {
            snprintf(deviation, sizeof deviation, "%.2g", worst->deviation);
        }
        for (size_t i = 0; i < tuning->output_count; i++) {
            is_near_zero |= passes(worst) && series->comparisons[i].passed_near_zero > 0;
        }
    }
    fprintf(stream, "%*s  %8s  %6s  %8s  %10" PRIu64 "  %9s  %s\n", NAME_WIDTH,
            is_linked ? "linked" : name_of(series), seconds, spread, gain, series->calls, deviation,
            is_near_zero ? "within --absolute" : verdict_on(tuning, series));
}

/* Breaks the text at spaces, to the right of the table's first column. */
static void print_detail(FILE *stream, const struct series *series, const char *text)
{
    fprintf(stream, "%*s:", NAME_WIDTH, name_of(series));
    for (size_t column = NAME_WIDTH + 1; *text; text += strspn(text, " ")) {
        char word[PAGE_WIDTH - NAME_WIDTH - 1];
        snprintf(word, sizeof word, "%.*s", (int)strcspn(text, " "), text);
        if (column + 1 + strlen(word) > PAGE_WIDTH) {
            column = NAME_WIDTH + 1;
            fprintf(stream, "\n%*s", (int)column, "");
        }
        fputc(' ', stream);
        print_plainly(stream, word);
        column += 1 + strlen(word);
        text += strlen(word);
    }
    fputc('\n', stream);
}

static void print_details(FILE *stream, const struct tuning *tuning, const struct series *series)
{
    if (!has_succeeded(&series->last)) {
        print_detail(stream, series, describe_failure(&series->last));
        return;
    }
    for (size_t i = 0; i < tuning->output_count; i++) {
        if (!passes(&series->comparisons[i]) || series->comparisons[i].medium != TEXT_OR_BYTES) {
            print_detail(stream, series, describe_output(tuning, series, i));
        }
    }
}

void print_tuning(FILE *stream, const struct tuning *tuning, const struct conclusion *conclusion)
{
    fprintf(stream, "%*s  %8s  %6s  %8s  %10s  %9s  %s\n", NAME_WIDTH, "precision", "CPU time",
            "spread", "speed-up", "calls", "deviation", "output");
    print_row(stream, tuning, &tuning->system);
    for (size_t i = 0; i < tuning->count; i++) {
        print_row(stream, tuning, &tuning->precisions[i]);
    }
    fputc('\n', stream);
    for (size_t i = 0; i < tuning->count; i++) {
        print_details(stream, tuning, &tuning->precisions[i]);
    }
    fprintf(stream, "%s\n", conclusion->advice);
}
