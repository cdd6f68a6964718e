/* libfastm in one file: the standard names and the explicit API. It needs no flag, and takes these:
 *
 *   FASTM_PRECISION=N         the digits of every function
 *   FASTM_FLOAT_PRECISION=N   those of the float functions alone
 *   FASTM_EXTRA               adds the standard names of exp, log, pow and the other extras
 *   FASTM_SOFT_FLOAT          adds faster helpers for float and double arithmetic without an FPU
 *   FASTM_REPRODUCIBLE        gives the same bits on every machine
 *   FASTM_SECTION=.NAME       puts firmware's code and tables in sections whose names start so
 *   FASTM_NO_ERRNO            never sets errno, for code that runs while flash is switched off
 *   FASTM_NO_STANDARD_NAMES   leaves out sin and its kin, to live beside the C library's own
 *   FASTM_NO_EXPLICIT_NAMES   leaves out fastm_sin and the rest of <fastm.h>
 *
 * A build that makes an object of each family gives FASTM_ONLY_TRIG for one and FASTM_ONLY_EXTRA
 * for the other. A build that offers every named precision compiles it once with
 * FASTM_NO_NAMED_PRECISION, and once for each with FASTM_TAG set to _p3, _p5 and so on, which gives
 * only those names. */

/* Given to every file of a project, <fastm/vectorize.h> has inline bodies for the explicit names.
 * Ours replace them, with other attributes. */
#if defined(FASTM_VECTORIZE_H) && defined(__GNUC__)
#pragma GCC diagnostic ignored "-Wattributes"
#endif

/* On an Arm core, the Pico SDK and arduino-pico link with --wrap=sinf and so on, which no
 * definition here undoes. Arduino's Mbed core for the same chip does not. */
#if (defined(LIB_PICO_FLOAT_PICO) || defined(LIB_PICO_DOUBLE_PICO) ||                              \
     (defined(ARDUINO_ARCH_RP2040) && !defined(ARDUINO_ARCH_MBED))) &&                             \
    defined(__arm__) && !defined(FASTM_NO_STANDARD_NAMES) && !defined(FASTM_TAG) &&                \
    !defined(FASTM_OVERRIDE_WRAP)
#error "The Pico's --wrap would send every call past libfastm. Link CMake's fastm::fastm instead \
of this file. Or link with -Wl,--defsym=__wrap_sinf=fastm_shim_sinf, and the same for each \
function that is called, and define FASTM_OVERRIDE_WRAP to say that you have."
#endif

/* NOLINTBEGIN(bugprone-suspicious-include) */
#if defined(__cplusplus)
#error "fastm.c is C: compile it with the C compiler, or put -x c before it. C++ can then call it."
#elif !(defined(__GNUC__) || defined(__clang__)) || defined(__IAR_SYSTEMS_ICC__) ||                \
    defined(__CC_ARM)
#error                                                                                             \
    "libfastm needs GCC or clang, which includes Keil's Arm Compiler 6. With another compiler, \
link an archive that one of those has built."
#elif !defined(__STDC_VERSION__) || __STDC_VERSION__ < 199901L
#error "fastm.c cannot be compiled with -std=gnu89, -std=c89 or -ansi: give this file -std=c11."
#elif defined(FASTM_TAG)
#include "../libfastm/core.c"
#else

#if defined(FASTM_SOFT_FLOAT) && !defined(FASTM_ONLY_EXTRA)
#include "soft_float.c"
#endif

/* Nothing could call the extra functions. */
#if defined(FASTM_NO_EXPLICIT_NAMES) && !defined(FASTM_EXTRA) && !defined(FASTM_ONLY_EXTRA) &&     \
    !defined(FASTM_ONLY_TRIG)
#define FASTM_ONLY_TRIG
#endif

#ifdef FASTM_NO_STANDARD_NAMES
#include "../libfastm/core.c"
#include "../libfastm/vector.c"
#else
#ifndef FASTM_NO_EXPLICIT_NAMES
#define SHIM_SERVES_EXPLICIT_NAMES
#endif
#include "shim.c"
#include "vector.c"
#endif

#ifndef FASTM_NO_EXPLICIT_NAMES
#if BUILDS_TRIG
#include "../libfastm/about.c"
#include "../libfastm/fixed.c"
#endif
#ifndef FASTM_NO_NAMED_PRECISION
#define NAMED(name, suffix) JOIN(CONFIGURED(name, suffix), JOIN(_p, FASTM_PRECISION))
#define FLOAT_NAMED(name, suffix) JOIN(CONFIGURED(name, suffix), JOIN(_p, FASTM_FLOAT_PRECISION))
ALIAS_ALL(EXPORTED, FLOAT_NAMED, f, 32)
ALIAS_WIDER_TYPES(NAMED)
#endif
#endif

#endif
/* NOLINTEND(bugprone-suspicious-include) */
