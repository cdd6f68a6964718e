/* PBM, PGM and PPM, plain or raw, one picture or several in a row. A block is a row. */
#include "decoder.h"

#include <ctype.h>

enum { MAX_SIDE = 1 << 22, MAX_SAMPLE = 0xffff };

struct picture {
    bool is_plain;
    bool is_bitmap;
    size_t rows_left;
};

static int next_byte(struct decoder *decoder)
{
    return decoder->place < decoder->file.size ? (unsigned char)decoder->file.data[decoder->place++]
                                               : EOF;
}

/* The next byte that is neither white space nor in a comment. */
static int next_visible(struct decoder *decoder)
{
    int c = next_byte(decoder);
    for (bool is_comment = false; c != EOF && (is_comment || c == '#' || isspace(c));) {
        is_comment = c == '#' || (is_comment && c != '\n' && c != '\r');
        g_string_append_len(decoder->other_bytes, &(char){(char)c}, is_comment);
        c = next_byte(decoder);
    }
    return c;
}

/* Also takes the one space that ends the number. Negative on failure. */
static long read_decimal(struct decoder *decoder)
{
    int c = next_visible(decoder);
    long value = isdigit(c) ? 0 : -1;
    for (; isdigit(c) && value <= MAX_SIDE; c = next_byte(decoder)) {
        value = 10 * value + (c - '0');
    }
    if (c == '#') {
        decoder->place--;
    }
    return value <= MAX_SIDE && (c == EOF || c == '#' || isspace(c)) ? value : -1;
}

/* After the P. */
static bool read_header(struct decoder *decoder, struct picture *picture)
{
    int kind = next_byte(decoder) - '1';
    picture->is_plain = kind < 3;
    picture->is_bitmap = kind % 3 == 0;
    long width = read_decimal(decoder);
    long height = read_decimal(decoder);
    long highest = picture->is_bitmap ? 1 : read_decimal(decoder);
    if (kind < 0 || kind > 5 || width < 1 || height < 1 || highest < 1 || highest > MAX_SAMPLE) {
        return false;
    }
    size_t channels = kind % 3 == 2 ? 3 : 1;
    picture->rows_left = (size_t)height;
    decoder->shape =
        (struct block_shape){channels * (size_t)width, channels, (size_t)height, (double)highest};
    return reserve_samples(decoder);
}

/* Negative on failure. `byte` keeps the bits of a raw bitmap between calls. */
static long read_sample(struct decoder *decoder, size_t column, int *byte)
{
    const struct picture *picture = decoder->state;
    if (picture->is_plain) {
        return picture->is_bitmap ? next_visible(decoder) - '0' : read_decimal(decoder);
    }
    if (!picture->is_bitmap || column % 8 == 0) {
        *byte = next_byte(decoder);
    }
    if (*byte == EOF) {
        return -1;
    }
    if (picture->is_bitmap) {
        return *byte >> (7 - column % 8) & 1;
    }
    if (decoder->shape.steps <= 0xff) {
        return *byte;
    }
    int low = next_byte(decoder);
    return low == EOF ? -1 : *byte << 8 | low;
}

static bool read_block(struct decoder *decoder)
{
    struct picture *picture = decoder->state;
    if (picture->rows_left == 0) {
        int first = next_visible(decoder);
        if (first == EOF) {
            decoder->shape.count = 0;
            return true;
        }
        if (first != 'P' || !read_header(decoder, picture)) {
            return false;
        }
    }
    picture->rows_left--;
    int byte = 0;
    for (size_t i = 0; i < decoder->shape.count; i++) {
        /* Programs that scale by 256 write one more than the header allows, and viewers take it. */
        long sample = read_sample(decoder, i, &byte);
        if (sample < 0 || (picture->is_bitmap && sample > 1)) {
            return false;
        }
        decoder->samples[i] = (double)sample / decoder->shape.steps;
    }
    return true;
}

const struct sample_format pnm_format = {PICTURE, "^P[1-6][\\s#]", sizeof(struct picture),
                                         read_block, NULL};
