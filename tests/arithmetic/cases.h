/* Seeded operands for the soft-float tests, made with integers alone, so that every CPU gets the
 * same. They aim at ties, cancellation, subnormal numbers, overflow and each shortcut's limits. */
#ifndef TESTS_ARITHMETIC_CASES_H
#define TESTS_ARITHMETIC_CASES_H

#include <stdint.h>

struct format {
    int width;
    int fraction_bits;
    int bias;
};
static const struct format binary32 = {32, 23, 127};
static const struct format binary64 = {64, 52, 1023};

struct pair {
    uint64_t a;
    uint64_t b;
};

static uint64_t random_bits(void)
{
    static uint64_t state = 0x243f6a8885a308d3;
    state ^= state << 13;
    state ^= state >> 7;
    state ^= state << 17;
    return state;
}

/* From `least` through `most`. */
static int random_between(int least, int most)
{
    return least + (int)((uint32_t)(random_bits() >> 48) * (uint32_t)(most - least + 1) >> 16);
}

/* A field of 1 to 64 bits. Long runs of zeros make ties, and long runs of ones make carries. */
static uint64_t random_field(int bits)
{
    uint64_t all = UINT64_MAX >> (64 - bits);
    uint64_t low = all >> random_between(0, bits - 1);
    uint64_t other = all >> random_between(0, bits - 1);
    uint64_t noise = random_bits() & all;
    switch (random_between(0, 9)) {
    case 0:
        return noise & ~low;
    case 1:
        return noise | low;
    case 2:
        return noise & low;
    case 3:
        return low ^ other;
    case 4:
        return all ^ low ^ other;
    case 5:
        return (low + 1) / 2 ^ (other + 1) / 2;
    case 6:
        return (uint64_t)random_between(-2, 2) & all;
    case 7:
        return (noise & ~low) | (other + 1) / 2;
    default:
        return noise;
    }
}

static int random_exponent(const struct format *format)
{
    int top = 2 * format->bias + 1;
    switch (random_between(0, 7)) {
    case 0:
        return random_between(-2, format->fraction_bits + 6);
    case 1:
        return top + random_between(-3, 1);
    case 2: /* the ends of the range in which a product needs no test */
        return (top + 1) / 4 * (2 * random_between(0, 1) + 1) + random_between(-6, 2);
    case 3: /* the range of the integers */
        return format->bias + random_between(-2, 34);
    case 4: /* the ends of float's range */
        return format->bias +
               (random_between(0, 3) ? random_between(-152, -124) : random_between(126, 129));
    default:
        return random_between(0, top);
    }
}

/* With an exponent beyond either end, it is often a zero or an infinity. */
static uint64_t random_number(const struct format *format, int exponent)
{
    int top = 2 * format->bias + 1;
    uint64_t fraction = random_field(format->fraction_bits);
    if (exponent < 0 || exponent > top) {
        exponent = exponent < 0 ? 0 : top;
        fraction *= random_bits() & 1;
    }
    return (random_bits() & 1) << (format->width - 1) |
           (uint64_t)exponent << format->fraction_bits | fraction;
}

static struct pair random_pair(const struct format *format)
{
    int exponent = random_exponent(format);
    int reach = format->fraction_bits + 5;
    int end =
        random_between(0, 1) ? random_between(-reach, 3) : 2 * format->bias + random_between(-2, 2);
    uint64_t a = random_number(format, exponent);
    uint64_t sign = (random_bits() & 1) << (format->width - 1);
    switch (random_between(0, 7)) {
    case 0: /* the same leading bits */
        return (struct pair){a, a ^ sign ^ random_field(random_between(1, reach - 4))};
    case 1:
        return (struct pair){a, random_number(format, exponent + random_between(-2, 2))};
    case 2:
    case 3:
        return (struct pair){a, random_number(format, exponent + random_between(-reach, reach))};
    case 4: /* a product at an end of the range */
        return (struct pair){a, random_number(format, end - exponent + format->bias)};
    case 5: /* a quotient there */
        return (struct pair){a, random_number(format, exponent - end + format->bias)};
    default:
        return (struct pair){a, random_number(format, random_exponent(format))};
    }
}

static uint64_t random_integer(void)
{
    uint64_t size = random_field(random_between(1, 64));
    return random_bits() & 1 ? -size : size;
}

#endif
