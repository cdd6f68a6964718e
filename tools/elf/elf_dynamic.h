/* What the dynamic loader reads of an ELF file. None of it needs section headers. */
#ifndef ELF_DYNAMIC_H
#define ELF_DYNAMIC_H

#include "elf_file.h"

/* All empty in a file with no dynamic segment. */
struct elf_dynamic {
    struct elf_table entries;
    struct elf_symbols symbols;
    /* Each may be NULL. The loader ignores an rpath beside a runpath, so it is NULL then. */
    const char *soname;
    const char *runpath;
    const char *rpath;
    bool is_pie; /* by its own word: older linkers do not say */
};

/* NULL, or a phrase that says what is wrong. */
const char *elf_open_dynamic(const struct elf_file *file, struct elf_dynamic *dynamic);

/* The needed libraries in the loader's order, then NULL. Start with *position at 0. */
const char *elf_next_needed(const struct elf_file *file, const struct elf_dynamic *dynamic,
                            size_t *position);

/* Whether a relocation names the symbol, so that the loader looks it up even if it is defined. */
bool elf_is_looked_up(const struct elf_file *file, const struct elf_dynamic *dynamic,
                      size_t symbol);

struct elf_version {
    const char *name; /* empty if the symbol has none */
    bool is_hidden;   /* it serves only a reference that names this version */
};

struct elf_version elf_version_of(const struct elf_file *file, const struct elf_dynamic *dynamic,
                                  size_t symbol);

#endif
