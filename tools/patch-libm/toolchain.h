/* Patches whichever archive a compiler takes its trigonometry from. */
#ifndef PATCH_LIBM_TOOLCHAIN_H
#define PATCH_LIBM_TOOLCHAIN_H

#include "patch.h"

/* `request` has no input, and its output is a folder. If it has no libraries either, they are
 * compiled at `precision`, or with NULL at the default. Prints the flag that makes `command`, a
 * compiler and its flags, link the copy; or ends the program with an error. */
void patch_toolchain(struct patch_request request, char *const *command, const char *precision,
                     bool has_extra);

#endif
