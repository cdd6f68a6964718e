#include "scratch.h"

#include "../common/count_of.h"
#include "../common/message.h"

#include <errno.h>
#include <ftw.h>
#include <libgen.h>
#include <limits.h>
#include <signal.h>
#include <stdlib.h>
#include <unistd.h>

static struct folder {
    char path[PATH_MAX];
    bool is_parent_ours;
} folders[2];
static size_t folder_count;

static volatile sig_atomic_t received;
static volatile sig_atomic_t current_child;

static int remove_entry(const char *name, const struct stat *status, int kind, struct FTW *place)
{
    (void)status, (void)kind, (void)place;
    return remove(name);
}

static void clean_up(void)
{
    enum { OPEN_FOLDERS = 4 };
    while (folder_count > 0) {
        struct folder *folder = &folders[--folder_count];
        nftw(folder->path, remove_entry, OPEN_FOLDERS, FTW_DEPTH | FTW_PHYS);
        if (folder->is_parent_ours) {
            rmdir(dirname(folder->path));
        }
    }
}

static void note_signal(int number)
{
    int saved_errno = errno;
    received = number;
    if (current_child > 0) {
        kill(current_child, number);
    }
    errno = saved_errno;
}

static void catch_signals(void)
{
    static const int ending[] = {SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGPIPE};
    for (size_t i = 0; i < COUNT_OF(ending); i++) {
        struct sigaction action;
        if (sigaction(ending[i], NULL, &action) == 0 && action.sa_handler != SIG_IGN) {
            action = (struct sigaction){.sa_handler = note_signal, .sa_flags = SA_RESTART};
            sigaction(ending[i], &action, NULL);
        }
    }
}

const char *make_scratch_folder(const char *parent, bool is_parent_ours)
{
    if (folder_count == 0) {
        catch_signals();
        atexit(clean_up);
    }
    struct folder *folder = &folders[folder_count];
    folder->is_parent_ours = is_parent_ours;
    errno = ENAMETOOLONG;
    if (snprintf(folder->path, PATH_MAX, "%s/fastm-XXXXXX", parent) >= PATH_MAX ||
        mkdtemp(folder->path) == NULL) {
        fail_system("cannot create a temporary folder in %s", parent);
    }
    folder_count++;
    return folder->path;
}

void pass_signals_to(pid_t child)
{
    current_child = child;
}

void stop_if_interrupted(void)
{
    if (received) {
        clean_up();
        signal(received, SIG_DFL);
        raise(received);
    }
}
