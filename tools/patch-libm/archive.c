#include "patcher.h"

#include <ar.h>

bool is_definition(const struct elf_symbol *symbol)
{
    return symbol->binding != STB_LOCAL && symbol->section != SHN_UNDEF;
}

bool defines_prefix(const struct member *member, const char *prefix)
{
    bool found = false;
    FOR_EACH (const struct elf_symbol, symbol, member->object.symbols) {
        found |= symbol->section != SHN_UNDEF && starts_with(symbol->name, prefix);
    }
    return found;
}

struct member open_member(const char *archive, const char *name, struct bytes bytes)
{
    /* The copy is aligned, which a member need not be. */
    struct member member = {
        archive, name, {lasting(g_memdup2(bytes.data, bytes.size)), bytes.size}, .object = {0}};
    const char *damage = read_elf(member.bytes, &member.object);
    if (damage && has_prefix(bytes, ELFMAG)) {
        fail("%s(%s): %s", archive, name, damage);
    }
    if (has_prefix(bytes, "BC\xc0\xde") || defines_prefix(&member, "__gnu_lto_slim")) {
        fail("%s(%s): holds no machine code; build this archive without -flto", archive, name);
    }
    return member;
}

void undefine(struct member *member, struct elf_symbol *symbol)
{
    const struct elf_file *object = &member->object;
    if (object->has_lto_copy) {
        fail("%s(%s): link-time optimisation would bring its trigonometry back; build this archive "
             "without -flto",
             member->archive, member->name);
    }
    /* Of the entry only the name, which comes first in both classes, remains. */
    const size_t size = object->is_64_bit ? sizeof(Elf64_Sym) : sizeof(Elf32_Sym);
    const size_t index = (size_t)(symbol - (struct elf_symbol *)(void *)object->symbols->data);
    char *entry = member->bytes.data + object->symbols_offset + index * size;
    memset(entry + sizeof(Elf32_Word), 0, size - sizeof(Elf32_Word));
    entry[object->is_64_bit ? offsetof(Elf64_Sym, st_info) : offsetof(Elf32_Sym, st_info)] =
        GELF_ST_INFO(STB_GLOBAL, STT_NOTYPE);
    symbol->section = SHN_UNDEF;
}

static void require_archive(const char *path, struct bytes file)
{
    static const char *const mistakes[][2] = {
        {"!<thin>\n", "a thin archive, which holds only the paths of its members; make it again "
                      "without ar's T option"},
        {ELFMAG, "not an archive but an object, a shared library or a program"},
        {"/* GNU ld script", "not an archive but a linker script; give the archive that it names"},
        {"", "not an archive"}};
    for (size_t i = 0; !has_prefix(file, ARMAG); i++) {
        if (has_prefix(file, mistakes[i][0])) {
            fail("%s is %s", path, mistakes[i][1]);
        }
    }
}

/* BSD puts a long name ahead of the content, which libelf does not know. */
static void add_member(GArray *members, const char *path, const Elf_Arhdr *header,
                       struct bytes bytes)
{
    const char *name = format("%s", header->ar_name);
    if (starts_with(header->ar_rawname, "#1/")) {
        const size_t length = strtoul(header->ar_rawname + 3, NULL, 10);
        if (length > bytes.size) {
            fail("%s is damaged: a member's name is longer than the member", path);
        }
        name = lasting(g_strndup(bytes.data, length));
        bytes = (struct bytes){bytes.data + length, bytes.size - length};
    }
    if (!is_same(name, "/") && !is_same(name, "//") && !is_same(name, "/SYM64/") &&
        !starts_with(name, "__.SYMDEF")) {
        struct member member = open_member(path, name, bytes);
        g_array_append_val(members, member);
    }
}

GArray *read_archive(const char *path)
{
    const struct bytes file = read_file(path);
    require_archive(path, file);
    elf_version(EV_CURRENT);
    Elf *archive = elf_memory(file.data, file.size);
    GArray *members = new_list(sizeof(struct member));
    for (size_t place = SARMAG; place < file.size;) {
        Elf *entry = elf_rand(archive, place) ? elf_begin(-1, ELF_C_READ_MMAP, archive) : NULL;
        const Elf_Arhdr *header = entry ? elf_getarhdr(entry) : NULL;
        /* libelf shortens a member that the end of the file cuts off. */
        if (!header || header->ar_size < 0 ||
            header->ar_size !=
                strtoll(file.data + place + offsetof(struct ar_hdr, ar_size), NULL, 10)) {
            fail("%s is damaged at byte %zu: no whole member starts there", path, place);
        }
        const struct bytes bytes = {file.data + place + sizeof(struct ar_hdr),
                                    (size_t)header->ar_size};
        add_member(members, path, header, bytes);
        place += sizeof(struct ar_hdr) + bytes.size + bytes.size % 2;
        elf_end(entry);
    }
    elf_end(archive);
    unmap_file(file);
    return members;
}

/* libelf writes no archives. */
static void append_entry(GString *out, const char *name, const char *data, size_t size)
{
    g_string_append_printf(out, "%-16.16s%-12d%-6d%-6d%-8d%-10zu" ARFMAG, name, 0, 0, 0, 644, size);
    g_string_append_len(out, data, (gssize)size);
    g_string_append_len(out, "\n", (gssize)(size % 2));
}

void write_archive(const GArray *members, const char *path)
{
    GString *body = lasting(g_string_new(""));
    GString *long_names = lasting(g_string_new(""));
    GString *index = lasting(g_string_new(""));
    GArray *places = new_list(sizeof(uint32_t));
    FOR_EACH (const struct member, member, members) {
        FOR_EACH (const struct elf_symbol, symbol, member->object.symbols) {
            if (is_definition(symbol)) {
                g_string_append_len(index, symbol->name, (gssize)strlen(symbol->name) + 1);
                g_array_append_vals(places, &(uint32_t){(uint32_t)body->len}, 1);
            }
        }
        const char *field = format("%s/", member->name);
        if (strlen(field) > sizeof(struct ar_hdr){0}.ar_name || strchr(field, '/')[1] ||
            !*member->name) {
            field = format("/%zu", long_names->len);
            g_string_append_printf(long_names, "%s/\n", member->name);
        }
        append_entry(body, field, member->bytes.data, member->bytes.size);
    }
    /* readelf expects the padding of these two tables to be counted in their sizes. */
    g_string_append_len(index, "", (gssize)(index->len % 2));
    g_string_append_len(long_names, "\n", (gssize)(long_names->len % 2));

    /* The index starts with the number of symbols, and the place of each one's member. */
    const size_t start = SARMAG + sizeof(struct ar_hdr) * (long_names->len > 0 ? 2 : 1) +
                         sizeof(uint32_t) * (1 + places->len) + index->len + long_names->len;
    if (start + body->len > UINT32_MAX) {
        fail("the output would exceed 4 GiB");
    }
    FOR_EACH (uint32_t, place, places) {
        *place = htobe32((uint32_t)start + *place);
    }
    g_array_prepend_vals(places, &(uint32_t){htobe32(places->len)}, 1);
    g_string_prepend_len(index, places->data, (gssize)(sizeof(uint32_t) * places->len));

    GString *file = lasting(g_string_new(ARMAG));
    append_entry(file, "/", index->str, index->len);
    if (long_names->len > 0) {
        append_entry(file, "//", long_names->str, long_names->len);
    }
    g_string_append_len(file, body->str, (gssize)body->len);
    replace_file(path, file->str, file->len);
}
