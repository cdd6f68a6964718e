#include "trig_names.h"

#include "../../../libfastm/instance/function_list.h"
#include "../../common/text.h"

#include <ctype.h>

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

/* What stands before the function's own name. */
struct prefix {
    char vector_unit; /* the letter after _ZGV, or 0 */
    bool is_explicit;
    bool is_reserved; /* __ */
};

/* In each list a word comes before those that it starts with. */
static const char *const wide_types[] = {"f128", "f64x"};
static const char *const narrow_types[] = {"f64", "f32x", "f32", "f"};

static bool skip_any(const char **name, const char *const *choices, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        if (skip_start(name, choices[i])) {
            return true;
        }
    }
    return false;
}

static bool is_end(const char *name)
{
    return *name == '\0' || *name == '@';
}

static bool is_just(const char *name, const char *word)
{
    return skip_start(&name, word) && is_end(name);
}

static struct prefix skip_prefix(const char **name)
{
    struct prefix prefix = {0};
    /* The vector ABI's start of a name, such as _ZGVdN4v_. */
    const char *rest = *name;
    if (skip_start(&rest, "_ZGV") && islower((unsigned char)*rest)) {
        const char unit = *rest;
        while (isalnum((unsigned char)*rest)) {
            rest++;
        }
        if (skip_start(&rest, "_")) {
            prefix.vector_unit = unit;
            *name = rest;
        }
    }
    prefix.is_explicit = skip_start(name, "fastm_");
    prefix.is_reserved = !prefix.is_explicit && !prefix.vector_unit && skip_start(name, "__");
    return prefix;
}

/* `rest` follows the function's name and type. */
static bool has_ending(const struct function *function, struct prefix prefix, const char *rest)
{
    if (prefix.vector_unit) {
        const bool is_arm = prefix.vector_unit == 'n' || prefix.vector_unit == 's';
        return is_end(rest) &&
               (function->forms == VECTORS || (function->forms == ARM_NAMES && is_arm));
    }
    if (prefix.is_reserved) {
        return (function->standard == FINITE && is_just(rest, "_finite")) ||
               (function->types == ALL_TYPES && is_just(rest, "ieee128"));
    }
    if (!prefix.is_explicit || is_end(rest)) {
        return is_end(rest);
    }
    if (skip_start(&rest, "_p")) {
        return isdigit((unsigned char)*rest) && is_end(rest + strspn(rest, "0123456789"));
    }
    return (function->forms == VECTORS || function->forms == ARRAYS) &&
           (is_just(rest, "_array") || is_just(rest, "_q15") || is_just(rest, "_q31"));
}

struct function_name parse_function_name(const char *name)
{
    const struct prefix prefix = skip_prefix(&name);
    for (const struct function *function = functions; function < functions + COUNT_OF(functions);
         function++) {
        const char *rest = name;
        if (!skip_start(&rest, function->name) ||
            (function->standard == UNNAMED && !prefix.is_explicit)) {
            continue;
        }
        const bool is_wide = skip_any(&rest, wide_types, COUNT_OF(wide_types));
        const bool is_long_double = !is_wide &&
                                    !skip_any(&rest, narrow_types, COUNT_OF(narrow_types)) &&
                                    skip_start(&rest, "l");
        if ((!is_wide || function->types == ALL_TYPES) && has_ending(function, prefix, rest)) {
            return (struct function_name){
                .is_standard = !prefix.is_explicit,
                .is_explicit = prefix.is_explicit,
                .is_extra = function->family == EXTRA,
                .is_vector = prefix.vector_unit != 0,
                .is_weak = function->standard == WEAK,
                .needs_narrow_long_double = is_long_double && function->types == UP_TO_DOUBLE,
            };
        }
    }
    return (struct function_name){0};
}

bool is_standard_name(const char *name)
{
    const struct function_name parsed = parse_function_name(name);
    return parsed.is_standard && !parsed.is_extra;
}

bool is_extra_name(const char *name)
{
    const struct function_name parsed = parse_function_name(name);
    return parsed.is_standard && parsed.is_extra && !parsed.needs_narrow_long_double;
}

bool is_explicit_name(const char *name)
{
    return parse_function_name(name).is_explicit;
}
