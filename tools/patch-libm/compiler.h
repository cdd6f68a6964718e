/* Runs the user's compiler, never through a shell. */
#ifndef PATCH_LIBM_COMPILER_H
#define PATCH_LIBM_COMPILER_H

/* `compiler` is its name and flags, and `more` further arguments. Both lists end with NULL. */

/* Ends the program, after the compiler's own messages, unless it succeeds. */
void compile(char *const *compiler, const char *const *more);

/* The archive from which a link takes sin, with those of `flags` that come before a NULL. The
 * caller frees it. `output` is a file that the link may write. Ends the program if there is none.
 */
char *archive_with_sin(char *const *compiler, const char *const flags[2], const char *output);

#endif
