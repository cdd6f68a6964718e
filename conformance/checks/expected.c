#include "expected.h"

static bool has_group(const struct library *library, const struct function *function,
                      enum group group)
{
    for (int i = 0; i < 2 * OPERATIONS; i++) {
        const enum type type = i % 2 == 0 ? FLOAT : DOUBLE;
        if (operations[i / 2].group == group &&
            find_symbol(library, make_function(i / 2, type, function->precision).symbol) != NULL) {
            return true;
        }
    }
    return false;
}

bool is_expected(const struct selection *selection, const struct library *library,
                 const struct function *function)
{
    if (is_asked_for(selection, function) || find_symbol(library, function->symbol) != NULL) {
        return true;
    }
    switch (function->facts->group) {
    case RADIANS:
        return has_group(library, function, RADIANS) || !has_group(library, function, EXTRAS);
    case EXTRAS:
        return has_group(library, function, EXTRAS);
    default:
        return false;
    }
}
