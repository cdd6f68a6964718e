#include "object.h"

#include <string.h>

_Noreturn static void refuse(const struct object *object, const char *cause)
{
    fail("%s(%s): %s", object->archive->path, object->member->name, cause);
}

static bool has_symbol_with_prefix(const struct object *object, const char *prefix)
{
    for (size_t i = 0; i < object->symbols.table.count; i++) {
        struct elf_symbol symbol = elf_symbol(&object->file, &object->symbols, i);
        if (symbol.section != SHN_UNDEF && has_prefix(symbol.name, strlen(symbol.name), prefix)) {
            return true;
        }
    }
    return false;
}

struct object object_open(const struct archive *archive, size_t index)
{
    const struct member *member = &archive->members[index];
    struct object object = {.archive = archive, .member = member};
    if (elf_has_magic(member->bytes, member->size)) {
        const char *damage = elf_open(&object.file, member->bytes, member->size);
        if (damage != NULL) {
            refuse(&object, damage);
        }
        object.symbols = elf_symbols(&object.file, SHT_SYMTAB);
    }
    bool is_llvm_bitcode = has_prefix(member->bytes, member->size, "BC\xc0\xde");
    if (is_llvm_bitcode || has_symbol_with_prefix(&object, "__gnu_lto_slim")) {
        refuse(&object, "holds no machine code; build this archive without -flto");
    }
    return object;
}

const char *object_definition(const struct object *object, size_t index)
{
    struct elf_symbol symbol = elf_symbol(&object->file, &object->symbols, index);
    return symbol.binding != STB_LOCAL && symbol.section != SHN_UNDEF ? symbol.name : NULL;
}

bool object_is_shim(const struct object *object)
{
    return has_symbol_with_prefix(object, "fastm_shim_");
}

void object_target(const struct object *object, struct target *target)
{
    if (!target_read(&object->file, target)) {
        refuse(object, "its build attributes are damaged");
    }
}

void object_undefine(const struct object *object, size_t index)
{
    for (size_t i = 0; i < object->file.sections.count; i++) {
        const char *name = elf_section(&object->file, i).name;
        if (has_prefix(name, strlen(name), ".gnu.lto_") || strcmp(name, ".llvm.lto") == 0) {
            refuse(object, "link-time optimisation would bring its trigonometry back; "
                           "build this archive without -flto");
        }
    }
    /* Of the entry only the name, which comes first in both classes, remains. */
    const struct elf_table *table = &object->symbols.table;
    unsigned char *entry = object->member->bytes + table->offset + index * table->entry_size;
    memset(entry + sizeof(Elf32_Word), 0, ELF_SIZEOF(&object->file, Sym) - sizeof(Elf32_Word));
    entry[elf_by_class(&object->file, offsetof(Elf32_Sym, st_info), offsetof(Elf64_Sym, st_info))] =
        ELF32_ST_INFO(STB_GLOBAL, STT_NOTYPE);
}
