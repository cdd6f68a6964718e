#include "load_order.h"

#include "../../common/message.h"
#include "../../common/text.h"

#include <stdlib.h>

static struct linked_file *add_file(struct load_order *order, const char *name,
                                    const struct linked_file *needed_by)
{
    struct linked_file *file = allocated(calloc(1, sizeof *file));
    file->name = name;
    file->needed_by = needed_by;
    order->files = grow(order->files, order->count, sizeof(struct linked_file *));
    order->files[order->count++] = file;
    return file;
}

static bool is_loaded(const struct load_order *order, const char *name)
{
    for (size_t i = 0; i < order->count; i++) {
        const struct linked_file *file = order->files[i];
        const char *soname = file->is_found ? file->file.dynamic.soname : NULL;
        if ((i > 0 && is_same(file->name, name)) || (soname && is_same(soname, name))) {
            return true;
        }
    }
    return false;
}

struct load_order open_load_order(const char *path)
{
    struct load_order order = {0};
    struct linked_file *program = add_file(&order, path, NULL);
    const char *problem = open_program_file(path, &program->file, elf_open);
    if (problem) {
        fail_with(EXIT_FAILURE, "%s: %s", path, problem);
    }
    program->is_found = true;
    snprintf(program->path, PATH_MAX, "%s", path);

    for (size_t i = 0; i < order.count; i++) {
        const struct linked_file *user = order.files[i];
        size_t position = 0;
        for (const char *name;
             user->is_found &&
             (name = elf_next_needed(&user->file.elf, &user->file.dynamic, &position));) {
            if (!is_loaded(&order, name)) {
                find_linked_file(add_file(&order, name, user));
            }
        }
    }
    return order;
}

void close_load_order(struct load_order *order)
{
    for (size_t i = 0; i < order->count; i++) {
        if (order->files[i]->is_found) {
            close_program_file(&order->files[i]->file);
        }
        free(order->files[i]);
    }
    free(order->files);
}

/* Of a library that is missing, only the name tells whether it would have the function. */
static bool may_be_ours(const char *library, struct function_name function)
{
    if (function.is_explicit) {
        return starts_with(file_name_of(library), "libfastm");
    }
    return is_shim_name(library) && is_extra_shim_name(library) == function.is_extra;
}

static enum owner owner_of_import(const struct load_order *order, const struct trig_symbol *symbol)
{
    char name[sizeof symbol->name + sizeof symbol->version];
    snprintf(name, sizeof name, "%s@%s", symbol->name, symbol->version);
    for (size_t i = 0; i < order->count; i++) {
        const struct linked_file *library = order->files[i];
        enum owner owner = OWNER_UNKNOWN;
        if (library->is_found) {
            if (find_export(&library->file, name, &owner)) {
                return owner;
            }
        } else if (may_be_ours(library->name, symbol->meaning)) {
            return OWNER_UNKNOWN;
        } else if (symbol->meaning.is_standard && !starts_with(symbol->version, "FASTM_") &&
                   is_system_math(library->name, symbol->meaning.is_vector)) {
            break;
        }
    }
    return NOT_OURS;
}

/* The loader searches a plugin's host, and so its libm, before the plugin and the plugin's needs.
 */
static bool system_libm_serves(const struct trig_symbol *symbol)
{
    return symbol->meaning.is_standard && symbol->is_looked_up &&
           (!*symbol->version || starts_with(symbol->version, "GLIBC_"));
}

struct trig_symbols resolve_trig_symbols(const struct load_order *order,
                                         const struct linked_file *file)
{
    const bool is_plugin = is_shared_object(&order->files[0]->file);
    struct trig_symbols symbols = find_trig_symbols(&file->file);
    for (size_t i = 0; file->file.elf.type != ET_REL && i < symbols.count; i++) {
        struct trig_symbol *symbol = &symbols.list[i];
        if (symbol->is_imported) {
            symbol->owner = symbol->is_wrapped ? NOT_OURS : owner_of_import(order, symbol);
        }
        if (is_plugin && symbol->owner == OURS && !symbol->is_wrapped &&
            system_libm_serves(symbol)) {
            symbol->owner = NOT_OURS;
            symbol->is_taken_by_host = true;
        }
    }
    return symbols;
}
