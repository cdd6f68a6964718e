#include "trig_symbols.h"

#include "../../common/text.h"

#include <stdio.h>
#include <stdlib.h>

#define WRAPPER "__wrap_"

static bool has_alias(const struct elf_file *elf, const struct elf_symbols *table,
                      const struct elf_symbol *function, const char *start)
{
    for (size_t i = 0; i < table->table.count; i++) {
        struct elf_symbol symbol = elf_symbol(elf, table, i);
        if (symbol.value == function->value &&
            (symbol.section == function->section || function->section == SHN_ABS) &&
            starts_with(symbol.name, start)) {
            return true;
        }
    }
    return false;
}

/* A sanitizer wraps sincos, and passes each call on to the next library that has it. */
static bool is_interceptor(const struct elf_file *elf, const struct elf_symbols *table,
                           const struct elf_symbol *symbol)
{
    return symbol->section != SHN_UNDEF && has_alias(elf, table, symbol, "__interceptor_");
}

static enum owner owner_of(const struct program_file *file, const struct elf_symbol *symbol)
{
    if (symbol->section == SHN_UNDEF) {
        return OWNER_UNKNOWN;
    }
    if (is_explicit_name(symbol->name)) {
        return OURS;
    }
    const char *soname = file->dynamic.soname ? file->dynamic.soname : "";
    if (is_shim_name(soname)) {
        return OURS;
    }
    struct elf_symbols table = elf_symbols(&file->elf, SHT_SYMTAB);
    if (table.table.count > 0) {
        /* The shim gives each of its functions such a second name. */
        return has_alias(&file->elf, &table, symbol, "fastm_shim_") ? OURS : NOT_OURS;
    }
    return is_system_math(soname, parse_function_name(symbol->name).is_vector) ? NOT_OURS
                                                                               : OWNER_UNKNOWN;
}

static bool long_double_is_double(const struct elf_file *elf)
{
    return elf->machine == EM_ARM || elf->machine == EM_AVR || elf->machine == EM_XTENSA;
}

static bool is_wanted(const struct elf_file *elf, const struct elf_symbol *symbol,
                      const struct trig_symbol *entry)
{
    bool is_code = symbol->type == STT_FUNC || symbol->type == STT_GNU_IFUNC ||
                   (symbol->type == STT_NOTYPE && symbol->binding != STB_LOCAL);
    if (!is_code || (entry->meaning.needs_narrow_long_double && !long_double_is_double(elf))) {
        return false;
    }
    if (entry->is_wrapped) {
        /* --defsym leaves a name at address 0, plus the Thumb bit, when its target is dropped. */
        bool is_dropped = symbol->section == SHN_ABS && symbol->value <= 1;
        return !is_dropped && entry->meaning.is_standard;
    }
    return entry->meaning.is_standard || entry->meaning.is_explicit;
}

static void add_table(const struct program_file *file, const struct elf_symbols *table,
                      struct trig_symbols *found)
{
    const struct elf_file *elf = &file->elf;
    for (size_t i = 0; i < table->table.count; i++) {
        struct elf_symbol symbol = elf_symbol(elf, table, i);
        const char *name = symbol.name;
        struct trig_symbol entry = {.is_wrapped = skip_start(&name, WRAPPER)};
        entry.meaning = parse_function_name(name);
        if (!is_wanted(elf, &symbol, &entry) || is_interceptor(elf, table, &symbol)) {
            continue;
        }
        snprintf(entry.name, sizeof entry.name, "%.*s", (int)strcspn(name, "@"), name);
        entry.is_extra = entry.meaning.is_extra;
        entry.is_imported = symbol.section == SHN_UNDEF;
        entry.owner = owner_of(file, &symbol);
        if (table == &file->dynamic.symbols) {
            snprintf(entry.version, sizeof entry.version, "%s",
                     elf_version_of(elf, &file->dynamic, i).name);
            entry.is_looked_up = entry.is_imported || (symbol.visibility == STV_DEFAULT &&
                                                       elf_is_looked_up(elf, &file->dynamic, i));
        }
        found->list = grow(found->list, found->count, sizeof *found->list);
        found->list[found->count++] = entry;
    }
}

static int by_name(const void *first, const void *second)
{
    const struct trig_symbol *a = first;
    const struct trig_symbol *b = second;
    int order = strcmp(a->name, b->name);
    if (order == 0) {
        order = b->is_wrapped - a->is_wrapped;
    }
    if (order == 0) {
        order = a->is_imported - b->is_imported;
    }
    return order != 0 ? order : (int)a->owner - (int)b->owner;
}

struct trig_symbols find_trig_symbols(const struct program_file *file)
{
    struct trig_symbols found = {0};
    struct elf_symbols table = elf_symbols(&file->elf, SHT_SYMTAB);
    add_table(file, &table, &found);
    add_table(file, &file->dynamic.symbols, &found);
    if (found.count == 0) {
        return found;
    }

    qsort(found.list, found.count, sizeof *found.list, by_name);
    size_t distinct = 1;
    for (size_t i = 1; i < found.count; i++) {
        struct trig_symbol *last = &found.list[distinct - 1];
        const struct trig_symbol *next = &found.list[i];
        if (by_name(next, last) == 0) {
            /* Of the two tables, only the loader's says how a name is bound. */
            *last = next->is_looked_up ? *next : *last;
        } else if (!last->is_wrapped || !is_same(last->name, next->name)) {
            found.list[distinct++] = *next;
        }
    }
    found.count = distinct;
    return found;
}

/* glibc's rule: a definition without a version serves every reference. */
static bool serves(const struct program_file *file, size_t symbol, const char *wanted)
{
    struct elf_version version = elf_version_of(&file->elf, &file->dynamic, symbol);
    return *wanted && *version.name ? is_same(version.name, wanted) : !version.is_hidden;
}

bool find_export(const struct program_file *file, const char *name, enum owner *owner)
{
    const struct elf_symbols *table = &file->dynamic.symbols;
    const size_t length = strcspn(name, "@");
    const char *version = name + length + (name[length] == '@');
    for (size_t i = 0; i < table->table.count; i++) {
        struct elf_symbol symbol = elf_symbol(&file->elf, table, i);
        if (symbol.section != SHN_UNDEF && strncmp(symbol.name, name, length) == 0 &&
            symbol.name[length] == '\0' && serves(file, i, version) &&
            !is_interceptor(&file->elf, table, &symbol)) {
            *owner = owner_of(file, &symbol);
            return true;
        }
    }
    return false;
}
