/* Puts the outcome of runs into words. */
#include "../tuning.h"

const struct comparison *worst_comparison(const struct series *series)
{
    const struct comparison *worst = (void *)series->comparisons->data;
    FOR_EACH (const struct comparison, comparison, series->comparisons) {
        worst = is_worse(comparison, worst) ? comparison : worst;
    }
    return worst;
}

bool is_within_tolerance(const struct series *series)
{
    return !series->failure && passes(worst_comparison(series));
}

bool has_deviation(const struct comparison *comparison)
{
    return comparison->likeness <= OUTSIDE_TOLERANCE && comparison->medium != JUDGED;
}

const char *verdict_on_output(const struct comparison *comparison)
{
    static const char *const words[] = {
        [IDENTICAL] = "identical",          [WITHIN_TOLERANCE] = "within tolerance",
        [AMBIGUOUS] = "ambiguous",          [OUTSIDE_TOLERANCE] = "too far",
        [TEXT_DIFFERS] = "text differs",    [UNKNOWN_FORMAT] = "binary differs",
        [BINARY_DIFFERS] = "binary differs"};
    return words[comparison->likeness];
}

const char *verdict_on(const struct tuning *tuning, const struct series *series)
{
    if (series->failure) {
        return series->was_stopped ? "stopped" : "failed";
    }
    const struct comparison *worst = worst_comparison(series);
    if (worst->likeness == IDENTICAL && !tuning->has_output) {
        return "none";
    }
    return worst->likeness == IDENTICAL && series->precision == 0 ? "reference"
                                                                  : verdict_on_output(worst);
}

static const char *describe_noise(const struct noise *noise)
{
    if (noise->differing == 0) {
        return "the same samples in other bytes";
    }
    return format("%.1f dB; %" PRIu64 " of %" PRIu64 " samples differ, by up to %s", noise->snr,
                  noise->differing, noise->samples,
                  noise->is_in_steps
                      ? format("%.10g step%s", noise->largest, plural((uint64_t)noise->largest))
                      : format("%.2g of full scale", noise->largest));
}

const char *describe_output(const struct tuning *tuning, const struct series *series,
                            const struct comparison *comparison)
{
    const char *text = verdict_on_output(comparison);
    if (comparison->medium >= SOUND) {
        text = describe_noise(&comparison->noise);
    } else if (passes(comparison)) {
        return NULL;
    } else if (comparison->likeness >= UNKNOWN_FORMAT) {
        text = format("%s at byte %" PRIu64, text, comparison->place);
    } else if (comparison->medium != JUDGED) {
        text = format("%s, line %" PRIu64 ": %s for %s", text, comparison->place, comparison->got,
                      comparison->wanted);
    }
    const char *name =
        tuning->outputs[comparison - (struct comparison *)(void *)series->comparisons->data];
    text = tuning->outputs[1] ? format("%s: %s", name, text) : text;
    return comparison->remark ? format("%s; %s", text, comparison->remark) : text;
}
