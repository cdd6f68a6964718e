/* libelf leaves these to its callers. */
#include "elf_file.h"

enum { TAG_FILE = 1, TAG_ARM_CPU_RAW_NAME = 4, TAG_ARM_CPU_NAME = 5, TAG_ARM_COMPATIBILITY = 32 };

/* A range that is read from the front. Reading past its end sets *malformed. */
struct cursor {
    const char *at;
    const char *end;
    bool *malformed;
};

static bool has_more(const struct cursor *cursor)
{
    return !*cursor->malformed && cursor->at < cursor->end;
}

static unsigned take_byte(struct cursor *cursor)
{
    *cursor->malformed |= cursor->at >= cursor->end;
    return *cursor->malformed ? 0 : (unsigned char)*cursor->at++;
}

static uint64_t take_uleb128(struct cursor *cursor)
{
    uint64_t value = 0;
    for (unsigned shift = 0, byte = 0x80; byte >= 0x80; shift += 7) {
        byte = take_byte(cursor);
        value |= (uint64_t)(byte & 0x7f) << shift % 64;
    }
    return value;
}

static const char *take_text(struct cursor *cursor)
{
    const char *text = cursor->at;
    while (take_byte(cursor) != 0) {
    }
    return *cursor->malformed ? "" : text;
}

/* Takes a 32-bit length, which counts from `start`, and returns the rest of that block. */
static struct cursor take_block(struct cursor *cursor, const char *start, bool is_big_endian)
{
    int64_t length = 0;
    for (int i = 0; i < 4; i++) {
        length |= (int64_t)take_byte(cursor) << 8 * (is_big_endian ? 3 - i : i);
    }
    struct cursor block = *cursor;
    *cursor->malformed |= length < cursor->at - start || length > cursor->end - start;
    cursor->at = block.end = *cursor->malformed ? cursor->at : start + length;
    return block;
}

/* Odd tags hold text and even ones numbers, but ARM's first tags are older than that rule. */
static void take_attribute(struct cursor *cursor, bool is_arm, struct attributes *attributes)
{
    uint64_t tag = take_uleb128(cursor);
    bool is_text = tag % 2 == 1;
    if (is_arm && tag <= TAG_ARM_COMPATIBILITY) {
        if (tag == TAG_ARM_COMPATIBILITY) {
            take_uleb128(cursor);
        }
        is_text =
            tag == TAG_ARM_CPU_RAW_NAME || tag == TAG_ARM_CPU_NAME || tag == TAG_ARM_COMPATIBILITY;
    }
    const char *text = is_text ? take_text(cursor) : NULL;
    uint64_t number = is_text ? 0 : take_uleb128(cursor);
    if (tag < ATTRIBUTE_TAGS) {
        attributes->text[tag] = text;
        attributes->number[tag] = number;
    }
}

/* The section is the letter A, then a block for each vendor, which holds a block for each scope. */
bool read_attributes(const struct elf_file *object, struct attributes *attributes)
{
    *attributes = (struct attributes){0};
    const bool is_arm = object->header.e_machine == EM_ARM;
    const struct bytes found = object->attributes;
    if ((!is_arm && object->header.e_machine != EM_RISCV) || !found.data) {
        return true;
    }
    bool malformed = *found.data != 'A';
    struct cursor section = {found.data + 1, found.data + found.size, &malformed};
    while (has_more(&section)) {
        struct cursor vendor = take_block(&section, section.at, object->is_big_endian);
        const bool is_standard = is_same(take_text(&vendor), is_arm ? "aeabi" : "riscv");
        while (is_standard && has_more(&vendor)) {
            const char *start = vendor.at;
            bool is_whole_file = take_uleb128(&vendor) == TAG_FILE;
            struct cursor scope = take_block(&vendor, start, object->is_big_endian);
            while (is_whole_file && has_more(&scope)) {
                take_attribute(&scope, is_arm, attributes);
            }
        }
    }
    return !malformed;
}
