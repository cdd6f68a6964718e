/* Sound, through libsndfile. */
#include "../../../common/count_of.h"
#include "decoder.h"

#include <string.h>

/* libsndfile itself would also take raw samples that start like a frame of MP3. */
static bool has_signature(const char start[SIGNATURE_SIZE])
{
    static const char *const marks[] = {"riff", "fLaC", "OggS", ".snd", "caff"};
    bool found = memcmp(start + 8, "WAVE", 4) == 0 || memcmp(start + 8, "AIF", 3) == 0;
    for (size_t i = 0; i < COUNT_OF(marks); i++) {
        found |= memcmp(start, marks[i], 4) == 0;
    }
    return found;
}

#ifdef HAVE_LIBSNDFILE
#include "../../../common/buffer.h"
#include "../../launch/temporary_files.h"
#include "sound_container.h"

#include <sndfile.h>

enum { FRAMES_IN_BLOCK = 4096 };

struct sound {
    FILE *stream;
    SNDFILE *file;
    sf_count_t frames_left;
    struct span read; /* since the header */
};

static double steps_of(int format)
{
    switch (format & SF_FORMAT_SUBMASK) {
    case SF_FORMAT_PCM_S8:
    case SF_FORMAT_PCM_U8:
        return 0x1p7;
    case SF_FORMAT_PCM_16:
        return 0x1p15;
    case SF_FORMAT_PCM_24:
        return 0x1p23;
    case SF_FORMAT_PCM_32:
        return 0x1p31;
    default:
        return 0;
    }
}

/* Given a descriptor, libsndfile would close it on failure, even if told not to. */
static sf_count_t length_of(void *sound)
{
    return size_of_file(fileno(((struct sound *)sound)->stream));
}

static sf_count_t place_in(void *sound)
{
    return ftello(((struct sound *)sound)->stream);
}

static sf_count_t seek_in(sf_count_t offset, int whence, void *sound)
{
    return fseeko(((struct sound *)sound)->stream, offset, whence) == 0 ? place_in(sound) : -1;
}

static sf_count_t read_from(void *data, sf_count_t size, void *context)
{
    struct sound *sound = context;
    if (sound->read.end == 0) {
        sound->read.start = place_in(sound);
    }
    size = (sf_count_t)fread(data, 1, (size_t)size, sound->stream);
    sound->read.end = place_in(sound);
    return size;
}

static bool open_sound(struct decoder *decoder)
{
    static SF_VIRTUAL_IO access = {length_of, seek_in, read_from, NULL, place_in};
    struct sound *sound = decoder->state = allocated(calloc(1, sizeof *sound));
    SF_INFO info = {0};
    sound->stream = decoder->stream;
    sound->file = sf_open_virtual(&access, SFM_READ, &info, sound);
    sound->frames_left = info.frames;
    sound->read = (struct span){0};
    /* A decoder of blocks has read the first with the header, and now does so again. */
    if (sound->file && info.seekable && steps_of(info.format) == 0) {
        sf_seek(sound->file, 0, SEEK_SET);
    }
    decoder->shape =
        (struct block_shape){FRAMES_IN_BLOCK * (size_t)info.channels, (size_t)info.channels,
                             (size_t)info.samplerate, steps_of(info.format)};
    return sound->file && reserve_samples(decoder);
}

static bool read_block(struct decoder *decoder)
{
    if (!decoder->state && !open_sound(decoder)) {
        return false;
    }
    /* Asked for more frames than there are, libsndfile would read past them. */
    struct sound *sound = decoder->state;
    sf_count_t frames = sound->frames_left < FRAMES_IN_BLOCK ? sound->frames_left : FRAMES_IN_BLOCK;
    frames = sf_readf_double(sound->file, decoder->samples, frames);
    sound->frames_left -= frames;
    decoder->shape.count = (size_t)frames * decoder->shape.channels;
    return sf_error(sound->file) == SF_ERR_NO_ERROR &&
           (frames > 0 || read_container(decoder, sound->read));
}

static void free_state(void *state)
{
    struct sound *sound = state;
    if (sound->file) {
        sf_close(sound->file);
    }
    free(sound);
}

const struct sample_format sound_format = {SOUND, has_signature, read_block, free_state, NULL};
#else
const struct sample_format sound_format = {
    SOUND, has_signature, NULL, NULL, "to compare sound by samples, build fastm with libsndfile"};
#endif
