#include "../tuning.h"

static json_t *number_if(bool is_known, double value)
{
    return is_known ? number_value(value) : json_null();
}

static json_t *noise_as_json(const struct comparison *comparison)
{
    const struct noise *noise = &comparison->noise;
    json_t *object = json_object();
    put(object, "kind", text_value(comparison->medium == SOUND ? "sound" : "picture"));
    put(object, "count", number_value((double)noise->samples));
    put(object, "differing", number_value((double)noise->differing));
    put(object, "snr", number_value(noise->snr));
    put(object, "required_snr", number_value(noise->required_snr));
    put(object, "largest_difference", number_value(noise->largest));
    put(object, "unit", text_value(noise->is_in_steps ? "steps" : "full scale"));
    return object;
}

static json_t *outputs_as_json(const struct tuning *tuning, const struct series *series)
{
    json_t *array = json_array();
    FOR_EACH (const struct comparison, comparison, series->comparisons) {
        json_t *object = json_object();
        put(object, "name", text_value(tuning->outputs[json_array_size(array)]));
        put(object, "verdict", text_value(verdict_on_output(comparison)));
        put(object, "detail", text_value(describe_output(tuning, series, comparison)));
        put(object, "deviation", number_if(has_deviation(comparison), comparison->deviation));
        put(object, "passed_by_absolute", number_value((double)comparison->passed_near_zero));
        put(object, "samples",
            comparison->medium >= SOUND ? noise_as_json(comparison) : json_null());
        json_array_append_new(array, object);
    }
    return array;
}

static json_t *series_as_json(const struct tuning *tuning, const struct series *series)
{
    const bool has_ended = !series->failure;
    const struct gain gain = gain_over(&tuning->series->timings, &series->timings);
    const bool is_bounded = has_ended && series->precision > 0 && isfinite(gain.highest);
    json_t *object = json_object();
    put(object, "precision", number_if(series->precision > 0, series->precision));
    put(object, "verdict", text_value(verdict_on(tuning, series)));
    put(object, "passes", json_boolean(tuning->has_output && is_within_tolerance(series)));
    put(object, "failure", text_value(series->failure));
    put(object, "seconds", number_if(has_ended, median_seconds(&series->elapsed)));
    put(object, "cpu_seconds", number_if(has_ended, median_seconds(&series->timings)));
    put(object, "spread", number_if(has_ended, spread_of(&series->timings)));
    put(object, "speed_up", number_if(has_ended, gain.speed_up));
    put(object, "lowest_speed_up", number_if(is_bounded, gain.lowest));
    put(object, "highest_speed_up", number_if(is_bounded, gain.highest));
    put(object, "calls", number_value((double)series->calls));
    put(object, "outputs", has_ended ? outputs_as_json(tuning, series) : json_array());
    return object;
}

json_t *tuning_as_json(const struct tuning *tuning, const struct advice *advice)
{
    static const char *const speeds[] = {
        [INCONCLUSIVE] = "inconclusive", [NO_GAIN] = "no gain", [FASTER] = "faster"};
    const struct tolerance *tolerance = &tuning->settings.tolerance;
    const struct series *safe = advice->lowest_safe;
    json_t *precisions = json_array();
    for (size_t i = 1; i <= tuning->count; i++) {
        json_array_append_new(precisions, series_as_json(tuning, &tuning->series[i]));
    }
    json_t *object = json_object();
    put(object, "command", texts_value(tuning->arguments));
    put(object, "tolerance", number_if(!tolerance->judge, tolerance->relative));
    put(object, "absolute", number_if(tolerance->absolute >= 0, tolerance->absolute));
    put(object, "compare", text_value(tolerance->judge));
    put(object, "extra", json_boolean(tuning->settings.has_extra));
    put(object, "reference", text_value(tuning->is_reference_libfastm ? "libfastm" : "system"));
    put(object, "speed", text_value(safe ? speeds[advice->speed] : NULL));
    put(object, "recommended",
        safe && advice->speed == FASTER ? json_integer(advice->choice->precision) : json_null());
    put(object, "lowest_safe", safe ? json_integer(safe->precision) : json_null());
    put(object, "advice", text_value(advice->text));
    put(object, "not_compared", texts_value(tuning->other_files));
    put(object, "system", series_as_json(tuning, tuning->series));
    put(object, "precisions", precisions);
    return object;
}
