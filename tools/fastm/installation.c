#include "installation.h"

#include "../common/message.h"
#include "../common/text.h"
#include "inspect/program_file.h"

#include <fastm.h>

#include <dirent.h>
#include <stdlib.h>

/* 0 unless the name is libfastm-pN.so. */
static int precision_of_file(const char *name)
{
    if (!skip_start(&name, "libfastm-p") || *name < '1' || *name > '9') {
        return 0;
    }
    char *end = NULL;
    long precision = strtol(name, &end, 10);
    return is_same(end, ".so") && precision <= INT_MAX ? (int)precision : 0;
}

static int ascending(const void *a, const void *b)
{
    return *(const int *)a - *(const int *)b;
}

static bool look_in(const char *base, const char *libdir, struct installation *installation)
{
    char path[2 * PATH_MAX];
    snprintf(path, sizeof path, "%s/%s/fastm", base, libdir);
    DIR *folder = realpath(path, installation->folder) ? opendir(installation->folder) : NULL;
    if (!folder) {
        return false;
    }
    installation->count = 0;
    for (const struct dirent *entry; (entry = readdir(folder));) {
        int precision = precision_of_file(entry->d_name);
        if (precision > 0 && installation->count < MAX_INSTALLED) {
            installation->precisions[installation->count++] = precision;
        }
    }
    closedir(folder);
    qsort(installation->precisions, installation->count, sizeof(int), ascending);
    return installation->count > 0;
}

/* Moves *path to its next component, and returns that one's length. */
static size_t next_component(const char **path)
{
    *path += strspn(*path, "/");
    return strcspn(*path, "/");
}

static void relative_path(const char *from, const char *to, char path[PATH_MAX])
{
    size_t length = 0;
    while ((length = next_component(&from)) > 0 && length == next_component(&to) &&
           strncmp(from, to, length) == 0) {
        from += length;
        to += length;
    }
    int used = 0;
    for (; (length = next_component(&from)) > 0; from += length) {
        used += snprintf(path + used, (size_t)(PATH_MAX - used), "../");
    }
    snprintf(path + used, (size_t)(PATH_MAX - used), "%s", to);
}

bool look_for_installation(struct installation *installation)
{
    char bindir[PATH_MAX];
    if (!realpath(OWN_EXECUTABLE, bindir)) {
        fail_system("cannot find its own executable through " OWN_EXECUTABLE);
    }
    *strrchr(bindir, '/') = '\0';
    char libdir[PATH_MAX];
    relative_path(FASTM_BINDIR, FASTM_LIBDIR, libdir);

    /* As installed, wherever the prefix is now; as in the build tree; as configured. */
    if (look_in(bindir, libdir, installation) || look_in(bindir, "../lib", installation) ||
        look_in("", FASTM_LIBDIR, installation)) {
        return true;
    }
    snprintf(installation->folder, PATH_MAX, "%.2000s/%.2000s/fastm", bindir, libdir);
    return false;
}

void find_installation(struct installation *installation)
{
    if (!look_for_installation(installation)) {
        fail("found no libfastm-pN.so in %s", installation->folder);
    }
}

const char *precision_list(const struct installation *installation)
{
    static char list[MAX_INSTALLED * sizeof " 2147483647"];
    size_t used = 0;
    for (size_t i = 0; i < installation->count; i++) {
        used +=
            (size_t)snprintf(list + used, sizeof list - used, " %d", installation->precisions[i]);
    }
    return list + 1;
}

int installed_precision(const struct installation *installation, const char *wanted)
{
    for (size_t i = 0; i < installation->count; i++) {
        char name[16];
        snprintf(name, sizeof name, "%d", installation->precisions[i]);
        if (is_same(name, wanted)) {
            return installation->precisions[i];
        }
    }
    fail_with(EXIT_USAGE, "there is no precision '%s'; choose one of: %s", wanted,
              precision_list(installation));
}

int default_precision(const struct installation *installation)
{
    size_t i = 0;
    while (i + 1 < installation->count && installation->precisions[i] < fastm_precision()) {
        i++;
    }
    return installation->precisions[i];
}

const char *folder_obstacle(const struct installation *installation)
{
    static const char *const variables[] = {"$ORIGIN",   "$LIB",   "$PLATFORM",
                                            "${ORIGIN}", "${LIB}", "${PLATFORM}"};
    if (strchr(installation->folder, ':')) {
        return "the loader would split that path at its colon";
    }
    if (strpbrk(installation->folder, " \t\n")) {
        return "the loader would split that path at its space";
    }
    for (size_t i = 0; i < COUNT_OF(variables); i++) {
        if (strstr(installation->folder, variables[i])) {
            return "the loader would expand the $ in that path";
        }
    }
    return NULL;
}

/* The loader only warns of a library that it cannot use, and runs the program without it. */
static void find_library(const struct installation *installation, const char *name,
                         char path[PATH_MAX])
{
    const char *problem = folder_obstacle(installation);
    if (problem) {
        fail("cannot preload from '%s': %s; move or install libfastm elsewhere",
             installation->folder, problem);
    }
    if (snprintf(path, PATH_MAX, "%s/%s", installation->folder, name) >= PATH_MAX) {
        fail("the path of %s is too long", name);
    }
    struct program_file library;
    problem = open_program_file(path, &library, elf_open_segments);
    if (!problem && (library.elf.type != ET_DYN || !is_native(&library.elf))) {
        problem = "not a shared library for this architecture";
    }
    if (problem) {
        fail("cannot preload %s: %s", path, problem);
    }
    close_program_file(&library);
}

void find_shims(const struct installation *installation, int precision, bool has_extra,
                char list[SHIM_LIST_SIZE])
{
    char name[40];
    snprintf(name, sizeof name, "libfastm-p%d.so", precision);
    find_library(installation, name, list);
    if (has_extra) {
        char *end = list + strlen(list);
        *end = ':';
        snprintf(name, sizeof name, "libfastm-extra-p%d.so", precision);
        find_library(installation, name, end + 1);
    }
}

void find_audit_library(const struct installation *installation, char path[PATH_MAX])
{
    find_library(installation, "libfastm-audit.so", path);
}
