#include "program.h"

#include "../../common/message.h"
#include "../../common/text.h"
#include "../commands.h"
#include "../inspect/obstacles.h"
#include "../inspect/trig_names.h"
#include "../inspect/trig_symbols.h"

#include <errno.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

/* The kernel's limits on a #! line, and on interpreters that are scripts themselves. */
enum { FIRST_LINE_SIZE = 256, MAX_INTERPRETERS = 5 };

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

int search_path(const char *name, char path[PATH_MAX])
{
    if (strchr(name, '/')) {
        return snprintf(path, PATH_MAX, "%s", name) < PATH_MAX ? execution_error(path)
                                                               : ENAMETOOLONG;
    }
    const char *folders = getenv("PATH");
    if (!folders) {
        folders = "/bin:/usr/bin";
    }
    int error = ENOENT;
    do {
        int length = (int)strcspn(folders, ":");
        /* An empty entry is the current folder. */
        if (snprintf(path, PATH_MAX, "%.*s%s/%s", length, folders, length ? "" : ".", name) <
            PATH_MAX) {
            int found = execution_error(path);
            if (found == 0) {
                return 0;
            }
            if (found == EACCES && access(path, F_OK) == 0) {
                error = EACCES;
            }
        }
        folders += length;
    } while (*folders++);
    return error;
}

/* Of `#!/usr/bin/env -S NAME=VALUE awk -f`, the program that matters is awk. */
static const char *program_after_env(char **rest)
{
    for (const char *word; (word = strtok_r(NULL, " \t", rest));) {
        if (*word != '-' && !strchr(word, '=')) {
            return word;
        }
    }
    return NULL;
}

static void find_interpreter(const char *name, struct mapped_file script, char path[PATH_MAX])
{
    char line[FIRST_LINE_SIZE] = "";
    memcpy(line, script.data, script.size < sizeof line ? script.size : sizeof line - 1);
    line[strcspn(line, "\n")] = '\0';
    char *rest = NULL;
    const char *interpreter = starts_with(line, "#!") ? strtok_r(line + 2, " \t", &rest) : NULL;
    if (!interpreter) {
        interpreter = "/bin/sh";
    }
    int error = execution_error(interpreter);
    if (error != 0) {
        fail_with(error == ENOENT ? EXIT_NOT_FOUND : EXIT_CANNOT_RUN,
                  "cannot run %s: its interpreter %s: %s", name, interpreter,
                  strchr(interpreter, '\r') ? "the #! line ends in a carriage return"
                                            : strerror(error));
    }
    const char *next = is_same(file_name_of(interpreter), "env") ? program_after_env(&rest) : NULL;
    if (!next || search_path(next, path) != 0) {
        snprintf(path, PATH_MAX, "%s", interpreter);
    }
}

/* A damaged section table does not stop a program from running, so it is no error here. */
static void examine_symbols(const char *path, struct program *program)
{
    struct program_file file;
    if (!open_program_file(path, &file, elf_open)) {
        struct trig_symbols symbols = find_trig_symbols(&file);
        for (size_t i = 0; i < symbols.count; i++) {
            const struct trig_symbol *symbol = &symbols.list[i];
            if (!symbol->is_imported && is_standard_name(symbol->name)) {
                program->contains_trig = true;
                program->contains_libfastm |= symbol->owner == OURS;
            }
        }
        free(symbols.list);
    }
    close_program_file(&file);
}

static const char *examine_elf(const char *path, struct program *program)
{
    struct program_file file;
    const char *problem = open_program_file(path, &file, elf_open_segments);
    if (problem) {
        fail_with(EXIT_CANNOT_RUN, "cannot run %s: %s", path, problem);
    }
    const char *obstacle = preload_obstacle(path, &file);
    if (!obstacle && elf_interpreter(&file.elf)) {
        program->cannot_reach_trig = cannot_reach_trig(&file);
        program->imports_extra = imports_extra(&file);
        program->links_shim = links_shim_first(&file);
        examine_symbols(path, program);
    }
    close_program_file(&file);
    return obstacle;
}

/* Follows interpreters until `path` names an ELF file, and returns that one's obstacle. */
static const char *examine(char path[PATH_MAX], struct program *program)
{
    const char *name = program->arguments[0];
    for (int depth = 0; depth <= MAX_INTERPRETERS; depth++) {
        struct mapped_file bytes;
        if (map_file(path, &bytes)) {
            const char *obstacle = file_privilege_obstacle(path);
            if (!obstacle) {
                note("cannot read %s to check that preloading works for it", path);
            }
            return obstacle;
        }
        bool is_elf = elf_has_magic(bytes.data, bytes.size);
        if (!is_elf) {
            find_interpreter(name, bytes, path);
        }
        unmap_file(&bytes);
        if (is_elf) {
            return examine_elf(path, program);
        }
    }
    fail_with(EXIT_CANNOT_RUN, "cannot run %s: too many levels of interpreters", name);
}

void find_program(char *const *arguments, struct program *program)
{
    *program = (struct program){.arguments = arguments};
    const char *name = arguments[0];
    int error = search_path(name, program->path);
    if (error == ENOENT && !strchr(name, '/')) {
        fail_with(EXIT_NOT_FOUND, "%s: command not found", name);
    }
    if (error != 0) {
        fail_to_execute(name, error);
    }

    char path[PATH_MAX];
    memcpy(path, program->path, sizeof path);
    const char *obstacle = examine(path, program);
    if (obstacle && is_same(path, program->path)) {
        fail_with(EXIT_CANNOT_RUN, "cannot preload into %s: it %s", name, obstacle);
    }
    if (obstacle) {
        fail_with(EXIT_CANNOT_RUN, "cannot preload into %s: its interpreter %s %s", name, path,
                  obstacle);
    }
}

void note_own_trig(const struct program *program)
{
    if (program->contains_trig) {
        note("%s contains %s, which preloading does not replace", program->arguments[0],
             program->contains_libfastm ? "libfastm's trig functions"
                                        : "trig functions of its own");
    }
}

void execute_program(const struct program *program)
{
    execv(program->path, program->arguments);
    if (errno != ENOEXEC) {
        return;
    }

    /* A script without #! goes to the shell. glibc's execvp would see to that; musl's would not. */
    size_t count = 0;
    while (program->arguments[count]) {
        count++;
    }
    const char *arguments[count + 2];
    arguments[0] = "sh";
    arguments[1] = program->path;
    memcpy(arguments + 2, program->arguments + 1, count * sizeof *arguments);
    execv("/bin/sh", (char *const *)arguments);
}

void fail_to_execute(const char *name, int error)
{
    fail_with(error == ENOENT ? EXIT_NOT_FOUND : EXIT_CANNOT_RUN, "cannot run %s: %s", name,
              strerror(error));
}
