/* Runs the user's command as a child, and waits for it and for all that it starts. */
#ifndef PROCESS_H
#define PROCESS_H

#include "program.h"
#include "replay.h"

enum stop_reason { NOT_STOPPED, TIMED_OUT, OUTPUT_RAN_AWAY, INTERRUPTED };

struct ending {
    enum stop_reason stopped;
    int status; /* the command's wait status, unless it was killed */
    int signal; /* what interrupted us */
    double seconds;
    double cpu_seconds; /* of all its processes that have ended, in the kernel too */
};

struct capture {
    struct replay *input;
    int output;
    int errors;
    double time_limit; /* seconds; 0 for none */
    bool (*has_run_away)(const void *context);
    const void *context;
};

double monotonic_seconds(void);

/* Signals must be held around both. */

/* The command has our streams, and gets the signals sent to us. Once it has ended, a signal ends
 * the wait for its background processes, and they live on. */
struct ending run_attached(const struct program *program);

/* A signal or a limit kills the command and all that it started. */
struct ending run_captured(const struct program *program, const struct capture *capture);

/* "exit status 3" or "signal 11 (Segmentation fault)", in a static buffer. */
const char *describe_status(int status);

#endif
