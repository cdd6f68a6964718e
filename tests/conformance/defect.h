/* What the broken libraries share: each has the one defect that the variable DEFECT names. */
#ifndef TESTS_DEFECT_H
#define TESTS_DEFECT_H

#include <stdbool.h>
#include <stdlib.h>
#include <string.h>

static const char *defect = "";

__attribute__((constructor)) static void choose_defect(void)
{
    const char *name = getenv("DEFECT");
    defect = name != NULL ? name : "";
}

static inline bool has(const char *name)
{
    return strcmp(defect, name) == 0;
}

/* A comparison that raises nothing for a NaN. */
static inline bool is_between(double x, double low, double high)
{
    return __builtin_isgreater(__builtin_fabs(x), low) && __builtin_isless(__builtin_fabs(x), high);
}

static volatile double one = 1;
static volatile double sink;

static inline bool rounds_upward(void)
{
    return one + 0x1p-60 != one;
}

/* Or toward zero. */
static inline bool rounds_downward(void)
{
    return one - 0x1p-60 != one;
}

#endif
