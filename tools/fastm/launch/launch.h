/* Starts the user's command, and waits for it and for all that it starts. */
#ifndef LAUNCH_H
#define LAUNCH_H

#include "../command.h"
#include "../inspect/inspect.h"

#include <poll.h>
#include <sys/wait.h>

/* program.c */

struct program {
    const char *name;
    const char *path;
    char *const *arguments;
    struct elf_file file; /* its own or its interpreter's; all zeros if that cannot be read */
    bool contains_trig;
    bool contains_libfastm;
};

/* Finds an executable file as a shell would, or returns NULL and sets errno. */
const char *search_path(const char *name);
/* Ends with EXIT_NOT_FOUND or EXIT_CANNOT_RUN unless the command exists and preloading works for
 * it or, if it is a script, for its interpreter. Warns of calls that stay inside the program. */
struct program find_program(char *const *arguments);
_Noreturn void fail_to_execute(const char *name, int error);

/* preload.c */

/* `existing` with two lists of libraries added, any of the three being NULL. Ours go in front, so
 * that they win, but behind a sanitizer's runtime, which insists on being first. Any other shim
 * or audit library is dropped. */
const char *preload_list(const char *existing, const char *first, const char *second);
/* Sets LD_PRELOAD to that, and tells AddressSanitizer to accept it. */
void preload(const char *first, const char *second);
/* Warns where "the system's libm" is not what the program would have used. */
void note_shim_in_use(const struct program *program);

/* descendants.c. Orphans become our children, so none is missed, whatever session it moves to. */

void adopt_descendants(void);
/* Collects those that have ended, and returns the name of one that is left, or NULL. When *command
 * ends, its wait status goes to *status and *command becomes 0. */
const char *reap_descendants(pid_t *command, int *status);
void kill_descendants(void);

/* replay.c: the same standard input for every run. A file is rewound. A stream is recorded, but
 * only as far as a run reads it, since it may never end. A terminal is replaced by an empty input.
 */

/* Returns the descriptor that the next run reads, or -1 for our own standard input. */
int start_replay(void);
/* While the run lasts, call continue_replay whenever this event happens. */
struct pollfd replay_event(void);
void continue_replay(void);

/* process.c */

struct ending {
    enum { NOT_STOPPED, TIMED_OUT, OUTPUT_RAN_AWAY, LEFT_A_DAEMON, INTERRUPTED } stopped;
    int status;         /* the command's wait status, unless it was killed */
    int signal;         /* what interrupted us */
    const char *daemon; /* the name of a process that outlived the command */
    double seconds;
    double cpu_seconds; /* of all its processes that have ended, in the kernel too */
};

struct capture {
    int output;
    int errors;
    double time_limit; /* seconds; 0 for none */
    bool (*has_run_away)(void);
};

/* Without a time limit, background processes may outlive the command by so many seconds. */
enum { DAEMON_SECONDS = 5 };

double monotonic_seconds(void);
/* The command has our streams, and gets the signals sent to us. Once it has ended, a signal ends
 * the wait for its background processes, and they live on. */
struct ending run_attached(const struct program *program);
/* A limit kills the command and all that it started. So does a signal, which then ends us. */
struct ending run_captured(const struct program *program, const struct capture *capture);
/* "exit status 3" or "signal 11 (Segmentation fault)". */
const char *describe_status(int status);

#endif
