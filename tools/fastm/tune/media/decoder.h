/* Reads the samples of sound or of pictures, a block at a time. */
#ifndef DECODER_H
#define DECODER_H

#include "../comparison.h"

/* Two files are compared only if each pair of their blocks agrees in all of this. */
struct block_shape {
    size_t count; /* of samples; 0 at the end of the file */
    size_t channels;
    size_t extent; /* the rate of sound, or the height of a picture */
    double steps;  /* in full scale; 0 for samples that are not integers */
};

struct decoder {
    struct bytes file;
    size_t place;
    struct block_shape shape;
    double *samples;      /* interleaved, with full scale at 1 */
    void *state;          /* the format's own, which starts as zeros */
    GString *other_bytes; /* all that is neither a sample nor follows from the samples */
    const char *refusal;  /* NULL, or why a file that is not damaged cannot be compared */
};

struct sample_format {
    enum medium medium;
    const char *signature; /* a regular expression for the first bytes, with ? for each zero */
    size_t state_size;
    bool (*read_block)(struct decoder *decoder); /* false if the file is damaged */
    void (*close)(void *state);                  /* may be NULL */
};

extern const struct sample_format sound_format, png_format, pnm_format;

/* Makes `samples` hold shape.count. False if no sound file or picture has so long a block. */
bool reserve_samples(struct decoder *decoder);
/* Returns how many there were. */
size_t read_bytes(struct decoder *decoder, void *data, size_t size);

/* Adds the bytes that a sound decoder has passed over to the other bytes, or gives it a refusal and
 * returns false. It read the samples from `start` up to `end`. */
bool read_container(struct decoder *decoder, size_t start, size_t end);

#endif
