#include "contenders.h"

#include "../tools/common/buffer.h"
#include "../tools/common/message.h"
#include "../tools/common/text.h"

#include <dlfcn.h>
#include <fcntl.h>
#include <limits.h>
#include <stdlib.h>
#include <sys/sendfile.h>
#include <unistd.h>

/* The library's own definition, or NULL: that of a library which it needs does not count. Its calls
 * to itself stay in it, though this program has libm's names too. */
static void *find(const char *path, const char *symbol)
{
    void *library = dlopen(path, RTLD_NOW | RTLD_LOCAL | RTLD_DEEPBIND);
    if (!library) {
        fail("%s", dlerror());
    }
    void *address = dlsym(library, symbol);
    void *opened = NULL;
    void *definer = NULL;
    Dl_info place;
    const bool is_own = address && dlinfo(library, RTLD_DI_LINKMAP, &opened) == 0 &&
                        dladdr1(address, &place, &definer, RTLD_DL_LINKMAP) && definer == opened;
    return is_own ? address : NULL;
}

static void *load(const char *path, const char *symbol)
{
    void *address = find(path, symbol);
    if (!address) {
        fail("%s has no %s", path, symbol);
    }
    return address;
}

/* A call that has gone to two places is predicted more slowly from then on, which hides a third of
 * a short function's time. So each contender gets the loops at an address that no other has used.
 */
static const struct loops *fresh_loops(const char *build, const char *name)
{
    static unsigned copies;
    char path[PATH_MAX];
    snprintf(path, sizeof path, "%s/bench/timed_loops.so", build);
    const int code = open(path, O_RDONLY);
    snprintf(path, sizeof path, "%s/bench/timed_loops-%d-%u.so", build, getpid(), copies++);
    const int copy = creat(path, 0700);
    if (sendfile(copy, code, NULL, INT_MAX / 2) < 0 || close(copy) != 0 || close(code) != 0) {
        fail_system("cannot copy timed_loops.so to %s", path);
    }
    const struct loops *loops = load(path, name);
    unlink(path);
    return loops;
}

/* Returns whether there is such a function. */
static bool enter(struct field *field, const char *library, const char *precision, void *function,
                  enum signature signature)
{
    if (function) {
        field->contenders = grow(field->contenders, field->count, sizeof *field->contenders);
        field->contenders[field->count++] =
            (struct contender){library, precision, (any_function)function, signature, NULL, 0};
    }
    return function != NULL;
}

static bool enter_sleef(struct field *field, const char *column,
                        const struct timed_function *function, const char *lanes,
                        const char *accuracy, const char *unit)
{
    char symbol[NAME_MAX];
    snprintf(symbol, sizeof symbol, "Sleef_%s%s_%s%s", function->name, lanes, accuracy, unit);
    return enter(field, column, "", find("libsleef.so", symbol),
                 function->signature == PAIR ? RETURNS_PAIR : function->signature);
}

/* Some of SLEEF's functions have no version for 3.5 ULP. */
static void enter_fastest_sleef(struct field *field, const char *column,
                                const struct timed_function *function, const char *lanes,
                                const char *unit)
{
    if (!enter_sleef(field, column, function, lanes, "u35", unit)) {
        enter_sleef(field, column, function, lanes, "u10", unit);
    }
}

static void enter_peers(struct field *field, const struct entrants *entrants,
                        const struct form *form, const struct timed_function *function,
                        const char *symbol)
{
    if (entrants->has_glibc) {
        enter(field, "glibc", "", find(form->vector_prefix ? "libmvec.so.1" : "libm.so.6", symbol),
              function->signature);
    }
    for (size_t i = 0; i < entrants->library_count; i++) {
        struct library *library = &entrants->libraries[i];
        library->has_entered |=
            enter(field, library->name, "", find(library->path, symbol), function->signature);
    }
    if (!entrants->has_sleef || !form->sleef_lanes) {
        return;
    }
    if (form->vector_prefix) {
        enter_fastest_sleef(field, "sleef", function, form->sleef_lanes, form->sleef_unit);
        enter_sleef(field, "sleef-u10", function, form->sleef_lanes, "u10", form->sleef_unit);
    } else {
        enter_fastest_sleef(field, "sleef", function, form->suffix, "");
        enter_fastest_sleef(field, "sleef-fma", function, form->sleef_lanes, form->sleef_unit);
    }
}

static void enter_builds(struct field *field, const struct entrants *entrants, bool is_array,
                         const struct timed_function *function, const char *symbol)
{
    const char *stem = is_array ? "bench/arrays/libarrays" : "lib/fastm/libfastm";
    const char *family = is_extra(function) ? "-extra" : "";
    char path[PATH_MAX];
    for (char **precision = entrants->precisions; *precision; precision++) {
        snprintf(path, sizeof path, "%s/%s%s-p%s.so", entrants->build, stem, family, *precision);
        enter(field, "fastm", *precision, load(path, symbol), function->signature);
    }
    for (char **precision = entrants->precisions; *precision && entrants->baseline; precision++) {
        snprintf(path, sizeof path, "%s/%s%s-p%s.so", entrants->baseline, stem, family, *precision);
        /* A plain build has no array libraries, and an older one no extra functions. */
        if (!(is_array || is_extra(function)) || access(path, F_OK) == 0) {
            enter(field, "baseline", *precision, find(path, symbol), function->signature);
        }
    }
}

struct field gather(const struct entrants *entrants, const struct form *form,
                    const struct timed_function *function)
{
    struct field field = {0};
    const bool is_array = is_same(form->suite, "array");
    char symbol[NAME_MAX];
    if (form->vector_prefix) {
        snprintf(symbol, sizeof symbol, "%s%s_%s%s", form->vector_prefix,
                 function->signature == BINARY ? "vv" : "v", function->name, form->suffix);
    } else {
        snprintf(symbol, sizeof symbol, is_array ? "fastm_%s%s_array" : "%s%s", function->name,
                 form->suffix);
    }
    enter_builds(&field, entrants, is_array, function, symbol);
    if (!is_array) {
        enter_peers(&field, entrants, form, function, symbol);
    }
    for (size_t i = 0; i < field.count; i++) {
        field.contenders[i].loops = fresh_loops(entrants->build, form->loops);
    }
    if (field.count > 0 && !is_array) {
        const struct loops *loops = fresh_loops(entrants->build, form->loops);
        enter(&field, "empty", "", (void *)loops->empty, UNARY);
        field.contenders[field.count - 1].loops = loops;
    }
    return field;
}
