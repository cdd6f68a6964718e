/* All that the command reads of an ELF file. */
#include "../../tools/fastm/info/info.h"
#include "harness.h"

void parse(const uint8_t *data, size_t size)
{
    struct elf_file file;
    if (read_elf(copy_of(data, size), &file)) {
        return;
    }
    touch(file.interpreter);
    touch(elf_machine_name(&file));
    touch(file.soname);
    touch(file.runpath);
    touch(file.rpath);
    cannot_reach(&file, true);
    const GArray *symbols = find_math_symbols(&file);
    FOR_EACH (const struct math_symbol, symbol, symbols) {
        find_export(&file, symbol, &(enum owner){OURS});
    }
    touch(file.symbols->len > 0 ? instruction_set_mismatch(&file) : NULL);
}
