/* An ELF file on disk, and what its symbols say about its trigonometry. */
#ifndef PROGRAM_FILE_H
#define PROGRAM_FILE_H

#include "../../common/files.h"
#include "../../elf/elf_dynamic.h"

#define OWN_EXECUTABLE "/proc/self/exe"

struct program_file {
    struct mapped_file bytes;
    struct elf_file elf;
    struct elf_dynamic dynamic;
};

/* `reader` is elf_open or elf_open_segments. Returns NULL, or what is wrong in a static buffer.
 * The file must be closed in both cases. */
const char *open_program_file(const char *path, struct program_file *file,
                              const char *(*reader)(struct elf_file *, const void *, size_t));
void close_program_file(struct program_file *file);

/* Whether it is for the architecture that this command was built for. */
bool is_native(const struct elf_file *file);

/* Whether a library's name is that of a shim, at any precision, and of the extra functions' one. */
bool is_shim_name(const char *path);
bool is_extra_shim_name(const char *path);

/* Whether it is that of the system's libm, or of libmvec. */
bool is_system_math(const char *name, bool for_vectors);

/* Where the loader would find libfastm, or libfastm-extra, among the file's own needs. */
enum link_order { NOT_LINKED, BEFORE_LIBM, AFTER_LIBM };
enum link_order shim_order(const struct program_file *file);
enum link_order extra_order(const struct program_file *file);
bool links_shim_first(const struct program_file *file);
bool links_extra_first(const struct program_file *file);

bool needs_libraries(const struct program_file *file);
bool is_program(const struct program_file *file);
bool is_shared_object(const struct program_file *file);
bool imports_extra(const struct program_file *file);

/* Whether the file imports no trig and has no means to load or start code that does. */
bool cannot_reach_trig(const struct program_file *file);

#endif
