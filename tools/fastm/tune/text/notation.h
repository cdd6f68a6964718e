/* Finds what the marks between digits can mean, from all of them in both outputs. */
#ifndef NOTATION_H
#define NOTATION_H

#include "numerals.h"

struct dialect {
    enum notation notation;
    bool is_only_in_quotes; /* as in CSV, where the other commas separate fields */
};

struct readings {
    bool is_only_in_quotes;
    bool is_possible[NOTATION_COUNT]; /* PLAIN always is */
};

struct readings find_readings(int reference, int candidate);

static inline struct dialect dialect_of(const struct readings *readings, enum notation notation)
{
    return (struct dialect){notation, readings->is_only_in_quotes && notation != SPLIT};
}

/* Whether the text after this character is in quotes. */
static inline bool quotes_after(char c, bool is_quoted)
{
    return c != '\n' && is_quoted != (c == '"');
}

#endif
