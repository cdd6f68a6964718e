/* The library's list of functions, as the audit needs it. */
#ifndef AUDIT_FUNCTIONS_H
#define AUDIT_FUNCTIONS_H

#include "../../../libfastm/instance/function_list.h"

#include <stdbool.h>

#define FUNCTION_INDEX(name, ...) FUNCTION_##name,
enum function { EVERY_FUNCTION(FUNCTION_INDEX, ) FUNCTION_COUNT };

enum shape { SHAPE_UNARY, SHAPE_BINARY, SHAPE_PAIR };
enum family { FAMILY_TRIG, FAMILY_EXTRA, FAMILY_COUNT };
enum standard { STANDARD_STRONG, STANDARD_FINITE, STANDARD_WEAK, STANDARD_UNNAMED };

struct function_facts {
    const char *name;
    enum shape shape;
    enum family family;
    enum standard standard;
};

#define FUNCTION_FACTS(name, algorithm, shape, family, types, forms, standard, ...)                \
    {#name, SHAPE_##shape, FAMILY_##family, STANDARD_##standard},

static inline const struct function_facts *facts_of(enum function function)
{
    static const struct function_facts facts[] = {EVERY_FUNCTION(FUNCTION_FACTS, )};
    return &facts[function];
}

/* To choose rows, paste a column's value to one of these, and apply the result to the row's code.
 */
#define KEEP(...) __VA_ARGS__
#define DROP(...)
#define IN_NARROW_TYPE_ALL_TYPES KEEP
#define IN_NARROW_TYPE_UP_TO_DOUBLE KEEP
#define IN_WIDE_TYPE_ALL_TYPES KEEP
#define IN_WIDE_TYPE_UP_TO_DOUBLE DROP
#define IF_NAMED_STRONG KEEP
#define IF_NAMED_FINITE KEEP
#define IF_NAMED_WEAK KEEP
#define IF_NAMED_UNNAMED DROP

#endif
