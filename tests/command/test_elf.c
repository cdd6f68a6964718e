#include "unit.h"

#include "../../tools/elf/elf_dynamic.h"

#include <stdlib.h>

/* A small library that needs libm and imports sin, in each class and byte order. */
enum {
    SEGMENTS = 0x40,
    STRINGS = 0x100,
    SYMBOLS = 0x140,
    HASH = 0x180,
    DYNAMIC = 0x1a0,
    SECTIONS = 0x200,
    ADDRESS = 0x10000,
    FORMATS = 4,
};
static const char strings[] = "\0sin\0libm.so.6\0/ld.so\0.dynsym";
enum { SIN_NAME = 1, LIBM_NAME = 5, LOADER_NAME = 15, SECTION_NAME = 22 };

static unsigned char image[0x300];
static struct elf_file format;

static void put(size_t offset, size_t width, uint64_t value)
{
    for (size_t i = 0; i < width; i++) {
        image[offset + (format.is_big_endian ? width - 1 - i : i)] =
            (unsigned char)(value >> 8 * i);
    }
}

#define PUT(base, index, structure, member, value)                                                 \
    put((base) + (index)*ELF_SIZEOF(&format, structure) +                                          \
            elf_by_class(&format, offsetof(Elf32_##structure, member),                             \
                         offsetof(Elf64_##structure, member)),                                     \
        elf_by_class(&format, sizeof((Elf32_##structure){0}.member),                               \
                     sizeof((Elf64_##structure){0}.member)),                                       \
        value)

static void put_segment(size_t index, uint32_t type, size_t offset, size_t size)
{
    PUT(SEGMENTS, index, Phdr, p_type, type);
    PUT(SEGMENTS, index, Phdr, p_offset, offset);
    PUT(SEGMENTS, index, Phdr, p_vaddr, ADDRESS + offset);
    PUT(SEGMENTS, index, Phdr, p_filesz, size);
}

static void put_section(size_t index, uint32_t type, size_t offset, size_t size)
{
    PUT(SECTIONS, index, Shdr, sh_name, SECTION_NAME);
    PUT(SECTIONS, index, Shdr, sh_type, type);
    PUT(SECTIONS, index, Shdr, sh_offset, offset);
    PUT(SECTIONS, index, Shdr, sh_size, size);
    PUT(SECTIONS, index, Shdr, sh_link, 2);
}

/* Returns the image's size. */
static size_t build_image(int variant)
{
    format = (struct elf_file){.is_64_bit = variant & 1, .is_big_endian = variant & 2};
    memset(image, 0, sizeof image);
    memcpy(image, ELFMAG, sizeof ELFMAG);
    image[EI_CLASS] = format.is_64_bit ? ELFCLASS64 : ELFCLASS32;
    image[EI_DATA] = format.is_big_endian ? ELFDATA2MSB : ELFDATA2LSB;
    PUT(0, 0, Ehdr, e_type, ET_DYN);
    PUT(0, 0, Ehdr, e_machine, EM_RISCV);
    PUT(0, 0, Ehdr, e_flags, 0x01020304);
    PUT(0, 0, Ehdr, e_phoff, SEGMENTS);
    PUT(0, 0, Ehdr, e_phentsize, ELF_SIZEOF(&format, Phdr));
    PUT(0, 0, Ehdr, e_phnum, 3);
    PUT(0, 0, Ehdr, e_shoff, SECTIONS);
    PUT(0, 0, Ehdr, e_shentsize, ELF_SIZEOF(&format, Shdr));
    PUT(0, 0, Ehdr, e_shnum, 3);
    PUT(0, 0, Ehdr, e_shstrndx, 2);
    put_segment(0, PT_LOAD, 0, SECTIONS);
    put_segment(1, PT_INTERP, STRINGS + LOADER_NAME, sizeof "/ld.so");
    put_segment(2, PT_DYNAMIC, DYNAMIC, SECTIONS - DYNAMIC);
    put_section(1, SHT_DYNSYM, SYMBOLS, 2 * ELF_SIZEOF(&format, Sym));
    put_section(2, SHT_STRTAB, STRINGS, sizeof strings);
    memcpy(image + STRINGS, strings, sizeof strings);
    PUT(SYMBOLS, 1, Sym, st_name, SIN_NAME);
    PUT(SYMBOLS, 1, Sym, st_value, 0x1234);
    PUT(SYMBOLS, 1, Sym, st_info, ELF32_ST_INFO(STB_WEAK, STT_FUNC));
    put(HASH + 4, 4, 2);
    const uint64_t entries[][2] = {{DT_NEEDED, LIBM_NAME},
                                   {DT_STRTAB, ADDRESS + STRINGS},
                                   {DT_STRSZ, sizeof strings},
                                   {DT_SYMTAB, ADDRESS + SYMBOLS},
                                   {DT_HASH, ADDRESS + HASH}};
    for (size_t i = 0; i < COUNT_OF(entries); i++) {
        PUT(DYNAMIC, i, Dyn, d_tag, entries[i][0]);
        PUT(DYNAMIC, i, Dyn, d_un.d_val, entries[i][1]);
    }
    return SECTIONS + 3 * ELF_SIZEOF(&format, Shdr);
}

static void expect_sin(const struct elf_file *file, const struct elf_symbols *symbols)
{
    ck_assert(symbols->table.count == 2);
    struct elf_symbol symbol = elf_symbol(file, symbols, 1);
    ck_assert(is_same(symbol.name, "sin") && symbol.value == 0x1234);
    ck_assert(symbol.type == STT_FUNC && symbol.binding == STB_WEAK && symbol.section == SHN_UNDEF);
}

START_TEST(reads_header_and_sections)
{
    struct elf_file file;
    ck_assert(!elf_open(&file, image, build_image(_i)));
    ck_assert(file.type == ET_DYN && file.flags == 0x01020304);
    ck_assert(is_same(elf_machine_name(&file), format.is_64_bit ? "RV64" : "RV32"));
    ck_assert(is_same(elf_interpreter(&file), "/ld.so"));
    ck_assert(is_same(elf_section(&file, 1).name, ".dynsym"));
    struct elf_symbols symbols = elf_symbols(&file, SHT_DYNSYM);
    expect_sin(&file, &symbols);
}

START_TEST(reads_imports_without_sections)
{
    struct elf_file file;
    struct elf_dynamic dynamic;
    build_image(_i);
    ck_assert(!elf_open_segments(&file, image, SECTIONS) && !elf_open_dynamic(&file, &dynamic));
    expect_sin(&file, &dynamic.symbols);
    size_t position = 0;
    ck_assert(is_same(elf_next_needed(&file, &dynamic, &position), "libm.so.6"));
    ck_assert(!elf_next_needed(&file, &dynamic, &position));
}

START_TEST(reads_counts_from_section_zero)
{
    size_t size = build_image(_i);
    PUT(0, 0, Ehdr, e_shnum, 0);
    PUT(0, 0, Ehdr, e_shstrndx, SHN_XINDEX);
    put_section(0, SHT_NULL, 0, 3);
    struct elf_file file;
    ck_assert(!elf_open(&file, image, size));
    ck_assert(file.sections.count == 3 && is_same(elf_section(&file, 1).name, ".dynsym"));
}

static bool is_inside(const struct elf_file *file, const char *text)
{
    const char *start = (const char *)file->data;
    return text && (!*text || (text >= start && text + strlen(text) < start + file->size));
}

static bool has_sound_names(const struct elf_file *file, struct elf_symbols symbols)
{
    bool is_sound = true;
    for (size_t i = 0; i < symbols.table.count; i++) {
        is_sound &= is_inside(file, elf_symbol(file, &symbols, i).name);
    }
    return is_sound;
}

/* Whatever is accepted must be safe to walk. The copy lets a sanitizer see a read past its end. */
static bool is_accepted(size_t size)
{
    unsigned char *copy = malloc(size + (size == 0));
    memcpy(copy, image, size);
    struct elf_file file;
    struct elf_dynamic dynamic;
    bool accepted = !elf_open(&file, copy, size) && !elf_open_dynamic(&file, &dynamic);
    bool is_sound = !accepted || (has_sound_names(&file, dynamic.symbols) &&
                                  has_sound_names(&file, elf_symbols(&file, SHT_DYNSYM)));
    for (size_t i = 0; accepted && i < file.sections.count; i++) {
        struct elf_section section = elf_section(&file, i);
        is_sound &=
            is_inside(&file, section.name) &&
            (!section.data || (section.offset <= size && section.size <= size - section.offset));
    }
    free(copy);
    if (!is_sound) {
        ck_abort_msg("accepted a file that points outside itself");
    }
    return accepted;
}

START_TEST(rejects_every_truncation)
{
    size_t size = build_image(_i);
    size_t shortest = 0;
    while (shortest <= size && !is_accepted(shortest)) {
        shortest++;
    }
    ck_assert_uint_eq(shortest, size);
}

START_TEST(survives_every_damaged_byte)
{
    static const unsigned char values[] = {0x00, 0x01, 0x7f, 0x80, 0xff};
    size_t size = build_image(_i);
    size_t rejected = 0;
    for (size_t offset = 0; offset < size; offset++) {
        unsigned char original = image[offset];
        for (size_t i = 0; i < COUNT_OF(values); i++) {
            image[offset] = values[i];
            rejected += !is_accepted(size);
        }
        image[offset] = original;
    }
    ck_assert_uint_gt(rejected, 100);
}

START_TEST(rejects_sizes_that_wrap_around)
{
    size_t size = build_image(_i);
    PUT(SECTIONS, 2, Shdr, sh_size, (uint64_t)-STRINGS);
    ck_assert(!is_accepted(size));
}

void add_elf_tests(TCase *tests)
{
    tcase_add_loop_test(tests, reads_header_and_sections, 0, FORMATS);
    tcase_add_loop_test(tests, reads_imports_without_sections, 0, FORMATS);
    tcase_add_loop_test(tests, reads_counts_from_section_zero, 0, FORMATS);
    tcase_add_loop_test(tests, rejects_every_truncation, 0, FORMATS);
    tcase_add_loop_test(tests, survives_every_damaged_byte, 0, FORMATS);
    tcase_add_loop_test(tests, rejects_sizes_that_wrap_around, 0, FORMATS);
}
