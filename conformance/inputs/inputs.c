#include "inputs.h"

#include "../../tools/common/buffer.h"

#include <stdlib.h>

enum { SAMPLED_BINADES = 48 };

struct inputs start_inputs(const struct function *function, const struct options *options)
{
    /* A function's inputs do not depend on which others are checked. */
    struct random mixer = {options->seed};
    const uint64_t stream = (uint64_t)function->operation * TYPES + function->type;
    return (struct inputs){function,
                           options,
                           interval_in(&options->selection, function->format),
                           {random_word(&mixer) + (stream << 48)}};
}

bool has_interval(const struct inputs *inputs)
{
    return inputs->options->selection.interval_ends[0] != NULL;
}

static bool is_inside(const struct inputs *inputs, ordinal place)
{
    return place >= inputs->interval.low && place <= inputs->interval.high;
}

static bool are_inside(const struct inputs *inputs, struct arguments arguments)
{
    const struct format *format = inputs->function->format;
    return is_inside(inputs, to_ordinal(format, arguments.at[0])) &&
           is_inside(inputs, to_ordinal(format, arguments.at[arity(inputs->function) - 1]));
}

bool is_wanted(const struct inputs *inputs, struct arguments arguments)
{
    return !has_interval(inputs) || are_inside(inputs, arguments);
}

struct arguments run_member(const struct function *function, const struct run *run, int index)
{
    struct arguments member = run->start;
    if (index != 0) {
        ordinal start = to_ordinal(function->format, member.at[run->axis]);
        member.at[run->axis] = from_ordinal(function->format, start + index);
    }
    return member;
}

void usual_range(const struct inputs *inputs, double ends[2])
{
    const struct function *function = inputs->function;
    if (has_interval(inputs)) {
        ends[0] = to_double(function->format, from_ordinal(function->format, inputs->interval.low));
        ends[1] =
            to_double(function->format, from_ordinal(function->format, inputs->interval.high));
        return;
    }
    ends[0] = function->facts->usual[0];
    ends[1] = function->facts->usual[1];
}

struct run run_around(const struct inputs *inputs, struct arguments centre, int axis, int length)
{
    const struct format *format = inputs->function->format;
    struct run run = {.start = centre, .axis = axis};
    if (are_inside(inputs, centre)) {
        ordinal first = to_ordinal(format, centre.at[axis]) - length / 2;
        first = first < inputs->interval.low ? inputs->interval.low : first;
        run.start.at[axis] = from_ordinal(format, first);
        while (run.length < length && is_inside(inputs, first + run.length)) {
            run.length++;
        }
    }
    return run;
}

number random_sign(struct inputs *inputs)
{
    return random_word(&inputs->random) % 2 == 0 ? 0 : sign_bit(inputs->function->format);
}

bool takes_negative(struct inputs *inputs)
{
    const enum domain domain = inputs->function->facts->domain;
    return (domain != POSITIVE && domain != BASE_AND_EXPONENT) ||
           random_word(&inputs->random) % 8 == 0;
}

void add_run(struct runs *runs, struct run run)
{
    if (run.length != 0) {
        runs->items = grow(runs->items, runs->count, sizeof run);
        runs->items[runs->count++] = run;
    }
}

void add_runs(struct inputs *inputs, struct runs *runs, struct arguments magnitudes, int length)
{
    const struct function *function = inputs->function;
    const enum parity *parity = function->facts->parity;
    const number sign = sign_bit(function->format);
    number signs[2][2] = {{0, sign}, {0, sign}};
    int counts[2] = {1, 1};
    for (int i = 0; i < arity(function); i++) {
        if (has_interval(inputs) || parity[i] == NEITHER || parity[i] == AS_THE_EXPONENT) {
            counts[i] += has_interval(inputs) || i == 1 || takes_negative(inputs);
        } else {
            signs[i][0] = random_sign(inputs);
        }
    }
    for (int i = 0; i < counts[0] * counts[1]; i++) {
        const struct arguments centre = {{magnitudes.at[0] | signs[0][i / counts[1]],
                                          magnitudes.at[1] | signs[1][i % counts[1]]}};
        const int axis = random_between(&inputs->random, 0, arity(function) - 1);
        add_run(runs, run_around(inputs, centre, axis, length));
    }
}

bool takes_binade(struct inputs *inputs, int exponent)
{
    const struct format *format = inputs->function->format;
    return inputs->options->all_binades ||
           abs(exponent) <= format->precision + DENSE_BINADE_MARGIN ||
           exponent >= max_exponent(format) - 2 || abs(exponent - min_exponent(format)) <= 2 ||
           exponent == least_exponent(format) ||
           random_between(&inputs->random, 1, 2 * max_exponent(format)) <= SAMPLED_BINADES;
}

number random_in_binade(struct inputs *inputs, int exponent)
{
    const struct format *format = inputs->function->format;
    exponent = exponent < least_exponent(format) ? least_exponent(format) : exponent;
    exponent = exponent > max_exponent(format) ? max_exponent(format) : exponent;
    number start = power_of_two(format, exponent);
    return start + random_below(&inputs->random, power_of_two(format, exponent + 1) - start);
}

number random_distance(struct inputs *inputs)
{
    const int bits = random_between(&inputs->random, 1, inputs->function->format->precision - 1);
    return random_below(&inputs->random, (number)1 << bits);
}

number product(const struct format *format, number a, number b)
{
    MPFR_DECL_INIT(x, 256);
    MPFR_DECL_INIT(y, 128);
    to_mpfr(x, format, a);
    to_mpfr(y, format, b);
    mpfr_mul(x, x, y, MPFR_RNDN);
    return from_mpfr(format, x, MPFR_RNDN);
}
