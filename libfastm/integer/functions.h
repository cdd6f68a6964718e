/* The integer back end, which has no floating-point arithmetic. */
#include "format.h"

#if BUILDS_TRIG && IS_WIDENED
#include "trig/rounded.h"
#elif BUILDS_TRIG
#include "trig/functions.h"
#endif
#if BUILDS_EXTRA && FORMAT <= 64 && !IS_WIDENED
#include "extra/functions.h"
#endif
