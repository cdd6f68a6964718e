/* Keeps a shared library in a link under --as-needed, although only a later library may call it.
 *
 * GNU ld keeps a library that defines a name for which a shared library asks, and this one asks for
 * a name of its own. No linker writes such a pair, so the name is asked for in capitals, which
 * Makemodule.am lowers after the link. A linker script in the library's place would do for gold and
 * lld too, but could not be preloaded. */
#include "names.h"

/* To the loader, the address 0 means that there is no definition. */
__asm__(".globl " TEXT_OF(FAMILY_ANCHOR) "\n.set " TEXT_OF(FAMILY_ANCHOR) ", 1");

#if BUILDS_TRIG
extern const char wanted[] __asm__("FASTM_standard_names");
#else
extern const char wanted[] __asm__("FASTM_extra_names");
#endif
HIDDEN const char *const fastm_wants_itself = wanted;
