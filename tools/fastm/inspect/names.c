#include "inspect.h"

#include "../../../libfastm/instance/function_list.h"

struct function {
    const char *name;
    enum { TRIG, EXTRA } family;
    enum { ALL_TYPES, UP_TO_DOUBLE } types;
    enum { VECTORS, ARRAYS, ARM_NAMES, SCALAR } forms;
    enum { STRONG, FINITE, WEAK, UNNAMED } standard;
};

#define FUNCTION(name, algorithm, shape, family, types, forms, standard, ...)                      \
    {#name, family, types, forms, standard},
static const struct function functions[] = {EVERY_FUNCTION(FUNCTION, )};

/* The unit is the letter in the vector ABI's start of a name, such as _ZGVdN4v_. */
enum { UNIT = 1, PREFIX, NAME, TYPE, ENDING };
#define CHOICE(name, ...) #name "|"
static const char grammar[] = "^(?:_ZGV([a-z])[[:alnum:]]*_)?(fastm_|__|)(" EVERY_FUNCTION(
    CHOICE, ) "(?!))(f128|f64x?|f32x?|f|l|)(_p\\d+|_array|_q15|_q31|_finite|ieee128|)(@|$)";

static bool exists(const struct function *function, char **parts)
{
    const char *ending = parts[ENDING];
    const bool is_explicit = is_same(parts[PREFIX], "fastm_");
    const bool is_reserved = is_same(parts[PREFIX], "__");
    if ((function->standard == UNNAMED && !is_explicit) ||
        (function->types != ALL_TYPES && matches(parts[TYPE], "f128|f64x"))) {
        return false;
    }
    if (*parts[UNIT]) {
        const bool is_arm = strchr("ns", *parts[UNIT]);
        return !*ending && !is_reserved &&
               (function->forms == VECTORS || (function->forms == ARM_NAMES && is_arm));
    }
    if (is_reserved) {
        return (function->standard == FINITE && is_same(ending, "_finite")) ||
               (function->types == ALL_TYPES && is_same(ending, "ieee128"));
    }
    const bool has_arrays = function->forms == VECTORS || function->forms == ARRAYS;
    return !*ending || (is_explicit && matches(ending, has_arrays ? "^_[paq]" : "^_p"));
}

struct function_name parse_function_name(const char *name)
{
    char **parts = capture(name, grammar);
    for (size_t i = 0; parts && i < COUNT_OF(functions); i++) {
        const struct function *function = &functions[i];
        if (is_same(parts[NAME], function->name) && exists(function, parts)) {
            return (struct function_name){
                .is_standard = !is_same(parts[PREFIX], "fastm_"),
                .is_explicit = is_same(parts[PREFIX], "fastm_"),
                .is_extra = function->family == EXTRA,
                .is_vector = *parts[UNIT] != '\0',
                .is_weak = function->standard == WEAK,
                .needs_narrow_long_double = *parts[TYPE] == 'l' && function->types == UP_TO_DOUBLE,
            };
        }
    }
    return (struct function_name){0};
}

bool is_shim_of(const char *path, bool is_extra)
{
    return matches(file_name_of(path),
                   is_extra ? "^libfastm-extra(\\.so|-p[1-9])" : "^libfastm(\\.so|-p[1-9])");
}

bool is_shim_name(const char *path)
{
    return is_shim_of(path, false) || is_shim_of(path, true);
}

bool is_system_math(const char *name, bool for_vectors)
{
    /* musl's mathematics is in its C library, which has one of the last two names. */
    return matches(name, for_vectors ? "^libmvec\\.so" : "^lib(m\\.so|c\\.so$|c\\.musl)");
}
