#include "launch.h"

const char *preload_list(const char *existing, const char *first, const char *second)
{
    GArray *list = new_list(sizeof(char *));
    g_array_append_vals(list, &first, first != NULL);
    g_array_append_vals(list, &second, second != NULL);
    unsigned sanitizers = 0;
    for (char **path = split(existing, ": "); *path; path++) {
        const char *name = file_name_of(*path);
        if (starts_with(name, "libasan.") || starts_with(name, "libclang_rt.")) {
            g_array_insert_vals(list, sanitizers++, path, 1);
        } else if (*name && !is_shim_name(name) && !is_same(name, "libfastm-audit.so")) {
            add_string(list, *path);
        }
    }
    return lasting(g_strjoinv(":", STRINGS(list)));
}

void preload(const char *first, const char *second)
{
    /* AddressSanitizer stops a program in which another library comes before its own, for fear that
     * it hides malloc. Ours do not. Preloading its runtime instead would not do for a script, whose
     * other programs would then run under it too. */
    const char *options = getenv("ASAN_OPTIONS");
    if (!options || !strstr(options, "verify_asan_link_order")) {
        setenv("ASAN_OPTIONS", lasting(g_strjoin(":", "verify_asan_link_order=0", options, NULL)),
               1);
    }
    const char *list = preload_list(getenv("LD_PRELOAD"), first, second);
    if ((*list ? setenv("LD_PRELOAD", list, 1) : unsetenv("LD_PRELOAD")) != 0) {
        fail_system("cannot set LD_PRELOAD");
    }
}

void note_shim_in_use(const struct program *program)
{
    for (char **path = split(getenv("LD_PRELOAD"), ": "); *path; path++) {
        if (is_shim_name(*path)) {
            note("leaving %s out of LD_PRELOAD, to get the system's libm", *path);
        }
    }
    if (program->file.elf && shim_order(&program->file, false) == BEFORE_LIBM) {
        note("%s is linked with libfastm.so, which takes the place of the system's libm here",
             program->name);
    }
}
