#include "info.h"

struct listing {
    bool includes_extra;
    bool library_bypasses;
    size_t counts[2][OWNER_UNKNOWN + 1]; /* by whether they are extra, and then by owner */
};

static const char *kind_of(const struct elf_file *file)
{
    if (is_program(file)) {
        return file->interpreter ? "dynamically linked program"
                                 : "statically linked program or firmware image";
    }
    if (file->header.e_type == ET_DYN) {
        return "shared library";
    }
    return file->header.e_type == ET_REL ? "object file" : "ELF file";
}

static const char *owner_phrase(const struct elf_file *file, const struct math_symbol *symbol)
{
    if (symbol->is_taken_by_host) {
        return "not libfastm in a plugin: its host's libm comes first";
    }
    if (symbol->owner != OWNER_UNKNOWN) {
        return symbol->owner == OURS ? "libfastm" : "not libfastm";
    }
    if (!symbol->is_imported) {
        return "unknown: the file is stripped";
    }
    return file->header.e_type == ET_REL ? "decided at link time"
                                         : "unknown: its library is missing or stripped";
}

/* Returns those that it has listed. */
static GArray *list_symbols(const struct linked_file *linked, const GArray *symbols,
                            struct listing *listing)
{
    GArray *listed = new_list(sizeof(struct math_symbol));
    FOR_EACH (const struct math_symbol, symbol, symbols) {
        const struct function_name meaning = symbol->meaning;
        if (meaning.is_extra && meaning.is_standard && !listing->includes_extra) {
            continue;
        }
        if (g_array_append_vals(listed, symbol, 1)->len == 1 && linked->needed_by) {
            print_plainly(stdout, linked->path);
            puts(": library that it loads");
        }
        const char *place = symbol->is_imported ? "imported" : "contained";
        printf("  %-22s %-10s %s\n", symbol->name, symbol->is_wrapped ? "wrapped" : place,
               owner_phrase(&linked->file, symbol));
        listing->counts[meaning.is_extra][symbol->owner]++;
        listing->library_bypasses |= linked->needed_by && symbol->is_imported &&
                                     meaning.is_standard && symbol->owner == NOT_OURS;
    }
    return listed;
}

/* Leaves out the libraries whose job is mathematics: they have every function, used or not. */
static void list_libraries(const struct linked_file *program, struct listing *listing)
{
    for (const struct linked_file *library = program; (library = library->next);) {
        const char *name = file_name_of(library->name);
        if (!library->path) {
            print_plainly(stdout, library->name);
            puts(": not found, so its calls are not listed");
        } else if (!is_shim_name(name) && !starts_with(name, "libfastm-core.") &&
                   !is_system_math(name, false) && !is_system_math(name, true)) {
            list_symbols(library, resolve_math_symbols(program, &library->file), listing);
        }
    }
}

/* Returns false if there is nothing to count. */
static bool print_total(const char *family, const size_t *by_owner)
{
    const size_t unknown = by_owner[OWNER_UNKNOWN];
    const size_t all = by_owner[OURS] + by_owner[NOT_OURS] + unknown;
    if (all > 0) {
        printf("%s functions from libfastm: %zu of %zu%s.\n", family, by_owner[OURS], all,
               unknown > 0 ? format(", and %zu not known", unknown) : "");
    }
    return all > 0;
}

static void describe_linking(const char *path, const struct elf_file *file)
{
    if (shim_order(file, false) == AFTER_LIBM) {
        puts("libfastm comes after the system's libm, which wins: link with -lfastm -lm.");
    }
    if (shim_order(file, true) == AFTER_LIBM) {
        puts("libfastm-extra comes after the system's libm, which wins: put -lm last.");
    }
    if (is_program(file) && preload_obstacle(path, file)) {
        printf("Preloading cannot work: it %s.\n", preload_obstacle(path, file));
    }
}

int describe_file(const char *path, bool checks, bool includes_extra)
{
    const struct linked_file *program = open_with_libraries(path);
    const struct elf_file *file = &program->file;
    print_plainly(stdout, path);
    printf(": %s for %s\n", kind_of(file), elf_machine_name(file));

    const GArray *symbols = resolve_math_symbols(program, file);
    struct listing listing = {.includes_extra =
                                  includes_extra || shim_order(file, true) != NOT_LINKED};
    FOR_EACH (const struct math_symbol, symbol, symbols) {
        listing.includes_extra |= symbol->meaning.is_extra && symbol->meaning.is_standard &&
                                  (symbol->owner == OURS || symbol->is_taken_by_host);
    }
    symbols = list_symbols(program, symbols, &listing);
    list_libraries(program, &listing);

    const bool is_stripped = file->symbols->len == 0;
    const bool has_answer = symbols->len > 0 || !is_stripped || file->needed->len > 0;
    const bool has_trig = print_total("Trig", listing.counts[false]);
    if (!has_trig && !has_answer) {
        puts("It is stripped, so what it contains is not known. Try the file from before strip.");
    } else if (!has_trig) {
        puts(is_stripped
                 ? "It imports no trig function. It is stripped, so what it contains is not known."
                 : "It imports and contains no trig function.");
    }
    print_total("Extra", listing.counts[true]);
    describe_soft_float(file);
    describe_linking(path, file);

    const char *doubt = checks ? doubt_about_link(file, symbols, listing.library_bypasses) : NULL;
    if (doubt) {
        printf("Check failed: %s.\n", doubt);
    } else if (checks) {
        puts("Check passed: every standard name is libfastm's.");
    }
    return has_answer && !doubt ? EXIT_SUCCESS : EXIT_FAILURE;
}
