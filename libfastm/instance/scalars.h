/* The scalar functions of every type. The including file defines PUBLIC(name, suffix), which makes
 * their names, and ENTRY, their visibility. */
#include "aliases.h"
#include "prelude.h"

/* This comes before renames.h, since every instance of doubles shares it. */
#if BUILDS_TRIG && ROUNDS_DOUBLES && (__DBL_MANT_DIG__ == 53 || __LDBL_MANT_DIG__ == 53)
#include "../rounded/functions.h"
#endif

#define TAKES_SCALARS
#include "instances.h"
#undef TAKES_SCALARS

/* Types of one format share their functions. */
#if __DBL_MANT_DIG__ == 24
ALIAS_ALL(ENTRY, PUBLIC, , DOUBLE_FORMAT)
#endif
#if __LDBL_MANT_DIG__ == __DBL_MANT_DIG__
ALIAS_ALL(ENTRY, PUBLIC, l, LONG_DOUBLE_FORMAT)
#elif __LDBL_MANT_DIG__ == 113 && defined(FLOAT128_FORMAT)
ALIAS_ALL(ENTRY, PUBLIC, f128, FLOAT128_FORMAT)
#endif
