/* tune's tokens, and its comparison of the text or PNM before and after a form feed. */
#include "../../tools/fastm/tune/text/text.h"
#include "harness.h"

/* The tokens cover the file, and where the C library reads the same number, it has the same value.
 */
static void check_tokens(struct bytes file, enum notation notation)
{
    struct scanner scanner = {
        .next = file.data, .end = file.data + file.size, .notation = notation};
    struct token token;
    size_t covered = 0;
    do {
        token = next_token(&scanner);
        covered += token.spaces + token.length;
        number value = 0;
        if (token.kind >= NUMBER && value_of_numeral(&token.numeral, &value) && notation == PLAIN) {
            char *end = NULL;
            number wanted = PARSE_NUMBER(token.text, &end);
            require(end != token.text + token.numeral.length || value == wanted || isnan(wanted));
        }
    } while (token.kind != END_OF_TEXT);
    require(covered == file.size);
}

void parse(const uint8_t *data, size_t size)
{
    const uint8_t *gap = memchr(data, '\f', size);
    if (!gap) {
        return;
    }
    size_t first_size = (size_t)(gap - data);
    const struct bytes first = copy_of(data, first_size);
    const struct bytes second = copy_of(gap + 1, size - first_size - 1);
    for (enum notation notation = PLAIN; notation < NOTATION_COUNT; notation++) {
        check_tokens(first, notation);
    }
    struct tolerance tolerance = {1e-6, NOT_GIVEN, NOT_GIVEN, UNKNOWN_NOTATION, NULL};
    struct comparison result = compare_outputs(first, second, tolerance);
    require(!passes(&result) || result.medium != TEXT_OR_BYTES || result.deviation <= 1.001e-6);
}
