/* The functions of libfastm's two families that an ELF file imports or contains, and whose they
 * are. */
#ifndef TRIG_SYMBOLS_H
#define TRIG_SYMBOLS_H

#include "program_file.h"
#include "trig_names.h"

enum owner { OURS, NOT_OURS, OWNER_UNKNOWN };

struct trig_symbol {
    char name[48];
    char version[32]; /* by which the loader knows it, or empty */
    struct function_name meaning;
    bool is_extra;
    bool is_imported;
    bool is_looked_up;     /* The loader chooses what the file's own calls reach. */
    bool is_taken_by_host; /* It would be ours, but a plugin's host has loaded libm first. */
    bool is_wrapped;       /* --wrap sends its calls to __wrap_NAME, and the rest describes that. */
    enum owner owner;
};

struct trig_symbols {
    struct trig_symbol *list; /* sorted by name; the caller frees it */
    size_t count;
};

/* The file was opened with elf_open. The owner of an import is unknown. */
struct trig_symbols find_trig_symbols(const struct program_file *file);

/* False unless the file offers the function to others. `name` may end in @VERSION. */
bool find_export(const struct program_file *file, const char *name, enum owner *owner);

#endif
