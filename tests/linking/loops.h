/* A loop over arrays for each function of the list that has vector names. A file defines each one
 * in its own way with EACH_LOOP, and ends with LIST_LOOPS. loops_main.c checks whichever file it is
 * linked with.
 *
 * WITH_ARRAYS or WITH_ARM_NAMES adds the functions that have only those forms, and FASTM_ONLY_TRIG
 * leaves out the extra functions. */
#ifndef TESTS_LOOPS_H
#define TESTS_LOOPS_H

#include "../../libfastm/instance/function_list.h"

#include <fastm.h>

/* No multiple of a vector's length, so that every loop ends with scalar calls. */
#ifndef ELEMENTS
#define ELEMENTS 509
#endif

typedef void any_function(void);
enum shape { UNARY, BINARY, PAIR };

struct loop {
    const char *name;
    enum shape shape;
    unsigned size; /* of an element */
    any_function *run, *scalar;
};

extern const struct loop loops[];
extern const unsigned loop_count;

/* The start of a definition. Only a PAIR writes `second`, and only a BINARY reads y. */
/* NOLINTBEGIN(bugprone-macro-parentheses): a type cannot stand in parentheses. */
#define LOOP(name, type, suffix)                                                                   \
    static void loop_##name##suffix(                                                               \
        type *__restrict first, __attribute__((unused)) type *__restrict second,                   \
        const type *__restrict x, __attribute__((unused)) const type *__restrict y)
/* NOLINTEND(bugprone-macro-parentheses) */

/* Applies DEFINE to each function's name, shape, type and suffix, in float and in double. */
#define EACH_LOOP(DEFINE) EVERY_FUNCTION(LOOPS_OF_ROW, DEFINE)
#define LOOPS_OF_ROW(name, algorithm, shape, family, types, forms, standard, DEFINE)               \
    IF_##family(IF_##forms(DEFINE(name, shape, float, f) DEFINE(name, shape, double, )))

#define LOOP_ROW(name, shape, type, suffix)                                                        \
    {#name #suffix, shape, sizeof(type), (any_function *)loop_##name##suffix,                      \
     (any_function *)fastm_##name##suffix},
#define LIST_LOOPS                                                                                 \
    const struct loop loops[] = {EACH_LOOP(LOOP_ROW)};                                             \
    const unsigned loop_count = sizeof loops / sizeof *loops

#define IF_TRIG(...) __VA_ARGS__
#define IF_VECTORS(...) __VA_ARGS__
#define IF_SCALAR(...)
#ifdef FASTM_ONLY_TRIG
#define IF_EXTRA(...)
#else
#define IF_EXTRA(...) __VA_ARGS__
#endif
#ifdef WITH_ARRAYS
#define IF_ARRAYS(...) __VA_ARGS__
#else
#define IF_ARRAYS(...)
#endif
#ifdef WITH_ARM_NAMES
#define IF_ARM_NAMES(...) __VA_ARGS__
#else
#define IF_ARM_NAMES(...)
#endif

#endif
