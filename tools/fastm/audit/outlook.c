#include "audit.h"

/* A shorter run gives too few looks, and is mostly the start of the process. */
static const double shortest_seconds = 0.03;
/* libfastm saves about half of a function's time, and tune cannot see a gain below 3%. */
static const double smallest_share = 0.05;
/* glibc's other extra functions are about as fast as ours: see docs/performance.md. */
static const bool is_clearly_faster[FUNCTION_COUNT] = {
    [FUNCTION_expm1] = true, [FUNCTION_log10] = true, [FUNCTION_log1p] = true,
    [FUNCTION_sinh] = true,  [FUNCTION_cosh] = true,  [FUNCTION_tanh] = true,
    [FUNCTION_fmod] = true,  [FUNCTION_hypot] = true, [FUNCTION_cbrt] = true};

double share_of_place(const struct audit *audit, uint32_t place)
{
    const bool is_known = !audit->ending.stopped && !audit->profile.has_missed_calls &&
                          audit->profile.cpu_seconds >= shortest_seconds;
    return is_known ? audit->profile.shares[place] : (double)NAN;
}

double share_of_family(const struct audit *audit, enum family family)
{
    double share = 0;
    for (uint32_t place = 0; place < RECORD_COUNT; place++) {
        share += facts_at(place)->family == family ? share_of_place(audit, place) : 0;
    }
    return share;
}

double best_speed_up(double share)
{
    return 1 / fabs(1 - share);
}

/* Time in libm that looks like a chance for libfastm, and is none. */
static const char *describe_other_functions(const struct audit *audit)
{
    uint32_t costliest = place_of(DOUBLE, FUNCTION_cexp);
    for (uint32_t place = 0; place < RECORD_COUNT; place++) {
        if (facts_at(place)->family == FAMILY_OTHER &&
            share_of_place(audit, place) > share_of_place(audit, costliest)) {
            costliest = place;
        }
    }
    const double share = share_of_family(audit, FAMILY_OTHER);
    return share < smallest_share
               ? ""
               : format(
                     "%.0f%% of the CPU time is in functions of libm that libfastm cannot reach, "
                     "chiefly %s. ",
                     100 * share, name_of_place(costliest));
}

const char *next_step(const struct audit *audit)
{
    const double trig = share_of_family(audit, FAMILY_TRIG);
    const double extra = share_of_family(audit, FAMILY_EXTRA);
    if (audit->ending.stopped) {
        return "The gain is not known: let every process of the command end, and audit it again.";
    }
    if (audit->profile.cpu_seconds < shortest_seconds) {
        return "The run was too short to time: audit it on input that takes half a second or more.";
    }
    if (isnan(trig)) {
        return "The machine was too busy to time the calls: audit it again when it is quieter.";
    }
    double faster = 0;
    for (uint32_t place = 0; place < RECORD_COUNT; place++) {
        faster += is_clearly_faster[place % FUNCTION_COUNT] ? share_of_place(audit, place) : 0;
    }
    const char *step =
        trig >= smallest_share ? ": try 'fastm tune' next." : ": look elsewhere for speed.";
    if (faster >= smallest_share || (trig < smallest_share && trig + faster >= smallest_share)) {
        step = format(", or %.2fx with --extra: try 'fastm tune --extra' next.",
                      best_speed_up(trig + extra));
    } else if (extra >= smallest_share) {
        step = format(
            "%s The extra functions that it calls are about as fast in the system's libm.", step);
    }
    return format("%sTrigonometry takes %.0f%% of the CPU time and the extra functions %.0f%%, so "
                  "%s can gain at most %.2fx%s",
                  describe_other_functions(audit), 100 * trig, 100 * extra,
                  audit->totals->has_met_libfastm
                      ? "a lower precision of the libfastm that it already uses"
                      : "libfastm",
                  best_speed_up(trig), step);
}
