#include "archive.h"

#include <ar.h>
#include <arpa/inet.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { NAME_FIELD = sizeof((struct ar_hdr *)0)->ar_name };

struct reader {
    const struct archive *archive;
    size_t position;
    const char *long_names;
    size_t long_names_size;
};

_Noreturn static void damaged(const struct reader *reader, const char *cause)
{
    fail("%s is damaged at byte %zu: %s", reader->archive->path, reader->position, cause);
}

/* Header fields are decimal, padded with spaces, and too short to overflow 64 bits. */
static uint64_t read_number(const struct reader *reader, const char *field, size_t width)
{
    uint64_t value = 0;
    size_t digits = 0;
    for (; digits < width && field[digits] >= '0' && field[digits] <= '9'; digits++) {
        value = 10 * value + (uint64_t)(field[digits] - '0');
    }
    if (digits == 0 || (digits < width && field[digits] != ' ')) {
        damaged(reader, "a member's header has a malformed number");
    }
    return value;
}

static char *name_of(const char *text, size_t length)
{
    while (length > 0 && text[length - 1] == ' ') {
        length--;
    }
    if (length > 0 && text[length - 1] == '/') {
        length--;
    }
    return allocated(strndup(text, length));
}

/* GNU writes a long name as "/OFFSET" into a table; BSD as "#1/LENGTH", ahead of the content. */
static void read_name(const struct reader *reader, const char *field, struct member *member)
{
    if (field[0] == '/') {
        uint64_t offset = read_number(reader, field + 1, NAME_FIELD - 1);
        if (offset >= reader->long_names_size) {
            damaged(reader, "a member's name is not in the table of long names");
        }
        const char *start = reader->long_names + offset;
        size_t room = reader->long_names_size - (size_t)offset;
        const char *end = memchr(start, '\n', room);
        member->name = name_of(start, end != NULL ? (size_t)(end - start) : room);
    } else if (has_prefix(field, NAME_FIELD, "#1/")) {
        uint64_t length = read_number(reader, field + 3, NAME_FIELD - 3);
        if (length > member->size) {
            damaged(reader, "a member's name is longer than the member");
        }
        member->name = name_of((const char *)member->bytes, (size_t)length);
        member->bytes += length;
        member->size -= (size_t)length;
    } else {
        member->name = name_of(field, NAME_FIELD);
    }
}

/* Steps over one entry. Returns false if that is the index or the table of long names. */
static bool read_entry(struct reader *reader, struct member *member)
{
    const struct buffer *file = &reader->archive->file;
    struct ar_hdr header;
    if (file->size - reader->position < sizeof header) {
        damaged(reader, "the file ends inside a member's header");
    }
    memcpy(&header, file->bytes + reader->position, sizeof header);
    if (!has_prefix(header.ar_fmag, sizeof header.ar_fmag, ARFMAG)) {
        damaged(reader, "no member starts here");
    }
    size_t start = reader->position + sizeof header;
    uint64_t size = read_number(reader, header.ar_size, sizeof header.ar_size);
    if (size > file->size - start) {
        damaged(reader, "the file ends inside this member");
    }

    *member = (struct member){NULL, file->bytes + start, (size_t)size};
    if (has_prefix(header.ar_name, NAME_FIELD, "// ")) {
        reader->long_names = (const char *)member->bytes;
        reader->long_names_size = member->size;
    } else if (!has_prefix(header.ar_name, NAME_FIELD, "/ ") &&
               !has_prefix(header.ar_name, NAME_FIELD, "/SYM64/")) {
        read_name(reader, header.ar_name, member);
    }
    reader->position = start + (size_t)(size + size % 2);
    if (member->name != NULL && !has_prefix(member->name, strlen(member->name), "__.SYMDEF")) {
        return true;
    }
    free(member->name);
    return false;
}

static void require_archive(const char *path, const struct buffer *file)
{
    if (has_prefix(file->bytes, file->size, ARMAG)) {
        return;
    }
    if (has_prefix(file->bytes, file->size, "!<thin>\n")) {
        fail("%s is a thin archive, which holds only the paths of its members; "
             "make it again without ar's T option",
             path);
    }
    if (has_prefix(file->bytes, file->size, "\177ELF")) {
        fail("%s is not an archive but an object, a shared library or a program", path);
    }
    if (has_prefix(file->bytes, file->size, "/* GNU ld script")) {
        fail("%s is not an archive but a linker script; give the archive that it names", path);
    }
    fail("%s is not an archive", path);
}

struct archive archive_read(const char *path)
{
    struct archive archive = {.path = path, .file = read_file(path)};
    require_archive(path, &archive.file);
    size_t most = archive.file.size / sizeof(struct ar_hdr) + 1;
    archive.members = allocated(calloc(most, sizeof *archive.members));
    struct reader reader = {.archive = &archive, .position = SARMAG};
    while (reader.position < archive.file.size) {
        if (read_entry(&reader, &archive.members[archive.count])) {
            archive.count++;
        }
    }
    return archive;
}

void archive_free(struct archive *archive)
{
    for (size_t i = 0; i < archive->count; i++) {
        free(archive->members[i].name);
    }
    free(archive->members);
    free(archive->file.bytes);
}

static size_t entry_size(size_t content_size)
{
    return sizeof(struct ar_hdr) + content_size + content_size % 2;
}

static void append_entry(struct buffer *out, const char *name, const void *bytes, size_t size)
{
    char header[2 * sizeof(struct ar_hdr)];
    snprintf(header, sizeof header, "%-16.16s%-12d%-6d%-6d%-8d%-10zu" ARFMAG, name, 0, 0, 0, 644,
             size);
    append(out, header, sizeof(struct ar_hdr));
    append(out, bytes, size);
    append(out, "\n", size % 2);
}

void archive_add_member(struct archive_writer *writer, const struct member *member)
{
    char field[2 * NAME_FIELD];
    size_t length = strlen(member->name);
    if (length > 0 && length < NAME_FIELD && strchr(member->name, '/') == NULL) {
        snprintf(field, sizeof field, "%s/", member->name);
    } else {
        snprintf(field, sizeof field, "/%zu", writer->long_names.size);
        append(&writer->long_names, member->name, length);
        append(&writer->long_names, "/\n", 2);
    }
    writer->last_member = writer->members.size;
    append_entry(&writer->members, field, member->bytes, member->size);
}

void archive_add_symbol(struct archive_writer *writer, const char *name)
{
    append(&writer->symbol_names, name, strlen(name) + 1);
    append(&writer->symbol_places, &writer->last_member, sizeof writer->last_member);
}

static void append_word(struct buffer *out, size_t value)
{
    if (value > UINT32_MAX) {
        fail("the output would exceed 4 GiB");
    }
    uint32_t big_endian = htonl((uint32_t)value);
    append(out, &big_endian, sizeof big_endian);
}

/* The number of symbols, the file offset of each one's member, then their names. */
static struct buffer make_index(const struct archive_writer *writer)
{
    size_t count = writer->symbol_places.size / sizeof(size_t);
    size_t index_size = sizeof(uint32_t) * (1 + count) + writer->symbol_names.size;
    size_t first_member = SARMAG + entry_size(index_size);
    if (writer->long_names.size > 0) {
        first_member += entry_size(writer->long_names.size);
    }

    struct buffer index = {0};
    append_word(&index, count);
    for (size_t i = 0; i < count; i++) {
        size_t place = 0;
        memcpy(&place, writer->symbol_places.bytes + i * sizeof place, sizeof place);
        append_word(&index, first_member + place);
    }
    append(&index, writer->symbol_names.bytes, writer->symbol_names.size);
    return index;
}

void archive_write(struct archive_writer *writer, const char *path)
{
    /* readelf expects the padding of these two tables to be counted in their sizes. */
    append(&writer->symbol_names, "", writer->symbol_names.size % 2);
    append(&writer->long_names, "\n", writer->long_names.size % 2);

    struct buffer index = make_index(writer);
    struct buffer file = {0};
    append(&file, ARMAG, SARMAG);
    append_entry(&file, "/", index.bytes, index.size);
    if (writer->long_names.size > 0) {
        append_entry(&file, "//", writer->long_names.bytes, writer->long_names.size);
    }
    append(&file, writer->members.bytes, writer->members.size);
    write_file(path, &file);

    free(file.bytes);
    free(index.bytes);
    free(writer->members.bytes);
    free(writer->long_names.bytes);
    free(writer->symbol_names.bytes);
    free(writer->symbol_places.bytes);
}
