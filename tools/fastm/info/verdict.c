/* The verdict of fastm info --check. */
#include "info.h"

/* These are exact in any library, and libfastm leaves them to avr-libc and the RP2350's SDK. */
static bool is_left_to_platform(const struct elf_file *file, const struct math_symbol *symbol)
{
    const unsigned machine = file->header.e_machine;
    return machine == EM_AVR
               ? matches(symbol->name, "^(sqrt|fmod)[fl]?$")
               : machine == EM_ARM && symbol->is_wrapped && is_same(symbol->name, "sqrt");
}

static const char *doubt_about_symbol(const struct math_symbol *symbol)
{
    if (symbol->owner == OURS) {
        return NULL;
    }
    if (symbol->is_taken_by_host) {
        return "as a plugin, it would get its host's libm. Link it with "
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

const char *doubt_about_link(const struct elf_file *file, const GArray *symbols,
                             bool library_bypasses)
{
    if (file->header.e_type == ET_REL) {
        return "it is not linked yet";
    }
    if (file->symbols->len == 0) {
        return "it is stripped; check the file from before strip";
    }
    bool has_standard_name = false;
    FOR_EACH (const struct math_symbol, symbol, symbols) {
        const char *doubt = is_left_to_platform(file, symbol) ? NULL : doubt_about_symbol(symbol);
        if (doubt) {
            return doubt;
        }
        has_standard_name |= symbol->meaning.is_standard && symbol->owner == OURS;
    }

    /* A program that links a shim first does so for its libraries too. A plugin cannot. */
    const bool serves_libraries = is_program(file) && (shim_order(file, false) == BEFORE_LIBM ||
                                                       shim_order(file, true) == BEFORE_LIBM);
    if (serves_libraries && library_bypasses) {
        return "a standard name in a library that it loads is not libfastm's";
    }
    if (!has_standard_name && !serves_libraries) {
        return "it has none of the standard names";
    }
    return instruction_set_mismatch(file);
}
