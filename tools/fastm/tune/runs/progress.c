#include "../tuning.h"

double seconds_left(const struct progress runs[2])
{
    double total = 0;
    double each = -1;
    for (const struct progress *kind = runs; kind < runs + 2; kind++) {
        each = kind->done > 0 ? kind->seconds / (double)kind->done : each;
        total += each * (double)kind->left;
    }
    return total;
}

struct trial run_with_progress(struct progress runs[2], const char *stage, int precision,
                               const char *shims, bool is_counted)
{
    static const char *last_stage;
    const bool is_terminal = isatty(STDERR_FILENO);
    const char *library = precision > 0 ? format("precision %d", precision) : "system libm";
    const double left = seconds_left(runs);
    if (is_terminal) {
        const char *time = left >= 100 ? format("; about %.0f min left", left / 60)
                                       : format("; about %.0f s left", ceil(left));
        fprintf(stderr, "fastm: %s, %s%s\r", stage, library, left >= 0 ? time : "");
        fflush(stderr);
    } else if (is_counted || stage != last_stage) {
        note("%s", is_counted ? format("%s, %s", stage, library) : stage);
    }
    last_stage = stage;
    const double started = monotonic_seconds();
    const struct trial trial = run_trial(shims, is_counted);
    runs[is_counted].left--;
    runs[is_counted].done++;
    runs[is_counted].seconds += monotonic_seconds() - started;
    if (is_terminal) {
        fprintf(stderr, "%79s\r", "");
        fflush(stderr);
    }
    return trial;
}
