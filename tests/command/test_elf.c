/* libelf checks each access. These check what the reader adds, on this test's own executable. */
#include "unit.h"

#include "../../tools/elf/elf_file.h"

START_TEST(reads_imports_with_their_versions)
{
    struct elf_file file;
    ck_assert(!open_elf("/proc/self/exe", &file));
    ck_assert(file.interpreter &&
              g_strv_contains((const char **)STRINGS(file.needed), "libelf.so.1"));
    size_t found = 0;
    FOR_EACH (const struct elf_symbol, symbol, file.dynamic_symbols) {
        found += is_same(symbol->name, "elf_memory") && is_same(symbol->version, "ELFUTILS_1.0") &&
                 symbol->section == SHN_UNDEF && symbol->is_relocated;
    }
    ck_assert_uint_eq(found, 1);
}

START_TEST(rejects_a_file_that_is_cut_short)
{
    const struct bytes whole = read_file("/proc/self/exe");
    struct elf_file file;
    for (size_t cut = 1; cut < whole.size; cut += cut / 2 + 1) {
        ck_assert(read_elf((struct bytes){whole.data, cut}, &file));
        ck_assert(read_elf((struct bytes){whole.data, whole.size - cut}, &file));
    }
    /* The section headers come last, and the kernel does not read them. */
    read_elf((struct bytes){whole.data, whole.size - 1}, &file);
    ck_assert(file.is_runnable);
}

START_TEST(rejects_a_size_that_wraps_around)
{
    const struct bytes bytes = read_file("/proc/self/exe");
    const Elf64_Ehdr *header = (void *)bytes.data;
    Elf64_Shdr *section = (Elf64_Shdr *)(void *)(bytes.data + header->e_shoff) + 1;
    section->sh_size = -section->sh_offset;
    ck_assert(read_elf(bytes, &(struct elf_file){0}));
}

void add_elf_tests(TCase *tests)
{
    tcase_add_test(tests, reads_imports_with_their_versions);
    tcase_add_test(tests, rejects_a_file_that_is_cut_short);
    tcase_add_test(tests, rejects_a_size_that_wraps_around);
}
