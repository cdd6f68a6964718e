/* The user's flags, made fit for our own compilations and links. */
#ifndef PATCH_LIBM_FLAGS_H
#define PATCH_LIBM_FLAGS_H

/* A copy of the compiler's command line with the words of each @FILE in its place, and without the
 * flags that name an output: -Wl,-Map=fw.map would overwrite the user's map with ours. Both lists
 * end with NULL. */
char **without_outputs(char *const *compiler);
void free_words(char **words);

#endif
