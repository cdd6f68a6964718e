/* Finds each library's version of a function. */
#ifndef BENCH_CONTENDERS_H
#define BENCH_CONTENDERS_H

#include "ranges.h"

/* One way to call the functions. */
struct form {
    const char *suite;
    const char *label;
    const char *suffix;
    const char *loops; /* the name of its `struct loops` */
    size_t count;
    const char *vector_prefix;
    const char *sleef_lanes; /* "f8" and "avx2" in Sleef_sinf8_u35avx2, or NULL */
    const char *sleef_unit;
};

/* A shared library with standard names. Several files may have one name. */
struct library {
    const char *name;
    const char *path;
    bool has_entered;
};

/* Who takes part. */
struct entrants {
    const char *build;
    const char *baseline; /* another build, or NULL */
    char **precisions;    /* of both; ends with NULL */
    bool has_glibc;
    bool has_sleef;
    struct library *libraries;
    size_t library_count;
};

struct contender {
    const char *library;
    const char *precision;
    any_function function;
    enum signature signature;
    const struct loops *loops;
    double best;
};

struct field {
    struct contender *contenders;
    size_t count;
};

/* Only our own build must have the function. Free the contenders. */
struct field gather(const struct entrants *entrants, const struct form *form,
                    const struct timed_function *function);

#endif
