/* Inputs chosen by their results. An ULP doubles at a power of two, so an error that is small on
 * one side of it is large on the other; and at the ends of the type a function changes its method.
 */
#include "sources.h"

#include "../../tools/common/count_of.h"

enum { WORKING_BITS = 192, CROSSING_RUN = 6 };

/* A base of any size, or one beside 1, which needs a huge exponent. */
static number random_base(struct inputs *inputs)
{
    const struct format *format = inputs->function->format;
    const number one = power_of_two(format, 0);
    switch (random_between(&inputs->random, 0, 3)) {
    case 0:
        return one + 1 + random_distance(inputs);
    case 1:
        return one - 1 - random_distance(inputs);
    case 2:
        return random_in_binade(inputs, random_between(&inputs->random, -2, 3));
    default:
        return 1 + random_below(&inputs->random, infinity(format) - 1);
    }
}

/* Turns `value` from a result into the exponent that gives it. Returns the base. */
static number solve_power(struct inputs *inputs, mpfr_t value)
{
    const number base = random_base(inputs);
    MPFR_DECL_INIT(logarithm, WORKING_BITS);
    to_mpfr(logarithm, inputs->function->format, base);
    mpfr_log(logarithm, logarithm, MPFR_RNDN);
    mpfr_log(value, value, MPFR_RNDN);
    mpfr_div(value, value, logarithm, MPFR_RNDN);
    return base;
}

/* Turns `value` from a hypotenuse into one side. Returns the other. */
static number solve_triangle(struct inputs *inputs, mpfr_t value)
{
    const struct format *format = inputs->function->format;
    const int shorter = random_between(&inputs->random, 1, 3);
    const number side = random_in_binade(inputs, (int)mpfr_get_exp(value) - 1 - shorter);
    MPFR_DECL_INIT(known, WORKING_BITS);
    to_mpfr(known, format, side);
    mpfr_fmms(value, value, value, known, known, MPFR_RNDN);
    mpfr_sqrt(value, value, MPFR_RNDN);
    return side;
}

/* Turns `value` from a remainder into a dividend. Returns the divisor. */
static number solve_division(struct inputs *inputs, mpfr_t value)
{
    const struct format *format = inputs->function->format;
    const int longer = random_between(&inputs->random, 0, format->precision);
    const number divisor = random_in_binade(inputs, (int)mpfr_get_exp(value) + longer);
    MPFR_DECL_INIT(multiple, WORKING_BITS);
    to_mpfr(multiple, format, divisor);
    mpfr_mul_ui(
        multiple, multiple,
        random_of_length(&inputs->random, random_between(&inputs->random, 1, format->precision)),
        MPFR_RNDN);
    mpfr_add(value, value, multiple, MPFR_RNDN);
    return divisor;
}

/* Turns `value` from a slope into y. Returns x. */
static number solve_point(struct inputs *inputs, mpfr_t value)
{
    const struct format *format = inputs->function->format;
    const number x =
        random_sign(inputs) | random_in_binade(inputs, random_between(&inputs->random, -4, 4));
    MPFR_DECL_INIT(known, WORKING_BITS);
    to_mpfr(known, format, x);
    mpfr_mul(value, value, known, MPFR_RNDN);
    return x;
}

static void add_half_turns(struct inputs *inputs, mpfr_t angle)
{
    MPFR_DECL_INIT(half_turns, WORKING_BITS);
    mpfr_set_ui(half_turns, 1, MPFR_RNDN);
    if (!in_half_turns(inputs->function)) {
        mpfr_const_pi(half_turns, MPFR_RNDN);
    }
    const int reach = (1 << random_between(&inputs->random, 0, 6)) - 1;
    mpfr_mul_si(half_turns, half_turns, random_between(&inputs->random, -reach, reach), MPFR_RNDN);
    mpfr_add(angle, angle, half_turns, MPFR_RNDN);
}

bool aim_at(struct inputs *inputs, const mpfr_t size, struct arguments *arguments)
{
    const struct facts *facts = inputs->function->facts;
    const struct format *format = inputs->function->format;
    /* The inverse of a huge angle would take long, and mean nothing. */
    if (facts->reach != UNBOUNDED && !has_trait(inputs->function, OVERFLOWS) &&
        mpfr_cmp_ui(size, 4) >= 0) {
        return false;
    }
    MPFR_DECL_INIT(value, WORKING_BITS);
    mpfr_set(value, size, MPFR_RNDN);
    if (facts->inverse != NULL) {
        MPFR_DECL_INIT(negative, WORKING_BITS);
        mpfr_neg(negative, size, MPFR_RNDN);
        const bool tries_negative = random_sign(inputs) != 0;
        facts->inverse(value, tries_negative ? negative : size, MPFR_RNDN);
        if (tries_negative && !mpfr_number_p(value)) {
            facts->inverse(value, size, MPFR_RNDN);
        }
    }
    number other = 0;
    int solved = 0;
    if (facts->domain == ANGLE) {
        add_half_turns(inputs, value);
    } else if (facts->domain == POINT) {
        other = solve_point(inputs, value);
    } else if (facts->domain == BASE_AND_EXPONENT) {
        other = solve_power(inputs, value);
        solved = 1;
    } else if (facts->domain == TWO_SIDES) {
        other = solve_triangle(inputs, value);
    } else if (facts->domain == DIVIDEND_AND_DIVISOR) {
        other = solve_division(inputs, value);
    }
    arguments->at[solved] = from_mpfr(format, value, MPFR_RNDN);
    arguments->at[1 - solved] = other;
    return is_finite(format, arguments->at[solved]);
}

static void add_crossing(struct inputs *inputs, struct runs *runs, const mpfr_t size, int tries)
{
    for (int i = 0; i < tries; i++) {
        struct arguments centre;
        if (aim_at(inputs, size, &centre)) {
            add_run(runs, run_around(inputs, centre, i % arity(inputs->function), CROSSING_RUN));
        }
    }
}

struct runs crossing_runs(struct inputs *inputs)
{
    const struct function *function = inputs->function;
    const struct format *format = function->format;
    /* Only these reach a result in many ways. */
    const int tries = arity(function) == 2 || is_periodic(function) ? 6 : 2;
    struct runs runs = {0};
    MPFR_DECL_INIT(size, WORKING_BITS);
    for (int exponent = -8; exponent <= 6; exponent++) {
        mpfr_set_ui_2exp(size, 1, exponent, MPFR_RNDN);
        add_crossing(inputs, &runs, size, tries);
    }
    const int ends[] = {least_exponent(format) - 2, least_exponent(format) - 1,
                        least_exponent(format),     least_exponent(format) + 2,
                        min_exponent(format) - 1,   min_exponent(format),
                        min_exponent(format) + 1,   max_exponent(format),
                        max_exponent(format) + 1,   max_exponent(format) + 2};
    for (size_t i = 0; i < COUNT_OF(ends); i++) {
        mpfr_set_ui_2exp(size, 1, ends[i], MPFR_RNDN);
        add_crossing(inputs, &runs, size, tries);
    }
    /* A threshold for overflow may be off by any share of the last binade, to either side. */
    for (int i = 4; has_trait(function, OVERFLOWS) && i < 2 * format->precision; i += 3) {
        mpfr_set_si_2exp(size, i % 2 == 0 ? -1 : 1, -i / 2, MPFR_RNDN);
        mpfr_add_ui(size, size, 1, MPFR_RNDN);
        mpfr_mul_2si(size, size, max_exponent(format) + 1, MPFR_RNDN);
        add_crossing(inputs, &runs, size, 2);
    }
    return runs;
}
