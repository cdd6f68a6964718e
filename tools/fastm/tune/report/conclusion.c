/* The advice, and all that it rests on. */
#include "../tuning.h"

/* Few programs print so little that they hide the error of this precision or a lower one. */
enum { HIGHEST_VISIBLE_PRECISION = 5 };

/* What the comparisons at all precisions have met. */
struct grounds {
    bool has_text;
    bool has_ambiguity;
    bool has_unknown_format;
    bool may_be_noise;
    const struct noise *noise[PICTURE + 1]; /* NULL for a medium that does not occur */
    uint64_t passed_near_zero;              /* these two only at the safe ones */
    double largest_near_zero;
};

static struct grounds grounds_of(const struct tuning *tuning, const struct series *lowest_safe)
{
    struct grounds grounds = {0};
    for (const struct series *series = tuning->series; series++ < tuning->series + tuning->count;) {
        FOR_EACH (const struct comparison, found, series->comparisons) {
            grounds.noise[found->medium] = &found->noise;
            grounds.has_text |= found->medium == TEXT_OR_BYTES && found->likeness > IDENTICAL &&
                                found->likeness < UNKNOWN_FORMAT;
            grounds.has_ambiguity |= found->likeness == AMBIGUOUS;
            grounds.has_unknown_format |= found->likeness == UNKNOWN_FORMAT;
            grounds.may_be_noise |= found->may_be_noise;
            if (lowest_safe && series >= lowest_safe) {
                grounds.passed_near_zero = MAX(grounds.passed_near_zero, found->passed_near_zero);
                grounds.largest_near_zero =
                    fmax(grounds.largest_near_zero, found->largest_near_zero);
            }
        }
    }
    return grounds;
}

static const char *describe_standard(const struct tuning *tuning, const struct grounds *grounds)
{
    const struct tolerance *tolerance = &tuning->settings.tolerance;
    const char *limits = grounds->has_text ? format("%g", tolerance->relative) : NULL;
    for (enum medium medium = SOUND; medium <= PICTURE; medium++) {
        if (grounds->noise[medium]) {
            limits = format("%s%s%g dB for %s", limits ? limits : "", limits ? " and " : "",
                            grounds->noise[medium]->required_snr,
                            medium == SOUND ? "sound" : "pictures");
        }
    }
    if (tolerance->judge) {
        return format("accepted by %s", tolerance->judge);
    }
    if (!limits && grounds->has_unknown_format) {
        return "identical";
    }
    return format("within the tolerance of %s",
                  limits ? limits : format("%g", tolerance->relative));
}

static const char *describe_gain(const struct tuning *tuning, const struct series *series)
{
    const struct gain gain = gain_over(&tuning->series->timings, &series->timings);
    return format("%.2fx, between %.2f and %.2f", gain.speed_up, gain.lowest, gain.highest);
}

static const char *describe_verdict(const struct tuning *tuning, const struct advice *advice)
{
    if (advice->speed == FASTER) {
        return format("Use precision %d%s (%s)", advice->choice->precision,
                      tuning->settings.has_extra ? " with the extra functions" : "",
                      describe_gain(tuning, advice->choice));
    }
    if (advice->speed == INCONCLUSIVE) {
        return "Speed is inconclusive";
    }
    return tuning->is_reference_libfastm ? "Keep the libfastm that it is linked with"
                                         : "Keep the system's libm";
}

/* Why the lowest safe precision is not the one to use. */
static const char *describe_reservation(const struct tuning *tuning, const struct advice *advice)
{
    const uint64_t calls = tuning->series->calls;
    if (advice->has_too_few_calls) {
        return format(", but %" PRIu64 " call%s too little of the time to matter", calls,
                      calls == 1 ? " takes" : "s take");
    }
    if (advice->speed == NO_GAIN) {
        return ", but none is measurably faster";
    }
    if (tuning->series->timings.count < FEWEST_TELLING_RUNS) {
        return format(", but it takes --runs %d or more to tell a gain from noise",
                      FEWEST_TELLING_RUNS);
    }
    if (advice->speed == INCONCLUSIVE) {
        return format(
            ", but the gain at %d (%s) is not clear of the noise. Try a longer input, more "
            "--runs or a quieter machine",
            advice->choice->precision, describe_gain(tuning, advice->choice));
    }
    return advice->choice == advice->lowest_safe
               ? ""
               : format(", but none below %d is measurably faster than that",
                        advice->choice->precision);
}

static void add_choice(GString *text, const struct tuning *tuning, struct advice *advice)
{
    *advice = recommend(tuning);
    const struct grounds grounds = grounds_of(tuning, advice->lowest_safe);
    const char *tried = tuning->skips_precisions ? " that were tried" : "";
    advice->has_answer =
        advice->lowest_safe ||
        worst_comparison(&tuning->series[tuning->count])->likeness != UNKNOWN_FORMAT;
    if (advice->lowest_safe) {
        g_string_printf(text, "%s: precision %d and all higher ones%s are %s%s.",
                        describe_verdict(tuning, advice), advice->lowest_safe->precision, tried,
                        describe_standard(tuning, &grounds), describe_reservation(tuning, advice));
    } else if (advice->has_answer) {
        g_string_printf(text, "%s: no precision is %s along with all higher ones%s.",
                        describe_verdict(tuning, advice), describe_standard(tuning, &grounds),
                        tried);
    } else {
        g_string_assign(text, "No recommendation.");
    }
    if (grounds.passed_near_zero > 0) {
        g_string_append_printf(text,
                               " That rests on your --absolute, which alone passes %" PRIu64
                               " number%s, off by up to %.2g.",
                               grounds.passed_near_zero, plural(grounds.passed_near_zero),
                               grounds.largest_near_zero);
    }
    g_string_append(text, grounds.may_be_noise
                              ? " Some numbers fail near zero; --absolute allows for noise there."
                              : "");
    g_string_append(text, grounds.has_ambiguity
                              ? " An ambiguous output does not pass; --numbers settles it."
                              : "");
    g_string_append(text, grounds.has_unknown_format
                              ? " It could not compare output whose format it does not know; "
                                "--compare names a program that can."
                              : "");
}

/* Where else the results may be. */
static const char *describe_other_outputs(const struct tuning *tuning)
{
    return format("%s%s",
                  *tuning->other_files ? format(" It wrote %s, which --file would compare.",
                                                name_files(tuning->other_files))
                                       : " If it writes a file, name that with --file.",
                  tuning->ignores_errors ? " --stderr compares its error output." : "");
}

struct advice conclude(const struct tuning *tuning)
{
    struct advice advice = {0};
    GString *text = lasting(g_string_new(""));
    const struct series *lowest = &tuning->series[1];
    const bool is_unmoved = !lowest->failure && worst_comparison(lowest)->likeness == IDENTICAL;
    const bool has_other_files = *tuning->other_files;
    const bool is_blind = is_unmoved && has_other_files && !tuning->settings.names_stdout &&
                          tuning->settings.files->len == 0;
    if (tuning->has_output && !is_blind) {
        add_choice(text, tuning, &advice);
    }
    if (!tuning->has_output) {
        g_string_printf(text, "No recommendation: the command gave no output to compare.%s",
                        describe_other_outputs(tuning));
    } else if (is_unmoved && (has_other_files || lowest->precision <= HIGHEST_VISIBLE_PRECISION)) {
        g_string_append_printf(text,
                               "%s: the output is identical even at precision %d, after %" PRIu64
                               " call%s, so it may not hold the results.%s%s",
                               is_blind ? "No recommendation" : " Warning", lowest->precision,
                               lowest->calls, plural(lowest->calls), describe_other_outputs(tuning),
                               is_blind ? " If only standard output matters, add --stdout." : "");
    } else if (has_other_files) {
        g_string_append_printf(text, " Not compared: %s.", name_files(tuning->other_files));
    }
    if (tuning->is_reference_libfastm) {
        g_string_append(
            text,
            " The program is linked with libfastm, so the reference for speed and output is that "
            "library, not the system's libm.");
    }
    advice.text = text->str;
    return advice;
}
