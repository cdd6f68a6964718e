#include "selection.h"

#include "../../tools/common/message.h"

#include <ctype.h>
#include <errno.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

static bool select_name(struct selection *selection, const char *name)
{
    bool is_known = false;
    for (enum type type = 0; type < TYPES; type++) {
        for (int i = 0; i < FUNCTIONS_PER_TYPE; i++) {
            struct function function = make_function(i, type, &(struct precision){0});
            const bool is_extra = function.facts->group == EXTRAS;
            const bool is_by_name =
                strcmp(name, function.symbol) == 0 || (is_extra && strcmp(name, "extra") == 0);
            const bool is_meant = is_by_name || strcmp(name, type_names[type].option) == 0 ||
                                  (!is_extra && strcmp(name, "trig") == 0);
            selection->functions[type][i] |= is_meant;
            selection->by_name[type][i] |= is_by_name;
            /* A long double may be a double on the target of --emit-cases. */
            is_known |= is_meant && (exists(&function) || type == LONG_DOUBLE);
        }
    }
    return is_known;
}

void select_functions(struct selection *selection, char *list)
{
    selection->has_functions = true;
    while (list != NULL) {
        const char *name = strsep(&list, ",");
        if (strncmp(name, "sincospi", strlen("sincospi")) == 0) {
            fail(
                "sincospi has no standard name: --core checks fastm_sincospi with sinpi and cospi");
        }
        if (!select_name(selection, name)) {
            fail("there is no function '%s'; name one such as sinf, atan2, sincosl or tanf128; "
                 "a type: float, double, long-double or float128; or a family: trig or extra",
                 name);
        }
    }
}

static ordinal interval_end(const struct format *format, const char *text)
{
    number end = 0;
    bool is_exact = false;
    if (!parse_number(format, text, &end, &is_exact) || is_nan(format, end)) {
        fail("--interval: '%s' is not a number", text);
    }
    return to_ordinal(format, is_finite(format, end) ? end : end - 1);
}

void select_interval(struct selection *selection, char *text)
{
    if (strchr(text, ':') == NULL) {
        fail("--interval takes two numbers, as A:B, not '%s'", text);
    }
    selection->interval_ends[0] = strsep(&text, ":");
    selection->interval_ends[1] = text;
    struct interval interval = interval_in(selection, &binary128);
    if (interval.low > interval.high) {
        fail("--interval: %s is greater than %s", selection->interval_ends[0], text);
    }
}

bool is_selected(const struct selection *selection, const struct function *function)
{
    return exists(function) &&
           (!selection->has_functions || selection->functions[function->type][function->index]);
}

bool is_asked_for(const struct selection *selection, const struct function *function)
{
    return selection->by_name[function->type][function->index] ||
           (selection->has_extras && function->facts->group == EXTRAS);
}

struct interval interval_in(const struct selection *selection, const struct format *format)
{
    const char *const *ends = selection->interval_ends;
    return (struct interval){interval_end(format, ends[0] != NULL ? ends[0] : "-inf"),
                             interval_end(format, ends[1] != NULL ? ends[1] : "inf")};
}

uint64_t parse_count(const char *option, const char *text, uint64_t least, uint64_t most)
{
    char *end = NULL;
    errno = 0;
    uint64_t value = strtoull(text, &end, 10);
    if (!isdigit((unsigned char)text[0]) || *end != '\0' || errno != 0 || value < least ||
        value > most) {
        fail("%s takes a whole number from %" PRIu64 " to %" PRIu64 ", not '%s'", option, least,
             most, text);
    }
    return value;
}

int next_option(int argc, char **argv, const struct option *options)
{
    int option = getopt_long(argc, argv, ":", options, NULL);
    if (option == ':') {
        fail("%s needs a value", argv[optind - 1]);
    }
    if (option == '?' && optopt != 0 && strncmp(argv[optind - 1], "--", 2) != 0) {
        fail("unknown option '-%c'; see --help", optopt);
    }
    if (option == '?') {
        fail("unknown option '%s'; see --help", argv[optind - 1]);
    }
    return option;
}
