/* The parts of fastm info. */
#ifndef INFO_H
#define INFO_H

#include "../command.h"
#include "../inspect/inspect.h"

/* load_order.c. Nothing is run, since the file may be for another CPU, or not be trusted. */

/* A program, or a library that it loads. */
struct linked_file {
    const char *name;
    const struct linked_file *needed_by; /* NULL for the program */
    const struct linked_file *next;      /* in the order in which the loader seeks a name */
    const char *path;                    /* NULL if it was not found, and then there is no file */
    struct elf_file file;
};

bool is_program(const struct elf_file *file);
/* Ends with EXIT_FAILURE if the program cannot be read. */
const struct linked_file *open_with_libraries(const char *path);
/* As find_math_symbols, with each import credited to the first of the files that exports it. If
 * `program` is a shared object, it is taken for a plugin. */
GArray *resolve_math_symbols(const struct linked_file *program, const struct elf_file *file);

/* describe_file.c. Returns the exit status. */
int describe_file(const char *path, bool checks, bool includes_extra);

/* verdict.c. Why it is not certain that every call by one of these standard names reaches libfastm
 * and works, or NULL. `library_bypasses` if a library that the file loads imports one elsewhere. */
const char *doubt_about_link(const struct elf_file *file, const GArray *symbols,
                             bool library_bypasses);

/* instruction_set.c. NULL, or how libfastm's code is for another CPU than the rest of the image. */
const char *instruction_set_mismatch(const struct elf_file *image);

/* soft_float.c. Prints whose helpers do the arithmetic of each type that has any. */
void describe_soft_float(const struct elf_file *image);

#endif
