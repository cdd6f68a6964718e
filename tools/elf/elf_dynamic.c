#include "elf_dynamic.h"

#include "../common/count_of.h"

static bool next_entry(const struct elf_file *file, struct elf_table entries, uint64_t tag,
                       size_t *position, uint64_t *value)
{
    while (*position < entries.count) {
        uint64_t at = entries.offset + (uint64_t)entries.entry_size * (*position)++;
        uint64_t found = ELF_MEMBER(file, at, Dyn, d_tag);
        if (found == DT_NULL) {
            break;
        }
        if (found == tag) {
            *value = ELF_MEMBER(file, at, Dyn, d_un.d_val);
            return true;
        }
    }
    return false;
}

static uint64_t value_of(const struct elf_file *file, struct elf_table entries, uint64_t tag)
{
    size_t position = 0;
    uint64_t value = 0;
    next_entry(file, entries, tag, &position, &value);
    return value;
}

/* Where in the file the address under a tag lies, or 0. */
static uint64_t offset_of(const struct elf_file *file, struct elf_table entries, uint64_t tag)
{
    uint64_t address = value_of(file, entries, tag);
    for (size_t i = 0; address != 0 && i < file->segments.count; i++) {
        struct elf_segment segment = elf_segment(file, i);
        if (segment.type == PT_LOAD && address - segment.address < segment.file_size) {
            return segment.offset + (address - segment.address);
        }
    }
    return 0;
}

/* A GNU hash table leaves out the symbols before `first`. Its last chain ends at the last symbol,
 * in a word with the low bit set. */
static uint64_t count_by_gnu_hash(const struct elf_file *file, uint64_t table)
{
    uint64_t bucket_count = elf_number(file, table, 4);
    uint64_t first = elf_number(file, table + 4, 4);
    uint64_t buckets = table + 16 + elf_number(file, table + 8, 4) * ELF_SIZEOF(file, Addr);
    uint64_t chains = buckets + 4 * bucket_count;
    if (chains > file->size) {
        return UINT32_MAX;
    }
    uint64_t last = 0;
    for (uint64_t at = buckets; at < chains; at += 4) {
        if (elf_number(file, at, 4) > last) {
            last = elf_number(file, at, 4);
        }
    }
    if (last < first) {
        return first;
    }
    for (uint64_t at = chains + 4 * (last - first); at < file->size; at += 4, last++) {
        if (elf_number(file, at, 4) & 1) {
            return last + 1;
        }
    }
    return UINT32_MAX;
}

/* The highest symbol, up to `limit`, that any relocation names, or 0. */
static uint64_t last_relocated(const struct elf_file *file, struct elf_table entries,
                               uint64_t limit)
{
    const struct {
        uint64_t table_tag, size_tag, kind;
    } tables[] = {{DT_RELA, DT_RELASZ, DT_RELA},
                  {DT_REL, DT_RELSZ, DT_REL},
                  {DT_JMPREL, DT_PLTRELSZ, value_of(file, entries, DT_PLTREL)}};
    uint64_t last = 0;
    for (size_t i = 0; i < COUNT_OF(tables); i++) {
        uint64_t start = offset_of(file, entries, tables[i].table_tag);
        uint64_t size = start ? value_of(file, entries, tables[i].size_tag) : 0;
        size_t step = tables[i].kind == DT_RELA ? ELF_SIZEOF(file, Rela) : ELF_SIZEOF(file, Rel);
        for (uint64_t at = start; at - start < size && at < file->size; at += step) {
            uint64_t info = ELF_MEMBER(file, at, Rel, r_info);
            uint64_t symbol = elf_by_class(file, ELF32_R_SYM(info), ELF64_R_SYM(info));
            if (symbol > last && symbol <= limit) {
                last = symbol;
            }
        }
    }
    return last;
}

bool elf_is_looked_up(const struct elf_file *file, const struct elf_dynamic *dynamic, size_t symbol)
{
    return last_relocated(file, dynamic->entries, symbol) == symbol;
}

/* No tag holds the count. The GNU hash table of a file that exports nothing does not give it
 * either, but every import has a relocation. */
static size_t count_symbols(const struct elf_file *file, struct elf_table entries)
{
    uint64_t hash = offset_of(file, entries, DT_HASH);
    uint64_t gnu_hash = offset_of(file, entries, DT_GNU_HASH);
    if (!gnu_hash) {
        return hash ? (size_t)elf_number(file, hash + 4, 4) : 0;
    }
    uint64_t hashed = count_by_gnu_hash(file, gnu_hash);
    uint64_t relocated = last_relocated(file, entries, UINT64_MAX) + 1;
    return (size_t)(hashed > relocated ? hashed : relocated);
}

/* The chains of versions are linked by offsets, which end in 0. Reading outside the file gives 0
 * too. These two return the version's place in the string table, or 0. */
static uint64_t find_defined_version(const struct elf_file *file, uint64_t at, uint64_t number)
{
    for (uint64_t step = at; step != 0; at += step) {
        if (ELF_MEMBER(file, at, Verdef, vd_ndx) == number) {
            return ELF_MEMBER(file, at + ELF_MEMBER(file, at, Verdef, vd_aux), Verdaux, vda_name);
        }
        step = ELF_MEMBER(file, at, Verdef, vd_next);
    }
    return 0;
}

static uint64_t find_needed_version(const struct elf_file *file, uint64_t library, uint64_t number)
{
    /* In a damaged file, every library could lead to one long chain. */
    size_t budget = file->size / ELF_SIZEOF(file, Vernaux);
    for (uint64_t library_step = library; library_step != 0; library += library_step) {
        uint64_t step = ELF_MEMBER(file, library, Verneed, vn_aux);
        for (uint64_t at = library + step; step != 0 && budget > 0; at += step, budget--) {
            if (ELF_MEMBER(file, at, Vernaux, vna_other) == number) {
                return ELF_MEMBER(file, at, Vernaux, vna_name);
            }
            step = ELF_MEMBER(file, at, Vernaux, vna_next);
        }
        library_step = ELF_MEMBER(file, library, Verneed, vn_next);
    }
    return 0;
}

struct elf_version elf_version_of(const struct elf_file *file, const struct elf_dynamic *dynamic,
                                  size_t symbol)
{
    enum { HIDDEN = 0x8000 };
    uint64_t table = offset_of(file, dynamic->entries, DT_VERSYM);
    uint64_t entry = table ? elf_number(file, table + 2 * (uint64_t)symbol, 2) : 0;
    uint64_t number = entry % HIDDEN;
    uint64_t place = 0;
    if (number > VER_NDX_GLOBAL) {
        place = find_defined_version(file, offset_of(file, dynamic->entries, DT_VERDEF), number);
    }
    if (number > VER_NDX_GLOBAL && place == 0) {
        place = find_needed_version(file, offset_of(file, dynamic->entries, DT_VERNEED), number);
    }
    const char *name = place ? elf_string(file, dynamic->symbols.names, place) : NULL;
    return (struct elf_version){name ? name : "", entry >= HIDDEN};
}

static const char *next_string(const struct elf_file *file, const struct elf_dynamic *dynamic,
                               uint64_t tag, size_t *position)
{
    uint64_t name = 0;
    if (!next_entry(file, dynamic->entries, tag, position, &name)) {
        return NULL;
    }
    return elf_string(file, dynamic->symbols.names, name);
}

static const char *string_of(const struct elf_file *file, const struct elf_dynamic *dynamic,
                             uint64_t tag)
{
    return next_string(file, dynamic, tag, &(size_t){0});
}

const char *elf_next_needed(const struct elf_file *file, const struct elf_dynamic *dynamic,
                            size_t *position)
{
    return next_string(file, dynamic, DT_NEEDED, position);
}

const char *elf_open_dynamic(const struct elf_file *file, struct elf_dynamic *dynamic)
{
    *dynamic = (struct elf_dynamic){0};
    struct elf_segment segment;
    if (!elf_find_segment(file, PT_DYNAMIC, &segment)) {
        return NULL;
    }
    size_t entry_size = ELF_SIZEOF(file, Dyn);
    struct elf_table entries = {segment.offset, entry_size, (size_t)segment.file_size / entry_size};
    struct elf_strings names = {offset_of(file, entries, DT_STRTAB),
                                value_of(file, entries, DT_STRSZ)};
    struct elf_table symbols = {offset_of(file, entries, DT_SYMTAB), ELF_SIZEOF(file, Sym),
                                count_symbols(file, entries)};
    if (entries.count > 0 && (names.offset == 0 || symbols.offset == 0)) {
        return "the dynamic symbols are outside the file";
    }
    *dynamic = (struct elf_dynamic){.entries = entries, .symbols = {symbols, names}};

    uint64_t name = 0;
    for (size_t position = 0; next_entry(file, entries, DT_NEEDED, &position, &name);) {
        if (!elf_string(file, names, name)) {
            return "a needed library's name is outside its string table";
        }
    }
    dynamic->soname = string_of(file, dynamic, DT_SONAME);
    dynamic->runpath = string_of(file, dynamic, DT_RUNPATH);
    dynamic->rpath = dynamic->runpath ? NULL : string_of(file, dynamic, DT_RPATH);
    dynamic->is_pie = (value_of(file, entries, DT_FLAGS_1) & DF_1_PIE) != 0;
    return elf_check_symbols(file, &dynamic->symbols);
}
