/* Without this tab, the functions keep every digit that a float has. */
#define FASTM_FLOAT_PRECISION 5
#include <fastm.c> /* NOLINT(bugprone-suspicious-include) */
