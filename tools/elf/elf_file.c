#include "elf_file.h"

#include "../common/count_of.h"

#include <string.h>

static bool holds_bytes(const struct elf_file *file, uint64_t offset, uint64_t size)
{
    return offset <= file->size && size <= file->size - offset;
}

static bool holds_table(const struct elf_file *file, struct elf_table table, size_t smallest_entry)
{
    return table.count == 0 || (table.entry_size >= smallest_entry && table.offset <= file->size &&
                                table.count <= (file->size - table.offset) / table.entry_size);
}

static uint64_t entry_offset(struct elf_table table, size_t index)
{
    return table.offset + (uint64_t)table.entry_size * index;
}

/* A count too large for size_t must stay too large for the file. */
static size_t saturated_size(uint64_t count)
{
    return count == (size_t)count ? (size_t)count : SIZE_MAX;
}

uint64_t elf_number(const struct elf_file *file, uint64_t offset, size_t width)
{
    if (!holds_bytes(file, offset, width)) {
        return 0;
    }
    uint64_t number = 0;
    for (size_t i = 0; i < width; i++) {
        number = number << 8 | file->data[offset + (file->is_big_endian ? i : width - 1 - i)];
    }
    return number;
}

const char *elf_string(const struct elf_file *file, struct elf_strings strings, uint64_t index)
{
    if (!holds_bytes(file, strings.offset, strings.size) || index >= strings.size) {
        return NULL;
    }
    const char *string = (const char *)file->data + strings.offset + index;
    return memchr(string, '\0', (size_t)(strings.size - index)) ? string : NULL;
}

struct elf_segment elf_segment(const struct elf_file *file, size_t index)
{
    uint64_t at = entry_offset(file->segments, index);
    return (struct elf_segment){
        .type = (uint32_t)ELF_MEMBER(file, at, Phdr, p_type),
        .offset = ELF_MEMBER(file, at, Phdr, p_offset),
        .address = ELF_MEMBER(file, at, Phdr, p_vaddr),
        .file_size = ELF_MEMBER(file, at, Phdr, p_filesz),
    };
}

static bool has_contents(const struct elf_section *section)
{
    return section->type != SHT_NOBITS && section->type != SHT_NULL;
}

struct elf_section elf_section(const struct elf_file *file, size_t index)
{
    uint64_t at = entry_offset(file->sections, index);
    struct elf_section section = {
        .name = "",
        .type = (uint32_t)ELF_MEMBER(file, at, Shdr, sh_type),
        .link = (uint32_t)ELF_MEMBER(file, at, Shdr, sh_link),
        .flags = ELF_MEMBER(file, at, Shdr, sh_flags),
        .address = ELF_MEMBER(file, at, Shdr, sh_addr),
        .offset = ELF_MEMBER(file, at, Shdr, sh_offset),
        .size = ELF_MEMBER(file, at, Shdr, sh_size),
    };
    if (file->section_names.size > 0) {
        section.name = elf_string(file, file->section_names, ELF_MEMBER(file, at, Shdr, sh_name));
    }
    if (has_contents(&section) && holds_bytes(file, section.offset, section.size)) {
        section.data = file->data + section.offset;
    }
    return section;
}

struct elf_symbol elf_symbol(const struct elf_file *file, const struct elf_symbols *symbols,
                             size_t index)
{
    uint64_t at = entry_offset(symbols->table, index);
    unsigned info = (unsigned)ELF_MEMBER(file, at, Sym, st_info);
    return (struct elf_symbol){
        .name = elf_string(file, symbols->names, ELF_MEMBER(file, at, Sym, st_name)),
        .value = ELF_MEMBER(file, at, Sym, st_value),
        .size = ELF_MEMBER(file, at, Sym, st_size),
        .type = ELF32_ST_TYPE(info),
        .binding = ELF32_ST_BIND(info),
        .visibility = ELF32_ST_VISIBILITY((unsigned)ELF_MEMBER(file, at, Sym, st_other)),
        .section = (unsigned)ELF_MEMBER(file, at, Sym, st_shndx),
    };
}

bool elf_find_segment(const struct elf_file *file, uint32_t type, struct elf_segment *segment)
{
    for (size_t i = 0; i < file->segments.count; i++) {
        *segment = elf_segment(file, i);
        if (segment->type == type) {
            return true;
        }
    }
    return false;
}

bool elf_find_section(const struct elf_file *file, uint32_t type, struct elf_section *section)
{
    for (size_t i = 0; i < file->sections.count; i++) {
        *section = elf_section(file, i);
        if (section->type == type) {
            return true;
        }
    }
    return false;
}

/* Empty if there is no such string table. */
static struct elf_strings strings_in_section(const struct elf_file *file, size_t index)
{
    if (index < file->sections.count) {
        struct elf_section section = elf_section(file, index);
        if (section.type == SHT_STRTAB) {
            return (struct elf_strings){section.offset, section.size};
        }
    }
    return (struct elf_strings){0};
}

struct elf_symbols elf_symbols(const struct elf_file *file, uint32_t section_type)
{
    struct elf_section section;
    if (!elf_find_section(file, section_type, &section)) {
        return (struct elf_symbols){0};
    }
    size_t entry_size = ELF_SIZEOF(file, Sym);
    return (struct elf_symbols){
        .table = {section.offset, entry_size, saturated_size(section.size / entry_size)},
        .names = strings_in_section(file, section.link),
    };
}

const char *elf_check_symbols(const struct elf_file *file, const struct elf_symbols *symbols)
{
    if (!holds_table(file, symbols->table, ELF_SIZEOF(file, Sym))) {
        return "a symbol table runs past the end of the file";
    }
    for (size_t i = 0; i < symbols->table.count; i++) {
        if (!elf_symbol(file, symbols, i).name) {
            return "a symbol's name is outside its string table";
        }
    }
    return NULL;
}

const char *elf_interpreter(const struct elf_file *file)
{
    struct elf_segment segment;
    if (!elf_find_segment(file, PT_INTERP, &segment)) {
        return NULL;
    }
    return elf_string(file, (struct elf_strings){segment.offset, segment.file_size}, 0);
}

const char *elf_machine_name(const struct elf_file *file)
{
    static const struct {
        unsigned machine;
        const char *names[2]; /* 32-bit, 64-bit */
    } machines[] = {
        {EM_386, {"i386", "i386"}},        {EM_X86_64, {"x32", "x86-64"}},
        {EM_ARM, {"ARM", "ARM"}},          {EM_AARCH64, {"AArch64 ILP32", "AArch64"}},
        {EM_RISCV, {"RV32", "RV64"}},      {EM_MIPS, {"MIPS", "MIPS64"}},
        {EM_PPC, {"PowerPC", "PowerPC"}},  {EM_PPC64, {"PowerPC64", "PowerPC64"}},
        {EM_S390, {"s390", "s390x"}},      {EM_AVR, {"AVR", "AVR"}},
        {EM_XTENSA, {"Xtensa", "Xtensa"}},
    };
    for (size_t i = 0; i < COUNT_OF(machines); i++) {
        if (machines[i].machine == file->machine) {
            return machines[i].names[file->is_64_bit];
        }
    }
    return "an unknown architecture";
}

bool elf_has_magic(const void *data, size_t size)
{
    return size >= SELFMAG && memcmp(data, ELFMAG, SELFMAG) == 0;
}

static const char *read_header(struct elf_file *file)
{
    if (!elf_has_magic(file->data, file->size)) {
        return "not an ELF file";
    }
    if (file->size < EI_NIDENT) {
        return "the ELF header is cut short";
    }
    unsigned class = file->data[EI_CLASS];
    unsigned byte_order = file->data[EI_DATA];
    if (class != ELFCLASS32 && class != ELFCLASS64) {
        return "the ELF class is neither 32-bit nor 64-bit";
    }
    if (byte_order != ELFDATA2LSB && byte_order != ELFDATA2MSB) {
        return "the ELF byte order is unknown";
    }
    file->is_64_bit = class == ELFCLASS64;
    file->is_big_endian = byte_order == ELFDATA2MSB;
    if (file->size < ELF_SIZEOF(file, Ehdr)) {
        return "the ELF header is cut short";
    }
    file->type = (unsigned)ELF_MEMBER(file, 0, Ehdr, e_type);
    file->machine = (unsigned)ELF_MEMBER(file, 0, Ehdr, e_machine);
    file->flags = (uint32_t)ELF_MEMBER(file, 0, Ehdr, e_flags);
    return NULL;
}

static const char *read_segments(struct elf_file *file)
{
    file->segments = (struct elf_table){ELF_MEMBER(file, 0, Ehdr, e_phoff),
                                        (size_t)ELF_MEMBER(file, 0, Ehdr, e_phentsize),
                                        (size_t)ELF_MEMBER(file, 0, Ehdr, e_phnum)};
    if (!holds_table(file, file->segments, ELF_SIZEOF(file, Phdr))) {
        return "the program headers do not fit in the file";
    }
    for (size_t i = 0; i < file->segments.count; i++) {
        struct elf_segment segment = elf_segment(file, i);
        if (segment.file_size == 0) {
            continue;
        }
        if (!holds_bytes(file, segment.offset, segment.file_size)) {
            return "a segment runs past the end of the file";
        }
        if (segment.type == PT_INTERP && !elf_interpreter(file)) {
            return "the dynamic loader's name has no end";
        }
    }
    return NULL;
}

static const char *read_sections(struct elf_file *file)
{
    uint64_t offset = ELF_MEMBER(file, 0, Ehdr, e_shoff);
    if (offset == 0) {
        return NULL;
    }
    if (!holds_bytes(file, offset, ELF_SIZEOF(file, Shdr))) {
        return "the section headers do not fit in the file";
    }

    /* Numbers too large for the header are kept in section 0. */
    uint64_t count = ELF_MEMBER(file, 0, Ehdr, e_shnum);
    if (count == 0) {
        count = ELF_MEMBER(file, offset, Shdr, sh_size);
    }
    size_t names = (size_t)ELF_MEMBER(file, 0, Ehdr, e_shstrndx);
    if (names == SHN_XINDEX) {
        names = (size_t)ELF_MEMBER(file, offset, Shdr, sh_link);
    }

    file->sections = (struct elf_table){offset, (size_t)ELF_MEMBER(file, 0, Ehdr, e_shentsize),
                                        saturated_size(count)};
    if (!holds_table(file, file->sections, ELF_SIZEOF(file, Shdr))) {
        return "the section headers do not fit in the file";
    }
    file->section_names = strings_in_section(file, names);
    if (names != SHN_UNDEF && file->section_names.size == 0) {
        return "the table of section names is missing";
    }
    for (size_t i = 0; i < file->sections.count; i++) {
        struct elf_section section = elf_section(file, i);
        if (has_contents(&section) && !section.data) {
            return "a section runs past the end of the file";
        }
        if (!section.name) {
            return "a section's name is outside its string table";
        }
    }
    return NULL;
}

const char *elf_open_segments(struct elf_file *file, const void *data, size_t size)
{
    *file = (struct elf_file){.data = data, .size = size};
    const char *problem = read_header(file);
    return problem ? problem : read_segments(file);
}

const char *elf_open(struct elf_file *file, const void *data, size_t size)
{
    const char *problem = elf_open_segments(file, data, size);
    if (!problem) {
        problem = read_sections(file);
    }
    static const uint32_t symbol_tables[] = {SHT_SYMTAB, SHT_DYNSYM};
    for (size_t i = 0; !problem && i < COUNT_OF(symbol_tables); i++) {
        struct elf_symbols symbols = elf_symbols(file, symbol_tables[i]);
        problem = elf_check_symbols(file, &symbols);
    }
    return problem;
}
