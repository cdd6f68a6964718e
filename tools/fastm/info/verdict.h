/* The verdict of fastm info --check. */
#ifndef VERDICT_H
#define VERDICT_H

#include "../inspect/trig_symbols.h"

bool is_stripped(const struct program_file *file);

/* Whether any standard name is imported from a library that is not ours. */
bool imports_from_elsewhere(const struct trig_symbols *symbols);

/* Why it is not certain that every call by one of these standard names reaches libfastm and works,
 * or NULL. `library_bypasses` is imports_from_elsewhere for the libraries that the file loads. */
const char *doubt_about(const struct program_file *file, const struct trig_symbols *symbols,
                        bool library_bypasses);

#endif
