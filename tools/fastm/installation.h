/* The libraries that belong to this executable. */
#ifndef INSTALLATION_H
#define INSTALLATION_H

#include <limits.h>
#include <stdbool.h>
#include <stddef.h>

enum { MAX_INSTALLED = 32 };

struct installation {
    char folder[PATH_MAX];
    int precisions[MAX_INSTALLED]; /* ascending; at least one */
    size_t count;
};

/* Looks beside the executable, so that the build tree and a moved prefix work. */
void find_installation(struct installation *installation);

/* The same, but returns false if there is none. `folder` then says where it should be. */
bool look_for_installation(struct installation *installation);

/* "3 5 7", in a static buffer. */
const char *precision_list(const struct installation *installation);

/* The precision of this name. Ends with EXIT_USAGE unless it is installed. */
int installed_precision(const struct installation *installation, const char *wanted);

/* The configured precision if it is installed, else the next higher, else the highest. */
int default_precision(const struct installation *installation);

/* NULL, or why LD_PRELOAD cannot name the libraries. */
const char *folder_obstacle(const struct installation *installation);

/* A list for LD_PRELOAD: the shim, and perhaps that of the extra functions. */
enum { SHIM_LIST_SIZE = 2 * PATH_MAX };

/* Both end the program unless the loader would accept the libraries. */
void find_shims(const struct installation *installation, int precision, bool has_extra,
                char list[SHIM_LIST_SIZE]);
void find_audit_library(const struct installation *installation, char path[PATH_MAX]);

#endif
