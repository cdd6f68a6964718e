/* Which results the contract prescribes bit for bit, by the rule in a function's facts. */
#ifndef CONFORMANCE_LANDMARKS_H
#define CONFORMANCE_LANDMARKS_H

#include "oracle.h"

/* Reads only `rounded` and `is_exact` of the true value, which must not be a NaN. */
bool is_landmark(const struct function *function, struct arguments arguments,
                 const struct truth *truth);

/* The sides of a small triple are below 2 to this power. */
int small_side_bits(const struct format *format);

#endif
