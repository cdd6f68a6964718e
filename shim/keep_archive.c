/* A member of a Linux archive that takes all of the others into every link, although only a later
 * library may call them. */
#include "names.h"

/* A linker takes a member only for a name that is undefined so far. This one is, since GCC's
 * crtbegin.o asks for it, and the definition in crtend.o later replaces ours. */
__extension__ HIDDEN __attribute__((weak)) const char __TMC_END__[0] = {}; /* NOLINT */

/* With other start files, the link can ask for this name instead. */
__extension__ HIDDEN const char FAMILY_ANCHOR[0] = {};

#define TAKE(name) __asm__(".globl " TEXT_OF(name));
#if BUILDS_TRIG
#define TAKE_FORM(prefix) TAKE(fastm_shim_##prefix##sin)
#else
#define TAKE_FORM(prefix) TAKE(fastm_shim_##prefix##exp)
/* The libfastm.a that follows will find __TMC_END__ defined. */
TAKE(fastm_standard_names)
#endif

/* By the hidden names, which an earlier -lm cannot have defined. */
TAKE_FORM()
#if FASTM_X86
TAKE_FORM(_ZGVbN2v_)
TAKE_FORM(_ZGVdN4v_)
TAKE_FORM(_ZGVeN8v_)
#elif FASTM_ADVSIMD
TAKE_FORM(_ZGVnN2v_)
#endif
