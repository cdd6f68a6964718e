#include "ranges.h"

#include "../libfastm/instance/function_list.h"
#include "../tools/common/text.h"

#include <math.h>
#include <stdint.h>

const char *const range_names[RANGES] = {
    [SMALL] = "small",   [QUADRANT] = "quadrant", [PHASE] = "phase",
    [RANDOM] = "random", [ZERO] = "zero",         [SWEEP] = "sweep"};

/* The arguments of each function. One that has none here does not compile. */
/* clang-format off */
#define ANGLES(half_turns) {.in_half_turns = (half_turns), .limit = 2 * M_PI}
#define RATIOS(half_turns, most) {.is_inverse = true, .in_half_turns = (half_turns), .limit = (most)}
#define AROUND_ZERO(most) {.small = {{-0.1, 0.1}, {-0.1, 0.1}}, .wide = {{-(most), most}, {-(most), most}}}
#define POSITIVE {.small = {{0.9, 1.1}}, .wide = {{0.01, 100}}}

#define ARGUMENTS_OF_sin      ANGLES(false)
#define ARGUMENTS_OF_cos      ANGLES(false)
#define ARGUMENTS_OF_tan      ANGLES(false)
#define ARGUMENTS_OF_sincos   ANGLES(false)
#define ARGUMENTS_OF_asin     RATIOS(false, 1)
#define ARGUMENTS_OF_acos     RATIOS(false, 1)
#define ARGUMENTS_OF_atan     RATIOS(false, 10)
#define ARGUMENTS_OF_atan2    RATIOS(false, 10)
#define ARGUMENTS_OF_sinpi    ANGLES(true)
#define ARGUMENTS_OF_cospi    ANGLES(true)
#define ARGUMENTS_OF_tanpi    ANGLES(true)
#define ARGUMENTS_OF_sincospi ANGLES(true)
#define ARGUMENTS_OF_asinpi   RATIOS(true, 1)
#define ARGUMENTS_OF_acospi   RATIOS(true, 1)
#define ARGUMENTS_OF_atanpi   RATIOS(true, 10)
#define ARGUMENTS_OF_atan2pi  RATIOS(true, 10)
#define ARGUMENTS_OF_exp      AROUND_ZERO(10)
#define ARGUMENTS_OF_exp2     AROUND_ZERO(10)
#define ARGUMENTS_OF_exp10    AROUND_ZERO(10)
#define ARGUMENTS_OF_expm1    AROUND_ZERO(10)
#define ARGUMENTS_OF_sinh     AROUND_ZERO(10)
#define ARGUMENTS_OF_cosh     AROUND_ZERO(10)
#define ARGUMENTS_OF_tanh     AROUND_ZERO(3)
#define ARGUMENTS_OF_hypot    AROUND_ZERO(10)
#define ARGUMENTS_OF_cbrt     AROUND_ZERO(100)
#define ARGUMENTS_OF_log      POSITIVE
#define ARGUMENTS_OF_log2     POSITIVE
#define ARGUMENTS_OF_log10    POSITIVE
#define ARGUMENTS_OF_sqrt     POSITIVE
#define ARGUMENTS_OF_log1p    {.small = {{-0.1, 0.1}}, .wide = {{-0.9, 10}}}
#define ARGUMENTS_OF_pow      {.small = {{0.9, 1.1}, {-0.1, 0.1}}, .wide = {{0.1, 10}, {-3, 3}}}
#define ARGUMENTS_OF_fmod     {.small = {{-0.1, 0.1}, {2 * M_PI, 2 * M_PI}}, .wide = {{0, 50}, {2 * M_PI, 2 * M_PI}}}
/* clang-format on */

#define FAMILY_TRIG "trig"
#define FAMILY_EXTRA "extra"
#define LIST_FUNCTION(name, algorithm, shape, family, types, forms, standard, ...)                 \
    {#name, FAMILY_##family, #types, #forms, #standard, shape, ARGUMENTS_OF_##name},
const struct timed_function timed_functions[] = {EVERY_FUNCTION(LIST_FUNCTION, ){0}};

bool is_extra(const struct timed_function *function)
{
    return is_same(function->family, FAMILY_EXTRA);
}

bool has_range(const struct timed_function *function, enum range range)
{
    return !is_extra(function) || range == SMALL || range == RANDOM || range == SWEEP;
}

/* A function of one argument takes x, and one of two takes y and then x. */
struct point {
    long double x;
    long double y;
};

/* Uniform in [-1, 1), by Marsaglia's xorshift. */
static long double next_random(uint64_t *state)
{
    *state ^= *state << 13;
    *state ^= *state >> 7;
    *state ^= *state << 17;
    return (long double)*state / 0x1p63L - 1;
}

static struct point on_circle(long double radius, long double angle)
{
    return (struct point){radius * cosl(angle), radius * sinl(angle)};
}

/* `place` is from -1 to 1. */
static long double within(struct span span, long double place)
{
    return (long double)span.low + (long double)(span.high - span.low) * (place + 1) / 2;
}

static struct point in_spans(const struct span spans[2], bool is_binary, long double first,
                             long double second)
{
    return is_binary ? (struct point){within(spans[1], second), within(spans[0], first)}
                     : (struct point){within(spans[0], first), 0};
}

static struct point point_at(const struct timed_function *function, enum range range, size_t index,
                             size_t count, uint64_t *state)
{
    const bool is_binary = function->signature == BINARY;
    const struct arguments *arguments = &function->arguments;
    const long double limit = (long double)arguments->limit;
    const long double share = ((long double)index + 0.5L) / (long double)count;
    const long double phase = 0.06L * (long double)index;
    const long double across = 2 * share - 1;
    const long double first = next_random(state);
    const long double second = next_random(state);
    /* A sweep takes a second argument along a parabola, and so atan2 through all eight octants. */
    const long double parabola = 2 * across * across - 1;
    if (is_extra(function)) {
        return range == SWEEP ? in_spans(arguments->wide, is_binary, across, parabola)
                              : in_spans(range == SMALL ? arguments->small : arguments->wide,
                                         is_binary, first, second);
    }
    switch (range) {
    case SMALL:
        return (struct point){is_binary + 0.1L * first, 0.1L * second};
    case QUADRANT:
        return is_binary ? on_circle(1, 1.4L * share)
                         : (struct point){(arguments->is_inverse ? 0.95L : 1.4L) * share, 0};
    case PHASE:
        return is_binary
                   ? on_circle(limit, phase)
                   : (struct point){arguments->is_inverse ? 0.95L * limit * sinl(phase) : phase, 0};
    case RANDOM:
        return (struct point){limit * first, limit * second};
    case ZERO:
        return (struct point){is_binary, 0};
    default:
        return (struct point){limit * across, limit * parabola};
    }
}

struct buffers fill(const struct loops *loops, size_t count, const struct timed_function *function,
                    enum range range)
{
    /* Staggered, so that a store never shares the low address bits of the next loads. */
    enum { STRIDE = MOST_ELEMENTS * 16 + 1024 };
    static _Alignas(64) unsigned char memory[4][STRIDE];
    uint64_t state = 0x2545f4914f6cdd1d;
    const long double unit =
        function->arguments.in_half_turns && !function->arguments.is_inverse ? acosl(-1) : 1;
    for (size_t i = 0; i < count; i++) {
        const struct point point = point_at(function, range, i, count, &state);
        loops->store(memory[2], i, point.x / unit);
        loops->store(memory[3], i, point.y);
    }
    return (struct buffers){memory[2], memory[3], memory[0], memory[1], count};
}
