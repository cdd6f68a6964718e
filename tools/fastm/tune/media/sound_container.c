/* libsndfile does not say where a stream ends. Without this, a second track or any text after the
 * first would pass unseen. */
#include "decoder.h"

static void add_span(struct decoder *decoder, size_t start, size_t end)
{
    end = MIN(end, decoder->file.size);
    start = MIN(start, end);
    g_string_append_len(decoder->other_bytes, decoder->file.data + start, (gssize)(end - start));
}

/* The header of floating-point samples may have a chunk with the time and each channel's peak. */
static void add_header(struct decoder *decoder, size_t end)
{
    const bool is_caf = has_prefix(decoder->file, "caff");
    const char *data = decoder->file.data;
    const char *peaks = memmem(data, MIN(end, decoder->file.size), is_caf ? "peak" : "PEAK", 4);
    const size_t start = peaks && decoder->shape.steps == 0 ? (size_t)(peaks - data) : end;
    add_span(decoder, 0, start);
    add_span(decoder, start + 16 + (is_caf ? 12 : 8) * decoder->shape.channels, end);
}

static bool is_one_flac_stream(struct decoder *decoder, const unsigned char *bytes, size_t size)
{
    enum { STREAM_INFO = 0, SEEK_TABLE = 3, IS_LAST = 0x80, POLYNOMIAL = 0x18005 };
    size_t place = strlen("fLaC");
    for (bool is_last = false; !is_last && place + 4 <= size;) {
        const unsigned char *head = bytes + place;
        const size_t length = 4 + (size_t)(head[1] << 16 | head[2] << 8 | head[3]);
        const int type = head[0] & ~IS_LAST;
        if (type != STREAM_INFO && type != SEEK_TABLE) { /* These follow from the samples. */
            add_span(decoder, place, place + length);
        }
        is_last = head[0] & IS_LAST;
        place += length;
    }
    /* Each frame ends with its CRC, which brings the CRC of all frames so far back to zero. */
    unsigned crc = 0;
    for (; place < size; place++) {
        crc ^= (unsigned)bytes[place] << 8;
        for (int bit = 0; bit < 8; bit++) {
            crc = (crc << 1) ^ ((crc >> 15) * POLYNOMIAL);
        }
    }
    return crc == 0;
}

/* The pages at position 0 hold the stream's headers and tags. */
static bool is_one_ogg_stream(struct decoder *decoder, const unsigned char *bytes, size_t size)
{
    enum { FLAGS = 5, POSITION = 6, SEGMENTS = 26, SEGMENT_SIZES = 27, FIRST = 2, LAST = 4 };
    size_t end = 0;
    for (bool is_last = false; !is_last && end + SEGMENT_SIZES <= size;) {
        const unsigned char *head = bytes + end;
        const size_t start = end + SEGMENT_SIZES + head[SEGMENTS];
        if (start > size || memcmp(head, "OggS", 4) != 0 || (end > 0 && (head[FLAGS] & FIRST))) {
            return false;
        }
        end = start;
        for (int i = 0; i < head[SEGMENTS]; i++) {
            end += head[SEGMENT_SIZES + i];
        }
        if (memcmp(head + POSITION, &(uint64_t){0}, sizeof(uint64_t)) == 0) {
            add_span(decoder, start, end);
        }
        is_last = head[FLAGS] & LAST;
    }
    return end == size;
}

bool read_container(struct decoder *decoder, size_t start, size_t end)
{
    const struct bytes file = decoder->file;
    const bool is_flac = has_prefix(file, "fLaC");
    if (has_prefix(file, "riff")) {
        /* libsndfile takes all that follows a Wave64 clip for samples, whatever its length. */
        uint64_t length = 0;
        decoder->place = 16;
        read_bytes(decoder, &length, sizeof length);
        end = MIN(le64toh(length), end);
    }
    if (!is_flac && !has_prefix(file, "OggS")) {
        add_header(decoder, start);
        add_span(decoder, end, file.size);
    } else if (!(is_flac ? is_one_flac_stream
                         : is_one_ogg_stream)(decoder, (unsigned char *)file.data, file.size)) {
        decoder->refusal = "it holds a second track or other output beside the sound; write each "
                           "to a file of its own";
    }
    return !decoder->refusal;
}
