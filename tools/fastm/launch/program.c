#include "launch.h"

/* The kernel's limits on a #! line, and on interpreters that are scripts themselves. */
enum { FIRST_LINE_SIZE = 255, MAX_INTERPRETERS = 5 };

/* 0, or why exec would refuse the file. */
static int execution_error(const char *path)
{
    struct stat status;
    if (stat(path, &status) != 0 || access(path, X_OK) != 0) {
        return errno;
    }
    if (S_ISDIR(status.st_mode)) {
        return EISDIR;
    }
    return S_ISREG(status.st_mode) ? 0 : EACCES;
}

const char *search_path(const char *name)
{
    if (strchr(name, '/')) {
        errno = execution_error(name);
        return errno == 0 ? name : NULL;
    }
    int error = ENOENT;
    for (char **folder = split(getenv("PATH") ? getenv("PATH") : "/bin:/usr/bin", ":"); *folder;
         folder++) {
        const char *path = format("%s/%s", **folder ? *folder : ".", name);
        if (execution_error(path) == 0) {
            return path;
        }
        error = g_file_test(path, G_FILE_TEST_IS_REGULAR) ? EACCES : error;
    }
    errno = error;
    return NULL;
}

void fail_to_execute(const char *name, int error)
{
    const bool is_unknown = error == ENOENT && !strchr(name, '/');
    fail_with(error == ENOENT ? EXIT_NOT_FOUND : EXIT_CANNOT_RUN, "cannot run %s: %s", name,
              is_unknown ? "command not found" : strerror(error));
}

static const char *find_interpreter(struct program *program, const char *path, struct bytes script)
{
    /* Of `#!/usr/bin/env -S NAME=VALUE awk -f`, the program that matters is awk. */
    char **words = capture(lasting(g_strndup(script.data, FIRST_LINE_SIZE)),
                           "^#![ \t]*([^ \t\n]+)(?:[ \t]+(?:-\\S*|\\S*=\\S*))*[ \t]*(\\S*)");
    if (!words && path == program->path) {
        /* A script without #! goes to the shell. */
        GArray *arguments = new_list(sizeof(char *));
        g_array_append_vals(arguments, (const char *[]){"sh", path}, 2);
        g_array_append_vals(arguments, program->arguments + 1,
                            g_strv_length((char **)program->arguments + 1));
        program->path = "/bin/sh";
        program->arguments = STRINGS(arguments);
    }
    const char *interpreter = words ? words[1] : "/bin/sh";
    const int error = execution_error(interpreter);
    if (error != 0) {
        fail_with(error == ENOENT ? EXIT_NOT_FOUND : EXIT_CANNOT_RUN,
                  "cannot run %s: its interpreter %s: %s", program->name, interpreter,
                  strchr(interpreter, '\r') ? "the #! line ends in a carriage return"
                                            : strerror(error));
    }
    const char *next =
        words && is_same(file_name_of(interpreter), "env") ? search_path(words[2]) : NULL;
    return next ? next : interpreter;
}

static void note_own_trig(struct program *program)
{
    const GArray *symbols = find_math_symbols(&program->file);
    FOR_EACH (const struct math_symbol, symbol, symbols) {
        if (!symbol->is_imported && symbol->meaning.is_standard && !symbol->meaning.is_extra) {
            program->contains_trig = true;
            program->contains_libfastm |= symbol->owner == OURS;
        }
    }
    if (program->contains_trig) {
        note("%s contains %s, which preloading does not replace", program->name,
             program->contains_libfastm ? "libfastm's trig functions"
                                        : "trig functions of its own");
    }
}

struct program find_program(char *const *arguments)
{
    const char *name = arguments[0];
    const char *first = search_path(name);
    if (!first) {
        fail_to_execute(name, errno);
    }
    struct program program = {.name = name, .path = first, .arguments = arguments};
    const char *path = first;
    struct bytes bytes = {0};
    const char *unreadable = NULL;
    for (int depth = 0; !(unreadable = map_file(path, &bytes)) && !has_prefix(bytes, ELFMAG);
         depth++) {
        if (depth == MAX_INTERPRETERS) {
            fail_with(EXIT_CANNOT_RUN, "cannot run %s: too many levels of interpreters", name);
        }
        path = find_interpreter(&program, path, bytes);
    }
    /* A damaged section table does not stop a program from running, so it is no error here. */
    const char *damage = unreadable ? NULL : read_elf(bytes, &program.file);
    if (damage && !program.file.is_runnable) {
        fail_with(EXIT_CANNOT_RUN, "cannot run %s: %s", path, damage);
    }
    const char *obstacle = preload_obstacle(path, unreadable ? NULL : &program.file);
    if (obstacle) {
        fail_with(EXIT_CANNOT_RUN, "cannot preload into %s: %s %s", name,
                  path == first ? "it" : format("its interpreter %s", path), obstacle);
    }
    if (unreadable) {
        note("cannot read %s to check that preloading works for it", path);
    } else {
        note_own_trig(&program);
    }
    return program;
}
