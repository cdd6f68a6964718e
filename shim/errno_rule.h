/* errno is set where the C library that we are compiled against sets it, unless FASTM_NO_ERRNO says
 * that the way to errno may be out of reach, as in flash that is switched off. */
#ifndef FASTM_SHIM_ERRNO_RULE_H
#define FASTM_SHIM_ERRNO_RULE_H

/* newlib from version 4 and picolibc give their configuration in a part of math_errhandling.
 * newlib 3 lacks that part, and claims MATH_ERRNO but sets nothing. musl and avr-libc never set it.
 */
#if defined(__linux__) || (defined(_WIN32) && __STDC_HOSTED__)
#include <errno.h>
#elif defined(__has_include)
#if __has_include(<newlib.h>) || __has_include(<picolibc.h>)
#include <errno.h>
#include <math.h>
#endif
#endif

#if !defined(FASTM_NO_ERRNO) && (defined(__GLIBC__) || (defined(_WIN32) && __STDC_HOSTED__) ||     \
                                 (defined(_MATH_ERRHANDLING_ERRNO) && _MATH_ERRHANDLING_ERRNO))
#define FASTM_ON_DOMAIN_ERROR() ((void)(errno = EDOM))
#define FASTM_ON_RANGE_ERROR() ((void)(errno = ERANGE))
#endif

#endif
