/* The functions that the contract covers, and the digits that it asks of each. */
#ifndef CONFORMANCE_FUNCTION_H
#define CONFORMANCE_FUNCTION_H

#include "facts.h"

enum type { FLOAT, DOUBLE, LONG_DOUBLE, FLOAT128, TYPES };

/* How a function is called, and which of sincos's results is meant. */
enum signature { UNARY, BINARY, SINCOS_SIN, SINCOS_COS };

struct type_names {
    const char *in_c;
    const char *option; /* stands for all the type's functions in --function */
    const char *suffix;
    const char *alias_suffixes[3];
};

extern const struct type_names type_names[TYPES];

struct precision {
    int name;
    bool rounds_correctly;
    double digits;
    double tan_digits;
    double narrow_ulps; /* the floor of the bound in formats up to binary64 */
};

/* One result of one function: sincos counts as two. */
struct function {
    const struct format *format;
    const struct facts *facts;
    const struct precision *precision;
    const char *stem; /* "sincos" */
    double tolerance; /* 10^-digits, or 0 if the bound is in ULP alone */
    int index;        /* as for make_function */
    enum operation operation;
    enum type type;
    enum signature signature;
    bool is_reproducible; /* keeps the bits of version 1, and is excused from later rules */
    bool is_on_this_host; /* rather than on firmware, or on whatever runs the emitted cases */
    char symbol[16];      /* "sincosf" */
    char label[24];       /* "sincosf.cos" */
};

enum { FUNCTIONS_PER_TYPE = OPERATIONS + 2 * NAMED_PAIRS };

/* In call order. The second is 0 for a function of one argument. */
struct arguments {
    number at[2];
};

/* Each name follows a space. */
struct text precision_choices(void);
/* Fails, with the list of precisions, unless the text names one. */
const struct precision *parse_precision(const char *text);

const struct format *host_format(enum type type);

/* `index` counts the operations, then the two results of each pair. */
struct function make_function(int index, enum type type, const struct precision *precision);

/* The extra functions have no type that is wider than double. */
bool exists(const struct function *function);
bool has_trait(const struct function *function, enum trait trait);
bool is_sincos(const struct function *function);
bool is_periodic(const struct function *function);
bool in_half_turns(const struct function *function);
/* Whether every result is, when rounding to nearest. */
bool is_correctly_rounded(const struct function *function);
/* Whether the rules apply that hold only on a host, and are later than version 1. */
bool keeps_later_host_rules(const struct function *function);
/* Half a turn in the function's unit. */
double straight_angle(const struct function *function);
/* The nearest number to so many eighths of a turn, in the function's unit. */
number eighths_of_turn(const struct function *function, unsigned long eighths);
/* The floor of the bound. */
double floor_ulps(const struct function *function);

static inline int arity(const struct function *function)
{
    return function->facts->binary != NULL ? 2 : 1;
}

bool has_signalling_nan(const struct function *function, struct arguments arguments);

/* "0x1p+0", or "0x1p+0, -inf" for two arguments. */
struct text arguments_text(const struct function *function, struct arguments arguments);

#endif
