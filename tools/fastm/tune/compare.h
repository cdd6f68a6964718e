/* Compares two outputs: numbers in text as numbers, sound and pictures by their samples, and all
 * else exactly. Every byte is compared or is the cause of a refusal, and a guess never turns a
 * failure into a pass. */
#ifndef COMPARE_H
#define COMPARE_H

#include "comparison.h"

/* Reads both files from their start. */
struct comparison compare_outputs(int reference, int candidate, struct tolerance tolerance);

#endif
