/* Which standard names this translation unit exports, and how. */
#ifndef FASTM_SHIM_NAMES_H
#define FASTM_SHIM_NAMES_H

#include "../libfastm/instance/aliases.h"

/* The single file always holds the extra functions, but names them only when asked. */
#define NAMES_TRIG 1
#if defined(FASTM_EXTRA) || defined(FASTM_ONLY_EXTRA)
#define NAMES_EXTRA 1
#else
#define NAMES_EXTRA 0
#endif

/* Where a unit holds one family, the name by which a link asks for all of it. */
#if BUILDS_TRIG
#define FAMILY_ANCHOR fastm_standard_names
#else
#define FAMILY_ANCHOR fastm_extra_names
#endif

/* By the last column of the list. */
#define LINKAGE_STRONG EXPORTED
#define LINKAGE_FINITE EXPORTED
#define LINKAGE_WEAK EXPORTED __attribute__((weak))

#endif
