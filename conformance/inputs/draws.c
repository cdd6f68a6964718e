#include "sources.h"

enum { RANDOM_RUN = 8 };

/* Evenly spread by value, with every bit of the significand random. */
static number random_by_value(struct inputs *inputs, ordinal low, ordinal high)
{
    const struct format *format = inputs->function->format;
    MPFR_DECL_INIT(start, 192);
    MPFR_DECL_INIT(x, 192);
    MPFR_DECL_INIT(share, 192);
    to_mpfr(start, format, from_ordinal(format, low));
    to_mpfr(x, format, from_ordinal(format, high));
    mpfr_sub(x, x, start, MPFR_RNDZ);
    const number one = power_of_two(&binary128, 0);
    to_mpfr(share, &binary128, one + random_below(&inputs->random, (number)1 << 112));
    mpfr_sub_ui(share, share, 1, MPFR_RNDN);
    mpfr_fma(x, x, share, start, MPFR_RNDN);
    return from_mpfr(format, x, MPFR_RNDN);
}

static number random_by_place(struct inputs *inputs, ordinal low, ordinal high)
{
    number offset = random_below(&inputs->random, (number)high - (number)low + 1);
    return from_ordinal(inputs->function->format, (ordinal)((number)low + offset));
}

/* At any distance, on a logarithmic scale, from a zero, a peak, a pole or 1. */
static number random_near_landmark(struct inputs *inputs)
{
    const struct format *format = inputs->function->format;
    number landmark = power_of_two(format, 0);
    if (is_periodic(inputs->function)) {
        uint64_t quarters = random_word(&inputs->random) >> random_between(&inputs->random, 40, 62);
        landmark = eighths_of_turn(inputs->function, 2 * quarters + 2);
    }
    const number distance = random_distance(inputs);
    bool is_below = inputs->function->facts->domain == SINE_VALUE || random_sign(inputs) != 0;
    return is_below ? landmark - distance : landmark + distance;
}

enum distribution {
    USUAL,
    MODERATE,
    NEAR_LANDMARK,
    AIMED,
    USUAL_TOO,
    ANYWHERE,
    AIMED_TOO,
    DISTRIBUTIONS
};

static number random_argument(struct inputs *inputs, enum distribution distribution)
{
    const struct facts *facts = inputs->function->facts;
    const struct format *format = inputs->function->format;
    if (has_interval(inputs)) {
        return (distribution == ANYWHERE ? random_by_place : random_by_value)(
            inputs, inputs->interval.low, inputs->interval.high);
    }
    const number sign = takes_negative(inputs) ? random_sign(inputs) : 0;
    if (distribution == NEAR_LANDMARK) {
        return sign | random_near_landmark(inputs);
    }
    if (distribution == MODERATE) {
        int highest = facts->domain == SINE_VALUE ? -1 : format->precision + DENSE_BINADE_MARGIN;
        highest = facts->domain == EXPONENT ? format->exponent_bits - 1 : highest;
        int exponent = random_between(&inputs->random, -format->precision / 2 - 4, highest);
        return sign | random_in_binade(inputs, exponent);
    }
    if (distribution == ANYWHERE) {
        return sign | random_by_place(inputs, 0, inputs->interval.high);
    }
    return random_by_value(inputs, to_ordinal(format, from_double(format, facts->usual[0])),
                           to_ordinal(format, from_double(format, facts->usual[1])));
}

/* Two arguments from anywhere are hardly ever of like size. These are, near an end of the type. */
static void bring_together(struct inputs *inputs, struct arguments *arguments)
{
    const struct format *format = inputs->function->format;
    int exponent = random_between(&inputs->random, 0, 3 * format->precision);
    exponent = random_sign(inputs) == 0 ? least_exponent(format) + exponent
                                        : max_exponent(format) - exponent / 8;
    for (int i = 0; i < 2; i++) {
        int shift = random_between(&inputs->random, -3, 3);
        arguments->at[i] &= sign_bit(format);
        arguments->at[i] |= random_in_binade(inputs, exponent + shift);
    }
}

/* A negative base has a power only for a whole exponent, so most get one, or lose their sign. */
static void keep_power_real(struct inputs *inputs, struct arguments *arguments)
{
    const struct format *format = inputs->function->format;
    const int choice = random_between(&inputs->random, 0, 7);
    if (choice >= 3) {
        arguments->at[0] = magnitude(format, arguments->at[0]);
    } else if (choice != 0) {
        MPFR_DECL_INIT(exponent, 64);
        to_mpfr(exponent, format, arguments->at[1]);
        mpfr_round(exponent, exponent);
        arguments->at[1] = from_mpfr(format, exponent, MPFR_RNDN);
    }
}

/* In turn, results beside a moderate power of two and results of any size. */
static bool aim_at_random(struct inputs *inputs, bool is_beside_power, struct arguments *arguments)
{
    const struct format *format = inputs->function->format;
    MPFR_DECL_INIT(result, 128);
    if (is_beside_power) {
        const number power = power_of_two(format, random_between(&inputs->random, -6, 4));
        const number distance = random_distance(inputs) >> random_between(&inputs->random, 0, 16);
        to_mpfr(result, format, random_sign(inputs) == 0 ? power - distance : power + distance);
    } else {
        const int exponent =
            random_between(&inputs->random, least_exponent(format), max_exponent(format));
        to_mpfr(result, format, random_in_binade(inputs, 0));
        mpfr_mul_2si(result, result, exponent, MPFR_RNDN);
    }
    return aim_at(inputs, result, arguments);
}

static struct arguments random_arguments(struct inputs *inputs, uint64_t index)
{
    const struct function *function = inputs->function;
    const enum distribution distribution = (enum distribution)(index % DISTRIBUTIONS);
    struct arguments arguments = {{0}};
    if ((distribution == AIMED || distribution == AIMED_TOO) && !has_interval(inputs) &&
        aim_at_random(inputs, distribution == AIMED, &arguments)) {
        return arguments;
    }
    for (int i = 0; i < arity(function); i++) {
        arguments.at[i] = random_argument(inputs, distribution);
    }
    if (arity(function) == 2 && !has_interval(inputs)) {
        if (function->facts->domain == BASE_AND_EXPONENT) {
            keep_power_real(inputs, &arguments);
        } else if (distribution == ANYWHERE && index % 2 == 0) {
            bring_together(inputs, &arguments);
        }
    }
    return arguments;
}

struct run random_run(struct inputs *inputs, uint64_t index)
{
    const struct arguments centre = random_arguments(inputs, index);
    const int axis = random_between(&inputs->random, 0, arity(inputs->function) - 1);
    return run_around(inputs, centre, axis, index % 32 == 31 ? RANDOM_RUN : 1);
}
