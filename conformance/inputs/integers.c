/* Integers and powers whose results are exact. The oracle decides which of them are landmarks. */
#include "sources.h"

#include "../oracle/landmarks.h"

#include <math.h>

enum { FIRST_INTEGERS = 40, SAMPLES = 300 };

/* With its neighbours, which the exact result must not disturb. */
static void add_landmark(struct inputs *inputs, struct runs *runs, double first, double second,
                         int length)
{
    const struct function *function = inputs->function;
    const struct arguments centre = {
        {from_double(function->format, first), from_double(function->format, second)}};
    const int axis = random_between(&inputs->random, 0, arity(function) - 1);
    struct run run = run_around(inputs, centre, axis, length);
    run.has_landmark = true;
    add_run(runs, run);
}

static double random_integer(struct inputs *inputs, int most_bits)
{
    return (double)random_of_length(&inputs->random, random_between(&inputs->random, 1, most_bits));
}

static double with_random_sign(struct inputs *inputs, double x)
{
    return random_sign(inputs) == 0 ? x : -x;
}

/* Every one, to beyond the ends of the type: as the argument, or as an exponent of 2. */
static void add_integer_exponents(struct inputs *inputs, struct runs *runs)
{
    const struct format *format = inputs->function->format;
    for (int n = least_exponent(format) - 2; n <= max_exponent(format) + 2; n++) {
        const int length = n >= -FIRST_INTEGERS && n <= FIRST_INTEGERS ? 3 : 1;
        if (arity(inputs->function) == 2) {
            add_landmark(inputs, runs, 2, n, length);
        } else {
            add_landmark(inputs, runs, n, 0, length);
        }
    }
}

/* Adds the argument that gives this result, if the type holds it. */
static void add_preimage(struct inputs *inputs, struct runs *runs, double result, int length)
{
    const struct format *format = inputs->function->format;
    MPFR_DECL_INIT(x, 53);
    mpfr_set_d(x, result, MPFR_RNDN);
    const bool is_whole = inputs->function->facts->inverse(x, x, MPFR_RNDN) == 0;
    const double argument = to_double(format, from_mpfr(format, x, MPFR_RNDN));
    if (is_whole && isfinite(argument) && mpfr_cmp_d(x, argument) == 0) {
        add_landmark(inputs, runs, argument, 0, length);
    }
}

/* Every integer result that a logarithm has, and a sample of those that a root has. */
static void add_integer_results(struct inputs *inputs, struct runs *runs)
{
    const struct format *format = inputs->function->format;
    for (int n = least_exponent(format); n <= max_exponent(format) || n <= 256; n++) {
        add_preimage(inputs, runs, n, n >= -FIRST_INTEGERS && n <= FIRST_INTEGERS ? 3 : 1);
    }
    for (int i = 0; i < SAMPLES; i++) {
        const double root = random_integer(inputs, format->precision / (2 + i % 2) + 1);
        const int scale =
            i % 4 < 2 ? 0 : random_between(&inputs->random, 0, max_exponent(format) / 3);
        add_preimage(inputs, runs, ldexp(root, scale), 1);
    }
}

static void add_integer_powers(struct inputs *inputs, struct runs *runs)
{
    const struct format *format = inputs->function->format;
    for (int i = 0; i < FIRST_INTEGERS + SAMPLES; i++) {
        const bool is_first = i < FIRST_INTEGERS;
        const double base = is_first ? i + 2 : random_integer(inputs, format->precision / 3 + 1);
        /* A factor of 2 takes no bits, so the odd part decides how far the powers are held. */
        const double odd_part = ldexp(base, -__builtin_ctzll((unsigned long long)base));
        const int last = (int)(format->precision / log2(fmax(odd_part, 2)));
        for (int n = is_first ? 3 : last; n <= last; n++) {
            add_landmark(inputs, runs, i % 4 == 1 ? -base : base, n, n == 3 ? 3 : 1);
        }
    }
    for (int i = 0; i < SAMPLES; i++) {
        /* Half of the squares are ties, or nearly so; the others reach both ends of the type. */
        const int reach = i % 2 == 0 ? 4 : max_exponent(format) / 2 + format->precision / 2;
        const int bits = i % 2 == 0 ? format->precision / 2 + 1 : format->precision;
        const double x = ldexp((double)random_of_length(&inputs->random, bits),
                               random_between(&inputs->random, -reach, reach) - bits);
        add_landmark(inputs, runs, with_random_sign(inputs, x), i % 10 == 1 ? 1 : 2,
                     i < FIRST_INTEGERS ? 3 : 1);
    }
}

/* Euclid's formula gives every triple, as k (m^2 - n^2) and 2 k m n. */
static void add_triples(struct inputs *inputs, struct runs *runs)
{
    const int bits = small_side_bits(inputs->function->format);
    for (int i = 0; i < 4 * SAMPLES; i++) {
        const double m = 1 + random_integer(inputs, bits / 2 + 1);
        const double n = random_between(&inputs->random, 1, (int)m - 1);
        const int most = (int)((ldexp(1, bits) - 1) / fmax(m * m - n * n, 2 * m * n));
        if (most >= 1) {
            const double k = random_between(&inputs->random, 1, most);
            add_landmark(inputs, runs, with_random_sign(inputs, k * (m * m - n * n)), 2 * k * m * n,
                         1);
        }
    }
}

struct runs landmark_runs(struct inputs *inputs)
{
    const struct facts *facts = inputs->function->facts;
    struct runs runs = {0};
    if (facts->landmarks == AT_INTEGERS || facts->landmarks == AT_SIMPLE_POWERS) {
        add_integer_exponents(inputs, &runs);
    }
    if (facts->landmarks == AT_SIMPLE_POWERS) {
        add_integer_powers(inputs, &runs);
    } else if (facts->landmarks == AT_SMALL_TRIPLES) {
        add_triples(inputs, &runs);
    } else if (facts->domain == POSITIVE || facts->domain == ANY_NUMBER) {
        add_integer_results(inputs, &runs);
    } else if (facts->domain == EXPONENT && facts->landmarks == WHERE_HELD) {
        /* No type holds a power of ten beyond 10^(precision / 2). */
        for (int n = 0; n <= inputs->function->format->precision / 2; n++) {
            add_landmark(inputs, &runs, n, 0, 3);
        }
    }
    return runs;
}
