#include "launch.h"

#include <sys/prctl.h>

/* A shell can leave us children of its own, as in `fastm audit CMD 2> >(tee log)`. They are not
 * ours to wait for or to kill. */
static GHashTable *inherited;

/* One of our other children, which may be a zombie, or 0. */
static pid_t find_child(const char **name)
{
    if (waitid(P_ALL, 0, &(siginfo_t){0}, WEXITED | WNOHANG | WNOWAIT) != 0) {
        return 0;
    }
    g_autoptr(GDir) processes = g_dir_open("/proc", 0, NULL);
    for (const char *entry; processes && (entry = g_dir_read_name(processes));) {
        /* "id (name) state parent ...", where the name may hold anything. */
        g_autofree char *path = g_build_filename("/proc", entry, "stat", NULL);
        g_autofree char *text = NULL;
        const pid_t id = (pid_t)strtol(entry, NULL, 10);
        char *end =
            id > 0 && g_file_get_contents(path, &text, NULL, NULL) ? strrchr(text, ')') : NULL;
        if (end && strtol(end + strlen(") S"), NULL, 10) == getpid() &&
            !g_hash_table_contains(inherited, &id)) {
            *end = '\0';
            *name = g_intern_string(strchr(text, '(') + 1);
            return id;
        }
    }
    return 0;
}

static void disown(pid_t id)
{
    g_hash_table_add(inherited, g_memdup2(&id, sizeof id));
}

void adopt_descendants(void)
{
    inherited = lasting(g_hash_table_new(g_int_hash, g_int_equal));
    for (pid_t id; (id = find_child(&(const char *){NULL}));) {
        disown(id);
    }
    prctl(PR_SET_CHILD_SUBREAPER, 1);
}

const char *reap_descendants(pid_t *command, int *status)
{
    int found = 0;
    for (pid_t id; (id = waitpid(-1, &found, WNOHANG)) > 0;) {
        if (id == *command) {
            *status = found;
            *command = 0;
        }
    }
    const char *name = "the command";
    return *command != 0 || find_child(&name) ? name : NULL;
}

/* Each generation becomes our children as the one before it dies. A process that has changed its
 * user cannot be killed, and is left. */
void kill_descendants(void)
{
    for (pid_t id; inherited && (id = find_child(&(const char *){NULL}));) {
        if (kill(id, SIGKILL) != 0 || waitpid(id, NULL, 0) != id) {
            disown(id);
        }
    }
}
