#include "sound_container.h"

#include "../../launch/temporary_files.h"

#include <endian.h>
#include <string.h>

enum { BLOCK_SIZE = 1 << 16 };

/* Returns the length of the span's next block, which is 0 at its end, and moves past it. */
static size_t next_block(const struct decoder *decoder, struct span *span,
                         unsigned char block[BLOCK_SIZE])
{
    off_t left = span->end > span->start ? span->end - span->start : 0;
    size_t size = read_at(fileno(decoder->stream), block,
                          left < BLOCK_SIZE ? (size_t)left : BLOCK_SIZE, span->start);
    span->start += (off_t)size;
    return size;
}

static void add_span(struct decoder *decoder, struct span span)
{
    unsigned char block[BLOCK_SIZE];
    for (size_t size; (size = next_block(decoder, &span, block)) > 0;) {
        add_other_bytes(decoder, block, size);
    }
}

/* The header of floating-point samples may have a chunk with the time and each channel's peak. */
static struct span peak_chunk(const struct decoder *decoder, struct span header)
{
    unsigned char block[BLOCK_SIZE];
    size_t size = next_block(decoder, &header, block);
    bool is_caf = size >= 4 && memcmp(block, "caff", 4) == 0;
    const unsigned char *mark = memmem(block, size, is_caf ? "peak" : "PEAK", 4);
    if (!mark || decoder->shape.steps > 0) {
        return (struct span){0};
    }
    off_t start = mark - block;
    return (struct span){start, start + 16 + (is_caf ? 12 : 8) * (off_t)decoder->shape.channels};
}

/* Each frame ends with its CRC, which brings the CRC of all frames so far back to zero. */
static bool holds_only_flac_frames(const struct decoder *decoder, struct span frames)
{
    enum { POLYNOMIAL = 0x18005 };
    unsigned char block[BLOCK_SIZE];
    unsigned crc = 0;
    for (size_t size; (size = next_block(decoder, &frames, block)) > 0;) {
        for (size_t i = 0; i < size; i++) {
            crc ^= (unsigned)block[i] << 8;
            for (int bit = 0; bit < 8; bit++) {
                crc = (crc << 1) ^ ((crc >> 15) * POLYNOMIAL);
            }
        }
    }
    return crc == 0;
}

static bool read_flac(struct decoder *decoder, off_t size)
{
    enum { STREAM_INFO = 0, SEEK_TABLE = 3, IS_LAST = 0x80 };
    struct span block = {.end = strlen("fLaC")};
    for (unsigned char head[4] = {0}; !(head[0] & IS_LAST);) {
        if (read_at(fileno(decoder->stream), head, sizeof head, block.end) != sizeof head) {
            return false;
        }
        block = (struct span){block.end, block.end + 4 + (head[1] << 16 | head[2] << 8 | head[3])};
        int type = head[0] & ~IS_LAST;
        if (type != STREAM_INFO && type != SEEK_TABLE) { /* These follow from the samples. */
            add_span(decoder, block);
        }
    }
    return holds_only_flac_frames(decoder, (struct span){block.end, size});
}

/* Whether the file is the pages of one stream. Those at position 0 hold its headers and tags. */
static bool read_ogg(struct decoder *decoder, off_t size)
{
    enum { FLAGS = 5, POSITION = 6, SEGMENTS = 26, SEGMENT_SIZES = 27, FIRST = 2, LAST = 4 };
    unsigned char head[SEGMENT_SIZES + 255] = {0};
    struct span body = {0};
    while (body.end < size && !(head[FLAGS] & LAST)) {
        if (read_at(fileno(decoder->stream), head, sizeof head, body.end) < SEGMENT_SIZES ||
            memcmp(head, "OggS", 4) != 0 || (body.end > 0 && (head[FLAGS] & FIRST))) {
            return false;
        }
        body.start = body.end += SEGMENT_SIZES + head[SEGMENTS];
        for (int i = 0; i < head[SEGMENTS]; i++) {
            body.end += head[SEGMENT_SIZES + i];
        }
        if (memcmp(head + POSITION, &(uint64_t){0}, sizeof(uint64_t)) == 0) {
            add_span(decoder, body);
        }
    }
    return body.end == size;
}

/* libsndfile takes all that follows a Wave64 clip for samples, whatever length its header gives. */
static off_t end_of_wave64(const struct decoder *decoder, off_t last_read)
{
    enum { LENGTH = 16 };
    uint64_t length = 0;
    read_at(fileno(decoder->stream), &length, sizeof length, LENGTH);
    return le64toh(length) < (uint64_t)last_read ? (off_t)le64toh(length) : last_read;
}

bool read_container(struct decoder *decoder, struct span samples)
{
    off_t size = size_of_file(fileno(decoder->stream));
    char mark[5] = "";
    read_at(fileno(decoder->stream), mark, 4, 0);
    if (strcmp(mark, "riff") == 0) {
        samples.end = end_of_wave64(decoder, samples.end);
    }
    bool is_flac = strcmp(mark, "fLaC") == 0;
    if (!is_flac && strcmp(mark, "OggS") != 0) {
        struct span peaks = peak_chunk(decoder, (struct span){0, samples.start});
        add_span(decoder, (struct span){0, peaks.start});
        add_span(decoder, (struct span){peaks.end, samples.start});
        add_span(decoder, (struct span){samples.end, size});
    } else if (!(is_flac ? read_flac(decoder, size) : read_ogg(decoder, size))) {
        decoder->refusal = "it holds a second track or other output beside the sound; write each "
                           "to a file of its own";
    }
    return !decoder->refusal;
}
