#include "text.h"

/* A run is digits that commas, points and exponents join. Only those with a comma are evidence. */
struct evidence {
    bool has_run;
    bool misfits[NOTATION_COUNT];
};

struct findings {
    bool has_separator; /* a comma that is not in a run, in quotes or in prose, as in x,y or 1,-2 */
    bool has_other_marks; /* after digits, where PLAIN may read on and SPLIT does not */
    struct evidence anywhere;
    struct evidence in_quotes;
};

static size_t run_length(const char *text)
{
    size_t length = 0;
    while (length < MAX_DIGITS) {
        size_t mark = is_one_of(text[length], ",.eE") ? 1 : 0;
        if (mark && is_letter(text[length])) {
            mark += text[length + 1] == '+' || text[length + 1] == '-';
        }
        if (!is_digit(text[length + mark])) {
            break;
        }
        length += mark + 1;
    }
    return length;
}

static void weigh_run(struct evidence *evidence, const char *run, size_t length)
{
    if (!memchr(run, ',', length)) {
        return;
    }
    evidence->has_run = true;
    for (enum notation notation = GROUPED; notation <= DECIMAL_COMMA; notation++) {
        evidence->misfits[notation] |= read_numeral(run, notation).length < length;
    }
}

static void survey(struct bytes file, struct findings *findings)
{
    bool is_quoted = false;
    for (const char *text = file.data; text < file.data + file.size;) {
        size_t length = is_digit(*text) ? run_length(text) : 1;
        is_quoted = quotes_after(*text, is_quoted);
        if (is_digit(*text)) {
            findings->has_other_marks |= is_one_of(text[length], ":+-'") || (text[length] & 0x80);
            weigh_run(&findings->anywhere, text, length);
            if (is_quoted) {
                weigh_run(&findings->in_quotes, text, length);
            }
        } else if (*text == ',' && !is_quoted) {
            findings->has_separator |= text[1] && !g_ascii_isspace(text[1]);
        }
        text += length;
    }
}

struct readings find_readings(struct bytes reference, struct bytes candidate)
{
    struct findings findings = {0};
    survey(reference, &findings);
    survey(candidate, &findings);
    const struct evidence *evidence =
        findings.has_separator ? &findings.in_quotes : &findings.anywhere;
    struct readings readings = {
        .is_only_in_quotes = findings.has_separator && evidence->has_run,
        .is_possible = {[PLAIN] = true, [SPLIT] = findings.has_other_marks}};
    for (enum notation notation = GROUPED; notation <= DECIMAL_COMMA; notation++) {
        readings.is_possible[notation] = evidence->has_run && !evidence->misfits[notation];
    }
    return readings;
}
