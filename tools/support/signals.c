#include "support.h"

#include <sys/prctl.h>

static sigset_t held;
static sigset_t ignored;
static sigset_t original_mask;
static int fatal_signal;

/* The last thing at exit. A signal that is still waiting gets its turn too. */
static void release_signals(void)
{
    sigset_t mask = original_mask;
    sigaddset(&mask, SIGXFSZ); /* Our own failed write has been reported already. */
    if (fatal_signal) {
        prctl(PR_SET_DUMPABLE, 0);
        signal(fatal_signal, SIG_DFL);
        sigdelset(&mask, fatal_signal);
        raise(fatal_signal);
    }
    sigprocmask(SIG_SETMASK, &mask, NULL);
}

const sigset_t *hold_signals(void)
{
    if (sigismember(&held, SIGCHLD)) {
        return &held;
    }
    sigfillset(&held);
    static const int harmless[] = {SIGCONT, SIGTSTP, SIGTTIN, SIGTTOU, SIGURG, SIGWINCH};
    for (size_t i = 0; i < COUNT_OF(harmless); i++) {
        sigdelset(&held, harmless[i]);
    }
    /* What nohup or the shell told us to ignore stays ignored. */
    for (int number = 1; number < NSIG; number++) {
        struct sigaction action;
        if (sigaction(number, NULL, &action) == 0 && action.sa_handler == SIG_IGN) {
            sigaddset(&ignored, number);
            sigdelset(&held, number);
        }
    }
    /* With SIGCHLD ignored, the kernel would discard a child's status. */
    signal(SIGCHLD, SIG_DFL);
    sigaddset(&held, SIGCHLD);
    sigprocmask(SIG_BLOCK, &held, &original_mask);
    atexit(release_signals);
    return &held;
}

void end_by_signal(int number)
{
    fatal_signal = number;
    exit(128 + number);
}

static void prepare_child(void *is_captured)
{
    for (int number = 1; number < NSIG; number++) {
        if (sigismember(&ignored, number) > 0) {
            signal(number, SIG_IGN);
        }
    }
    sigprocmask(SIG_SETMASK, &original_mask, NULL);
    prctl(PR_SET_PDEATHSIG, is_captured ? SIGKILL : 0);
}

pid_t spawn(const char *path, char *const *arguments, const int *streams, const char **problem)
{
    GArray *words = new_list(sizeof(char *));
    add_string(words, path);
    g_array_append_vals(words, arguments, g_strv_length((char **)arguments));
    const int *files = streams ? streams : (const int[]){-1, -1, -1};
    const GSpawnFlags flags = G_SPAWN_FILE_AND_ARGV_ZERO | G_SPAWN_SEARCH_PATH |
                              G_SPAWN_DO_NOT_REAP_CHILD | G_SPAWN_LEAVE_DESCRIPTORS_OPEN |
                              (files[0] < 0 ? G_SPAWN_CHILD_INHERITS_STDIN : 0);
    GPid child = 0;
    g_autoptr(GError) error = NULL;
    hold_signals();
    if (!g_spawn_async_with_fds(NULL, STRINGS(words), NULL, flags, prepare_child, (void *)streams,
                                &child, files[0], files[1], files[2], &error)) {
        *problem = format("cannot run %s: %s", arguments[0], error->message);
        errno = error->code == G_SPAWN_ERROR_NOENT ? ENOENT : ENOEXEC;
    }
    return child;
}
