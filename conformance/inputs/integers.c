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
        const int scale = i % 4 < 2 ? 0
                                    : random_between(&inputs->random, min_exponent(format) / 3,
                                                     max_exponent(format) / 3);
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
        for (int n = is_first ? 1 : last; n <= last; n++) {
            add_landmark(inputs, runs, i % 4 == 1 ? -base : base, -n, n == 1 ? 3 : 1);
        }
    }
}

static void add_squares_and_first_powers(struct inputs *inputs, struct runs *runs)
{
    const struct format *format = inputs->function->format;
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

/* The roots of perfect squares, and one over the integers and their squares, of every size. */
static void add_roots_and_reciprocals(struct inputs *inputs, struct runs *runs)
{
    const struct format *format = inputs->function->format;
    for (int i = 0; i < FIRST_INTEGERS + SAMPLES; i++) {
        const int length = i < FIRST_INTEGERS ? 3 : 1;
        const int scale =
            i % 4 < 3 ? 0 : random_between(&inputs->random, 0, max_exponent(format) / 2);
        const int bits = (format->precision + 1) / 2;
        const double root = i < FIRST_INTEGERS ? i + 2 : ldexp(random_integer(inputs, bits), scale);
        const double integer = ldexp(random_integer(inputs, format->precision), 2 * scale);
        add_landmark(inputs, runs, root * root, 0.5, length);
        add_landmark(inputs, runs, with_random_sign(inputs, root), -2, length);
        add_landmark(inputs, runs, with_random_sign(inputs, integer), -1, length);
    }
}

/* Any power that the type holds is (a^(2^j))^(n / 2^j), for an odd a times a power of two. */
static void add_held_powers(struct inputs *inputs, struct runs *runs)
{
    const struct format *format = inputs->function->format;
    struct random *random = &inputs->random;
    for (int i = 0; i < 4 * SAMPLES; i++) {
        const int roots = 1 << random_between(random, 0, 3);
        const int count = random_between(random, 1, i % 2 == 0 ? 4 : format->precision / 2);
        const int most = count > roots ? count : roots;
        const int reach = max_exponent(format) / most - 2;
        const bool is_of_two = i % 8 == 0;
        double base = ldexp(is_of_two ? 1 : random_integer(inputs, format->precision / most),
                            random_between(random, -reach, i % 3 == 0 ? reach / 2 : 0));
        for (int power = 1; power < roots; power *= 2) {
            base *= base;
        }
        const double exponent = (double)count / roots;
        add_landmark(inputs, runs, base, is_of_two ? with_random_sign(inputs, exponent) : exponent,
                     1);
    }
}

/* The integers on both sides of each power of ten, at every distance. */
static void add_digit_counts(struct inputs *inputs, struct runs *runs)
{
    for (uint64_t decade = 10; decade <= 100000000000000; decade *= 10) {
        for (uint64_t distance = 1; distance < decade / 2; distance += 1 + distance) {
            add_landmark(inputs, runs, (double)(decade - distance), 0, 1);
            add_landmark(inputs, runs, (double)(decade + distance), 0, 1);
        }
    }
}

/* Euclid's formula gives every triple, as k (m^2 - n^2) and 2 k m n. */
static void add_triples(struct inputs *inputs, struct runs *runs, int bits, int reach)
{
    for (int i = 0; i < 4 * SAMPLES; i++) {
        const double m = 1 + random_integer(inputs, bits / 2 + 1);
        const double n = random_between(&inputs->random, 1, (int)m - 1);
        const double most = (ldexp(1, bits) - 1) / fmax(m * m - n * n, 2 * m * n);
        if (most >= 1) {
            const double k = ldexp(1 + (double)random_below(&inputs->random, (number)most),
                                   random_between(&inputs->random, -reach, reach));
            add_landmark(inputs, runs, with_random_sign(inputs, k * (m * m - n * n)), 2 * k * m * n,
                         1);
        }
    }
}

struct runs landmark_runs(struct inputs *inputs)
{
    const struct facts *facts = inputs->function->facts;
    const struct format *format = inputs->function->format;
    struct runs runs = {0};
    if (has_trait(inputs->function, COUNTS_DIGITS)) {
        add_digit_counts(inputs, &runs);
    }
    if (facts->landmarks == AT_INTEGERS || facts->landmarks == AT_SIMPLE_POWERS) {
        add_integer_exponents(inputs, &runs);
    }
    if (facts->landmarks == AT_SIMPLE_POWERS) {
        add_integer_powers(inputs, &runs);
        add_squares_and_first_powers(inputs, &runs);
        add_roots_and_reciprocals(inputs, &runs);
        add_held_powers(inputs, &runs);
    } else if (facts->landmarks == AT_SMALL_TRIPLES) {
        add_triples(inputs, &runs, small_side_bits(format), 0);
        add_triples(inputs, &runs, format->precision, max_exponent(format) - format->precision);
    } else if (facts->domain == POSITIVE || facts->domain == ANY_NUMBER) {
        add_integer_results(inputs, &runs);
    } else if (facts->domain == EXPONENT && facts->landmarks == WHERE_HELD) {
        /* No type holds a power of ten beyond 10^(precision / 2). */
        for (int n = 0; n <= format->precision / 2; n++) {
            add_landmark(inputs, &runs, n, 0, 3);
        }
    }
    return runs;
}
