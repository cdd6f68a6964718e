#include "text.h"

/* numpy pads every element to the longest, and wraps the line to suit. */
static bool is_between_elements(const struct scanner *scanner)
{
    return scanner->open_brackets > 0 && is_one_of(scanner->previous[0], "0[,j");
}

static uint64_t skip_padding(struct scanner *scanner)
{
    bool may_wrap = is_between_elements(scanner);
    for (uint64_t count = 0;; count++, scanner->next++) {
        const char *text = scanner->next;
        if (may_wrap && *text != ' ' && strncmp(text + (*text == '\r'), "\n ", 2) == 0) {
            scanner->newlines += *text == '\n';
        } else if (*text != ' ') {
            return count;
        }
    }
}

static void remember(struct scanner *scanner, char c)
{
    scanner->previous[1] = scanner->previous[0];
    scanner->previous[0] = c;
}

static void follow_layout(struct scanner *scanner, const char *text)
{
    scanner->is_quoted = quotes_after(*text, scanner->is_quoted);
    if (*text == '[' && scanner->previous[0] != '\033') {
        scanner->open_brackets++;
    } else if (*text == ']' && scanner->open_brackets > 0) {
        scanner->open_brackets--;
    } else if (*text == '\n') {
        scanner->newlines++;
        /* The lines of an array are indented, so this bracket was never meant to close. */
        if (!is_one_of(text[1], " \r\n")) {
            scanner->open_brackets = 0;
        }
    }
}

static enum token_kind kind_of(const struct scanner *scanner, const struct token *token,
                               enum notation notation)
{
    const char *previous = scanner->previous;
    if (token->numeral.length == 0 ||
        (is_letter(previous[0]) && is_letter(*token->numeral.parts[0].start))) {
        return CHARACTER; /* The second is the nan in Hunan. */
    }
    const char *end = token->text + token->numeral.length;
    if ((*token->text == '.' && is_one_of(previous[0], "0.")) ||
        (is_one_of(*end, notation == DECIMAL_COMMA ? ".," : ".") && is_digit(end[1]))) {
        return RUN_TOGETHER;
    }
    bool is_in_name = is_letter(previous[0]) || is_one_of(previous[0], "#^") ||
                      (previous[1] == '^' && is_one_of(previous[0], "({")) ||
                      (previous[0] == '*' && previous[1] == '*');
    return token->numeral.is_bare && is_in_name ? DIGITS_IN_NAME : NUMBER;
}

struct token next_token(struct scanner *scanner)
{
    struct token token = {.spaces = skip_padding(scanner)};
    token.text = scanner->next;
    token.line = scanner->newlines + 1;
    if (scanner->next == scanner->end) {
        return token;
    }
    bool is_plain = scanner->is_only_in_quotes && !scanner->is_quoted;
    enum notation notation = is_plain ? PLAIN : scanner->notation;
    token.numeral = read_numeral(token.text, notation);
    token.has_array_padding =
        is_between_elements(scanner) && (token.numeral.length > 0 || is_one_of(*token.text, "],"));
    if (token.spaces > 0) {
        remember(scanner, ' ');
    }

    token.follows_comma = scanner->previous[0] == ',' && scanner->previous[1] == '0';
    token.kind = kind_of(scanner, &token, notation);
    if (token.kind == CHARACTER) {
        token.length = 1;
        follow_layout(scanner, token.text);
        remember(scanner, *token.text);
    } else {
        /* A last point is the number's in "1." and a full stop in "1.5.", and has no value. */
        const char *end = token.text + token.numeral.length;
        token.length = token.numeral.length + (*end == '.' && end[1] != '.' && !is_digit(end[1]));
        remember(scanner, '0');
    }
    scanner->next += token.length;
    return token;
}
