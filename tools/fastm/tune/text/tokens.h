/* Splits a file of text into numbers and single other characters. */
#ifndef TOKENS_H
#define TOKENS_H

#include "notation.h"
#include "text_window.h"

#include <stdint.h>

enum token_kind {
    END_OF_TEXT,
    CHARACTER,
    RUN_TOGETHER, /* numbers with no known end, as in 100.123100.000 or version 1.2.3 */
    NUMBER,
    DIGITS_IN_NAME, /* digits that are no quantity, as in sensor12, #0e1020 or 10^100 */
};

struct token {
    enum token_kind kind;
    const char *text; /* valid until the next token is read, with the text that follows */
    size_t length;
    struct numeral numeral;
    uint64_t line;
    uint64_t spaces;        /* before it */
    bool has_array_padding; /* those only align the elements of an array */
    bool follows_comma;     /* and that follows a number, with no space */
    /* The same for numbers that follow as many numbers, and the same words, in their lines. */
    uint64_t column;
};

struct scanner {
    struct dialect dialect;
    bool is_quoted;
    uint64_t line;
    uint64_t column;
    uint64_t open_brackets;
    char previous[2]; /* the last character, and the one before; a number is '0' */
    struct text_window window;
};

void open_scanner(struct scanner *scanner, int file, struct dialect dialect);
struct token next_token(struct scanner *scanner);

#endif
