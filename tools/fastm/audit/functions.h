/* The functions that the audit stands in front of. */
#ifndef AUDIT_FUNCTIONS_H
#define AUDIT_FUNCTIONS_H

#include "../../../libfastm/instance/function_list.h"

#include <stdbool.h>

/* libm's other costly functions. They reach its trigonometry by inner calls, if at all, so libfastm
 * cannot speed them up. They are only timed. A row has the name, whether the result and the
 * arguments are complex, and how many arguments there are. */
/* clang-format off */
#define EVERY_OTHER_FUNCTION(ROW, ...) \
    OTHER_ROWS(ROW, _Complex, cexp, clog, csqrt, __VA_ARGS__) \
    OTHER_ROWS(ROW, _Complex, csin, ccos, ctan, __VA_ARGS__) \
    OTHER_ROWS(ROW, _Complex, casin, cacos, catan, __VA_ARGS__) \
    OTHER_ROWS(ROW, _Complex, csinh, ccosh, ctanh, __VA_ARGS__) \
    OTHER_ROWS(ROW, _Complex, casinh, cacosh, catanh, __VA_ARGS__) \
    OTHER_ROWS(ROW, , asinh, acosh, atanh, __VA_ARGS__) \
    OTHER_ROWS(ROW, , erf, erfc, tgamma, __VA_ARGS__) \
    OTHER_ROWS(ROW, , lgamma, j0, j1, __VA_ARGS__) \
    ROW(y0, , , 1, __VA_ARGS__) ROW(y1, , , 1, __VA_ARGS__) ROW(remainder, , , 2, __VA_ARGS__) \
    ROW(cabs, , _Complex, 1, __VA_ARGS__) ROW(carg, , _Complex, 1, __VA_ARGS__) \
    ROW(cpow, _Complex, _Complex, 2, __VA_ARGS__)
#define OTHER_ROWS(ROW, kind, a, b, c, ...) \
    ROW(a, kind, kind, 1, __VA_ARGS__) ROW(b, kind, kind, 1, __VA_ARGS__) ROW(c, kind, kind, 1, __VA_ARGS__)
/* clang-format on */

#define FUNCTION_INDEX(name, ...) FUNCTION_##name,
enum function {
    EVERY_FUNCTION(FUNCTION_INDEX, ) EVERY_OTHER_FUNCTION(FUNCTION_INDEX, ) FUNCTION_COUNT
};

enum shape { SHAPE_UNARY, SHAPE_BINARY, SHAPE_PAIR };
enum family { FAMILY_TRIG, FAMILY_EXTRA, FAMILY_OTHER, FAMILY_COUNT };
enum standard { STANDARD_STRONG, STANDARD_FINITE, STANDARD_WEAK, STANDARD_UNNAMED };

struct function_facts {
    const char *name;
    enum shape shape;
    enum family family;
    enum standard standard;
};

#define FUNCTION_FACTS(name, algorithm, shape, family, types, forms, standard, ...)                \
    {#name, SHAPE_##shape, FAMILY_##family, STANDARD_##standard},
#define OTHER_FACTS(name, ...) {#name, SHAPE_UNARY, FAMILY_OTHER, STANDARD_STRONG},

static inline const struct function_facts *facts_of(enum function function)
{
    static const struct function_facts facts[] = {EVERY_FUNCTION(FUNCTION_FACTS, )
                                                      EVERY_OTHER_FUNCTION(OTHER_FACTS, )};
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
