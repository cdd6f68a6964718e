/* Reads an ELF file of either class and byte order from memory. Opening checks every table and
 * string against the buffer, so nothing after it can fail. The buffer needs no alignment and must
 * outlive all that is read from it. Constants are those of <elf.h>. */
#ifndef ELF_FILE_H
#define ELF_FILE_H

#include <elf.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

struct elf_table {
    uint64_t offset;
    size_t entry_size;
    size_t count;
};

struct elf_strings {
    uint64_t offset;
    uint64_t size;
};

struct elf_file {
    const unsigned char *data;
    size_t size;
    bool is_64_bit;
    bool is_big_endian;
    unsigned type;    /* ET_ */
    unsigned machine; /* EM_ */
    uint32_t flags;   /* EF_ */
    struct elf_table segments;
    struct elf_table sections;
    struct elf_strings section_names;
};

struct elf_segment {
    uint32_t type; /* PT_ */
    uint64_t offset;
    uint64_t address;
    uint64_t file_size;
};

struct elf_section {
    const char *name;
    uint32_t type; /* SHT_ */
    uint32_t link;
    uint64_t flags; /* SHF_ */
    uint64_t address;
    uint64_t offset;
    uint64_t size;
    const unsigned char *data; /* `size` bytes, or NULL for SHT_NOBITS and SHT_NULL */
};

struct elf_symbols {
    struct elf_table table;
    struct elf_strings names;
};

struct elf_symbol {
    const char *name;
    uint64_t value;
    uint64_t size;
    unsigned type;       /* STT_ */
    unsigned binding;    /* STB_ */
    unsigned visibility; /* STV_ */
    unsigned section;    /* SHN_UNDEF for an import */
};

bool elf_has_magic(const void *data, size_t size);

/* Both return NULL, or a phrase that says what is wrong. elf_open_segments reads no more than the
 * kernel does to run a program: the file then seems to have no sections. */
const char *elf_open(struct elf_file *file, const void *data, size_t size);
const char *elf_open_segments(struct elf_file *file, const void *data, size_t size);

/* `index` is below the table's count. */
struct elf_segment elf_segment(const struct elf_file *file, size_t index);
struct elf_section elf_section(const struct elf_file *file, size_t index);
struct elf_symbol elf_symbol(const struct elf_file *file, const struct elf_symbols *symbols,
                             size_t index);

/* The first segment or section of a type; false if there is none. */
bool elf_find_segment(const struct elf_file *file, uint32_t type, struct elf_segment *segment);
bool elf_find_section(const struct elf_file *file, uint32_t type, struct elf_section *section);

/* The SHT_SYMTAB or SHT_DYNSYM section, with a count of 0 if there is none. */
struct elf_symbols elf_symbols(const struct elf_file *file, uint32_t section_type);

/* The dynamic loader that a program asks for, or NULL. */
const char *elf_interpreter(const struct elf_file *file);

/* "x86-64", "ARM" and so on, or "an unknown architecture". */
const char *elf_machine_name(const struct elf_file *file);

/* For readers of other structures. elf_number reads 1 to 8 bytes in the file's byte order, and
 * gives 0 outside the file. elf_string gives NULL unless the string ends inside its table. */
uint64_t elf_number(const struct elf_file *file, uint64_t offset, size_t width);
const char *elf_string(const struct elf_file *file, struct elf_strings strings, uint64_t index);
const char *elf_check_symbols(const struct elf_file *file, const struct elf_symbols *symbols);

/* A member of the Elf32_ or Elf64_ structure that starts at `offset`, and the structure's size. */
#define ELF_MEMBER_OF(file, offset, type, member)                                                  \
    elf_number(file, (offset) + offsetof(type, member), sizeof(((type *)0)->member))
#define ELF_MEMBER(file, offset, structure, member)                                                \
    elf_by_class(file, ELF_MEMBER_OF(file, offset, Elf32_##structure, member),                     \
                 ELF_MEMBER_OF(file, offset, Elf64_##structure, member))
#define ELF_SIZEOF(file, structure)                                                                \
    ((size_t)elf_by_class(file, sizeof(Elf32_##structure), sizeof(Elf64_##structure)))

static inline uint64_t elf_by_class(const struct elf_file *file, uint64_t if_32, uint64_t if_64)
{
    return file->is_64_bit ? if_64 : if_32;
}

#endif
