/* The explicit API's scalar functions, without the shim. FASTM_TAG, such as _p5, ends their names.
 */
#ifndef FASTM_TAG
#define FASTM_TAG
#endif
#define PUBLIC(name, suffix) JOIN(JOIN(fastm_##name, suffix), FASTM_TAG)
#define ENTRY EXPORTED
#include "instance/scalars.h"
