#include "program_file.h"

#include "../../common/message.h"
#include "../../common/text.h"
#include "trig_names.h"

const char *open_program_file(const char *path, struct program_file *file,
                              const char *(*reader)(struct elf_file *, const void *, size_t))
{
    static char damage[128];
    *file = (struct program_file){0};
    const char *problem = map_file(path, &file->bytes);
    if (problem) {
        return problem;
    }
    problem = reader(&file->elf, file->bytes.data, file->bytes.size);
    if (!problem) {
        problem = elf_open_dynamic(&file->elf, &file->dynamic);
    }
    if (!problem || !elf_has_magic(file->bytes.data, file->bytes.size)) {
        return problem;
    }
    snprintf(damage, sizeof damage, "damaged ELF file: %s", problem);
    return damage;
}

void close_program_file(struct program_file *file)
{
    unmap_file(&file->bytes);
}

bool is_native(const struct elf_file *file)
{
    /* The linker's name for this executable's ELF header. Both classes start alike. */
    extern const Elf32_Ehdr __ehdr_start __attribute__((visibility("hidden")));
    return file->machine == __ehdr_start.e_machine &&
           file->data[EI_CLASS] == __ehdr_start.e_ident[EI_CLASS] &&
           file->data[EI_DATA] == __ehdr_start.e_ident[EI_DATA];
}

/* `stem` and then .so, or -p and a precision. */
static bool is_library_named(const char *path, const char *stem)
{
    const char *name = file_name_of(path);
    return skip_start(&name, stem) &&
           (starts_with(name, ".so") || (skip_start(&name, "-p") && *name >= '1' && *name <= '9'));
}

static bool is_trig_shim_name(const char *path)
{
    return is_library_named(path, "libfastm");
}

bool is_extra_shim_name(const char *path)
{
    return is_library_named(path, "libfastm-extra");
}

bool is_shim_name(const char *path)
{
    return is_trig_shim_name(path) || is_extra_shim_name(path);
}

bool is_system_math(const char *name, bool for_vectors)
{
    /* musl's mathematics is in its C library, which has one of the last two names. */
    return for_vectors ? starts_with(name, "libmvec.so")
                       : starts_with(name, "libm.so") || is_same(name, "libc.so") ||
                             starts_with(name, "libc.musl");
}

static enum link_order order_of(const struct program_file *file, bool (*is_ours)(const char *))
{
    bool has_seen_libm = false;
    size_t position = 0;
    for (const char *name; (name = elf_next_needed(&file->elf, &file->dynamic, &position));) {
        if (is_ours(name)) {
            return has_seen_libm ? AFTER_LIBM : BEFORE_LIBM;
        }
        has_seen_libm |= is_system_math(name, false);
    }
    return NOT_LINKED;
}

enum link_order shim_order(const struct program_file *file)
{
    return order_of(file, is_trig_shim_name);
}

enum link_order extra_order(const struct program_file *file)
{
    return order_of(file, is_extra_shim_name);
}

bool links_shim_first(const struct program_file *file)
{
    return shim_order(file) == BEFORE_LIBM;
}

bool links_extra_first(const struct program_file *file)
{
    return extra_order(file) == BEFORE_LIBM;
}

bool needs_libraries(const struct program_file *file)
{
    return elf_next_needed(&file->elf, &file->dynamic, &(size_t){0}) != NULL;
}

bool is_program(const struct program_file *file)
{
    if (file->elf.type != ET_DYN) {
        return file->elf.type == ET_EXEC;
    }
    return !file->dynamic.soname && (elf_interpreter(&file->elf) || file->dynamic.is_pie);
}

bool is_shared_object(const struct program_file *file)
{
    return file->elf.type == ET_DYN && !is_program(file);
}

bool imports_extra(const struct program_file *file)
{
    for (size_t i = 0; i < file->dynamic.symbols.table.count; i++) {
        struct elf_symbol symbol = elf_symbol(&file->elf, &file->dynamic.symbols, i);
        if (symbol.section == SHN_UNDEF && is_extra_name(symbol.name)) {
            return true;
        }
    }
    return false;
}

static bool starts_with_any(const char *text, const char *const *starts, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        if (starts_with(text, starts[i])) {
            return true;
        }
    }
    return false;
}

bool cannot_reach_trig(const struct program_file *file)
{
    static const char *const system_libraries[] = {"libc.", "libm.", "libpthread.", "ld-"};
    static const char *const ways_out[] = {"exec",  "fexecve", "posix_spawn", "system",
                                           "popen", "dl",      "syscall",     "wordexp"};
    size_t position = 0;
    for (const char *name; (name = elf_next_needed(&file->elf, &file->dynamic, &position));) {
        if (!starts_with_any(name, system_libraries, COUNT_OF(system_libraries))) {
            return false;
        }
    }
    for (size_t i = 0; i < file->dynamic.symbols.table.count; i++) {
        struct elf_symbol symbol = elf_symbol(&file->elf, &file->dynamic.symbols, i);
        if (symbol.section == SHN_UNDEF &&
            (is_standard_name(symbol.name) ||
             starts_with_any(symbol.name, ways_out, COUNT_OF(ways_out)))) {
            return false;
        }
    }
    return true;
}
