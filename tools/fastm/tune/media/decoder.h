/* Reads the samples of sound or of pictures, a block at a time. */
#ifndef DECODER_H
#define DECODER_H

#include "../comparison.h"

#include <stdio.h>
#include <stdlib.h>

/* Two files are compared only if each pair of their blocks agrees in all of this. */
struct block_shape {
    size_t count; /* of samples; 0 at the end of the file */
    size_t channels;
    size_t extent; /* the rate of sound, or the height of a picture */
    double steps;  /* in full scale; 0 for samples that are not integers */
};

/* Starts as zeros, with `stream` at the start of the file. */
struct decoder {
    FILE *stream;
    struct block_shape shape;
    double *samples;      /* interleaved, with full scale at 1; from malloc */
    void *state;          /* the format's own */
    uint64_t other_bytes; /* a hash of all that is neither a sample nor follows from the samples */
    const char *refusal;  /* NULL, or why a file that is not damaged cannot be compared */
};

/* The first bytes of a file, then zeros. */
enum { SIGNATURE_SIZE = 16 };

struct sample_format {
    enum medium medium;
    bool (*has_signature)(const char start[SIGNATURE_SIZE]);
    /* False if the file is damaged. NULL in a build without the library. */
    bool (*read_block)(struct decoder *decoder);
    void (*free_state)(void *state);
    const char *if_absent; /* what to tell the user then */
};

extern const struct sample_format sound_format;
extern const struct sample_format png_format;
extern const struct sample_format pnm_format;

/* Makes `samples` hold shape.count. False if no sound file or picture has so long a block. */
bool reserve_samples(struct decoder *decoder);

void add_other_bytes(struct decoder *decoder, const void *bytes, size_t size);

#endif
