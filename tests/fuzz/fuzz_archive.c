/* An ar file and its members, read and changed as the patcher does. */
#include "../../tools/patch-libm/patcher.h"
#include "harness.h"

void parse(const uint8_t *data, size_t size)
{
    GArray *members = read_archive(path_holding(data, size));
    FOR_EACH (struct member, member, members) {
        touch(member->name);
        FOR_EACH (struct elf_symbol, symbol, member->object.symbols) {
            touch(symbol->name);
            if (is_definition(symbol)) {
                undefine(member, symbol);
            }
        }
    }
}
