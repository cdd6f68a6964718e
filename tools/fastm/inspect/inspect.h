/* What an ELF file's symbols say about its mathematics. */
#ifndef INSPECT_H
#define INSPECT_H

#include "../../elf/elf_file.h"

/* names.c */

/* All false for any other name. A version, as in sin@GLIBC_2.2.5, is ignored. */
struct function_name {
    /* sinf, atan2f64x, __exp_finite, _ZGVdN4v_cos: all that a shim stands in for. */
    bool is_standard;
    /* fastm_sinf, fastm_cos_p12, fastm_exp_array, fastm_sin_q15, _ZGVdN4v_fastm_cos. */
    bool is_explicit;
    bool is_extra;
    bool is_vector;
    /* sinpi, atan2pif128: a program from before C23 may use the name for a function of its own. */
    bool is_weak;
    /* expl: libfastm has it only where long double is double. */
    bool needs_narrow_long_double;
};

struct function_name parse_function_name(const char *name);
/* Whether a library's name is that of one family's shim, at any precision, or of either's. */
bool is_shim_of(const char *path, bool is_extra);
bool is_shim_name(const char *path);
/* Whether it is that of the system's libm, or of libmvec. */
bool is_system_math(const char *name, bool for_vectors);

/* symbols.c */

enum owner { OURS, NOT_OURS, OWNER_UNKNOWN };

struct math_symbol {
    const char *name;
    const char *version; /* by which the loader knows it, or empty */
    struct function_name meaning;
    bool is_imported;
    bool is_looked_up;     /* The loader chooses what the file's own calls reach. */
    bool is_taken_by_host; /* It would be ours, but a plugin's host has loaded libm first. */
    bool is_wrapped;       /* --wrap sends its calls to __wrap_NAME, and the rest describes that. */
    enum owner owner;
};

/* The functions that the file imports or contains, by name. The owner of an import is unknown. */
GArray *find_math_symbols(const struct elf_file *file);
/* False unless the file offers that function to others. */
bool find_export(const struct elf_file *file, const struct math_symbol *wanted, enum owner *owner);
/* Whether the function has a second name that starts so. */
bool has_alias(const GArray *table, const struct elf_symbol *function, const char *start);

/* Where the loader would find a family's shim among the file's own needs. */
enum link_order { NOT_LINKED, BEFORE_LIBM, AFTER_LIBM };
enum link_order shim_order(const struct elf_file *file, bool is_extra);
/* Whether it imports none of the functions, and has no means to load or start code that does. */
bool cannot_reach(const struct elf_file *file, bool has_extra);

/* obstacles.c: what makes the loader ignore LD_PRELOAD, or keeps it from running at all. */

bool is_native(const struct elf_file *file);
bool uses_musl(const struct elf_file *file);
/* Each returns NULL, or a phrase that follows the file's name, such as "is statically linked".
 * `file` is NULL for a program that this user may run but not read. */
const char *privilege_obstacle(const struct stat *file, bool has_capabilities, uid_t user,
                               gid_t group);
const char *preload_obstacle(const char *path, const struct elf_file *file);

#endif
