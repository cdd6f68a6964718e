#include "decoder.h"

/* Each lies near the noise of rounding to 16 bits of sound or 8 bits of colour. */
static const double default_snr[] = {[SOUND] = 90, [PICTURE] = 50};

enum { MAX_CHANNELS = 1024, MAX_BLOCK = 1 << 24 };

/* Channels are kept apart, since a loud one or an opaque alpha would drown the others' noise. */
struct energies {
    long double signal[MAX_CHANNELS];
    long double noise[MAX_CHANNELS];
};

bool reserve_samples(struct decoder *decoder)
{
    size_t count = decoder->shape.count;
    if (count == 0 || count > MAX_BLOCK || decoder->shape.channels > MAX_CHANNELS) {
        return false;
    }
    decoder->samples = g_renew(double, decoder->samples, count);
    return true;
}

size_t read_bytes(struct decoder *decoder, void *data, size_t size)
{
    const size_t start = MIN(decoder->place, decoder->file.size);
    size = MIN(size, decoder->file.size - start);
    memcpy(data, decoder->file.data + start, size);
    decoder->place += size;
    return size;
}

static const struct sample_format *format_of(struct bytes file)
{
    static const struct sample_format *const formats[] = {&sound_format, &png_format, &pnm_format};
    char start[16] = "";
    for (size_t i = 0; i < MIN(file.size, sizeof start - 1); i++) {
        start[i] = (char)(file.data[i] ? file.data[i] : '?');
    }
    for (size_t i = 0; i < COUNT_OF(formats); i++) {
        if (matches(start, formats[i]->signature)) {
            return formats[i];
        }
    }
    return NULL;
}

bool starts_like_sound(struct bytes file)
{
    return format_of(file) == &sound_format;
}

static struct decoder open_decoder(const struct sample_format *kind, struct bytes file)
{
    return (struct decoder){file, .state = g_malloc0(kind->state_size),
                            .other_bytes = g_string_new("")};
}

static void close_decoder(const struct sample_format *kind, struct decoder *decoder)
{
    if (kind->close) {
        kind->close(decoder->state);
    }
    g_free(decoder->state);
    g_free(decoder->samples);
    g_string_free(decoder->other_bytes, true);
}

static bool have_same_shape(const struct block_shape *a, const struct block_shape *b)
{
    return a->count == b->count && a->channels == b->channels && a->extent == b->extent &&
           a->steps == b->steps;
}

static void add_block(const struct decoder *wanted, const struct decoder *got,
                      struct energies *energies, struct noise *noise)
{
    const struct block_shape *shape = &wanted->shape;
    for (size_t i = 0; i < shape->count; i++) {
        double a = wanted->samples[i];
        double b = got->samples[i];
        if (isfinite(a)) {
            energies->signal[i % shape->channels] += (long double)a * (long double)a;
        }
        if (a != b && !(isnan(a) && isnan(b))) {
            double difference = isnan(a - b) ? HUGE_VAL : fabs(a - b);
            energies->noise[i % shape->channels] +=
                (long double)difference * (long double)difference;
            noise->differing++;
            noise->is_in_steps = shape->steps > 0;
            noise->largest = fmax(
                noise->largest, noise->is_in_steps ? round(difference * shape->steps) : difference);
        }
    }
    noise->samples += shape->count;
}

static double worst_snr(const struct energies *energies)
{
    double worst = HUGE_VAL;
    for (size_t i = 0; i < MAX_CHANNELS; i++) {
        if (energies->noise[i] > 0) {
            worst = fmin(worst, 10 * (double)log10l(energies->signal[i] / energies->noise[i]));
        }
    }
    return worst;
}

/* False if the reference cannot be decoded. Sets *obstacle if the other does not match it. */
static bool measure(const struct sample_format *kind, struct decoder *wanted, struct decoder *got,
                    struct noise *noise, const char **obstacle)
{
    struct energies energies = {0};
    do {
        if (!kind->read_block(wanted)) {
            return false;
        }
        if (*obstacle) {
            continue;
        }
        if (!kind->read_block(got)) {
            *obstacle = "the file is damaged";
        } else if (!have_same_shape(&wanted->shape, &got->shape)) {
            *obstacle = "its length, size or format has changed";
        } else {
            add_block(wanted, got, &energies, noise);
        }
    } while (wanted->shape.count > 0);
    noise->snr = worst_snr(&energies);
    /* A header that was never completed promises no samples, whatever follows it. */
    return noise->samples > 0 || *obstacle;
}

bool compare_samples(struct bytes reference, struct bytes candidate, double snr,
                     struct comparison *result)
{
    const struct sample_format *kind = format_of(reference);
    if (!kind) {
        return false;
    }
    struct decoder wanted = open_decoder(kind, reference);
    struct decoder got = open_decoder(kind, candidate);
    struct noise noise = {.required_snr = snr >= 0 ? snr : default_snr[kind->medium]};
    const char *obstacle = NULL;
    const bool is_decoded = measure(kind, &wanted, &got, &noise, &obstacle);
    if (wanted.refusal || got.refusal) {
        result->remark = wanted.refusal ? wanted.refusal : got.refusal;
    } else if (!is_decoded) {
        result->remark = "it starts like sound or a picture, but cannot be read as one";
    } else if (obstacle || !g_string_equal(wanted.other_bytes, got.other_bytes)) {
        result->likeness = BINARY_DIFFERS;
        result->remark =
            obstacle ? obstacle
                     : "it differs outside its samples, in metadata or in output that follows";
    } else {
        *result = (struct comparison){
            .likeness = noise.snr >= noise.required_snr ? WITHIN_TOLERANCE : OUTSIDE_TOLERANCE,
            .deviation = pow(10, -noise.snr / 20),
            .medium = kind->medium,
            .noise = noise};
    }
    close_decoder(kind, &wanted);
    close_decoder(kind, &got);
    return is_decoded || wanted.refusal;
}
