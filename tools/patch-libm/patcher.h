/* The parts of fastm-patch-libm. Whatever goes wrong in one ends the program with a message. */
#ifndef PATCHER_H
#define PATCHER_H

#include "../elf/elf_file.h"

/* archive.c */

struct member {
    const char *archive;
    const char *name; /* several members may share one */
    struct bytes bytes;
    struct elf_file object; /* without symbols if the member is no ELF file */
};

/* Fails on a damaged object, and on one whose symbols only a compiler's plugin can read. */
struct member open_member(const char *archive, const char *name, struct bytes bytes);
/* A list of the members, without the index and the table of long names. */
GArray *read_archive(const char *path);
/* In GNU's format, with an index. Dates and owners are zero, so it is always the same. */
void write_archive(const GArray *members, const char *path);
/* Whether other objects can use the symbol. */
bool is_definition(const struct elf_symbol *symbol);
bool defines_prefix(const struct member *member, const char *prefix);
/* Turns a definition into a reference, so that the object's own calls go elsewhere too. */
void undefine(struct member *member, struct elf_symbol *symbol);

/* build_target.c: what an object was compiled for, in words that are compared and shown. */

struct target {
    const char *architecture;
    const char *float_abi; /* NULL if the object suits any, or does not say */
    GArray *features;      /* what the CPU must have */
};

struct target target_of(const struct member *member);
bool has_feature(const struct target *target, const char *feature);
/* Whether a toolchain gives an archive for `target` to CPUs with this feature. */
bool multilib_serves(const struct target *target, const char *feature);

/* patch.c */

struct request {
    const char *library; /* libfastm.a, or NULL to compile it */
    const char *input;
    const char *output;
    const char *precision; /* NULL for the default */
    char **compiler;       /* with its flags; NULL if an archive is named instead */
    struct target cpu;     /* what that compiles for */
    bool has_extra;
    bool allow_newer_cpu;
    bool verbose;
};

/* Writes the copy to `path`, which is the output or will be renamed to it. Returns the report. */
const char *patch(const struct request *request, const char *path);

/* toolchain.c. The output is a folder here. Prints the flag that makes a link take the copy. */
void patch_toolchain(struct request request);

/* flags.c. The compiler's command line with the words of each @FILE in its place, and without the
 * flags that name an output: -Wl,-Map=fw.map would overwrite the user's map with ours. */
char **without_outputs(char *const *compiler);

/* compiler.c. `more` is further arguments, up to the first NULL. No shell is involved. */

void compile(char *const *compiler, const char *const *more);
/* The archive from which a link takes sin, given up to two more flags. */
const char *archive_with_sin(char *const *compiler, const char *first, const char *second);

#endif
