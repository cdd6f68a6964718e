#include "text.h"

/* The comparison under one notation. */
struct reading {
    struct tolerance tolerance;
    struct comparison result;
};

static void quote(const struct token *token, char *text, size_t size)
{
    if (token->kind == END_OF_TEXT) {
        snprintf(text, size, "the end");
    } else if (token->kind != CHARACTER && token->length >= size) {
        snprintf(text, size, "%.*s...", (int)(size - sizeof "..."), token->text);
    } else if (token->kind != CHARACTER) {
        snprintf(text, size, "%.*s", (int)token->length, token->text);
    } else if (*token->text == '\n' || *token->text == '\r') {
        snprintf(text, size, *token->text == '\n' ? "a newline" : "a carriage return");
    } else if (g_ascii_isprint(*token->text)) {
        snprintf(text, size, "'%c'", *token->text);
    } else {
        snprintf(text, size, "byte 0x%02x", (unsigned char)*token->text);
    }
}

/* Keeps the worst finding, and the largest deviation. */
static void record(struct comparison *result, enum likeness likeness, double deviation,
                   const struct token *wanted, const struct token *got, const char *remark)
{
    if (likeness > result->likeness ||
        (likeness == result->likeness && deviation > result->deviation)) {
        result->likeness = likeness;
        result->place = wanted->line;
        result->remark = remark;
        quote(wanted, result->wanted, sizeof result->wanted);
        quote(got, result->got, sizeof result->got);
    }
    result->deviation = fmax(result->deviation, deviation);
}

static void judge_values(struct reading *reading, const struct token *a, const struct token *b,
                         number wanted, number got)
{
    struct comparison *result = &reading->result;
    if (!isfinite(wanted) || !isfinite(got)) {
        record(result, OUTSIDE_TOLERANCE, HUGE_VAL, a, b, NULL);
        return;
    }
    number difference = ABS(got - wanted);
    number scale = ABS(wanted);
    number relative = (number)reading->tolerance.relative;
    bool is_far = difference > scale * relative;
    /* It counts in the smallest unit that is written, such as seconds of arc. */
    double parts = MAX(a->numeral.part_count, b->numeral.part_count);
    number absolute = (number)(fmax(reading->tolerance.absolute, 0) / pow(60, parts - 1));
    if (relative > 0 && scale * relative < absolute) {
        scale = absolute / relative;
    }
    double deviation = scale > 0 ? (double)(difference / scale) : HUGE_VAL;
    if (is_far && difference > absolute) {
        /* Cancellation leaves such noise of a zero. But the units may be small, so this is a hint.
         */
        bool may_be_noise = absolute == 0 && (double)scale < 1e-6 && (double)difference < 1e-9;
        result->may_be_noise |= may_be_noise;
        record(result, OUTSIDE_TOLERANCE, deviation, a, b,
               may_be_noise ? "if that is only noise around zero, set --absolute" : NULL);
        return;
    }
    if (is_far) {
        result->passed_near_zero++;
        result->largest_near_zero = fmax(result->largest_near_zero, (double)difference);
    }
    record(result, WITHIN_TOLERANCE, deviation, a, b, NULL);
}

/* Whether the digits that come next could be this number's fraction or its minutes. */
static bool may_continue(const struct token *token)
{
    const char *gap = token->text + token->numeral.length;
    const char *next = gap;
    while (next - gap < 4 && !is_digit(*next) && !strchr("+-;\t\r\n", *next)) {
        next++;
    }
    if (!is_digit(*next)) {
        return false;
    }
    const char *end = next + 1 + is_digit(next[1]);
    return *end != '.' || (*gap != ',' && *next != '0');
}

/* Bare digits may be a piece of something that is written in a way unknown here, such as a fraction
 * or a checksum. Then what hardly changes their value may change the whole. */
static const char *doubt_about(const struct token *a, const struct token *b, bool are_equal)
{
    if (!a->numeral.is_bare || !b->numeral.is_bare) {
        return NULL;
    }
    if (a->numeral.is_negative != b->numeral.is_negative && may_continue(a)) {
        return "the sign may belong to the digits that follow too; if not, add --numbers plain";
    }
    const struct numeral_part *first = a->numeral.parts;
    const struct numeral_part *second = b->numeral.parts;
    size_t length = (size_t)(first->end - first->start);
    bool is_resized = length != (size_t)(second->end - second->start);
    if (are_equal ? is_resized || memcmp(first->start, second->start, length) != 0
                  : is_resized && a->follows_comma) {
        return "these may be the digits of a fraction or a code; if not, add --numbers plain";
    }
    return NULL;
}

/* The point in "2." may be the number's own. That in "2.5." is not, and the other must have it. */
static bool lacks_full_stop_of(const struct token *token, const struct token *other)
{
    return other->length > other->numeral.length && !other->numeral.is_bare &&
           token->length == token->numeral.length;
}

static bool are_numbers(const struct token *a, const struct token *b)
{
    return a->kind >= NUMBER && b->kind >= NUMBER && (a->kind == NUMBER || b->kind == NUMBER) &&
           a->numeral.unit == b->numeral.unit && !lacks_full_stop_of(a, b) &&
           !lacks_full_stop_of(b, a);
}

/* False if the tokens differ as text. */
static bool compare_tokens(struct reading *reading, const struct token *a, const struct token *b)
{
    if (a->length == b->length && memcmp(a->text, b->text, a->length) == 0) {
        return true;
    }
    number wanted = 0;
    number got = 0;
    if (!are_numbers(a, b) || !value_of_numeral(&a->numeral, &wanted) ||
        !value_of_numeral(&b->numeral, &got)) {
        return false;
    }
    if (wanted != got && !(isnan(wanted) && isnan(got))) {
        judge_values(reading, a, b, wanted, got);
    }
    const char *doubt = reading->tolerance.notation ? NULL : doubt_about(a, b, wanted == got);
    if (doubt) {
        record(&reading->result, AMBIGUOUS, 0, a, b, doubt);
    }
    return true;
}

static struct comparison compare_in(enum notation notation, const struct readings *readings,
                                    const struct bytes texts[2], struct tolerance tolerance)
{
    struct scanner scanners[2];
    for (int i = 0; i < 2; i++) {
        scanners[i] =
            (struct scanner){texts[i].data, texts[i].data + texts[i].size, notation,
                             .is_only_in_quotes = readings->is_only_in_quotes && notation != SPLIT};
    }
    struct reading reading = {tolerance, {.likeness = WITHIN_TOLERANCE}};
    for (bool follows_resized = false;;) {
        struct token a = next_token(&scanners[0]);
        struct token b = next_token(&scanners[1]);

        /* In padded columns, a number that gains a sign or a digit takes it from the spaces. */
        bool is_resized = are_numbers(&a, &b) && a.length != b.length;
        if (a.spaces != b.spaces && !is_resized && !follows_resized &&
            !(a.has_array_padding && b.has_array_padding)) {
            *(a.spaces > b.spaces ? &a : &b) =
                (struct token){.kind = CHARACTER, .text = " ", .length = 1, .line = a.line};
        }
        if (!compare_tokens(&reading, &a, &b)) {
            record(&reading.result, TEXT_DIFFERS, 0, &a, &b,
                   a.kind == RUN_TOGETHER || b.kind == RUN_TOGETHER
                       ? "numbers that touch must be identical; print a space between them"
                       : NULL);
            break;
        }
        if (a.kind == END_OF_TEXT) {
            break;
        }
        follows_resized = is_resized;
    }
    return reading.result;
}

/* Unless a notation is given, all that fit the text must agree. */
struct comparison compare_text(struct bytes reference, struct bytes candidate,
                               struct tolerance tolerance)
{
    static const char *const questions[NOTATION_COUNT] = {
        [GROUPED] = "commas may separate numbers or group thousands; say which with "
                    "--numbers plain or grouped",
        [DECIMAL_COMMA] = "commas may separate numbers or be decimal marks; say which with "
                          "--numbers plain or comma",
        [SPLIT] = "the like of 12:30:15.2, 1'234.5 and 1.5-100 may be one number or several; say "
                  "which with --numbers plain or split"};
    struct readings readings = find_readings(reference, candidate);
    const struct bytes texts[] = {reference, candidate};
    enum notation first = tolerance.notation ? tolerance.notation : PLAIN;
    struct comparison result = compare_in(first, &readings, texts, tolerance);
    for (enum notation rival = GROUPED; !tolerance.notation && rival < NOTATION_COUNT; rival++) {
        if (!readings.is_possible[rival]) {
            continue;
        }
        struct comparison other = compare_in(rival, &readings, texts, tolerance);
        if (passes(&result) != passes(&other)) {
            result = passes(&result) ? other : result;
            result.likeness = AMBIGUOUS;
            result.remark = questions[rival];
            break;
        }
    }
    return result;
}
