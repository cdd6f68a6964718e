#include "digests.h"

#include "../../tools/common/message.h"
#include "../calls/library.h"

#include <fastm/digest.h>

#include <inttypes.h>
#include <stdio.h>

enum { NAME_SIZE = 20 };

static uint32_t digest_of(any_function function, enum type type, enum signature signature)
{
    switch (signature) {
    case UNARY:
        return type == FLOAT ? fastm_digestf((float (*)(float))function)
                             : fastm_digest((double (*)(double))function);
    case BINARY:
        return type == FLOAT ? fastm_digest2f((float (*)(float, float))function)
                             : fastm_digest2((double (*)(double, double))function);
    default:
        return type == FLOAT ? fastm_digest_pairf((void (*)(float, float *, float *))function)
                             : fastm_digest_pair((void (*)(double, double *, double *))function);
    }
}

/* By the standard name or else the explicit one, unless a precision is named. */
static any_function find_function(const struct library *library, const char *name,
                                  const struct precision *precision)
{
    char explicit_name[2 * NAME_SIZE];
    if (precision != NULL) {
        snprintf(explicit_name, sizeof explicit_name, "fastm_%s_p%d", name, precision->name);
        return find_symbol(library, explicit_name);
    }
    snprintf(explicit_name, sizeof explicit_name, "fastm_%s", name);
    any_function standard = find_symbol(library, name);
    return standard != NULL ? standard : find_symbol(library, explicit_name);
}

static bool print_digest(const struct library *library, const struct options *options,
                         const char *stem, enum type type, enum signature signature)
{
    char name[NAME_SIZE];
    snprintf(name, sizeof name, "%s%s", stem, type_names[type].suffix);
    any_function function =
        find_function(library, name, type == FLOAT ? options->float_precision : options->precision);
    if (function != NULL) {
        printf("%s %08" PRIx32 "\n", name, digest_of(function, type, signature));
    }
    return function != NULL;
}

static bool print_group(const struct library *library, const struct options *options,
                        enum type type, enum group group)
{
    bool has_any = false;
    for (const struct facts *facts = operations; facts < operations + OPERATIONS; facts++) {
        if (facts->group == group) {
            has_any |= print_digest(library, options, facts->name, type,
                                    facts->binary != NULL ? BINARY : UNARY);
        }
    }
    for (const struct pair *pair = pairs; pair < pairs + PAIRS; pair++) {
        if (operations[pair->results[0]].group == group) {
            has_any |= print_digest(library, options, pair->name, type, SINCOS_SIN);
        }
    }
    return has_any;
}

void print_digests(const struct options *options)
{
    const struct library library = open_library(options->library);
    bool has_any = false;
    for (enum type type = FLOAT; type <= DOUBLE; type++) {
        has_any |= print_group(&library, options, type, RADIANS);
        has_any |= print_group(&library, options, type, HALF_TURNS);
    }
    for (enum type type = FLOAT; type <= DOUBLE && options->selection.has_extras; type++) {
        has_any |= print_group(&library, options, type, EXTRAS);
    }
    if (!has_any && options->precision != NULL) {
        fail("%s has no name such as fastm_sin_p%d; without --precision, sin and its kin are used",
             options->library, options->precision->name);
    }
    if (!has_any) {
        fail("%s has no trigonometric function%s", options->library,
             options->selection.has_extras ? ", nor an extra one"
                                           : "; --extra adds exp and its kin");
    }
}
