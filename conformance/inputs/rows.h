/* Reads text files of columns: the tables of exact values, and users' vector files. */
#ifndef CONFORMANCE_ROWS_H
#define CONFORMANCE_ROWS_H

#include <stdbool.h>
#include <stdio.h>

enum { MAX_COLUMNS = 8, MAX_LINE = 1024 };

struct rows {
    FILE *file;
    const char *name;
    unsigned long line_number;
    bool follows_return;
    char *columns[MAX_COLUMNS];
    char line[MAX_LINE];
};

/* A user's file, in UTF-8 or in UTF-16 with a byte-order mark. */
struct rows open_rows(const char *path);

/* Skips blank lines and comments, and fails unless the next row has `columns` columns. At the end
 * it closes the file and returns false. */
bool next_row(struct rows *rows, int columns);

/* Fails with the file's name and the line's number. */
_Noreturn void fail_at(const struct rows *rows, const char *message, ...)
    __attribute__((format(printf, 2, 3)));

#endif
