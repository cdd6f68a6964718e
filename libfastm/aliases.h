/* Further names for a function, at no cost in code. */
#ifndef FASTM_ALIASES_H
#define FASTM_ALIASES_H

#include "target.h"

#define TEXT_OF_EXPANDED(name) #name
#define TEXT_OF(name) TEXT_OF_EXPANDED(name)
#define EXPORTED __attribute__((visibility("default")))

/* The C name is a private one, because a header or the compiler may know `name` by another type of
 * the same format. `used` keeps it through link-time optimisation, for the C library's own calls.
 */
#define ALIAS(visibility, name, target)                                                            \
    extern __typeof__(target) JOIN(alias_, name) __asm__(TEXT_OF(name))                            \
        __attribute__((used, alias(TEXT_OF(target)))) visibility

/* The eight functions that NAME(_, suffix) names, as those that TARGET(_, target_suffix) does. */
#define ALIAS_ALL(visibility, NAME, suffix, TARGET, target_suffix)                                 \
    ALIAS(visibility, NAME(sin, suffix), TARGET(sin, target_suffix));                              \
    ALIAS(visibility, NAME(cos, suffix), TARGET(cos, target_suffix));                              \
    ALIAS(visibility, NAME(tan, suffix), TARGET(tan, target_suffix));                              \
    ALIAS(visibility, NAME(asin, suffix), TARGET(asin, target_suffix));                            \
    ALIAS(visibility, NAME(acos, suffix), TARGET(acos, target_suffix));                            \
    ALIAS(visibility, NAME(atan, suffix), TARGET(atan, target_suffix));                            \
    ALIAS(visibility, NAME(atan2, suffix), TARGET(atan2, target_suffix));                          \
    ALIAS(visibility, NAME(sincos, suffix), TARGET(sincos, target_suffix))

#endif
