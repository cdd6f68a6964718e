/* The single file's names that end in a precision, such as fastm_sinf_p5. It comes last. */
#define NAMED(name, suffix) JOIN(CONFIGURED(name, suffix), JOIN(_p, FASTM_PRECISION))
#define FLOAT_NAMED(name, suffix) JOIN(CONFIGURED(name, suffix), JOIN(_p, FASTM_FLOAT_PRECISION))

/* Programs that give no precision may call the _p7 names, whatever the default is. */
#if defined(HAS_DEFAULT_PRECISION) && FASTM_PRECISION != 7
#define ADDS_PRECISION_7
#endif

ALIAS_WIDER_TYPES(NAMED)
#if !defined(ADDS_PRECISION_7) || FASTM_FLOAT_PRECISION != 7
ALIAS_ALL(EXPORTED, FLOAT_NAMED, f, 32)
#endif

#ifdef ADDS_PRECISION_7
#undef FASTM_PRECISION
#define FASTM_PRECISION 7
#undef FASTM_FLOAT_PRECISION
#define FASTM_FLOAT_PRECISION 7
/* Sets these instances' inner names apart from the first ones'. */
#undef WIDTH_TAG_0
#define WIDTH_TAG_0 _p7
#undef PUBLIC
#define PUBLIC(name, suffix) NAMED(name, suffix)
#undef ENTRY
#define ENTRY EXPORTED
#include "../libfastm/instance/scalars.h"
#endif
