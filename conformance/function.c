#include "function.h"

#include "fail.h"

#include <float.h>
#include <stdio.h>
#include <string.h>

const char *const operation_names[OPERATIONS] = {"sin",  "cos",  "tan",  "asin",
                                                 "acos", "atan", "atan2"};

const struct type_names type_names[TYPES] = {
    {"float", "float", "f", {"f32"}},
    {"double", "double", "", {"f64", "f32x"}},
    {"long double", "long-double", "l", {"f64x"}},
    {"_Float128", "float128", "f128", {NULL}},
};

/* Stated here, apart from the library's own table, so that a slip in that one is caught. */
static const struct precision precisions[] = {
    {3, 3.2, 3.2},    {5, 5.2, 5.6},    {7, 7.3, 8.2},    {12, 12.1, 12.1},
    {14, 14.7, 14.7}, {20, 20.2, 20.3}, {23, 23.1, 23.6},
};

const struct precision *parse_precision(const char *text)
{
    struct text choices = {""};
    for (size_t i = 0; i < LENGTH(precisions); i++) {
        char *choice = choices.chars + strlen(choices.chars);
        sprintf(choice, " %d", precisions[i].name);
        if (strcmp(text, choice + 1) == 0) {
            return &precisions[i];
        }
    }
    fail("there is no precision '%s'; choose one of:%s", text, choices.chars);
}

const struct format *host_format(enum type type)
{
    static const struct format *const formats[] = {&binary32, &binary64, &x87_extended, &binary128};
    static const int precision_of[TYPES] = {FLT_MANT_DIG, DBL_MANT_DIG, LDBL_MANT_DIG, 113};
    for (size_t i = 0; i < LENGTH(formats); i++) {
        if (formats[i]->precision == precision_of[type]) {
            return formats[i];
        }
    }
    fail("this platform's %s has an unknown format", type_names[type].in_c);
}

static double tolerance(double digits)
{
    MPFR_DECL_INIT(power, 64);
    mpfr_set_d(power, -digits, MPFR_RNDN);
    mpfr_exp10(power, power, MPFR_RNDN);
    return mpfr_get_d(power, MPFR_RNDN);
}

struct function make_function(int index, enum type type, const struct precision *precision)
{
    struct function function = {
        .format = host_format(type), .precision = precision->name, .type = type};
    const char *part = "";
    if (index < OPERATIONS) {
        function.operation = (enum operation)index;
        function.signature = index == ATAN2 ? BINARY : UNARY;
        function.stem = operation_names[index];
    } else {
        function.operation = index == OPERATIONS ? SIN : COS;
        function.signature = index == OPERATIONS ? SINCOS_SIN : SINCOS_COS;
        function.stem = "sincos";
        part = index == OPERATIONS ? ".sin" : ".cos";
    }
    const char *suffix = type_names[type].suffix;
    snprintf(function.symbol, sizeof function.symbol, "%s%s", function.stem, suffix);
    snprintf(function.label, sizeof function.label, "%s%s%s", function.stem, suffix, part);
    function.tolerance = tolerance(index == TAN ? precision->tan_digits : precision->digits);
    return function;
}

bool is_named(const struct function *function, const char *name)
{
    return strcmp(name, function->symbol) == 0 ||
           strcmp(name, type_names[function->type].option) == 0;
}

bool is_sincos(const struct function *function)
{
    return function->signature == SINCOS_SIN || function->signature == SINCOS_COS;
}

bool is_periodic(const struct function *function)
{
    return function->operation <= TAN;
}

int arity(const struct function *function)
{
    return function->signature == BINARY ? 2 : 1;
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
