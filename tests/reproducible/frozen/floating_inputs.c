/* Floats and doubles in every binade, and on both sides of wherever an algorithm may change its
 * course: a power of two, a value of the leading 16 bits, a distance from a multiple of its period,
 * or a gap between two exponents. */
#include "inputs.h"

#include <mpfr.h>
#include <string.h>

struct format {
    int fraction_bits, field_of_one;
};

/* Enough for 2/pi beyond the last bit of the largest double. */
enum { WORKING_BITS = 1400 };

static int field_of_infinity(struct format format)
{
    return 2 * format.field_of_one + 1;
}

static uint64_t encode(struct format format, int field, uint64_t fraction)
{
    const uint64_t one = UINT64_C(1) << format.fraction_bits;
    return (uint64_t)field * one + fraction % one;
}

static uint64_t nearest_encoding(struct format format, mpfr_srcptr x)
{
    if (format.fraction_bits == 23) {
        const float number = mpfr_get_flt(x, MPFR_RNDN);
        uint32_t encoding;
        memcpy(&encoding, &number, sizeof encoding);
        return encoding;
    }
    const double number = mpfr_get_d(x, MPFR_RNDN);
    uint64_t encoding;
    memcpy(&encoding, &number, sizeof encoding);
    return encoding;
}

static uint64_t sign_bit(struct format format)
{
    return encode(format, field_of_infinity(format) + 1, 0);
}

static void add_either_sign(struct inputs *inputs, struct format format, uint64_t magnitude)
{
    add_input(inputs, magnitude % sign_bit(format) | (random_for(inputs, 0) & sign_bit(format)));
}

static void add_with_neighbours(struct inputs *inputs, struct format format, uint64_t magnitude)
{
    for (uint64_t step = 0; step < 3; step++) {
        add_either_sign(inputs, format, magnitude + step - 1);
    }
}

/* Random, or short, or a little above or below something short. */
static uint64_t any_fraction(const struct inputs *inputs, struct format format)
{
    const uint64_t bits = (uint64_t)format.fraction_bits;
    const uint64_t head = random_for(inputs, 1) << (random_for(inputs, 2) % (bits + 1));
    const uint64_t tail = random_for(inputs, 3) >> (63 - random_for(inputs, 4) % bits);
    const uint64_t shapes[] = {random_for(inputs, 1), head, head + tail, head - tail, tail, ~tail};
    return shapes[random_for(inputs, 5) % (sizeof shapes / sizeof *shapes)];
}

static void add_any_in_binade(struct inputs *inputs, struct format format, int field)
{
    add_either_sign(inputs, format, encode(format, field, any_fraction(inputs, format)));
}

/* Most thresholds, and most of the arithmetic, lie within a word's width of 1. */
static void add_every_binade(struct inputs *inputs, struct format format)
{
    for (int field = 0; field <= field_of_infinity(format); field++) {
        for (uint64_t step = 0; step < 4; step++) {
            const uint64_t edge = (encode(format, field, 0) + step - 2) % sign_bit(format);
            add_input(inputs, edge);
            add_input(inputs, edge | sign_bit(format));
        }
        const int exponent = field - format.field_of_one;
        const int count = field == 0 || (exponent >= -66 && exponent <= 66) ? 768 : 32;
        for (int i = 0; i < count; i++) {
            add_any_in_binade(inputs, format, field);
        }
    }
}

/* The two sides of each step in the leading 16 bits, which choose tables' rows and branches. */
static void add_leading_bits(struct inputs *inputs, struct format format)
{
    for (int exponent = -10; exponent <= 10; exponent++) {
        const int bits = exponent >= -2 && exponent <= 1 ? 15 : 10;
        for (uint64_t head = 0; head < 1U << bits; head++) {
            const uint64_t step = encode(format, format.field_of_one + exponent,
                                         head << (format.fraction_bits - bits));
            add_either_sign(inputs, format, step - 1);
            add_either_sign(inputs, format, step);
        }
    }
}

/* (multiple ± 2^-k) units for each k that the format can show, and a distance between each two. */
static void add_around_multiple(struct inputs *inputs, struct format format, mpfr_srcptr unit,
                                uint64_t multiple)
{
    MPFR_DECL_INIT(x, 128);
    const int whole_bits = 63 - __builtin_clzll(multiple);
    for (int k = 1; k + whole_bits <= format.fraction_bits + 2; k++) {
        for (long side = -1; side <= 1; side += 2) {
            mpfr_set_si_2exp(x, side, -k, MPFR_RNDN);
            mpfr_add_ui(x, x, multiple, MPFR_RNDN);
            mpfr_mul(x, x, unit, MPFR_RNDN);
            add_with_neighbours(inputs, format, nearest_encoding(format, x));

            const long factor = (long)(random_for(inputs, 1) >> 32 | 1U << 31);
            mpfr_set_si_2exp(x, side * factor, -k - 31, MPFR_RNDN);
            mpfr_add_ui(x, x, multiple, MPFR_RNDN);
            mpfr_mul(x, x, unit, MPFR_RNDN);
            add_either_sign(inputs, format, nearest_encoding(format, x));
        }
    }
}

static void add_around_multiples(struct inputs *inputs, struct format format, mpfr_srcptr unit)
{
    for (uint64_t multiple = 1; multiple < 16; multiple++) {
        add_around_multiple(inputs, format, unit, multiple);
    }
    for (int bits = 4; bits <= format.fraction_bits; bits++) {
        for (uint64_t octant = 0; octant < 4; octant++) {
            const uint64_t multiple = (random_for(inputs, 1) | UINT64_C(1) << 63) >> (63 - bits);
            add_around_multiple(inputs, format, unit, multiple / 4 * 4 + octant);
        }
    }
}

/* Large numbers ever closer to a multiple of the unit, down to the closest: q 2^exponent, for each
 * denominator q of the continued fraction of 2^exponent / unit. */
static void add_closest_to_multiples(struct inputs *inputs, struct format format, mpfr_srcptr unit,
                                     int exponent)
{
    MPFR_DECL_INIT(whole, WORKING_BITS);
    MPFR_DECL_INIT(rest, 256);
    MPFR_DECL_INIT(x, 64);
    const uint64_t limit = UINT64_C(2) << format.fraction_bits;
    mpfr_set_ui_2exp(whole, 1, exponent, MPFR_RNDN);
    mpfr_div(whole, whole, unit, MPFR_RNDN);
    mpfr_frac(rest, whole, MPFR_RNDN);
    for (uint64_t before = 0, q = 1; q < limit;) {
        mpfr_set_ui_2exp(x, q, exponent, MPFR_RNDN);
        add_either_sign(inputs, format, nearest_encoding(format, x));
        mpfr_ui_div(rest, 1, rest, MPFR_RNDN);
        const uint64_t term = mpfr_get_ui(rest, MPFR_RNDZ);
        mpfr_frac(rest, rest, MPFR_RNDN);
        const uint64_t next = term > limit / q ? limit : term * q + before;
        before = q;
        q = next;
    }
}

/* Where an exponential of base 2^(1 / unit) doubles, and where it ends: in overflow, subnormal
 * numbers or zero, or so far from 1 that adding 1 changes nothing. */
static void add_around_doublings(struct inputs *inputs, struct format format, mpfr_srcptr unit)
{
    const int digits = format.fraction_bits;
    const int ends[] = {3, digits / 2, digits, format.field_of_one, format.field_of_one + digits};
    for (int i = 0; i < 5 * 5; i++) {
        add_around_multiple(inputs, format, unit, (uint64_t)(ends[i / 5] + i % 5 - 2));
    }
}

/* Powers of ten, squares and cubes, whose results are exact. */
static void add_exact_arguments(struct inputs *inputs, struct format format)
{
    MPFR_DECL_INIT(x, 128);
    for (int power = -format.field_of_one / 3; power <= format.field_of_one / 3; power++) {
        mpfr_set_si(x, power, MPFR_RNDN);
        add_with_neighbours(inputs, format, nearest_encoding(format, x));
        mpfr_exp10(x, x, MPFR_RNDN);
        add_with_neighbours(inputs, format, nearest_encoding(format, x));
    }
    for (unsigned i = 0; i < 4096; i++) {
        const unsigned power = 2 + i % 2;
        const unsigned bits = 1 + i / 2 % (((unsigned)format.fraction_bits + 1) / power);
        mpfr_ui_pow_ui(x, random_for(inputs, 1) >> (64 - bits), power, MPFR_RNDN);
        add_with_neighbours(inputs, format, nearest_encoding(format, x));
    }
}

static void add_single_arguments(struct inputs *inputs, struct format format)
{
    MPFR_DECL_INIT(unit, WORKING_BITS);
    add_every_binade(inputs, format);
    add_leading_bits(inputs, format);
    add_exact_arguments(inputs, format);
    for (unsigned long base = 2; base <= 10; base += 8) {
        mpfr_set_ui(unit, base, MPFR_RNDN);
        mpfr_log2(unit, unit, MPFR_RNDN);
        mpfr_ui_div(unit, 1, unit, MPFR_RNDN);
        add_around_doublings(inputs, format, unit);
    }
    mpfr_const_log2(unit, MPFR_RNDN);
    add_around_doublings(inputs, format, unit);
    mpfr_set_d(unit, 0.25, MPFR_RNDN);
    add_around_multiples(inputs, format, unit);
    mpfr_const_pi(unit, MPFR_RNDN);
    mpfr_div_ui(unit, unit, 4, MPFR_RNDN);
    add_around_multiples(inputs, format, unit);
    mpfr_mul_ui(unit, unit, 2, MPFR_RNDN);
    for (int exponent = -format.fraction_bits; exponent <= format.field_of_one; exponent++) {
        add_closest_to_multiples(inputs, format, unit, exponent);
    }
}

/* Each binade with every other that is near it, or near 1, or at an end of the range. */
static void add_pairs_of_binades(struct inputs *inputs, struct format format)
{
    const int last = field_of_infinity(format);
    for (int field = 0; field <= last; field++) {
        const int centres[] = {field, format.field_of_one, 0, last};
        for (int i = 0; i < 4; i++) {
            const int reach = i == 0 ? 68 : 4;
            for (int other = centres[i] - reach; other <= centres[i] + reach; other++) {
                const int is_first = (int)(random_for(inputs, 6) & 1);
                if (other >= 0 && other <= last) {
                    add_any_in_binade(inputs, format, is_first ? field : other);
                    add_any_in_binade(inputs, format, is_first ? other : field);
                }
            }
        }
    }
}

static void add_pairs_of_specials(struct inputs *inputs, struct format format)
{
    const int last = field_of_infinity(format);
    const int fields[] = {0, 1, format.field_of_one - 1, format.field_of_one, last - 1, last};
    const uint64_t half = UINT64_C(1) << (format.fraction_bits - 1);
    const uint64_t fractions[] = {0, 1, half, half + 1, UINT64_MAX};
    enum { SPECIALS = 2 * 6 * 5 };
    for (int i = 0; i < SPECIALS * SPECIALS; i++) {
        const int pair[] = {i / SPECIALS, i % SPECIALS};
        for (int j = 0; j < 2; j++) {
            const uint64_t magnitude = encode(format, fields[pair[j] / 10], fractions[pair[j] % 5]);
            add_input(inputs, pair[j] % 10 < 5 ? magnitude : magnitude | sign_bit(format));
        }
    }
}

/* Ratios near 1, and near tan(pi/8) to 16 bits, where the arctangent changes its series. */
static void add_ratios(struct inputs *inputs, struct format format)
{
    MPFR_DECL_INIT(x, 64);
    for (unsigned long head = 1U << 15; head < 1U << 16; head++) {
        mpfr_set_ui(x, head, MPFR_RNDN);
        const uint64_t large = nearest_encoding(format, x);
        mpfr_set_ui_2exp(x, head * 0x6a09 + random_for(inputs, 1) % 3 - 1, -16, MPFR_RNDN);
        add_either_sign(inputs, format, nearest_encoding(format, x));
        add_either_sign(inputs, format, large);

        const uint64_t gap = random_for(inputs, 1) >> (63 - head % (uint64_t)format.fraction_bits);
        add_either_sign(inputs, format, head & 1 ? large + gap : large - gap);
        add_either_sign(inputs, format, large);
    }
}

/* Small whole numbers, whose powers, hypotenuses and remainders may be exact. */
static void add_whole_pairs(struct inputs *inputs, struct format format)
{
    MPFR_DECL_INIT(x, 64);
    for (unsigned long i = 0; i < 2UL << 15; i++) {
        mpfr_set_ui(x, i & 1 ? i / 2 % 128 : i / 256, MPFR_RNDN);
        add_either_sign(inputs, format, nearest_encoding(format, x));
    }
}

/* Bases near 1 and in every binade, each with an exponent that puts its power anywhere in the
 * range, or near an end of it. */
static void add_powers(struct inputs *inputs, struct format format)
{
    MPFR_DECL_INIT(x, 64);
    const int last = format.field_of_one + 1;
    const int ends[] = {last, 2 - last, 2 - last - format.fraction_bits,
                        1 - last - format.fraction_bits};
    for (int i = 0; i < 1 << 15; i++) {
        const int exponent = i & 1 ? i / 2 % (2 * last) - last : i / 2 % 2 - 1;
        const uint64_t fraction = any_fraction(inputs, format) << (64 - format.fraction_bits);
        mpfr_set_ui_2exp(x, fraction >> 1 | UINT64_C(1) << 63, exponent - 63, MPFR_RNDN);
        add_input(inputs, nearest_encoding(format, x));
        mpfr_log2(x, x, MPFR_RNDN);
        const long anywhere = (long)(random_for(inputs, 1) % (2 * (uint64_t)last)) - last;
        mpfr_si_div(x, i & 4 ? ends[i / 8 % 4] : anywhere | 1, x, MPFR_RNDN);
        add_input(inputs, nearest_encoding(format, x));
    }
}

static void add_ordinary_pairs(struct inputs *inputs, struct format format)
{
    for (int i = 0; i < 2 << 17; i++) {
        add_any_in_binade(inputs, format,
                          format.field_of_one - 4 + (int)(random_for(inputs, 6) % 12));
    }
}

struct inputs floating_inputs(enum type type, int arguments)
{
    const struct format format =
        type == FLOAT ? (struct format){23, 127} : (struct format){52, 1023};
    struct inputs inputs = {0};
    if (arguments == 1) {
        add_single_arguments(&inputs, format);
    } else {
        add_pairs_of_binades(&inputs, format);
        add_pairs_of_specials(&inputs, format);
        add_ratios(&inputs, format);
        add_whole_pairs(&inputs, format);
        add_powers(&inputs, format);
        add_ordinary_pairs(&inputs, format);
    }
    return inputs;
}
