/* SPDX-License-Identifier: MIT */
/* With this folder on the include path, <math.h> is the C library's own, mended where it would keep
 * a call from reaching libfastm. It needs no guard. */
#pragma GCC system_header
#include_next <math.h>

/* newlib and picolibc make this a quotient of logarithms, which is not exact at powers of two. */
#undef log2

/* Zephyr's minimal C library declares no trigonometry, and C would guess that it returns int. */
#ifdef ZEPHYR_LIB_LIBC_MINIMAL_INCLUDE_MATH_H_
#include <fastm.h>

#ifdef __cplusplus
extern "C" {
#endif
#define FASTM_ONE(type, prefix, name) type(name)(type);
#define FASTM_TWO(type, prefix, name) type(name)(type, type);
#define FASTM_DECLARE(type, suffix)                                                                \
    FASTM_RADIANS(FASTM_ONE, FASTM_TWO, type, , suffix) void sincos##suffix(type, type *, type *);
FASTM_DECLARE(float, f)
FASTM_DECLARE(double, )
FASTM_DECLARE(long double, l)
#undef FASTM_DECLARE
#undef FASTM_TWO
#undef FASTM_ONE
#ifdef __cplusplus
}
#endif
#endif
