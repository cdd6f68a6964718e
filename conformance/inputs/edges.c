#include "sources.h"

#include "../../tools/common/count_of.h"

#include <math.h>

/* A reduction rounds, so it may change its multiple a few ULP from the ideal place. */
enum { EDGE_RUN = 4, REDUCTION_RUN = 8 };

/* For two arguments, `edge` is their ratio, or the base of a power. */
static void add_edge(struct inputs *inputs, struct runs *runs, number edge)
{
    const struct function *function = inputs->function;
    struct arguments magnitudes = {{edge, 0}};
    if (function->facts->domain == BASE_AND_EXPONENT) {
        magnitudes.at[1] = random_in_binade(inputs, random_between(&inputs->random, -3, 6));
    } else if (arity(function) == 2) {
        magnitudes.at[1] = random_in_binade(inputs, random_between(&inputs->random, -1, 0));
        magnitudes.at[0] = product(function->format, edge, magnitudes.at[1]);
    }
    add_runs(inputs, runs, magnitudes, EDGE_RUN);
}

/* sin or tan of pi * numerator/denominator. */
static number ratio_of_angle(const struct function *function, unsigned numerator,
                             unsigned denominator)
{
    MPFR_DECL_INIT(angle, 192);
    mpfr_const_pi(angle, MPFR_RNDN);
    mpfr_mul_ui(angle, angle, numerator, MPFR_RNDN);
    mpfr_div_ui(angle, angle, denominator, MPFR_RNDN);
    (function->facts->domain == SINE_VALUE ? mpfr_sin : mpfr_tan)(angle, angle, MPFR_RNDN);
    return from_mpfr(function->format, angle, MPFR_RNDN);
}

/* Takes in tan(pi/12), tan(pi/8), sqrt(1/2) and their like. */
static void add_ratio_edges(struct inputs *inputs, struct runs *runs)
{
    for (unsigned i = 1; i < 24; i++) {
        add_edge(inputs, runs, ratio_of_angle(inputs->function, i, 48));
    }
}

static void add_angle_edges(struct inputs *inputs, struct runs *runs)
{
    const struct function *function = inputs->function;
    for (unsigned quarters = 1; quarters <= 32; quarters++) {
        add_edge(inputs, runs, eighths_of_turn(function, quarters));
    }
    for (int bits = 5; bits < 64 && bits < function->format->precision; bits++) {
        add_edge(inputs, runs,
                 eighths_of_turn(function, random_of_length(&inputs->random, bits + 1)));
    }
}

/* Where a table's row changes, in the first octave; then where a power of two does. */
static void add_exponent_edges(struct inputs *inputs, struct runs *runs)
{
    const struct function *function = inputs->function;
    const double octave = function->facts->octave;
    for (int i = 1; i <= 128 + 2 * (function->format->precision + 4); i++) {
        const double x = octave * (i <= 128 ? i / 128.0 : (i - 126) / 2.0);
        add_runs(inputs, runs, (struct arguments){{from_double(function->format, x), 0}},
                 REDUCTION_RUN);
    }
}

/* Where a significand is split, by its bits or by its logarithm. `zero` is what stands for 0. */
static void add_significand_edges(struct inputs *inputs, struct runs *runs, double zero)
{
    const struct format *format = inputs->function->format;
    for (int i = -64; i <= 64; i++) {
        const double by_bits = i < 0 ? 1 + i / 128.0 : 1 + i / 64.0;
        add_edge(inputs, runs, from_double(format, fabs(zero + by_bits)));
        if (i % 8 == 0) {
            MPFR_DECL_INIT(root, 64);
            mpfr_set_si_2exp(root, i, -5, MPFR_RNDN);
            mpfr_exp2(root, root, MPFR_RNDN);
            mpfr_add_d(root, root, zero, MPFR_RNDN);
            add_edge(inputs, runs, magnitude(format, from_mpfr(format, root, MPFR_RNDN)));
        }
    }
}

/* A remainder jumps at each whole quotient, where a rounded quotient is one too large. */
static void add_quotient_edges(struct inputs *inputs, struct runs *runs)
{
    const struct format *format = inputs->function->format;
    for (int i = 0; i < 4 * (format->precision + 8); i++) {
        const uint64_t quotient = random_of_length(&inputs->random, i / 4 + 1);
        add_edge(inputs, runs, from_double(format, (double)quotient));
    }
}

static void add_reduction_edges(struct inputs *inputs, struct runs *runs)
{
    switch (inputs->function->facts->domain) {
    case ANGLE:
        add_angle_edges(inputs, runs);
        break;
    case SINE_VALUE:
    case SLOPE:
    case POINT:
    case TWO_SIDES:
        add_ratio_edges(inputs, runs);
        break;
    case EXPONENT:
        add_exponent_edges(inputs, runs);
        break;
    case POSITIVE:
    case ANY_NUMBER:
    case BASE_AND_EXPONENT:
        add_significand_edges(inputs, runs, 0);
        break;
    case ABOVE_MINUS_ONE:
        add_significand_edges(inputs, runs, -1);
        break;
    case DIVIDEND_AND_DIVISOR:
        add_quotient_edges(inputs, runs);
        break;
    }
}

/* Both arguments at the ends of the format, where sums and quotients overflow. */
static void add_extreme_pairs(struct inputs *inputs, struct runs *runs)
{
    const struct format *format = inputs->function->format;
    const number normal = power_of_two(format, min_exponent(format));
    const number extremes[] = {2,
                               normal / 3,
                               normal,
                               power_of_two(format, 0),
                               power_of_two(format, max_exponent(format)),
                               infinity(format) - 1};
    for (size_t i = 0; i < COUNT_OF(extremes) * COUNT_OF(extremes); i++) {
        struct arguments pair = {
            {extremes[i / COUNT_OF(extremes)], extremes[i % COUNT_OF(extremes)]}};
        add_runs(inputs, runs, pair, EDGE_RUN);
    }
}

static void add_binade_edges(struct inputs *inputs, struct runs *runs, int exponent)
{
    const struct function *function = inputs->function;
    const number power = power_of_two(function->format, exponent);
    if (arity(function) == 1) {
        add_runs(inputs, runs, (struct arguments){{power, 0}}, 3);
    } else if (exponent % 2 == 0) {
        number diagonal = random_in_binade(inputs, exponent);
        add_runs(inputs, runs, (struct arguments){{diagonal, diagonal}}, 3);
    } else {
        const number one = power_of_two(function->format, 0);
        add_runs(inputs, runs, (struct arguments){{power, one}}, 3);
        if (function->facts->domain != POINT) {
            add_runs(inputs, runs, (struct arguments){{one, power}}, 3);
        }
    }
}

struct runs edge_runs(struct inputs *inputs)
{
    const struct format *format = inputs->function->format;
    struct runs runs = {0};
    add_reduction_edges(inputs, &runs);
    for (int sixteenths = 0; sixteenths <= 40; sixteenths++) {
        add_edge(inputs, &runs, from_double(format, sixteenths / 16.0));
    }
    for (int exponent = least_exponent(format); exponent <= max_exponent(format); exponent++) {
        if (takes_binade(inputs, exponent)) {
            add_binade_edges(inputs, &runs, exponent);
        }
    }
    add_edge(inputs, &runs, infinity(format) - 1);
    if (has_trait(inputs->function, HAS_FLAT_PEAK)) {
        /* The start of the flat peak's interval, where it is hardest to keep. */
        add_edge(inputs, &runs,
                 from_double(format, 1e-4 * (straight_angle(inputs->function) / M_PI)));
    }
    if (arity(inputs->function) == 2) {
        add_extreme_pairs(inputs, &runs);
    }
    return runs;
}
