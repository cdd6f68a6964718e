/* A program and its libraries, in the order in which the loader searches them for a name. */
#ifndef LOAD_ORDER_H
#define LOAD_ORDER_H

#include "../inspect/trig_symbols.h"
#include "library_search.h"

struct load_order {
    struct linked_file **files; /* the first is the program */
    size_t count;
};

/* Ends with EXIT_FAILURE if the program cannot be read. */
struct load_order open_load_order(const char *path);
void close_load_order(struct load_order *order);

/* As find_trig_symbols, with each import credited to the first of the files that exports it. If
 * the first file is a shared object, it is taken for a plugin. */
struct trig_symbols resolve_trig_symbols(const struct load_order *order,
                                         const struct linked_file *file);

#endif
