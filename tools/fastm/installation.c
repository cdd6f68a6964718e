#include "command.h"
#include "inspect/inspect.h"

#include <fastm.h>

/* The build defines EACH_PRECISION(X) as X(3) X(5) and so on. */
#define LISTED(precision) precision,

static struct installation look_in(const char *libdir)
{
    static const int precisions[] = {EACH_PRECISION(LISTED)};
    const char *folder = format("%s/fastm", libdir);
    struct installation found = {real_path(folder) ? real_path(folder) : folder,
                                 new_list(sizeof(int)), NULL, 0};
    for (const int *next = precisions; next < precisions + COUNT_OF(precisions); next++) {
        if (access(format("%s/libfastm-p%d.so", folder, *next), F_OK) == 0) {
            g_array_append_vals(found.precisions, next, 1);
            found.listed =
                found.listed ? format("%s %d", found.listed, *next) : format("%d", *next);
            found.usual = found.usual < fastm_precision() ? *next : found.usual;
        }
    }
    return found;
}

/* Where the configured libdir is, now that the configured bindir is `bindir`. */
static const char *moved_libdir(const char *bindir)
{
    char **from = split(lasting(g_canonicalize_filename(FASTM_BINDIR, "/")), "/");
    char **to = split(lasting(g_canonicalize_filename(FASTM_LIBDIR, "/")), "/");
    for (; *from && *to && is_same(*from, *to); from++) {
        to++;
    }
    for (; *from; from++) {
        bindir = folder_of(bindir);
    }
    return format("%s/%s", bindir, (char *)lasting(g_strjoinv("/", to)));
}

struct installation look_for_installation(void)
{
    const char *executable = real_path("/proc/self/exe");
    if (!executable) {
        fail_system("cannot find its own executable through /proc/self/exe");
    }
    /* As installed, wherever the prefix is now; as in the build tree; as configured. */
    const char *bindir = folder_of(executable);
    const char *places[] = {moved_libdir(bindir), format("%s/../lib", bindir), FASTM_LIBDIR};
    for (size_t i = 0; i < COUNT_OF(places); i++) {
        if (look_in(places[i]).listed) {
            return look_in(places[i]);
        }
    }
    return look_in(places[0]);
}

struct installation find_installation(void)
{
    struct installation installation = look_for_installation();
    if (!installation.listed) {
        fail("found no libfastm-pN.so in %s", installation.folder);
    }
    return installation;
}

int installed_precision(const struct installation *installation, const char *wanted)
{
    FOR_EACH (const int, precision, installation->precisions) {
        if (is_same(format("%d", *precision), wanted)) {
            return *precision;
        }
    }
    fail_with(EXIT_USAGE, "there is no precision '%s'; choose one of: %s", wanted,
              installation->listed);
}

const char *folder_obstacle(const struct installation *installation)
{
    const char *mark = strpbrk(installation->folder, ": \t\n");
    if (mark) {
        return format("the loader would split that path at its %s",
                      *mark == ':' ? "colon" : "space");
    }
    return matches(installation->folder, "\\$\\{?(ORIGIN|LIB|PLATFORM)")
               ? "the loader would expand the $ in that path"
               : NULL;
}

/* The loader only warns of a library that it cannot use, and runs the program without it. */
const char *find_library(const struct installation *installation, const char *name)
{
    if (folder_obstacle(installation)) {
        fail("cannot preload from '%s': %s; move or install libfastm elsewhere",
             installation->folder, folder_obstacle(installation));
    }
    const char *path = format("%s/%s", installation->folder, name);
    struct elf_file library;
    const char *problem = open_elf(path, &library);
    if (!library.is_runnable || library.header.e_type != ET_DYN || !is_native(&library)) {
        fail("cannot preload %s: %s", path,
             problem ? problem : "not a shared library for this architecture");
    }
    return path;
}

const char *find_shims(const struct installation *installation, int precision, bool has_extra)
{
    const char *trig = find_library(installation, format("libfastm-p%d.so", precision));
    const char *extra = format("libfastm-extra-p%d.so", precision);
    return has_extra ? format("%s:%s", trig, find_library(installation, extra)) : trig;
}
