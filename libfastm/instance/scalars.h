/* The scalar functions of every type. The including file defines PUBLIC(name, suffix), which makes
 * their names, and ENTRY, their visibility. */
#include "aliases.h"
#include "prelude.h"

#define DEFINE_ENTRY(name, algorithm, shape, family, ...)                                          \
    ENTRY SIGNATURE(shape, SCALAR_TYPE, PUBLIC(name, SUFFIX));                                     \
    FAST_ENTRY OWN_CODE SIGNATURE(shape, SCALAR_TYPE, PUBLIC(name, SUFFIX))                        \
    {                                                                                              \
        PASS_TO(shape, JOIN(algorithm, WAY_OF_##family));                                          \
    }

#define VECTOR_BITS 0

#define WAY_OF_TRIG
#define WAY_OF_EXTRA

#define FORMAT 32
#if BUILDS_TRIG && (CORRECTLY_ROUNDED || COMPUTES_IN_DOUBLE)
#include "../integer/trig/rounded.h"
#endif
#include "back_end.h"

/* Without a quick way in double, correct rounding is all done by sine_f32_rounded and its kin. */
#if CORRECTLY_ROUNDED && !COMPUTES_IN_DOUBLE
#undef WAY_OF_TRIG
#define WAY_OF_TRIG _rounded
#endif
EACH_FUNCTION(IN_FORMAT(FORMAT), DEFINE_ENTRY, )
#undef WAY_OF_TRIG
#define WAY_OF_TRIG
#undef FORMAT

#if __DBL_MANT_DIG__ == 53 || __LDBL_MANT_DIG__ == 53
#define FORMAT 64
#include "back_end.h"
EACH_FUNCTION(IN_FORMAT(FORMAT), DEFINE_ENTRY, )
#undef FORMAT
#endif
#if __DBL_MANT_DIG__ == 24
ALIAS_ALL(ENTRY, PUBLIC, , DOUBLE_FORMAT)
#endif

#if __LDBL_MANT_DIG__ == 64
#define FORMAT 80
#include "back_end.h"
EACH_FUNCTION(IN_FORMAT(FORMAT), DEFINE_ENTRY, )
#undef FORMAT
#elif __LDBL_MANT_DIG__ == __DBL_MANT_DIG__
ALIAS_ALL(ENTRY, PUBLIC, l, LONG_DOUBLE_FORMAT)
#endif

#if __LDBL_MANT_DIG__ == 113 || defined(FLOAT128_FORMAT)
#define FORMAT 128
#include "back_end.h"
EACH_FUNCTION(IN_FORMAT(FORMAT), DEFINE_ENTRY, )
#undef FORMAT
#endif
#if __LDBL_MANT_DIG__ == 113 && defined(FLOAT128_FORMAT)
ALIAS_ALL(ENTRY, PUBLIC, f128, FLOAT128_FORMAT)
#endif

#undef VECTOR_BITS
