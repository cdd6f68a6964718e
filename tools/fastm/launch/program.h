/* The user's command: found as a shell would find it, and checked before it is run. */
#ifndef PROGRAM_H
#define PROGRAM_H

#include <limits.h>
#include <stdbool.h>

struct program {
    char path[PATH_MAX];
    char *const *arguments;
    bool cannot_reach_trig;
    bool imports_extra;
    bool contains_trig;
    bool contains_libfastm;
    bool links_shim;
};

/* Finds an executable file as a shell would. 0, or why there is none. */
int search_path(const char *name, char path[PATH_MAX]);

/* Ends with EXIT_NOT_FOUND or EXIT_CANNOT_RUN unless the command exists and preloading works for
 * it or, if it is a script, for its interpreter. */
void find_program(char *const *arguments, struct program *program);

/* Warns of calls that stay inside the program. */
void note_own_trig(const struct program *program);

/* Returns only on failure, with errno set. */
void execute_program(const struct program *program);
_Noreturn void fail_to_execute(const char *name, int error);

#endif
