#include "buffer.h"

#include "message.h"

#include <stdlib.h>

void *allocated(void *memory)
{
    if (memory == NULL) {
        fail("out of memory");
    }
    return memory;
}

void *grow(void *items, size_t count, size_t item_size)
{
    /* The capacity is always the next power of two. */
    if ((count & (count - 1)) != 0) {
        return items;
    }
    return allocated(realloc(items, (count == 0 ? 1 : 2 * count) * item_size));
}
