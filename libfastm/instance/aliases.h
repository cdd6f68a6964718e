/* Further names for a function, at no cost in code. */
#ifndef FASTM_INSTANCE_ALIASES_H
#define FASTM_INSTANCE_ALIASES_H

#include "../arch/attributes.h"
#include "../arch/c_types.h"
#include "selection.h"

/* Linked into a plugin, a protected name serves that plugin's calls, though its host has loaded
 * another. Our own shared libraries are FASTM_PREEMPTIBLE, as any other is. */
#if defined(__ELF__) && defined(__PIC__) && !defined(FASTM_PREEMPTIBLE)
#define EXPORTED_VISIBILITY "protected"
#else
#define EXPORTED_VISIBILITY "default"
#endif

#if defined(_WIN32) || defined(__CYGWIN__)
#define EXPORTED
#define HIDDEN
#else
#define EXPORTED __attribute__((visibility(EXPORTED_VISIBILITY)))
#define HIDDEN __attribute__((visibility("hidden")))
#endif

/* The C name is a private one, because a header or the compiler may know `name` by another type of
 * the same format. `used` keeps it through link-time optimisation, for the C library's own calls.
 */
#define LINKED_AS(name) __asm__(TEXT_OF(__USER_LABEL_PREFIX__) TEXT_OF(name)) __attribute__((used))
#define ALIAS(visibility, name, target)                                                            \
    extern __typeof__(target) JOIN(alias_, name) LINKED_AS(name)                                   \
        __attribute__((alias(TEXT_OF(target)))) visibility

/* Makes `alias` a name for the function `name` of a format. */
#ifdef __APPLE__
/* Mach-O has no aliases, so each name is a jump. */
#define ALIAS_FUNCTION(visibility, alias, name, shape, format)                                     \
    visibility SIGNATURE(shape, TYPE_OF(format), JOIN(alias_, alias)) LINKED_AS(alias);            \
    SIGNATURE(shape, TYPE_OF(format), JOIN(alias_, alias))                                         \
    {                                                                                              \
        PASS_TO(shape, PUBLIC(name, SUFFIX_OF(format)));                                           \
    }
#else
#define ALIAS_FUNCTION(visibility, alias, name, shape, format)                                     \
    ALIAS(visibility, alias, PUBLIC(name, SUFFIX_OF(format)));
#endif

/* Gives every function of a format the further name NAME(function, suffix). */
#define ALIAS_ALL(visibility, NAME, suffix, format)                                                \
    EACH_FUNCTION(IN_FORMAT(format), ALIAS_ROW, visibility, NAME, suffix, format)
#define ALIAS_ROW(name, algorithm, shape, family, standard, visibility, NAME, suffix, format)      \
    ALIAS_FUNCTION(visibility, NAME(name, suffix), name, shape, format)

/* The explicit name at the configured precision. */
#define CONFIGURED(name, suffix) JOIN(fastm_##name, suffix)

/* Exports NAME for double and for each wider type that this target has. */
#define ALIAS_WIDER_TYPES(NAME)                                                                    \
    ALIAS_ALL(EXPORTED, NAME, , DOUBLE_FORMAT) ALIAS_LONG_DOUBLE(NAME) ALIAS_FLOAT128(NAME)
#ifdef LONG_DOUBLE_FORMAT
#define ALIAS_LONG_DOUBLE(NAME) ALIAS_ALL(EXPORTED, NAME, l, LONG_DOUBLE_FORMAT)
#else
#define ALIAS_LONG_DOUBLE(NAME)
#endif
#ifdef FLOAT128_FORMAT
#define ALIAS_FLOAT128(NAME) ALIAS_ALL(EXPORTED, NAME, f128, FLOAT128_FORMAT)
#else
#define ALIAS_FLOAT128(NAME)
#endif

#endif
