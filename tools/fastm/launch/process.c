#include "launch.h"

#include <sys/resource.h>
#include <sys/signalfd.h>

/* How often limits are checked, and how long background processes may last before we say so. */
enum { POLL_MILLISECONDS = 50, PATIENCE_MILLISECONDS = 1000 };

double monotonic_seconds(void)
{
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return (double)time.tv_sec + 1e-9 * (double)time.tv_nsec;
}

static double cpu_seconds_of_children(void)
{
    struct rusage usage;
    getrusage(RUSAGE_CHILDREN, &usage);
    return (double)(usage.ru_utime.tv_sec + usage.ru_stime.tv_sec) +
           1e-6 * (double)(usage.ru_utime.tv_usec + usage.ru_stime.tv_usec);
}

static pid_t start(const struct program *program, const int *streams, struct pollfd *signals)
{
    *signals = (struct pollfd){signalfd(-1, hold_signals(), SFD_CLOEXEC | SFD_NONBLOCK), POLLIN, 0};
    if (signals->fd < 0) {
        fail_system("cannot wait for signals");
    }
    adopt_descendants();
    const char *problem = NULL;
    const pid_t child = spawn(program->path, program->arguments, streams, &problem);
    if (!child) {
        fail_with(errno == ENOENT ? EXIT_NOT_FOUND : EXIT_CANNOT_RUN, "%s", problem);
    }
    return child;
}

/* Skips SIGCHLD, which has done its work by waking us, and our own SIGPIPE. */
static bool next_signal(int signals, struct signalfd_siginfo *received)
{
    while (read(signals, received, sizeof *received) > 0) {
        if (received->ssi_signo != SIGCHLD && (pid_t)received->ssi_pid != getpid()) {
            return true;
        }
    }
    return false;
}

struct ending run_attached(const struct program *program)
{
    struct ending ending = {.cpu_seconds = -cpu_seconds_of_children()};
    struct pollfd signals;
    pid_t command = start(program, NULL, &signals);
    bool has_explained = false;
    while (!ending.stopped && reap_descendants(&command, &ending.status)) {
        if (poll(&signals, 1, command || has_explained ? -1 : PATIENCE_MILLISECONDS) == 0) {
            /* The user has asked once already. */
            if (WIFSIGNALED(ending.status) && WTERMSIG(ending.status) == ending.signal) {
                ending.stopped = INTERRUPTED;
                break;
            }
            note("%s has ended; waiting for its background processes (Ctrl-C reports now)",
                 program->name);
            has_explained = true;
        }
        for (struct signalfd_siginfo received; next_signal(signals.fd, &received);) {
            ending.signal = (int)received.ssi_signo;
            /* The terminal's signals have reached the whole process group already. */
            if (!command) {
                ending.stopped = INTERRUPTED;
            } else if (received.ssi_code == SI_QUEUE) {
                sigqueue(command, ending.signal, (union sigval){.sival_int = received.ssi_int});
            } else if (received.ssi_code != SI_KERNEL) {
                kill(command, ending.signal);
            }
        }
    }
    ending.cpu_seconds += cpu_seconds_of_children();
    return ending;
}

struct ending run_captured(const struct program *program, const struct capture *capture)
{
    struct ending ending = {.cpu_seconds = -cpu_seconds_of_children()};
    struct pollfd events[2];
    const double started = monotonic_seconds();
    pid_t command =
        start(program, (int[]){start_replay(), capture->output, capture->errors}, events);
    for (double own_seconds = 0; !ending.stopped;) {
        events[1] = replay_event();
        poll(events, 2, POLL_MILLISECONDS);
        if (events[1].revents) {
            continue_replay();
        }
        struct signalfd_siginfo received;
        if (next_signal(events[0].fd, &received)) {
            kill_descendants();
            end_by_signal((int)received.ssi_signo);
        }
        ending.seconds = monotonic_seconds() - started;
        own_seconds = command ? ending.seconds : own_seconds;
        ending.daemon = reap_descendants(&command, &ending.status);
        if (!ending.daemon) {
            break;
        }
        if (capture->time_limit > 0 ? ending.seconds > capture->time_limit
                                    : ending.seconds > own_seconds + DAEMON_SECONDS) {
            ending.stopped = command ? TIMED_OUT : LEFT_A_DAEMON;
        } else if (capture->has_run_away && capture->has_run_away()) {
            ending.stopped = OUTPUT_RAN_AWAY;
        }
    }
    kill_descendants();
    close(events[0].fd);
    ending.cpu_seconds += cpu_seconds_of_children();
    return ending;
}

const char *describe_status(int status)
{
    return WIFSIGNALED(status)
               ? format("signal %d (%s)", WTERMSIG(status), strsignal(WTERMSIG(status)))
               : format("exit status %d", WEXITSTATUS(status));
}
