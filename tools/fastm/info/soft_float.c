#include "info.h"

/* The conversions do not count, since libfastm leaves some of them to the compiler. */
static const char *const helpers[][2] = {
    {"float", "^(__wrap_)?__(aeabi_f(add|sub|mul|div|cmp(eq|[lg][et]))|(add|sub|mul|div)sf3|(eq|ne|"
              "[lg][et])sf2)$"},
    {"double", "^(__wrap_)?__(aeabi_d(add|sub|mul|div|cmp(eq|[lg][et]))|(add|sub|mul|div)df3|(eq|"
               "ne|[lg][et])df2)$"}};

enum maker { LIBFASTM, COMPILER, SDK, MAKER_COUNT };

static enum maker maker_of(const struct elf_file *image, const struct elf_symbol *helper)
{
    if (has_alias(image->symbols, helper, "fastm_soft_")) {
        return LIBFASTM;
    }
    return helper->section == SHN_ABS || starts_with(helper->name, "__wrap_") ? SDK : COMPILER;
}

void describe_soft_float(const struct elf_file *image)
{
    static const char *const makers[] = {"libfastm", "the compiler", "the SDK or its ROM"};
    for (size_t type = 0; type < COUNT_OF(helpers); type++) {
        bool has_made[MAKER_COUNT] = {false};
        FOR_EACH (const struct elf_symbol, symbol, image->symbols) {
            if (symbol->section != SHN_UNDEF && matches(symbol->name, helpers[type][1])) {
                has_made[maker_of(image, symbol)] = true;
            }
        }
        const char *list = NULL;
        for (enum maker maker = 0; maker < MAKER_COUNT; maker++) {
            if (has_made[maker]) {
                list = list ? format("%s and %s", list, makers[maker]) : makers[maker];
            }
        }
        if (list) {
            printf("Soft-float helpers for %s: from %s.\n", helpers[type][0], list);
        }
    }
}
