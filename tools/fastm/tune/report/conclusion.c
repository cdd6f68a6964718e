/* The advice, and all that it rests on. */
#include "../../../common/buffer.h"
#include "../../../common/message.h"
#include "recommend.h"

#include <inttypes.h>
#include <math.h>

/* Few programs print so little that they hide the error of this precision or a lower one. */
enum { HIGHEST_VISIBLE_PRECISION = 5 };

/* The most that any of some precisions needs in order to pass. */
struct grounds {
    bool has_text;
    double required_snr[PICTURE + 1]; /* NaN for a medium that does not occur */
    uint64_t passed_near_zero;
    double largest_near_zero;
    bool has_ambiguity;
};

static struct grounds grounds_from(const struct tuning *tuning, size_t first)
{
    struct grounds grounds = {.required_snr = {(double)NAN, (double)NAN, (double)NAN}};
    for (size_t i = 0; i < tuning->count; i++) {
        for (size_t output = 0; output < tuning->output_count; output++) {
            const struct comparison *found = &tuning->precisions[i].comparisons[output];
            if (found->medium != TEXT_OR_BYTES) {
                grounds.required_snr[found->medium] = found->noise.required_snr;
            } else if (found->likeness != IDENTICAL && found->likeness != BINARY_DIFFERS) {
                grounds.has_text = true;
            }
            grounds.has_ambiguity |= found->likeness == AMBIGUOUS;
            if (i >= first && found->passed_near_zero > grounds.passed_near_zero) {
                grounds.passed_near_zero = found->passed_near_zero;
            }
            if (i >= first) {
                grounds.largest_near_zero =
                    fmax(grounds.largest_near_zero, found->largest_near_zero);
            }
        }
    }
    return grounds;
}

static void print_tolerance(FILE *stream, const struct tuning *tuning,
                            const struct grounds *grounds)
{
    const char *joint = "the tolerance of ";
    if (grounds->has_text ||
        (isnan(grounds->required_snr[SOUND]) && isnan(grounds->required_snr[PICTURE]))) {
        fprintf(stream, "%s%g", joint, tuning->tolerance.relative);
        joint = " and ";
    }
    for (enum medium medium = SOUND; medium <= PICTURE; medium++) {
        if (!isnan(grounds->required_snr[medium])) {
            fprintf(stream, "%s%g dB for %s", joint, grounds->required_snr[medium],
                    medium == SOUND ? "sound" : "pictures");
            joint = " and ";
        }
    }
}

static void print_grounds(FILE *stream, const struct tuning *tuning, const struct grounds *grounds)
{
    if (grounds->passed_near_zero > 0) {
        fprintf(stream,
                " That rests on %s --absolute, which alone passes %" PRIu64
                " number%s, off by up to %.2g.",
                tuning->tolerance.absolute < 0 ? "the default" : "your", grounds->passed_near_zero,
                grounds->passed_near_zero == 1 ? "" : "s", grounds->largest_near_zero);
    }
    if (grounds->has_ambiguity) {
        fputs(" An ambiguous output does not pass; --numbers settles it.", stream);
    }
}

static void print_gain(FILE *stream, const struct tuning *tuning, const struct series *series)
{
    struct gain gain = gain_over(&tuning->system.timings, &series->timings);
    fprintf(stream, "%.2fx, between %.2f and %.2f", gain.speed_up, gain.lowest, gain.highest);
}

static void print_verdict(FILE *stream, const struct tuning *tuning, const struct advice *advice)
{
    if (advice->speed == FASTER) {
        fprintf(stream, "Use precision %d%s (", advice->choice->precision,
                tuning->has_extra ? " with the extra functions" : "");
        print_gain(stream, tuning, advice->choice);
        fputs("): ", stream);
    } else if (advice->speed == INCONCLUSIVE) {
        fputs("Speed is inconclusive: ", stream);
    } else {
        fputs(tuning->is_reference_libfastm ? "Keep the libfastm that it is linked with: "
                                            : "Keep the system's libm: ",
              stream);
    }
}

/* Why the lowest safe precision is not the one to use. */
static void print_reservation(FILE *stream, const struct tuning *tuning,
                              const struct advice *advice)
{
    uint64_t calls = tuning->system.calls;
    if (advice->has_too_few_calls) {
        fprintf(stream, ", but %" PRIu64 " call%s too little of the time to matter", calls,
                calls == 1 ? " takes" : "s take");
    } else if (advice->speed == NO_GAIN) {
        fputs(", but none is measurably faster", stream);
    } else if (tuning->system.timings.count < FEWEST_TELLING_RUNS) {
        fprintf(stream, ", but it takes --runs %d or more to tell a gain from noise",
                FEWEST_TELLING_RUNS);
    } else if (advice->speed == INCONCLUSIVE) {
        fprintf(stream, ", but the gain at %d (", advice->choice->precision);
        print_gain(stream, tuning, advice->choice);
        fputs(") is not clear of the noise. Try a longer input, more --runs or a quieter machine",
              stream);
    } else if (advice->choice != advice->lowest_safe) {
        fprintf(stream, ", but none below %d is measurably faster than that",
                advice->choice->precision);
    }
}

static void print_choice(FILE *stream, const struct tuning *tuning, struct conclusion *conclusion)
{
    struct advice advice = recommend(tuning);
    struct grounds grounds =
        grounds_from(tuning, advice.lowest_safe ? (size_t)(advice.lowest_safe - tuning->precisions)
                                                : tuning->count);
    const char *tried = tuning->skips_precisions ? " that were tried" : "";
    print_verdict(stream, tuning, &advice);
    if (advice.lowest_safe) {
        conclusion->lowest_safe = advice.lowest_safe->precision;
        conclusion->recommended = advice.speed == FASTER ? advice.choice->precision : 0;
        conclusion->speed = advice.speed;
        fprintf(stream, "precision %d and all higher ones%s are within ", conclusion->lowest_safe,
                tried);
        print_tolerance(stream, tuning, &grounds);
        print_reservation(stream, tuning, &advice);
    } else {
        fputs("no precision is within ", stream);
        print_tolerance(stream, tuning, &grounds);
        fprintf(stream, " along with all higher ones%s", tried);
    }
    fputc('.', stream);
    print_grounds(stream, tuning, &grounds);
}

/* Where else the results may be. */
static void print_other_outputs(FILE *stream, const struct tuning *tuning)
{
    if (tuning->other_files.count > 0) {
        fputs(" It wrote ", stream);
        print_plainly(stream, name_files(&tuning->other_files));
        fputs(", which --file would compare.", stream);
    } else {
        fputs(" If it writes a file, name that with --file.", stream);
    }
    if (tuning->ignores_errors) {
        fputs(" --stderr compares its error output.", stream);
    }
}

static void print_advice(FILE *stream, const struct tuning *tuning, struct conclusion *conclusion)
{
    const struct series *lowest = &tuning->precisions[0];
    bool is_unmoved =
        has_succeeded(&lowest->last) && worst_comparison(tuning, lowest)->likeness == IDENTICAL;
    bool has_other_files = tuning->other_files.count > 0;
    if (!tuning->has_output) {
        fputs("No recommendation: the command gave no output to compare.", stream);
        print_other_outputs(stream, tuning);
        return;
    }
    conclusion->has_answer = !is_unmoved || !has_other_files || tuning->has_chosen_outputs;
    if (conclusion->has_answer) {
        print_choice(stream, tuning, conclusion);
    }
    if (is_unmoved && (has_other_files || lowest->precision <= HIGHEST_VISIBLE_PRECISION)) {
        fprintf(stream,
                "%s: the output is identical even at precision %d, after %" PRIu64
                " call%s, so it may not hold the results.",
                conclusion->has_answer ? " Warning" : "No recommendation", lowest->precision,
                lowest->calls, lowest->calls == 1 ? "" : "s");
        print_other_outputs(stream, tuning);
    } else if (has_other_files) {
        fputs(" Not compared: ", stream);
        print_plainly(stream, name_files(&tuning->other_files));
        fputc('.', stream);
    }
    if (!conclusion->has_answer) {
        fputs(" If only standard output matters, add --stdout.", stream);
    }
}

struct conclusion conclude(const struct tuning *tuning)
{
    struct conclusion conclusion = {0};
    size_t size = 0;
    FILE *stream = allocated(open_memstream(&conclusion.advice, &size));
    print_advice(stream, tuning, &conclusion);
    if (tuning->is_reference_libfastm) {
        fputs(" The program is linked with libfastm, so the reference for speed and output is that "
              "library, not the system's libm.",
              stream);
    }
    if (fclose(stream) != 0) {
        fail_system("cannot write the advice");
    }
    return conclusion;
}
