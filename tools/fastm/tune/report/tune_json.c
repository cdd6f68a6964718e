#include "../../../common/json.h"
#include "tuning.h"

#include <math.h>

/* Writes an object on one line, or with a line for each key if it has an indent. */
struct object {
    FILE *stream;
    int indent;
    bool has_keys;
};

static FILE *key(struct object *object, const char *name)
{
    fputs(object->has_keys ? "," : "{", object->stream);
    if (object->indent > 0) {
        fprintf(object->stream, "\n%*s", object->indent, "");
    } else if (object->has_keys) {
        fputc(' ', object->stream);
    }
    fprintf(object->stream, "\"%s\": ", name);
    object->has_keys = true;
    return object->stream;
}

static void close_object(const struct object *object)
{
    if (object->indent > 0) {
        fprintf(object->stream, "\n%*s", object->indent - 2, "");
    }
    fputc('}', object->stream);
}

static void number_if(struct object *object, const char *name, bool is_known, double value)
{
    print_json_number(key(object, name), is_known ? value : (double)NAN);
}

static void print_noise(FILE *stream, const struct comparison *comparison)
{
    const struct noise *noise = &comparison->noise;
    struct object object = {stream, 0, false};
    print_json_string(key(&object, "kind"), comparison->medium == SOUND ? "sound" : "picture");
    print_json_number(key(&object, "count"), (double)noise->samples);
    print_json_number(key(&object, "differing"), (double)noise->differing);
    print_json_number(key(&object, "snr"), noise->snr);
    print_json_number(key(&object, "required_snr"), noise->required_snr);
    print_json_number(key(&object, "largest_difference"), noise->largest);
    print_json_string(key(&object, "unit"), noise->is_in_steps ? "steps" : "full scale");
    close_object(&object);
}

static void print_output(FILE *stream, const struct tuning *tuning, const struct series *series,
                         size_t output)
{
    const struct comparison *comparison = &series->comparisons[output];
    bool has_samples = comparison->medium != TEXT_OR_BYTES;
    struct object object = {stream, 6, false};
    print_json_string(key(&object, "name"), tuning->outputs[output].name);
    print_json_string(key(&object, "verdict"), verdict_on_output(comparison));
    print_json_string(key(&object, "detail"), passes(comparison) && !has_samples
                                                  ? NULL
                                                  : describe_output(tuning, series, output));
    number_if(&object, "deviation", comparison->likeness <= OUTSIDE_TOLERANCE,
              comparison->deviation);
    print_json_number(key(&object, "passed_by_absolute"), (double)comparison->passed_near_zero);
    fputs("null", key(&object, "assumed_numbers")); /* Readers of earlier reports expect it. */
    key(&object, "samples");
    if (has_samples) {
        print_noise(stream, comparison);
    } else {
        fputs("null", stream);
    }
    close_object(&object);
}

static void print_series(FILE *stream, const struct tuning *tuning, const struct series *series)
{
    bool has_ended = has_succeeded(&series->last);
    struct object object = {stream, 4, false};
    number_if(&object, "precision", series->precision > 0, series->precision);
    print_json_string(key(&object, "verdict"), verdict_on(tuning, series));
    fputs(tuning->has_output && is_within_tolerance(tuning, series) ? "true" : "false",
          key(&object, "passes"));
    print_json_string(key(&object, "failure"), has_ended ? NULL : describe_failure(&series->last));
    number_if(&object, "seconds", has_ended, median_seconds(&series->elapsed));
    number_if(&object, "cpu_seconds", has_ended, median_seconds(&series->timings));
    number_if(&object, "spread", has_ended, spread_of(&series->timings));
    struct gain gain = gain_over(&tuning->system.timings, &series->timings);
    bool is_bounded = has_ended && series->precision > 0 && isfinite(gain.highest);
    number_if(&object, "speed_up", has_ended, gain.speed_up);
    number_if(&object, "lowest_speed_up", is_bounded, gain.lowest);
    number_if(&object, "highest_speed_up", is_bounded, gain.highest);
    print_json_number(key(&object, "calls"), (double)series->calls);
    fputc('[', key(&object, "outputs"));
    for (size_t i = 0; has_ended && i < tuning->output_count; i++) {
        fputs(i > 0 ? ", " : "", stream);
        print_output(stream, tuning, series, i);
    }
    fputc(']', stream);
    close_object(&object);
}

void print_tuning_json(FILE *stream, const struct tuning *tuning,
                       const struct conclusion *conclusion)
{
    static char *const no_files[] = {NULL};
    static const char *const speeds[] = {
        [INCONCLUSIVE] = "inconclusive", [NO_GAIN] = "no gain", [FASTER] = "faster"};
    const struct tolerance *tolerance = &tuning->tolerance;
    struct object object = {stream, 2, false};
    print_json_strings(key(&object, "command"), tuning->arguments);
    print_json_number(key(&object, "tolerance"), tolerance->relative);
    number_if(&object, "absolute", tolerance->absolute >= 0, tolerance->absolute);
    fputs(tuning->has_extra ? "true" : "false", key(&object, "extra"));
    print_json_string(key(&object, "reference"),
                      tuning->is_reference_libfastm ? "libfastm" : "system");
    print_json_string(key(&object, "speed"),
                      conclusion->lowest_safe > 0 ? speeds[conclusion->speed] : NULL);
    number_if(&object, "recommended", conclusion->recommended > 0, conclusion->recommended);
    number_if(&object, "lowest_safe", conclusion->lowest_safe > 0, conclusion->lowest_safe);
    print_json_string(key(&object, "advice"), conclusion->advice);
    print_json_strings(key(&object, "not_compared"),
                       tuning->other_files.count > 0 ? tuning->other_files.paths : no_files);
    print_series(key(&object, "system"), tuning, &tuning->system);
    fputc('[', key(&object, "precisions"));
    for (size_t i = 0; i < tuning->count; i++) {
        fputs(i > 0 ? ", " : "", stream);
        print_series(stream, tuning, &tuning->precisions[i]);
    }
    fputc(']', stream);
    close_object(&object);
    fputc('\n', stream);
}
