#include "inspect.h"

bool has_alias(const GArray *table, const struct elf_symbol *function, const char *start)
{
    FOR_EACH (const struct elf_symbol, symbol, table) {
        if (symbol->value == function->value && symbol->type != STT_OBJECT &&
            (symbol->section == function->section || function->section == SHN_ABS) &&
            starts_with(symbol->name, start)) {
            return true;
        }
    }
    return false;
}

/* A sanitizer wraps sincos, and passes each call on to the next library that has it. */
static bool is_interceptor(const GArray *table, const struct elf_symbol *symbol)
{
    return symbol->section != SHN_UNDEF && has_alias(table, symbol, "__interceptor_");
}

static enum owner owner_of(const struct elf_file *file, const struct elf_symbol *symbol,
                           struct function_name meaning)
{
    const char *soname = file->soname ? file->soname : "";
    if (symbol->section == SHN_UNDEF) {
        return OWNER_UNKNOWN;
    }
    /* The shim gives each of its functions such a second name. */
    if (meaning.is_explicit || is_shim_name(soname) ||
        has_alias(file->symbols, symbol, "fastm_shim_")) {
        return OURS;
    }
    return file->symbols->len > 0 || is_system_math(soname, meaning.is_vector) ? NOT_OURS
                                                                               : OWNER_UNKNOWN;
}

static bool is_wanted(const struct elf_file *file, const struct elf_symbol *symbol,
                      const struct math_symbol *entry)
{
    const unsigned machine = file->header.e_machine;
    const bool is_narrow = machine == EM_ARM || machine == EM_AVR || machine == EM_XTENSA;
    const bool is_code = symbol->type == STT_FUNC || symbol->type == STT_GNU_IFUNC ||
                         (symbol->type == STT_NOTYPE && symbol->binding != STB_LOCAL);
    /* --defsym leaves a name at address 0, plus the Thumb bit, when its target is dropped. */
    const bool is_dropped = symbol->section == SHN_ABS && symbol->value <= 1;
    return is_code && (is_narrow || !entry->meaning.needs_narrow_long_double) &&
           (entry->is_wrapped ? entry->meaning.is_standard && !is_dropped
                              : entry->meaning.is_standard || entry->meaning.is_explicit);
}

static void add_table(const struct elf_file *file, const GArray *table, GArray *found)
{
    FOR_EACH (const struct elf_symbol, symbol, table) {
        const char *name = symbol->name;
        struct math_symbol entry = {.is_wrapped = skip_start(&name, "__wrap_")};
        entry.meaning = parse_function_name(name);
        if (is_wanted(file, symbol, &entry) && !is_interceptor(table, symbol)) {
            entry.name = split(name, "@")[0];
            entry.version = symbol->version;
            entry.is_imported = symbol->section == SHN_UNDEF;
            entry.owner = owner_of(file, symbol, entry.meaning);
            entry.is_looked_up =
                table == file->dynamic_symbols &&
                (entry.is_imported || (symbol->visibility == STV_DEFAULT && symbol->is_relocated));
            g_array_append_val(found, entry);
        }
    }
}

static int by_name(const void *first, const void *second)
{
    const struct math_symbol *a = first;
    const struct math_symbol *b = second;
    int order = strcmp(a->name, b->name);
    order = order ? order : b->is_wrapped - a->is_wrapped;
    order = order ? order : a->is_imported - b->is_imported;
    return order ? order : (int)a->owner - (int)b->owner;
}

GArray *find_math_symbols(const struct elf_file *file)
{
    GArray *all = new_list(sizeof(struct math_symbol));
    add_table(file, file->symbols, all);
    add_table(file, file->dynamic_symbols, all);
    g_array_sort(all, by_name);
    GArray *distinct = new_list(sizeof(struct math_symbol));
    struct math_symbol *last = NULL;
    FOR_EACH (const struct math_symbol, next, all) {
        if (last && by_name(next, last) == 0) {
            /* Of the two tables, only the loader's says how a name is bound. */
            *last = next->is_looked_up ? *next : *last;
        } else if (!last || !last->is_wrapped || !is_same(last->name, next->name)) {
            g_array_append_vals(distinct, next, 1);
            last = &g_array_index(distinct, struct math_symbol, distinct->len - 1);
        }
    }
    return distinct;
}

bool find_export(const struct elf_file *file, const struct math_symbol *wanted, enum owner *owner)
{
    FOR_EACH (const struct elf_symbol, symbol, file->dynamic_symbols) {
        /* glibc's rule: a definition without a version serves every reference. */
        if (symbol->section != SHN_UNDEF && is_same(symbol->name, wanted->name) &&
            (*wanted->version && *symbol->version ? is_same(symbol->version, wanted->version)
                                                  : !symbol->is_hidden) &&
            !is_interceptor(file->dynamic_symbols, symbol)) {
            *owner = owner_of(file, symbol, wanted->meaning);
            return true;
        }
    }
    return false;
}

enum link_order shim_order(const struct elf_file *file, bool is_extra)
{
    bool has_seen_libm = false;
    for (char **name = STRINGS(file->needed); *name; name++) {
        if (is_shim_of(*name, is_extra)) {
            return has_seen_libm ? AFTER_LIBM : BEFORE_LIBM;
        }
        has_seen_libm |= is_system_math(*name, false);
    }
    return NOT_LINKED;
}

bool cannot_reach(const struct elf_file *file, bool has_extra)
{
    static const char ways_out[] = "^(f?exec|posix_spawn|system|popen|dl|syscall|wordexp)";
    bool can = !file->interpreter || file->needed->len == 0;
    for (char **name = STRINGS(file->needed); *name; name++) {
        can |= !matches(*name, "^(libc\\.|libm\\.|libpthread\\.|ld-)");
    }
    FOR_EACH (const struct elf_symbol, symbol, file->dynamic_symbols) {
        if (!can && symbol->section == SHN_UNDEF) {
            const struct function_name name = parse_function_name(symbol->name);
            can = (name.is_standard && (has_extra || !name.is_extra)) ||
                  matches(symbol->name, ways_out);
        }
    }
    return !can;
}
