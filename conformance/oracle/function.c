#include "function.h"

#include "../../tools/common/count_of.h"
#include "../../tools/common/message.h"

#include <float.h>
#include <math.h>
#include <stdio.h>
#include <string.h>

const struct type_names type_names[TYPES] = {
    {"float", "float", "f", {"f32"}},
    {"double", "double", "", {"f64", "f32x"}},
    {"long double", "long-double", "l", {"f64x"}},
    {"_Float128", "float128", "f128", {NULL}},
};

/* Stated here, apart from the library's own table, so that a slip in that one is caught. */
#define USUAL_ULPS 3.5
static const struct precision precisions[] = {
    {3, false, 3.2, 3.2, USUAL_ULPS},    {5, false, 5.2, 5.6, USUAL_ULPS},
    {7, false, 7.3, 8.2, USUAL_ULPS},    {12, false, 12.1, 12.1, USUAL_ULPS},
    {14, false, 14.7, 14.7, USUAL_ULPS}, {20, false, 20.2, 20.3, 1},
    {23, true, 23.1, 23.6, 1},
};

struct text precision_choices(void)
{
    struct text choices = {""};
    for (size_t i = 0; i < COUNT_OF(precisions); i++) {
        sprintf(choices.chars + strlen(choices.chars), " %d", precisions[i].name);
    }
    return choices;
}

const struct precision *parse_precision(const char *text)
{
    for (size_t i = 0; i < COUNT_OF(precisions); i++) {
        struct text name;
        sprintf(name.chars, "%d", precisions[i].name);
        if (strcmp(text, name.chars) == 0) {
            return &precisions[i];
        }
    }
    fail("there is no precision '%s'; choose one of:%s", text, precision_choices().chars);
}

const struct format *host_format(enum type type)
{
    static const struct format *const formats[] = {&binary32, &binary64, &x87_extended, &binary128};
    static const int precision_of[TYPES] = {FLT_MANT_DIG, DBL_MANT_DIG, LDBL_MANT_DIG, 113};
    for (size_t i = 0; i < COUNT_OF(formats); i++) {
        if (formats[i]->precision == precision_of[type]) {
            return formats[i];
        }
    }
    fail("this platform's %s has an unknown format", type_names[type].in_c);
}

static double tolerance(enum accuracy accuracy, const struct precision *precision)
{
    if (accuracy != DIGITS && accuracy != DIGITS_OF_TAN) {
        return 0;
    }
    const double digits = accuracy == DIGITS ? precision->digits : precision->tan_digits;
    MPFR_DECL_INIT(power, 64);
    mpfr_set_d(power, -digits, MPFR_RNDN);
    mpfr_exp10(power, power, MPFR_RNDN);
    return mpfr_get_d(power, MPFR_RNDN);
}

struct function make_function(int index, enum type type, const struct precision *precision)
{
    struct function function = {
        .format = host_format(type), .precision = precision, .index = index, .type = type};
    const char *part = "";
    if (index < OPERATIONS) {
        function.operation = (enum operation)index;
        function.signature = operations[index].binary != NULL ? BINARY : UNARY;
        function.stem = operations[index].name;
    } else {
        const int pair = (index - OPERATIONS) / 2;
        const int result = (index - OPERATIONS) % 2;
        function.operation = pairs[pair].results[result];
        function.signature = result == 0 ? SINCOS_SIN : SINCOS_COS;
        function.stem = pairs[pair].name;
        part = result == 0 ? ".sin" : ".cos";
    }
    function.facts = &operations[function.operation];
    const char *suffix = type_names[type].suffix;
    snprintf(function.symbol, sizeof function.symbol, "%s%s", function.stem, suffix);
    snprintf(function.label, sizeof function.label, "%s%s%s", function.stem, suffix, part);
    function.tolerance = tolerance(function.facts->accuracy, precision);
    return function;
}

bool exists(const struct function *function)
{
    return function->facts->group != EXTRAS || function->format->precision <= binary64.precision;
}

bool has_trait(const struct function *function, enum trait trait)
{
    return (function->facts->traits & trait) != 0;
}

bool is_sincos(const struct function *function)
{
    return function->signature == SINCOS_SIN || function->signature == SINCOS_COS;
}

bool is_periodic(const struct function *function)
{
    return function->facts->domain == ANGLE;
}

bool in_half_turns(const struct function *function)
{
    return function->facts->group == HALF_TURNS;
}

bool is_correctly_rounded(const struct function *function)
{
    return function->facts->accuracy == CORRECTLY_ROUNDED ||
           (has_trait(function, CAN_ROUND_CORRECTLY) &&
            function->format->precision <= binary64.precision &&
            function->precision->rounds_correctly && !function->is_reproducible);
}

bool keeps_later_host_rules(const struct function *function)
{
    return function->is_on_this_host && !function->is_reproducible;
}

double straight_angle(const struct function *function)
{
    return in_half_turns(function) ? 1 : M_PI;
}

number eighths_of_turn(const struct function *function, unsigned long eighths)
{
    if (!in_half_turns(function)) {
        return quarters_of_pi(function->format, eighths);
    }
    MPFR_DECL_INIT(angle, 64);
    mpfr_set_ui_2exp(angle, eighths, -2, MPFR_RNDN);
    return from_mpfr(function->format, angle, MPFR_RNDN);
}

double floor_ulps(const struct function *function)
{
    if (function->facts->accuracy == CORRECTLY_ROUNDED) {
        return 0.5;
    }
    return function->format->precision <= binary64.precision ? function->precision->narrow_ulps
                                                             : USUAL_ULPS;
}

bool has_signalling_nan(const struct function *function, struct arguments arguments)
{
    bool has_one = false;
    for (int i = 0; i < arity(function); i++) {
        has_one |= is_nan(function->format, arguments.at[i]) &&
                   !is_quiet_nan(function->format, arguments.at[i]);
    }
    return has_one;
}

struct text arguments_text(const struct function *function, struct arguments arguments)
{
    struct text text = to_hex(function->format, arguments.at[0]);
    if (arity(function) == 2) {
        sprintf(text.chars + strlen(text.chars), ", %.48s",
                to_hex(function->format, arguments.at[1]).chars);
    }
    return text;
}
