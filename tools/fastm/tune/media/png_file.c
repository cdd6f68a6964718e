/* One PNG or several in a row, through libpng. A block is a row, always in RGBA, since a writer may
 * choose a palette or grey by what the picture holds. */
#include "decoder.h"

#include <png.h>

enum { CHANNELS = 4 };

struct picture {
    png_structp png;
    png_infop info;
    size_t next_row;
};

static void leave_silently(png_structp png, png_const_charp message)
{
    (void)message;
    png_longjmp(png, 1);
}

static void ignore_warning(png_structp png, png_const_charp message)
{
    (void)png, (void)message;
}

static void read_from(png_structp png, png_bytep data, size_t size)
{
    if (read_bytes(png_get_io_ptr(png), data, size) < size) {
        png_longjmp(png, 1);
    }
}

/* Gets every chunk that does not make up the pixels. Below zero is an error. */
static int read_other_chunk(png_structp png, png_unknown_chunkp chunk)
{
    struct decoder *decoder = png_get_user_chunk_ptr(png);
    if (memcmp(chunk->name, "fdAT", 4) == 0) {
        decoder->refusal = "the frames of an animated PNG must be identical";
        return -1;
    }
    if (memcmp(chunk->name, "tIME", 4) != 0) {
        g_string_append_len(decoder->other_bytes, (char *)chunk->name, 4);
        g_string_append_len(decoder->other_bytes, (char *)chunk->data, (gssize)chunk->size);
    }
    return 1;
}

static bool read_picture(struct decoder *decoder, struct picture *picture)
{
    png_destroy_read_struct(&picture->png, &picture->info, NULL);
    picture->png =
        png_create_read_struct(PNG_LIBPNG_VER_STRING, NULL, leave_silently, ignore_warning);
    picture->info = png_create_info_struct(picture->png);
    picture->next_row = 0;
    if (setjmp(png_jmpbuf(picture->png))) {
        return false;
    }
    png_set_read_fn(picture->png, decoder, read_from);
    png_set_crc_action(picture->png, PNG_CRC_ERROR_QUIT, PNG_CRC_ERROR_QUIT);
    png_set_benign_errors(picture->png, 0);
    png_set_keep_unknown_chunks(picture->png, PNG_HANDLE_CHUNK_NEVER, NULL, -1);
    png_set_read_user_chunk_fn(picture->png, decoder, read_other_chunk);
    png_set_add_alpha(picture->png, 0xffff, PNG_FILLER_AFTER);
    png_read_png(picture->png, picture->info, PNG_TRANSFORM_EXPAND | PNG_TRANSFORM_GRAY_TO_RGB,
                 NULL);
    decoder->shape = (struct block_shape){
        .count = CHANNELS * (size_t)png_get_image_width(picture->png, picture->info),
        .channels = CHANNELS,
        .extent = png_get_image_height(picture->png, picture->info),
        .steps = png_get_bit_depth(picture->png, picture->info) == 16 ? 0xffff : 0xff};
    return png_get_channels(picture->png, picture->info) == CHANNELS && reserve_samples(decoder);
}

static bool read_block(struct decoder *decoder)
{
    struct picture *picture = decoder->state;
    if (picture->next_row == decoder->shape.extent) {
        if (decoder->place == decoder->file.size) {
            decoder->shape.count = 0;
            return true;
        }
        if (!read_picture(decoder, picture)) {
            return false;
        }
    }
    const unsigned char *row = png_get_rows(picture->png, picture->info)[picture->next_row++];
    double steps = decoder->shape.steps;
    for (size_t i = 0; i < decoder->shape.count; i++) {
        decoder->samples[i] = (steps > 0xff ? row[2 * i] << 8 | row[2 * i + 1] : row[i]) / steps;
    }
    return true;
}

static void close_picture(void *state)
{
    struct picture *picture = state;
    png_destroy_read_struct(&picture->png, &picture->info, NULL);
}

const struct sample_format png_format = {PICTURE, "^\x89PNG\r\n\x1a\n", sizeof(struct picture),
                                         read_block, close_picture};
