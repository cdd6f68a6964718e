#include "elf_file.h"

/* A section, with what reading it takes. */
struct section {
    Elf *elf;
    GElf_Shdr header;
    Elf_Data *data; /* NULL if the file has no such section, which libelf takes for an empty one */
};

static struct section next_section(Elf *elf, Elf_Scn **place, GElf_Word type)
{
    struct section section = {.elf = elf};
    while (!section.data && (*place = elf_nextscn(elf, *place))) {
        if (gelf_getshdr(*place, &section.header) && section.header.sh_type == type) {
            section.data = elf_getdata(*place, NULL);
        }
    }
    return section;
}

static struct section find_section(Elf *elf, GElf_Word type)
{
    return next_section(elf, &(Elf_Scn *){NULL}, type);
}

static const char *string_in(const struct section *section, size_t offset)
{
    return elf_strptr(section->elf, section->header.sh_link, offset);
}

static bool read_symbols(struct section table, GArray *symbols)
{
    GElf_Sym raw;
    for (int i = 0; gelf_getsym(table.data, i, &raw); i++) {
        struct elf_symbol symbol = {.name = string_in(&table, raw.st_name),
                                    .value = raw.st_value,
                                    .size = raw.st_size,
                                    .type = GELF_ST_TYPE(raw.st_info),
                                    .binding = GELF_ST_BIND(raw.st_info),
                                    .visibility = GELF_ST_VISIBILITY(raw.st_other),
                                    .section = raw.st_shndx,
                                    .version = ""};
        if (!symbol.name) {
            return false;
        }
        g_array_append_val(symbols, symbol);
    }
    return true;
}

/* Entries are chained by offsets, which end in 0. libelf refuses the place -1. */
static int follow(int place, GElf_Word step)
{
    return step > 0 && step < (GElf_Word)(INT_MAX - place) ? place + (int)step : -1;
}

static void read_versions(struct elf_file *file)
{
    enum { HIDDEN = 0x8000 };
    const char **names = lasting(g_new0(const char *, HIDDEN));
    struct section table = find_section(file->elf, SHT_GNU_verdef);
    GElf_Verdef own;
    for (int at = 0; gelf_getverdef(table.data, at, &own); at = follow(at, own.vd_next)) {
        GElf_Verdaux name;
        if (gelf_getverdaux(table.data, follow(at, own.vd_aux), &name)) {
            names[own.vd_ndx % HIDDEN] = string_in(&table, name.vda_name);
        }
    }
    table = find_section(file->elf, SHT_GNU_verneed);
    GElf_Verneed library;
    for (int at = 0; gelf_getverneed(table.data, at, &library); at = follow(at, library.vn_next)) {
        GElf_Vernaux need;
        for (int next = follow(at, library.vn_aux); gelf_getvernaux(table.data, next, &need);
             next = follow(next, need.vna_next)) {
            names[need.vna_other % HIDDEN] = string_in(&table, need.vna_name);
        }
    }
    table = find_section(file->elf, SHT_GNU_versym);
    int index = 0;
    FOR_EACH (struct elf_symbol, symbol, file->dynamic_symbols) {
        GElf_Versym entry = 0;
        gelf_getversym(table.data, index++, &entry);
        symbol->is_hidden = entry >= HIDDEN;
        entry %= HIDDEN;
        symbol->version = entry > VER_NDX_GLOBAL && names[entry] ? names[entry] : "";
    }
}

static void mark_relocated(struct elf_file *file, GElf_Word type)
{
    Elf_Scn *place = NULL;
    for (struct section table; (table = next_section(file->elf, &place, type)).data;) {
        GElf_Rela wide = {0};
        GElf_Rel narrow = {0};
        for (int i = 0; (table.header.sh_flags & SHF_ALLOC) &&
                        (gelf_getrela(table.data, i, &wide) || gelf_getrel(table.data, i, &narrow));
             i++) {
            const size_t index = GELF_R_SYM(wide.r_info | narrow.r_info);
            if (index < file->dynamic_symbols->len) {
                g_array_index(file->dynamic_symbols, struct elf_symbol, index).is_relocated = true;
            }
        }
    }
}

static void read_dynamic(struct elf_file *file)
{
    struct section table = find_section(file->elf, SHT_DYNAMIC);
    GElf_Dyn entry;
    for (int i = 0; gelf_getdyn(table.data, i, &entry) && entry.d_tag != DT_NULL; i++) {
        const char *text = string_in(&table, entry.d_un.d_val);
        if (entry.d_tag == DT_NEEDED && text) {
            add_string(file->needed, text);
        }
        file->soname = entry.d_tag == DT_SONAME ? text : file->soname;
        file->rpath = entry.d_tag == DT_RPATH ? text : file->rpath;
        file->runpath = entry.d_tag == DT_RUNPATH ? text : file->runpath;
        file->is_pie |= entry.d_tag == DT_FLAGS_1 && (entry.d_un.d_val & DF_1_PIE);
    }
    file->rpath = file->runpath ? NULL : file->rpath;
}

static bool is_inside(struct bytes bytes, uint64_t offset, uint64_t size)
{
    return size == 0 || (offset <= bytes.size && size <= bytes.size - offset);
}

static bool read_segments(struct bytes bytes, struct elf_file *file)
{
    for (int i = 0; i < file->header.e_phnum; i++) {
        GElf_Phdr segment;
        if (!gelf_getphdr(file->elf, i, &segment) ||
            !is_inside(bytes, segment.p_offset, segment.p_filesz)) {
            return false;
        }
        if (segment.p_type == PT_INTERP && segment.p_filesz > 0) {
            file->interpreter = lasting(g_strndup(bytes.data + segment.p_offset, segment.p_filesz));
        }
    }
    return true;
}

/* libelf takes a file that ends before its section headers for one that has none. */
static bool read_sections(struct bytes bytes, struct elf_file *file)
{
    size_t names = 0;
    if (elf_getshdrstrndx(file->elf, &names) != 0 ||
        (file->header.e_shoff != 0 && !elf_nextscn(file->elf, NULL))) {
        return false;
    }
    for (Elf_Scn *place = NULL; (place = elf_nextscn(file->elf, place));) {
        GElf_Shdr header;
        if (!gelf_getshdr(place, &header) ||
            (header.sh_type != SHT_NOBITS && !is_inside(bytes, header.sh_offset, header.sh_size))) {
            return false;
        }
        const char *name = elf_strptr(file->elf, names, header.sh_name);
        file->has_lto_copy |=
            name && (starts_with(name, ".gnu.lto_") || is_same(name, ".llvm.lto"));
        /* RISC-V's have the same type. */
        if (header.sh_type == SHT_ARM_ATTRIBUTES && header.sh_size > 0) {
            file->attributes = (struct bytes){bytes.data + header.sh_offset, header.sh_size};
        }
    }
    struct section symbols = find_section(file->elf, SHT_SYMTAB);
    file->symbols_offset = symbols.header.sh_offset;
    return read_symbols(symbols, file->symbols) &&
           read_symbols(find_section(file->elf, SHT_DYNSYM), file->dynamic_symbols);
}

const char *read_elf(struct bytes bytes, struct elf_file *file)
{
    *file = (struct elf_file){.needed = new_list(sizeof(char *)),
                              .symbols = new_list(sizeof(struct elf_symbol)),
                              .dynamic_symbols = new_list(sizeof(struct elf_symbol))};
    if (!has_prefix(bytes, ELFMAG)) {
        return "not an ELF file";
    }
    elf_version(EV_CURRENT);
    file->elf = lasting(elf_memory(bytes.data, bytes.size));
    file->is_runnable = gelf_getehdr(file->elf, &file->header) && read_segments(bytes, file);
    file->is_64_bit = file->header.e_ident[EI_CLASS] == ELFCLASS64;
    file->is_big_endian = file->header.e_ident[EI_DATA] == ELFDATA2MSB;
    if (!file->is_runnable || !read_sections(bytes, file)) {
        return "damaged ELF file: it is cut short, or a table points outside it";
    }
    if (file->dynamic_symbols->len > 0) {
        read_dynamic(file);
        read_versions(file);
        mark_relocated(file, SHT_REL);
        mark_relocated(file, SHT_RELA);
    }
    return NULL;
}

const char *open_elf(const char *path, struct elf_file *file)
{
    struct bytes bytes = {0};
    const char *unreadable = map_file(path, &bytes);
    const char *damage = read_elf(bytes, file);
    return unreadable ? unreadable : damage;
}

bool is_same_architecture(const GElf_Ehdr *a, const GElf_Ehdr *b)
{
    return a->e_machine == b->e_machine && a->e_ident[EI_CLASS] == b->e_ident[EI_CLASS] &&
           a->e_ident[EI_DATA] == b->e_ident[EI_DATA];
}

const char *elf_machine_name(const struct elf_file *file)
{
    /* For 32 bits, and for 64. */
    static const char *const names[][2] = {
        [EM_386] = {"i386", "i386"},        [EM_X86_64] = {"x32", "x86-64"},
        [EM_ARM] = {"ARM", "ARM"},          [EM_AARCH64] = {"AArch64 ILP32", "AArch64"},
        [EM_RISCV] = {"RV32", "RV64"},      [EM_MIPS] = {"MIPS", "MIPS64"},
        [EM_PPC] = {"PowerPC", "PowerPC"},  [EM_PPC64] = {"PowerPC64", "PowerPC64"},
        [EM_S390] = {"s390", "s390x"},      [EM_AVR] = {"AVR", "AVR"},
        [EM_XTENSA] = {"Xtensa", "Xtensa"},
    };
    const size_t machine = file->header.e_machine;
    const char *name = machine < COUNT_OF(names) ? names[machine][file->is_64_bit] : NULL;
    return name ? name : "an unknown architecture";
}
