/* Folders that are removed however the program ends. */
#ifndef PATCH_LIBM_SCRATCH_H
#define PATCH_LIBM_SCRATCH_H

#include <stdbool.h>
#include <sys/types.h>

/* A new folder in `parent`, which is then removed too if `is_parent_ours` and it is empty. There
 * is room for two. From the first on, a signal ends the program only in stop_if_interrupted(). */
const char *make_scratch_folder(const char *parent, bool is_parent_ours);

/* The process that gets our signals too, or 0. */
void pass_signals_to(pid_t child);

void stop_if_interrupted(void);

#endif
