/* What the commands need of an ELF file, read once through libelf. */
#ifndef ELF_FILE_H
#define ELF_FILE_H

#include "../support/support.h"

#include <gelf.h>

struct elf_symbol {
    const char *name;
    uint64_t value;
    uint64_t size;
    unsigned type;       /* STT_ */
    unsigned binding;    /* STB_ */
    unsigned visibility; /* STV_ */
    unsigned section;    /* SHN_UNDEF for an import */
    /* These three are for dynamic symbols. */
    const char *version; /* empty if it has none */
    bool is_hidden;      /* it serves only a reference that names its version */
    bool is_relocated;   /* the loader looks it up, even if it is defined */
};

struct elf_file {
    Elf *elf;
    GElf_Ehdr header;
    bool is_64_bit;
    bool is_big_endian;
    bool is_runnable; /* all that the kernel reads is sound, whatever the sections are */
    bool is_pie;      /* by its own word: older linkers do not say */
    bool has_lto_copy;
    /* Each may be NULL. The loader ignores an rpath beside a runpath, so it is NULL then. */
    const char *interpreter;
    const char *soname;
    const char *runpath;
    const char *rpath;
    GArray *needed; /* of strings */
    GArray *symbols;
    GArray *dynamic_symbols;
    uint64_t symbols_offset;
    struct bytes attributes;
};

/* Both return NULL, or what is wrong. The bytes must be aligned, and outlive the file. */
const char *read_elf(struct bytes bytes, struct elf_file *file);
const char *open_elf(const char *path, struct elf_file *file);
/* "x86-64", "ARM" and so on, or "an unknown architecture". */
const char *elf_machine_name(const struct elf_file *file);
bool is_same_architecture(const GElf_Ehdr *a, const GElf_Ehdr *b);

/* What an ARM or RISC-V object was compiled for, by tag. An absent one is 0 or NULL. */
enum { TAG_CPU_ARCH_PROFILE = 7, ATTRIBUTE_TAGS = 64 };
struct attributes {
    uint64_t number[ATTRIBUTE_TAGS];
    const char *text[ATTRIBUTE_TAGS];
};

/* False if they are malformed. */
bool read_attributes(const struct elf_file *object, struct attributes *attributes);

#endif
