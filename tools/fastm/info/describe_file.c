#include "describe.h"

#include "../../common/message.h"
#include "../../common/text.h"
#include "../inspect/obstacles.h"
#include "load_order.h"
#include "verdict.h"

#include <stdlib.h>

static const char *kind_of(const struct program_file *file)
{
    if (is_program(file)) {
        return elf_interpreter(&file->elf) ? "dynamically linked program"
                                           : "statically linked program or firmware image";
    }
    if (file->elf.type == ET_DYN) {
        return "shared library";
    }
    return file->elf.type == ET_REL ? "object file" : "ELF file";
}

static const char *owner_phrase(const struct program_file *file, const struct trig_symbol *symbol)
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
    return file->elf.type == ET_REL ? "decided at link time"
                                    : "unknown: its library is missing or stripped";
}

/* By family, and then by owner. */
struct totals {
    size_t trig[OWNER_UNKNOWN + 1];
    size_t extra[OWNER_UNKNOWN + 1];
};

static void list_symbols(const struct program_file *file, const struct trig_symbols *symbols,
                         struct totals *totals)
{
    for (size_t i = 0; i < symbols->count; i++) {
        const struct trig_symbol *symbol = &symbols->list[i];
        const char *place = symbol->is_imported ? "imported" : "contained";
        printf("  %-22s %-10s %s\n", symbol->name, symbol->is_wrapped ? "wrapped" : place,
               owner_phrase(file, symbol));
        (symbol->is_extra ? totals->extra : totals->trig)[symbol->owner]++;
    }
}

static bool asks_for_extra(const struct program_file *file, const struct trig_symbols *symbols)
{
    bool has_ours = false;
    for (size_t i = 0; i < symbols->count; i++) {
        const struct trig_symbol *symbol = &symbols->list[i];
        has_ours |= symbol->is_extra && symbol->meaning.is_standard &&
                    (symbol->owner == OURS || symbol->is_taken_by_host);
    }
    return has_ours || extra_order(file) != NOT_LINKED;
}

static void drop_extra_standard_names(struct trig_symbols *symbols)
{
    size_t kept = 0;
    for (size_t i = 0; i < symbols->count; i++) {
        if (!symbols->list[i].is_extra || symbols->list[i].meaning.is_explicit) {
            symbols->list[kept++] = symbols->list[i];
        }
    }
    symbols->count = kept;
}

/* Leaves out the libraries whose job is mathematics: they have every function, used or not. Returns
 * whether one of the others imports a standard name that is not ours. */
static bool list_libraries(const struct load_order *order, bool includes_extra,
                           struct totals *totals)
{
    bool is_bypassed = false;
    for (size_t i = 1; i < order->count; i++) {
        const struct linked_file *library = order->files[i];
        const char *name = file_name_of(library->name);
        if (!library->is_found) {
            print_plainly(stdout, library->name);
            puts(": not found, so its calls are not listed");
        } else if (!is_shim_name(name) && !starts_with(name, "libfastm-core.") &&
                   !is_system_math(name, false) && !is_system_math(name, true)) {
            struct trig_symbols symbols = resolve_trig_symbols(order, library);
            if (!includes_extra) {
                drop_extra_standard_names(&symbols);
            }
            if (symbols.count > 0) {
                print_plainly(stdout, library->path);
                puts(": library that it loads");
                list_symbols(&library->file, &symbols, totals);
            }
            is_bypassed |= imports_from_elsewhere(&symbols);
            free(symbols.list);
        }
    }
    return is_bypassed;
}

/* Returns false if there is nothing to count. */
static bool print_total(const char *family, const size_t *by_owner)
{
    size_t all = by_owner[OURS] + by_owner[NOT_OURS] + by_owner[OWNER_UNKNOWN];
    if (all == 0) {
        return false;
    }
    printf("%s functions from libfastm: %zu of %zu", family, by_owner[OURS], all);
    if (by_owner[OWNER_UNKNOWN] > 0) {
        printf(", and %zu not known", by_owner[OWNER_UNKNOWN]);
    }
    puts(".");
    return true;
}

static const char *nothing_found(const struct program_file *file, bool has_answer)
{
    if (!has_answer) {
        return "It is stripped, so what it contains is not known. Try the file from before strip.";
    }
    return is_stripped(file)
               ? "It imports no trig function. It is stripped, so what it contains is not known."
               : "It imports and contains no trig function.";
}

static void describe_linking(const char *path, const struct program_file *file)
{
    if (shim_order(file) == AFTER_LIBM) {
        puts("libfastm comes after the system's libm, which wins: link with -lfastm -lm.");
    }
    if (extra_order(file) == AFTER_LIBM) {
        puts("libfastm-extra comes after the system's libm, which wins: put -lm last.");
    }
    const char *obstacle = is_program(file) ? preload_obstacle(path, file) : NULL;
    if (obstacle) {
        printf("Preloading cannot work: it %s.\n", obstacle);
    }
}

int describe_file(const char *path, struct file_request request)
{
    struct load_order order = open_load_order(path);
    const struct program_file *file = &order.files[0]->file;
    print_plainly(stdout, path);
    printf(": %s for %s\n", kind_of(file), elf_machine_name(&file->elf));

    struct trig_symbols symbols = resolve_trig_symbols(&order, order.files[0]);
    const bool includes_extra = request.includes_extra || asks_for_extra(file, &symbols);
    if (!includes_extra) {
        drop_extra_standard_names(&symbols);
    }
    struct totals totals = {0};
    list_symbols(file, &symbols, &totals);
    const bool library_bypasses = list_libraries(&order, includes_extra, &totals);

    const bool has_answer = symbols.count > 0 || !is_stripped(file) || needs_libraries(file);
    if (!print_total("Trig", totals.trig)) {
        puts(nothing_found(file, has_answer));
    }
    print_total("Extra", totals.extra);
    describe_linking(path, file);

    const char *doubt = request.checks ? doubt_about(file, &symbols, library_bypasses) : NULL;
    if (doubt) {
        printf("Check failed: %s.\n", doubt);
    } else if (request.checks) {
        puts("Check passed: every standard name is libfastm's.");
    }
    free(symbols.list);
    close_load_order(&order);
    return has_answer && !doubt ? EXIT_SUCCESS : EXIT_FAILURE;
}
