#include "outlook.h"

#include "../../common/buffer.h"

/* A shorter run gives too few looks, and is mostly the start of the process. */
static const double shortest_seconds = 0.05;

/* libfastm saves about half of a function's time, and tune cannot see a gain below 3%. */
static const double smallest_share = 0.05;

double share_of_function(const struct audit *audit, enum type type, enum function function)
{
    bool is_known = audit->is_complete && !audit->profile.has_missed_calls &&
                    audit->profile.cpu_seconds >= shortest_seconds;
    return is_known ? audit->profile.shares[place_of(type, function)] : (double)NAN;
}

double share_of_family(const struct audit *audit, enum family family)
{
    double share = 0;
    for (enum type type = FLOAT; type < TYPE_COUNT; type++) {
        for (enum function function = 0; function < FUNCTION_COUNT; function++) {
            if (facts_of(function)->family == family) {
                share += share_of_function(audit, type, function);
            }
        }
    }
    return share;
}

double best_speed_up(double share)
{
    return 1 / fabs(1 - share);
}

static void print_next_step(FILE *stream, const struct audit *audit)
{
    double trig = share_of_family(audit, FAMILY_TRIG);
    double extra = share_of_family(audit, FAMILY_EXTRA);
    if (!audit->is_complete) {
        fputs("The gain is not known: let every process of the command end, and audit it again.",
              stream);
        return;
    }
    if (audit->profile.cpu_seconds < shortest_seconds) {
        fputs("The run was too short to time: audit it on input that takes half a second or more.",
              stream);
        return;
    }
    if (isnan(trig)) {
        fputs("The machine was too busy to time the calls: audit it again when it is quieter.",
              stream);
        return;
    }
    fprintf(stream, "Trigonometry takes %.0f%% of the CPU time and the extra functions %.0f%%, so ",
            100 * trig, 100 * extra);
    if (audit->totals.has_met_libfastm) {
        fputs("a lower precision of the libfastm that it already uses", stream);
    } else {
        fputs("libfastm", stream);
    }
    fprintf(stream, " can gain at most %.2fx", best_speed_up(trig));
    if (extra >= smallest_share || (trig < smallest_share && trig + extra >= smallest_share)) {
        fprintf(stream, ", or %.2fx with --extra: try 'fastm tune --extra' next.",
                best_speed_up(trig + extra));
    } else if (trig >= smallest_share) {
        fputs(": try 'fastm tune' next.", stream);
    } else {
        fputs(": look elsewhere for speed.", stream);
    }
}

const char *next_step(const struct audit *audit)
{
    static char text[320];
    FILE *stream = allocated(fmemopen(text, sizeof text, "w"));
    print_next_step(stream, audit);
    fclose(stream);
    return text;
}
