#include "preload.h"

#include "../../common/message.h"
#include "../../common/text.h"
#include "../inspect/program_file.h"

#include <stdlib.h>

enum kind { SANITIZER, SHIM, AUDIT, OTHER };

static enum kind kind_of(const char *path)
{
    const char *name = file_name_of(path);
    if (starts_with(name, "libasan.") || starts_with(name, "libclang_rt.")) {
        return SANITIZER;
    }
    if (is_shim_name(name)) {
        return SHIM;
    }
    return is_same(name, "libfastm-audit.so") ? AUDIT : OTHER;
}

/* Copies the list's next entry of a kind to `path`, and moves past it. */
static bool next_of_kind(const char **list, enum kind kind, char path[PATH_MAX])
{
    while (*list && **list) {
        size_t length = strcspn(*list, ": ");
        snprintf(path, PATH_MAX, "%.*s", (int)length, *list);
        *list += length + strspn(*list + length, ": ");
        if (length > 0 && kind_of(path) == kind) {
            return true;
        }
    }
    return false;
}

static void add_to_list(FILE *list, const char *path)
{
    if (path) {
        fprintf(list, "%s%s", ftell(list) > 0 ? ":" : "", path);
    }
}

static void append_kind(FILE *list, const char *existing, enum kind kind)
{
    char path[PATH_MAX];
    while (next_of_kind(&existing, kind, path)) {
        add_to_list(list, path);
    }
}

char *preload_list(const char *existing, const char *first, const char *second)
{
    char *text = NULL;
    size_t size = 0;
    FILE *list = open_memstream(&text, &size);
    if (!list) {
        fail_system("cannot set LD_PRELOAD");
    }
    append_kind(list, existing, SANITIZER);
    add_to_list(list, first);
    add_to_list(list, second);
    append_kind(list, existing, OTHER);
    if (fclose(list) != 0) {
        fail_system("cannot set LD_PRELOAD");
    }
    return text;
}

/* AddressSanitizer stops a program in which another library comes before its own, for fear that it
 * hides malloc. Ours do not. Preloading its runtime instead would not do for a script,
 * whose other programs would then run under it too. */
static void allow_for_address_sanitizer(void)
{
    const char *options = getenv("ASAN_OPTIONS");
    if (options && strstr(options, "verify_asan_link_order")) {
        return;
    }
    char *joined = NULL;
    if (asprintf(&joined, "verify_asan_link_order=0%s%s", options ? ":" : "",
                 options ? options : "") < 0 ||
        setenv("ASAN_OPTIONS", joined, 1) != 0) {
        fail_system("cannot set ASAN_OPTIONS");
    }
    free(joined);
}

void preload(const char *first, const char *second)
{
    allow_for_address_sanitizer();
    char *list = preload_list(getenv("LD_PRELOAD"), first, second);
    if ((*list ? setenv("LD_PRELOAD", list, 1) : unsetenv("LD_PRELOAD")) != 0) {
        fail_system("cannot set LD_PRELOAD");
    }
    free(list);
}

void note_shim_in_use(const struct program *program)
{
    const char *existing = getenv("LD_PRELOAD");
    char path[PATH_MAX];
    while (next_of_kind(&existing, SHIM, path)) {
        note("leaving %s out of LD_PRELOAD, to get the system's libm", path);
    }
    if (program->links_shim) {
        note("%s is linked with libfastm.so, which takes the place of the system's libm here",
             program->arguments[0]);
    }
}
