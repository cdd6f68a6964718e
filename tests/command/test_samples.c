/* Sound and pictures. */
#include "unit.h"

#include <png.h>
#include <sndfile.h>
#include <sys/mman.h>

static const struct tolerance defaults = {.snr = NOT_GIVEN};

#define BYTES(text) text, sizeof(text) - 1

static const struct {
    const char *reference;
    size_t reference_size;
    const char *candidate;
    size_t candidate_size;
    enum likeness likeness;
    double largest;
} portable[] = {
    {BYTES("P2 #a\n2 1 999 600 800\n"), BYTES("P2\n#a\n2 1\n999\n600 801\n"), WITHIN_TOLERANCE, 1},
    {BYTES("P2 1 1 9 6\n# sum 1\n"), BYTES("P2 1 1 9 6\n# sum 2\n"), BINARY_DIFFERS, 0},
    {BYTES("P2 2 1 999 600 800\n"), BYTES("P2 2 1 999 600 804\n"), OUTSIDE_TOLERANCE, 4},
    {BYTES("P2 2 1 255 10 32"), BYTES("P5 2 1 255\n\n "), WITHIN_TOLERANCE, 0},
    {BYTES("P5 1 1 65535\n\x80\x00"), BYTES("P5 1 1 65535\n\x7f\xff"), WITHIN_TOLERANCE, 1},
    {BYTES("P1 3 2 101 010"), BYTES("P4 3 2\n\xbf\x40"), WITHIN_TOLERANCE, 0},
    {BYTES("P1 3 2 101 010"), BYTES("P4 3 2\n\xa0\x60"), OUTSIDE_TOLERANCE, 1},
    /* A dark channel beside bright ones, and a dark picture. */
    {BYTES("P3 1 1 9999 9999 9999 2"), BYTES("P3 1 1 9999 9999 9999 3"), OUTSIDE_TOLERANCE, 1},
    {BYTES("P2 1 1 65535 5"), BYTES("P2 1 1 65535 9"), OUTSIDE_TOLERANCE, 4},
    /* The second of two frames. */
    {BYTES("P5 1 1 255\naP5 1 1 255\na"), BYTES("P5 1 1 255\naP5 1 1 255\nz"), OUTSIDE_TOLERANCE,
     25},
    {BYTES("P5 2 1 255\nab"), BYTES("P5 1 2 255\nab"), BINARY_DIFFERS, 0},
    {BYTES("P5 2 1 255\nab"), BYTES("P5 2 1 255\na"), BINARY_DIFFERS, 0},
    {BYTES("P5 1 1 255\n\1 sum 1"), BYTES("P5 1 1 255\n\1 sum 2"), UNKNOWN_FORMAT, 0},
    {BYTES("P1 0.5 0.25\n"), BYTES("P1 0.50 0.25\n"), WITHIN_TOLERANCE, 0},
};

START_TEST(portable_maps)
{
    struct comparison result =
        compare_buffers(portable[_i].reference, portable[_i].reference_size, portable[_i].candidate,
                        portable[_i].candidate_size, defaults);
    ck_assert_int_eq(result.likeness, portable[_i].likeness);
    ck_assert(result.noise.largest == portable[_i].largest);
}

static int new_file(void)
{
    return memfd_create("output", 0);
}

static struct bytes bytes_of(int file)
{
    return read_file(format("/proc/self/fd/%d", file));
}

static void append(int file, const void *data, size_t size)
{
    ck_assert(write_at(file, data, size, (off_t)bytes_of(file).size));
}

static struct comparison compare_and_close(int reference, int candidate)
{
    struct comparison result = compare_outputs(bytes_of(reference), bytes_of(candidate), defaults);
    close(reference);
    close(candidate);
    return result;
}

static int with_more(int file, const char *text)
{
    append(file, text, strlen(text));
    return file;
}

/* Adds a picture of 2 by 1 pixels to the file. */
static int add_png(int file, png_uint_32 kind, const void *pixels)
{
    png_image image = {.version = PNG_IMAGE_VERSION, .width = 2, .height = 1, .format = kind};
    char bytes[512];
    size_t size = sizeof bytes;
    ck_assert(png_image_write_to_memory(&image, bytes, &size, 0, pixels, 0, NULL));
    append(file, bytes, size);
    return file;
}

static int png(png_uint_32 kind, const void *pixels)
{
    return add_png(new_file(), kind, pixels);
}

START_TEST(png_is_compared_by_pixels)
{
    struct comparison result =
        compare_and_close(png(PNG_FORMAT_LINEAR_Y, (uint16_t[]){30000, 40000}),
                          png(PNG_FORMAT_LINEAR_Y, (uint16_t[]){30000, 39995}));
    ck_assert_int_eq(result.likeness, WITHIN_TOLERANCE);
    ck_assert(fabs(result.noise.snr - 80) < 1e-9 && result.noise.largest == 5);
    result = compare_and_close(png(PNG_FORMAT_GRAY, "ab"), png(PNG_FORMAT_RGB, "aaabbb"));
    ck_assert(result.likeness == WITHIN_TOLERANCE && result.noise.differing == 0);
    result = compare_and_close(png(PNG_FORMAT_GA, "azbz"), png(PNG_FORMAT_GA, "azba"));
    ck_assert(result.likeness == OUTSIDE_TOLERANCE && result.noise.largest == 25);
}

START_TEST(what_follows_a_png_counts)
{
    struct comparison result =
        compare_and_close(add_png(png(PNG_FORMAT_GRAY, "ab"), PNG_FORMAT_GRAY, "ab"),
                          add_png(png(PNG_FORMAT_GRAY, "ab"), PNG_FORMAT_GRAY, "az"));
    ck_assert_int_eq(result.likeness, OUTSIDE_TOLERANCE);
    result = compare_and_close(with_more(png(PNG_FORMAT_GRAY, "ab"), "sum 1"),
                               with_more(png(PNG_FORMAT_GRAY, "ab"), "sum 2"));
    ck_assert_int_ge(result.likeness, UNKNOWN_FORMAT);
}

/* Puts a chunk before the last one, IEND. */
static int with_chunk(int file, const char chunk[static 4], const char *data)
{
    unsigned char end[12];
    off_t place = (off_t)(bytes_of(file).size - sizeof end);
    memcpy(end, bytes_of(file).data + place, sizeof end);
    ck_assert(ftruncate(file, place) == 0);
    FILE *stream = fdopen(dup(file), "a");
    png_structp writer = png_create_write_struct(PNG_LIBPNG_VER_STRING, NULL, NULL, NULL);
    png_init_io(writer, stream);
    png_write_chunk(writer, (png_const_bytep)chunk, (png_const_bytep)data, strlen(data));
    png_destroy_write_struct(&writer, NULL);
    fwrite(end, 1, sizeof end, stream);
    fclose(stream);
    return file;
}

static enum likeness compare_chunks(const char *chunk, const char *first, const char *second)
{
    return compare_and_close(with_chunk(png(PNG_FORMAT_GRAY, "ab"), chunk, first),
                             with_chunk(png(PNG_FORMAT_GRAY, "ab"), chunk, second))
        .likeness;
}

START_TEST(all_in_a_png_counts_but_its_time)
{
    ck_assert_int_eq(compare_chunks("tEXt", "sum 1", "sum 2"), BINARY_DIFFERS);
    ck_assert_int_eq(compare_chunks("tIME", "1234567", "7654321"), WITHIN_TOLERANCE);
}

/* A loud channel at 0.5, and a quiet one at 2^-10 whose last sample is given. */
static int sound(int kind, int rate, int frames, double last)
{
    int file = new_file();
    SF_INFO info = {.samplerate = rate, .channels = 2, .format = kind};
    SNDFILE *writer = sf_open_fd(file, SFM_WRITE, &info, SF_FALSE);
    ck_assert(writer != NULL);
    for (int i = 1; i <= frames; i++) {
        sf_writef_double(writer, (double[]){0.5, i < frames ? 0x1p-10 : last}, 1);
    }
    sf_close(writer);
    return file;
}

static const int sound_formats[] = {
    SF_FORMAT_WAV | SF_FORMAT_PCM_16,  SF_FORMAT_AIFF | SF_FORMAT_PCM_16,
    SF_FORMAT_FLAC | SF_FORMAT_PCM_16, SF_FORMAT_AU | SF_FORMAT_PCM_16,
    SF_FORMAT_CAF | SF_FORMAT_PCM_16,  SF_FORMAT_W64 | SF_FORMAT_PCM_16,
    SF_FORMAT_RF64 | SF_FORMAT_PCM_16};

START_TEST(quiet_channel_decides)
{
    int kind = sound_formats[_i];
    struct comparison result = compare_and_close(sound(kind, 8000, 10000, 0x1p-10),
                                                 sound(kind, 8000, 10000, 0x1p-10 + 0x1p-15));
    ck_assert_int_eq(result.likeness, OUTSIDE_TOLERANCE);
    ck_assert(fabs(result.noise.snr - (40 + 20 * log10(32))) < 1e-6);
    ck_assert(result.noise.largest == 1 && result.noise.differing == 1);
}

START_TEST(sound_that_is_not_the_same_piece)
{
    int wav = SF_FORMAT_WAV | SF_FORMAT_DOUBLE;
    const struct {
        int file;
        enum likeness likeness;
    } cases[] = {{sound(wav, 8000, 9, 1e-12), WITHIN_TOLERANCE},
                 {sound(wav, 8000, 9, (double)NAN), OUTSIDE_TOLERANCE},
                 {sound(wav, 8000, 8, 0), BINARY_DIFFERS},
                 {sound(wav, 8001, 9, 0), BINARY_DIFFERS},
                 {with_more(sound(wav, 8000, 9, 0), "sum 2"), BINARY_DIFFERS},
                 {new_file(), BINARY_DIFFERS}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        ck_assert_int_eq(compare_and_close(sound(wav, 8000, 9, 0), cases[i].file).likeness,
                         cases[i].likeness);
    }
}

static int followed_by(int file, int second)
{
    append(file, bytes_of(second).data, bytes_of(second).size);
    close(second);
    return file;
}

static const int containers[] = {
    SF_FORMAT_WAV | SF_FORMAT_PCM_16,    SF_FORMAT_WAV | SF_FORMAT_FLOAT,
    SF_FORMAT_WAV | SF_FORMAT_IMA_ADPCM, SF_FORMAT_AIFF | SF_FORMAT_FLOAT,
    SF_FORMAT_FLAC | SF_FORMAT_PCM_16,   SF_FORMAT_AU | SF_FORMAT_PCM_16,
    SF_FORMAT_CAF | SF_FORMAT_FLOAT,     SF_FORMAT_W64 | SF_FORMAT_PCM_16,
    SF_FORMAT_RF64 | SF_FORMAT_PCM_16,   SF_FORMAT_OGG | SF_FORMAT_VORBIS,
    SF_FORMAT_OGG | SF_FORMAT_OPUS};

START_TEST(what_follows_a_clip_counts)
{
    int kind = containers[_i];
    /* The peak changes too, which a header may record. */
    struct comparison result =
        compare_and_close(sound(kind, 8000, 300, 0), sound(kind, 8000, 300, 0.25));
    ck_assert(result.medium == SOUND && result.noise.differing > 0);
    result = compare_and_close(with_more(sound(kind, 8000, 300, 0), "sum 1"),
                               with_more(sound(kind, 8000, 300, 0), "sum 2"));
    ck_assert_int_ge(result.likeness, UNKNOWN_FORMAT);
    result =
        compare_and_close(followed_by(sound(kind, 8000, 300, 0), sound(kind, 8000, 300, 0)),
                          followed_by(sound(kind, 8000, 300, 0), sound(kind, 8000, 300, 0.25)));
    ck_assert_int_ge(result.likeness, UNKNOWN_FORMAT);
}

void add_sample_tests(TCase *tests)
{
    ADD_TABLE_TEST(tests, portable_maps, portable);
    tcase_add_test(tests, all_in_a_png_counts_but_its_time);
    ADD_TABLE_TEST(tests, what_follows_a_clip_counts, containers);
    tcase_add_test(tests, png_is_compared_by_pixels);
    tcase_add_test(tests, what_follows_a_png_counts);
    ADD_TABLE_TEST(tests, quiet_channel_decides, sound_formats);
    tcase_add_test(tests, sound_that_is_not_the_same_piece);
}
