/* Memory that grows. Running out of it ends the program. */
#ifndef TOOLS_BUFFER_H
#define TOOLS_BUFFER_H

#include <stddef.h>

/* Passes on the result of an allocation, unless that failed. */
void *allocated(void *memory) __attribute__((returns_nonnull));

/* Makes room for one more item after the first `count`. Start from NULL and 0. */
void *grow(void *items, size_t count, size_t item_size) __attribute__((returns_nonnull));

#endif
