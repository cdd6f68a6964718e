#include "landmarks.h"

int small_side_bits(const struct format *format)
{
    return (format->precision - 1) / 2;
}

static bool is_whole_eighths(const struct format *format, number half_turns)
{
    MPFR_DECL_INIT(eighths, 113);
    to_mpfr(eighths, format, half_turns);
    mpfr_mul_2ui(eighths, eighths, 2, MPFR_RNDN);
    return mpfr_integer_p(eighths) != 0;
}

static bool is_simple_power(const struct format *format, number base, number exponent)
{
    const number two = power_of_two(format, 1);
    return magnitude(format, exponent) == 0 || exponent == power_of_two(format, 0) ||
           exponent == two || (base == two && is_integer(format, exponent));
}

/* The root of a perfect square, and on a host one over a power that the type holds. */
static bool is_later_power(const struct function *function, struct arguments arguments,
                           const struct truth *truth)
{
    const struct format *format = function->format;
    const number exponent = arguments.at[1];
    if (function->is_reproducible || !is_integer(format, arguments.at[0])) {
        return false;
    }
    if (exponent == power_of_two(format, -1)) {
        return truth->is_exact;
    }
    if (!function->is_on_this_host || !is_negative(format, exponent) ||
        !is_integer(format, exponent)) {
        return false;
    }
    MPFR_DECL_INIT(power, 113);
    MPFR_DECL_INIT(count, 113);
    to_mpfr(power, format, arguments.at[0]);
    to_mpfr(count, format, magnitude(format, exponent));
    return mpfr_pow(power, power, count, MPFR_RNDN) == 0 && mpfr_regular_p(power) &&
           mpfr_min_prec(power) <= format->precision &&
           mpfr_get_exp(power) <= max_exponent(format) + 1;
}

bool is_landmark(const struct function *function, struct arguments arguments,
                 const struct truth *truth)
{
    const struct format *format = function->format;
    const number first = arguments.at[0];
    const number second = arguments.at[1];
    const bool is_all_integers = truth->is_exact && is_integer(format, truth->rounded) &&
                                 is_integer(format, first) && is_integer(format, second);
    const number side_limit = power_of_two(format, small_side_bits(format));
    switch (function->facts->landmarks) {
    case AT_FIRST_DIAGONAL:
        return !function->is_reproducible &&
               magnitude(format, first) == eighths_of_turn(function, 1);
    case AT_AXES_AND_DIAGONALS:
        return is_whole_eighths(format, first);
    case WHERE_HELD:
        return truth->is_exact;
    case AT_INTEGERS:
        return is_integer(format, first);
    case AT_SIMPLE_POWERS:
        return is_all_integers || is_simple_power(format, first, second) ||
               is_later_power(function, arguments, truth);
    case AT_INTEGER_RESULTS:
        return is_all_integers;
    case AT_SMALL_TRIPLES:
        return is_all_integers && magnitude(format, first) < side_limit &&
               magnitude(format, second) < side_limit;
    case NO_LANDMARKS:
        break;
    }
    return false;
}
