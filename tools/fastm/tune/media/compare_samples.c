#include "compare_samples.h"

#include "../../../common/buffer.h"
#include "../../../common/count_of.h"
#include "../../../common/message.h"
#include "../../launch/temporary_files.h"
#include "decoder.h"

#include <fcntl.h>
#include <math.h>
#include <unistd.h>

/* Each lies near the noise of rounding to 16 bits of sound or 8 bits of colour. */
static const double default_snr[] = {[SOUND] = 90, [PICTURE] = 50};

enum { MAX_CHANNELS = 1024, MAX_BLOCK = 1 << 24 };

/* Channels are kept apart, since a loud one or an opaque alpha would drown the others' noise. */
struct energies {
    long double signal[MAX_CHANNELS];
    long double noise[MAX_CHANNELS];
};

const char *sample_format_list(void)
{
    static char list[80];
    snprintf(list, sizeof list, "PNM, %s, %s", png_format.read_block ? "PNG" : "no PNG (libpng)",
             sound_format.read_block ? "sound" : "no sound (libsndfile)");
    return list;
}

bool reserve_samples(struct decoder *decoder)
{
    size_t count = decoder->shape.count;
    if (count == 0 || count > MAX_BLOCK || decoder->shape.channels > MAX_CHANNELS) {
        return false;
    }
    decoder->samples = allocated(realloc(decoder->samples, count * sizeof *decoder->samples));
    return true;
}

void add_other_bytes(struct decoder *decoder, const void *bytes, size_t size)
{
    for (const unsigned char *byte = bytes; size > 0; size--) {
        /* FNV-1a, with 1 added so that zeros at the start count. */
        decoder->other_bytes = (decoder->other_bytes ^ (*byte++ + 1U)) * 0x100000001b3;
    }
}

static const struct sample_format *format_of(int file)
{
    static const struct sample_format *const formats[] = {&sound_format, &png_format, &pnm_format};
    char start[SIGNATURE_SIZE] = "";
    read_at(file, start, sizeof start, 0);
    for (size_t i = 0; i < COUNT_OF(formats); i++) {
        if (formats[i]->has_signature(start)) {
            return formats[i];
        }
    }
    return NULL;
}

bool starts_like_sound(int file)
{
    return format_of(file) == &sound_format;
}

static struct decoder open_decoder(int file)
{
    int copy = fcntl(file, F_DUPFD_CLOEXEC, 0);
    FILE *stream = copy >= 0 && lseek(copy, 0, SEEK_SET) == 0 ? fdopen(copy, "r") : NULL;
    if (!stream) {
        fail_system("cannot read the command's output");
    }
    return (struct decoder){.stream = stream};
}

static void close_decoder(const struct sample_format *format, struct decoder *decoder)
{
    if (decoder->state) {
        format->free_state(decoder->state);
    }
    free(decoder->samples);
    fclose(decoder->stream);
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
static bool measure(const struct sample_format *format, struct decoder *wanted, struct decoder *got,
                    struct noise *noise, const char **obstacle)
{
    struct energies energies = {0};
    do {
        if (!format->read_block(wanted)) {
            return false;
        }
        if (*obstacle) {
            continue;
        }
        if (!format->read_block(got)) {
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

bool compare_samples(int reference, int candidate, double snr, struct comparison *result)
{
    const struct sample_format *format = format_of(reference);
    if (!format) {
        return false;
    }
    if (!format->read_block) {
        result->remark = format->if_absent;
        return true;
    }
    struct decoder wanted = open_decoder(reference);
    struct decoder got = open_decoder(candidate);
    struct noise noise = {.required_snr = snr >= 0 ? snr : default_snr[format->medium]};
    const char *obstacle = NULL;
    bool is_decoded = measure(format, &wanted, &got, &noise, &obstacle);
    close_decoder(format, &wanted);
    close_decoder(format, &got);

    if (wanted.refusal || got.refusal) {
        result->remark = wanted.refusal ? wanted.refusal : got.refusal;
    } else if (!is_decoded) {
        result->remark = "it starts like sound or a picture, but cannot be read as one";
    } else if (obstacle) {
        result->remark = obstacle;
    } else if (wanted.other_bytes != got.other_bytes) {
        result->remark = "it differs outside its samples, in metadata or in output that follows";
    } else {
        *result = (struct comparison){
            .likeness = noise.snr >= noise.required_snr ? WITHIN_TOLERANCE : OUTSIDE_TOLERANCE,
            .deviation = pow(10, -noise.snr / 20),
            .medium = format->medium,
            .noise = noise};
    }
    return is_decoded || wanted.refusal;
}
