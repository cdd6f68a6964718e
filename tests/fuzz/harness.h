/* What the libFuzzer targets share. Each defines parse(). */
#ifndef FUZZ_HARNESS_H
#define FUZZ_HARNESS_H

#include "../../tools/support/support.h"

/* May end through fail(), which is the right answer to a bad input. */
void parse(const uint8_t *data, size_t size);

/* A copy with a zero after it, which the sanitizer guards. */
struct bytes copy_of(const uint8_t *data, size_t size);
/* Puts the bytes in a file in memory. */
const char *path_holding(const uint8_t *data, size_t size);

/* Reads all of a string or NULL, so that the sanitizer sees it. */
void touch(const char *text);

/* Aborts, which is what the fuzzer looks for, unless this is true. */
void require(bool condition);

#endif
