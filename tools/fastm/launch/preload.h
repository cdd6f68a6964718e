/* LD_PRELOAD for the programs that we start. */
#ifndef PRELOAD_H
#define PRELOAD_H

#include "program.h"

/* `existing` with two lists of libraries added, any of the three being NULL. Ours go in front, so
 * that they win, but behind a sanitizer's runtime, which insists on being first. Any other shim
 * or audit library is dropped. The caller frees the result. */
char *preload_list(const char *existing, const char *first, const char *second);

/* Sets LD_PRELOAD to that, and tells AddressSanitizer to accept it. */
void preload(const char *first, const char *second);

/* For audit and tune: warns where "the system's libm" is not what the program would have used. */
void note_shim_in_use(const struct program *program);

#endif
