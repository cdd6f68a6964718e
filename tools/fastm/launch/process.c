#include "process.h"

#include "../../common/message.h"
#include "../commands.h"
#include "descendants.h"
#include "signals.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <string.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/signalfd.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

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

/* `streams` replaces the three standard streams, unless it is NULL. */
static pid_t start(const struct program *program, const int *streams)
{
    /* A successful exec closes this pipe; a failed one sends errno through it. */
    int report[2];
    pid_t child = pipe2(report, O_CLOEXEC) == 0 ? fork() : -1;
    if (child < 0) {
        fail_system("cannot start %s", program->arguments[0]);
    }
    int error = 0;
    if (child == 0) {
        release_signals();
        if (streams) {
            prctl(PR_SET_PDEATHSIG, SIGKILL);
            for (int i = 0; i < 3; i++) {
                dup2(streams[i], i);
            }
        }
        execute_program(program);
        error = errno;
        (void)!write(report[1], &error, sizeof error);
        _exit(EXIT_CANNOT_RUN);
    }
    close(report[1]);
    if (read(report[0], &error, sizeof error) > 0) {
        fail_to_execute(program->arguments[0], error);
    }
    close(report[0]);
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
    struct ending ending = {0};
    adopt_descendants();
    double cpu_before = cpu_seconds_of_children();
    pid_t command = start(program, NULL);
    struct pollfd signals = {open_held_signals(), POLLIN, 0};
    bool has_explained = false;
    while (!ending.stopped && reap_descendants(&command, &ending.status)) {
        if (poll(&signals, 1, command || has_explained ? -1 : PATIENCE_MILLISECONDS) == 0) {
            /* The user has asked once already. */
            if (WIFSIGNALED(ending.status) && WTERMSIG(ending.status) == ending.signal) {
                ending.stopped = INTERRUPTED;
                break;
            }
            note("%s has ended; waiting for its background processes (Ctrl-C reports now)",
                 program->arguments[0]);
            has_explained = true;
        }
        for (struct signalfd_siginfo received; next_signal(signals.fd, &received);) {
            ending.signal = (int)received.ssi_signo;
            /* The terminal's signals have reached the whole process group already. */
            if (command && received.ssi_code != SI_KERNEL) {
                kill(command, ending.signal);
            } else if (!command) {
                ending.stopped = INTERRUPTED;
            }
        }
    }
    close(signals.fd);
    ending.cpu_seconds = cpu_seconds_of_children() - cpu_before;
    return ending;
}

struct ending run_captured(const struct program *program, const struct capture *capture)
{
    struct ending ending = {0};
    adopt_descendants();
    const int streams[] = {start_replay(capture->input), capture->output, capture->errors};
    struct pollfd events[2] = {{open_held_signals(), POLLIN, 0}};
    double started = monotonic_seconds();
    double cpu_before = cpu_seconds_of_children();
    pid_t command = start(program, streams);
    for (bool is_running = true; is_running && !ending.stopped;) {
        events[1] = replay_event(capture->input);
        poll(events, 2, POLL_MILLISECONDS);
        if (events[1].revents) {
            continue_replay(capture->input);
        }
        struct signalfd_siginfo received;
        bool is_interrupted = next_signal(events[0].fd, &received);
        ending.seconds = monotonic_seconds() - started;
        is_running = reap_descendants(&command, &ending.status);
        if (is_interrupted) {
            ending.stopped = INTERRUPTED;
            ending.signal = (int)received.ssi_signo;
        } else if (is_running && capture->time_limit > 0 && ending.seconds > capture->time_limit) {
            ending.stopped = TIMED_OUT;
        } else if (is_running && capture->has_run_away(capture->context)) {
            ending.stopped = OUTPUT_RAN_AWAY;
        }
    }
    if (ending.stopped) {
        kill_descendants();
    }
    stop_replay(capture->input);
    close(events[0].fd);
    ending.cpu_seconds = cpu_seconds_of_children() - cpu_before;
    return ending;
}

const char *describe_status(int status)
{
    static char text[96];
    if (WIFSIGNALED(status)) {
        snprintf(text, sizeof text, "signal %d (%s)", WTERMSIG(status),
                 strsignal(WTERMSIG(status)));
    } else {
        snprintf(text, sizeof text, "exit status %d", WEXITSTATUS(status));
    }
    return text;
}
