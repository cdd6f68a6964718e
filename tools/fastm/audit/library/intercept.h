/* The audit library's entry points. Each records its call, and passes the arguments untouched to
 * the function that the program would have called. */
#ifndef INTERCEPT_H
#define INTERCEPT_H

#include "quick_call.h"

typedef void (*any_function)(void);

struct entry {
    const char *name;
    enum function function;
    enum type type;
    unsigned lanes; /* 1 for a scalar function */
    _Atomic(any_function) real;
};

struct call {
    struct entry *entry;
    const void *first;
    const void *second; /* NULL unless the function has two arguments */
    const void *caller;
    /* begin_call() sets these, to NULL for a call that is not counted. */
    struct function_tally *record;
    struct slot *slot;
};

/* These two serve any call. The first returns the real function, with errno and the floating-point
 * environment as they were. */
any_function begin_call(struct call *call);

/* `result` is NULL for sincos. */
void end_call(const struct call *call, const void *result);

/* attach.c */

/* This process's mapping of the tally, or NULL after a warning if it cannot have one. */
struct tally *attached_tally(void);
/* Seeks a slot for a thread that has none. Returns thread_nanoseconds() from before that, or 0. */
uint64_t take_slot(struct tally *tally);
/* The thread's own slot if it has one and is not in the middle of a call, as a signal handler
 * may be. Otherwise a shared one. */
struct slot *choose_slot(struct tally *tally);
/* The CPU time that this thread has used. */
uint64_t thread_nanoseconds(void);
/* Writes "fastm: ", both parts and a newline to stderr, without touching the program's stdio. */
void complain(const char *problem, const char *subject);

/* resolve.c */

void resolve_scalars(void);
/* Ends the process, as the loader would, if no library has a function that every libm should. */
any_function real_function(struct entry *entry, const void *caller);
bool is_in_vector_library(const void *address);

/* measure.c */

/* libfastm's own function, at its highest precision. */
any_function most_precise(const struct entry *entry);
/* Records the error that each precision makes on the arguments of one call. Leaves the
 * floating-point environment, its flags included, as it was. */
void measure_call(const struct call *call);

/* Starts the definition of the exported function `symbol`. The C name differs, so the compiler
 * neither knows it as a builtin nor sees <math.h> declare it. The linker gathers the pointers in
 * fastm_entries into an array. */
/* NOLINTBEGIN(bugprone-macro-parentheses): types and parameter lists cannot have more. */
#define ENTRY_POINT(symbol, function, type, lanes, result, parameters)                             \
    static struct entry entry_##symbol = {#symbol, function, type, lanes, (any_function)0};        \
    __attribute__((used, section("fastm_entries"))) static struct entry *listed_##symbol =         \
        &entry_##symbol;                                                                           \
    __attribute__((visibility("default"))) result audit_##symbol parameters __asm__(#symbol);      \
    result audit_##symbol parameters

/* `keep` goes before the real call and `give` after it, and `result` points to what was kept. */
#define DEFINE_ENTRY(symbol, function, type, lanes, returned, parameters, arguments, second, keep, \
                     result, give)                                                                 \
    ENTRY_POINT(symbol, function, type, lanes, returned, parameters)                               \
    {                                                                                              \
        any_function real = READ(entry_##symbol.real);                                             \
        struct slot *slot =                                                                        \
            real ? begin_quick_call(place_of(type, function), type, lanes, &a, second) : NULL;     \
        if (slot) {                                                                                \
            keep((__typeof__(&audit_##symbol))real) arguments;                                     \
            end_quick_call(slot, place_of(type, function), type, lanes, result);                   \
            give;                                                                                  \
        }                                                                                          \
        struct call call = {&entry_##symbol, &a, second, __builtin_return_address(0), NULL, NULL}; \
        keep((__typeof__(&audit_##symbol))begin_call(&call)) arguments;                            \
        end_call(&call, result);                                                                   \
        give;                                                                                      \
    }

#define DEFINE_WITH_POINTERS(symbol, function, type, lanes, attributes, parameters, arguments)     \
    DEFINE_ENTRY(symbol, function, type, lanes, attributes void, parameters, arguments, NULL, ,    \
                 NULL, return )

/* One for each shape. P is a pointer, or a vector of pointers. */
#define DEFINE_UNARY(symbol, function, type, lanes, attributes, T, P)                              \
    DEFINE_ENTRY(symbol, function, type, lanes, attributes T, (T a), (a), NULL, T r =, &r, return r)
#define DEFINE_BINARY(symbol, function, type, lanes, attributes, T, P)                             \
    DEFINE_ENTRY(symbol, function, type, lanes, attributes T, (T a, T b), (a, b), &b, T r =, &r,   \
                 return r)
#define DEFINE_PAIR(symbol, function, type, lanes, attributes, T, P)                               \
    DEFINE_WITH_POINTERS(symbol, function, type, lanes, attributes, (T a, P s, P c), (a, s, c))
/* NOLINTEND(bugprone-macro-parentheses) */

#endif
