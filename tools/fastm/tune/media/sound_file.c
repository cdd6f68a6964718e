/* Sound, through libsndfile. */
#include "decoder.h"

#include <sndfile.h>

enum { FRAMES_IN_BLOCK = 4096 };

struct sound {
    SNDFILE *file;
    sf_count_t frames_left;
    size_t read_start; /* of what it has read since the header */
    size_t read_end;
};

static double steps_of(int encoding)
{
    static const double steps[] = {[SF_FORMAT_PCM_S8] = 0x1p7,
                                   [SF_FORMAT_PCM_U8] = 0x1p7,
                                   [SF_FORMAT_PCM_16] = 0x1p15,
                                   [SF_FORMAT_PCM_24] = 0x1p23,
                                   [SF_FORMAT_PCM_32] = 0x1p31};
    return encoding < (int)COUNT_OF(steps) ? steps[encoding] : 0;
}

static sf_count_t length_of(void *decoder)
{
    return (sf_count_t)((struct decoder *)decoder)->file.size;
}

static sf_count_t place_in(void *decoder)
{
    return (sf_count_t)((struct decoder *)decoder)->place;
}

static sf_count_t seek_in(sf_count_t offset, int whence, void *decoder)
{
    const sf_count_t bases[] = {[SEEK_CUR] = place_in(decoder), [SEEK_END] = length_of(decoder)};
    if (__builtin_add_overflow(bases[whence], offset, &offset) || offset < 0) {
        return -1;
    }
    ((struct decoder *)decoder)->place = (size_t)offset;
    return offset;
}

static sf_count_t read_from(void *data, sf_count_t size, void *context)
{
    struct decoder *decoder = context;
    struct sound *sound = decoder->state;
    sound->read_start = sound->read_end == 0 ? decoder->place : sound->read_start;
    size = (sf_count_t)read_bytes(decoder, data, (size_t)size);
    sound->read_end = decoder->place;
    return size;
}

static bool open_sound(struct decoder *decoder, struct sound *sound)
{
    static SF_VIRTUAL_IO access = {length_of, seek_in, read_from, NULL, place_in};
    SF_INFO info = {0};
    SNDFILE *file = sf_open_virtual(&access, SFM_READ, &info, decoder);
    *sound = (struct sound){.file = file, .frames_left = info.frames};
    decoder->shape =
        (struct block_shape){FRAMES_IN_BLOCK * (size_t)info.channels, (size_t)info.channels,
                             (size_t)info.samplerate, steps_of(info.format & SF_FORMAT_SUBMASK)};
    /* A decoder of blocks has read the first with the header, and now does so again. */
    if (file && info.seekable && decoder->shape.steps == 0) {
        sf_seek(file, 0, SEEK_SET);
    }
    return file && reserve_samples(decoder);
}

static bool read_block(struct decoder *decoder)
{
    struct sound *sound = decoder->state;
    if (!sound->file && !open_sound(decoder, sound)) {
        return false;
    }
    /* Asked for more frames than there are, libsndfile would read past them. */
    const sf_count_t frames =
        sf_readf_double(sound->file, decoder->samples, MIN(sound->frames_left, FRAMES_IN_BLOCK));
    sound->frames_left -= frames;
    decoder->shape.count = (size_t)frames * decoder->shape.channels;
    return sf_error(sound->file) == SF_ERR_NO_ERROR &&
           (frames > 0 || read_container(decoder, sound->read_start, sound->read_end));
}

static void close_sound(void *sound)
{
    sf_close(((struct sound *)sound)->file);
}

/* libsndfile itself would also take raw samples that start like a frame of MP3. */
const struct sample_format sound_format = {SOUND,
                                           "(?s)^(riff|fLaC|OggS|\\.snd|caff|.{8}(WAVE|AIF))",
                                           sizeof(struct sound), read_block, close_sound};
