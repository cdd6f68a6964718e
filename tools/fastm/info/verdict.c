#include "verdict.h"

#include "instruction_set.h"

bool is_stripped(const struct program_file *file)
{
    return elf_symbols(&file->elf, SHT_SYMTAB).table.count == 0;
}

bool imports_from_elsewhere(const struct trig_symbols *symbols)
{
    for (size_t i = 0; i < symbols->count; i++) {
        const struct trig_symbol *symbol = &symbols->list[i];
        if (symbol->is_imported && symbol->meaning.is_standard && symbol->owner == NOT_OURS) {
            return true;
        }
    }
    return false;
}

static const char *doubt_about_symbol(const struct trig_symbol *symbol)
{
    if (symbol->owner == OURS) {
        return NULL;
    }
    if (symbol->is_taken_by_host) {
        return "as a plugin, it would get its host's libm. Link it with this release's "
               "libfastm.a, or on glibc with its libfastm.so";
    }
    if (symbol->is_wrapped) {
        return "the linker's --wrap sends a standard name elsewhere";
    }
    /* libfastm's weak names give way to a program's own, as they are meant to. */
    if (symbol->meaning.is_weak && !symbol->is_imported) {
        return NULL;
    }
    return symbol->owner == OWNER_UNKNOWN
               ? "a name comes from a library that is missing or stripped"
               : "a standard name is not libfastm's";
}

const char *doubt_about(const struct program_file *file, const struct trig_symbols *symbols,
                        bool library_bypasses)
{
    if (file->elf.type == ET_REL) {
        return "it is not linked yet";
    }
    if (is_stripped(file)) {
        return "it is stripped; check the file from before strip";
    }
    bool has_standard_name = false;
    for (size_t i = 0; i < symbols->count; i++) {
        const struct trig_symbol *symbol = &symbols->list[i];
        const char *doubt = doubt_about_symbol(symbol);
        if (doubt) {
            return doubt;
        }
        has_standard_name |= symbol->meaning.is_standard && symbol->owner == OURS;
    }

    /* A program that links a shim first does so for its libraries too. A plugin cannot. */
    const bool serves_libraries =
        is_program(file) && (links_shim_first(file) || links_extra_first(file));
    if (serves_libraries && library_bypasses) {
        return "a standard name in a library that it loads is not libfastm's";
    }
    if (!has_standard_name && !serves_libraries) {
        return "it has none of the standard names";
    }
    return instruction_set_mismatch(&file->elf);
}
