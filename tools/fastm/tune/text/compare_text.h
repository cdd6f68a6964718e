/* Compares two texts in bounded memory: numbers by value, and all else exactly. */
#ifndef COMPARE_TEXT_H
#define COMPARE_TEXT_H

#include "../comparison.h"

struct comparison compare_text(int reference, int candidate, struct tolerance tolerance);

#endif
