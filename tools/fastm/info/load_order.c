#include "info.h"

#include <glob.h>

bool is_program(const struct elf_file *file)
{
    return file->header.e_type == ET_EXEC ||
           (file->header.e_type == ET_DYN && !file->soname && (file->interpreter || file->is_pie));
}

/* Folders with colons between them. $ORIGIN is that of `owner`. */
static void add_folders(GArray *folders, const char *list, const struct linked_file *owner)
{
    for (char **entry = split(list, ":"); *entry; entry++) {
        const char *rest = **entry ? *entry : ".";
        const bool is_relative = skip_start(&rest, "$ORIGIN") || skip_start(&rest, "${ORIGIN}");
        add_string(folders,
                   format("%s%s", is_relative ? folder_of(real_path(owner->path)) : "", rest));
    }
}

/* The folders from which ldconfig fills its cache, or those in musl's file of paths. */
static void add_configured(GArray *folders, const struct linked_file *program)
{
    enum { MAX_FILES = 256 }; /* They might include each other. */
    glob_t files = {0};
    glob(uses_musl(&program->file) ? "/etc/ld-musl-*.path" : "/etc/ld.so.conf", 0, NULL, &files);
    for (size_t i = 0; i < MIN(files.gl_pathc, MAX_FILES); i++) {
        struct bytes text = {0};
        map_file(files.gl_pathv[i], &text);
        for (char **line = split(text.data, "\n"); *line; line++) {
            char **parts = capture(*line, "^\\s*(include\\s+|)([^#]*?)\\s*(#|$)");
            if (*parts[1]) {
                glob(lasting(g_canonicalize_filename(parts[2], "/etc")), GLOB_APPEND, NULL, &files);
            } else {
                add_folders(folders, parts[2], program);
            }
        }
    }
    globfree(&files);
}

/* Where the loader would look, in its order. */
static GArray *folders_for(const struct linked_file *library, const struct linked_file *program)
{
    GArray *folders = new_list(sizeof(char *));
    /* An rpath serves all that its owner loads, unless the file in need has a runpath. */
    const char *runpath = library->needed_by->file.runpath;
    for (const struct linked_file *owner = library; !runpath && (owner = owner->needed_by);) {
        add_folders(folders, owner->file.rpath, owner);
    }
    add_folders(folders, getenv("LD_LIBRARY_PATH"), program);
    add_folders(folders, runpath, library->needed_by);
    add_configured(folders, program);
    if (program->file.interpreter && real_path(program->file.interpreter)) {
        add_string(folders, folder_of(real_path(program->file.interpreter)));
    }
    add_folders(folders, "/lib64:/usr/lib64:/lib:/usr/lib", program);
    /* A program that was just linked may not run yet. Its libfastm is then most likely our own. */
    if (starts_with(library->name, "libfastm")) {
        const char *own = look_for_installation().folder;
        add_string(folders, own);
        add_string(folders, folder_of(own));
    }
    return folders;
}

static void find_linked_file(struct linked_file *library, const struct linked_file *program)
{
    for (char **folder = STRINGS(folders_for(library, program)); *folder && !library->path;
         folder++) {
        const char *name = library->name;
        const char *path = strchr(name, '/') ? name : format("%s/%s", *folder, name);
        if (!open_elf(path, &library->file) && library->file.header.e_type == ET_DYN &&
            is_same_architecture(&library->file.header, &program->file.header)) {
            library->path = path;
        }
    }
}

static bool is_loaded(const struct linked_file *file, const char *name)
{
    while (file && !(file->needed_by && is_same(file->name, name)) &&
           !(file->path && g_strcmp0(file->file.soname, name) == 0)) {
        file = file->next;
    }
    return file != NULL;
}

const struct linked_file *open_with_libraries(const char *path)
{
    struct linked_file *program = lasting(g_new0(struct linked_file, 1));
    program->name = program->path = path;
    const char *problem = open_elf(path, &program->file);
    if (problem) {
        fail_with(EXIT_FAILURE, "%s: %s", path, problem);
    }
    struct linked_file *last = program;
    for (const struct linked_file *user = program; user; user = user->next) {
        for (size_t i = 0; user->path && i < user->file.needed->len; i++) {
            if (!is_loaded(program, STRINGS(user->file.needed)[i])) {
                struct linked_file *library = lasting(g_new0(struct linked_file, 1));
                *library =
                    (struct linked_file){.name = STRINGS(user->file.needed)[i], .needed_by = user};
                find_linked_file(library, program);
                last->next = library;
                last = library;
            }
        }
    }
    return program;
}

static enum owner owner_of_import(const struct linked_file *library,
                                  const struct math_symbol *symbol)
{
    const struct function_name meaning = symbol->meaning;
    enum owner owner = NOT_OURS;
    for (; library && !(library->path && find_export(&library->file, symbol, &owner));
         library = library->next) {
        /* Of a library that is missing, only the name tells whether it would have the function. */
        const char *missing = library->path ? "" : file_name_of(library->name);
        if (meaning.is_explicit ? starts_with(missing, "libfastm")
                                : is_shim_of(missing, meaning.is_extra)) {
            return OWNER_UNKNOWN;
        }
        if (meaning.is_standard && !starts_with(symbol->version, "FASTM_") &&
            is_system_math(missing, meaning.is_vector)) {
            break;
        }
    }
    return owner;
}

GArray *resolve_math_symbols(const struct linked_file *program, const struct elf_file *file)
{
    const bool is_plugin = program->file.header.e_type == ET_DYN && !is_program(&program->file);
    GArray *symbols = find_math_symbols(file);
    FOR_EACH (struct math_symbol, symbol, symbols) {
        if (symbol->is_imported && file->header.e_type != ET_REL) {
            symbol->owner = symbol->is_wrapped ? NOT_OURS : owner_of_import(program, symbol);
        }
        /* The loader searches a plugin's host, and so its libm, before the plugin and its needs. */
        if (is_plugin && symbol->owner == OURS && !symbol->is_wrapped &&
            symbol->meaning.is_standard && symbol->is_looked_up &&
            (!*symbol->version || starts_with(symbol->version, "GLIBC_"))) {
            symbol->owner = NOT_OURS;
            symbol->is_taken_by_host = true;
        }
    }
    return symbols;
}
