/* Compares the soft float's C with this machine's FPU, and prints the first differences.
 *
 * usage: against_fpu COUNT         so many seeded cases, and one in 61 of the reciprocals
 *        against_fpu every-float   each float and 32-bit integer through the conversions, and each
 *                                  reciprocal
 */
#include <inttypes.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "../../libfastm/arithmetic/operations.h"
#include "cases.h"
#include "encodings.h"

static int differences;

static void report(const char *what, struct pair operands, uint64_t got, uint64_t want)
{
    printf("%s of %" PRIx64 " and %" PRIx64 ": got %" PRIx64 ", want %" PRIx64 "\n", what,
           operands.a, operands.b, got, want);
    if (++differences == 20) {
        exit(1);
    }
}

static inline void expect(const char *what, struct pair operands, uint64_t got, uint64_t want)
{
    if (got != want) {
        report(what, operands, got, want);
    }
}

/* NOLINTBEGIN(bugprone-macro-parentheses): the arguments bring their own. */
#define EXPECT(name, arguments, want)                                                              \
    expect(TEXT_OF(SOFT(name)), p, (uint64_t)SOFT(name) arguments, (uint64_t)(want))
#define EXPECT_NUMBER(name, arguments, want)                                                       \
    expect(TEXT_OF(SOFT(name)), p, JOIN(plain_, SOFT_WIDTH)(SOFT(name) arguments),                 \
           JOIN(plain_, SOFT_WIDTH)(JOIN(bits_, SOFT_WIDTH)(want)))
/* NOLINTEND(bugprone-macro-parentheses) */

static int order(double x, double y, int if_nan)
{
    return isunordered(x, y) ? if_nan : (x > y) - (x < y);
}

/* The functions for rare cases must be right for all, since assembly draws other limits. */
#define CHECK_PAIR(type)                                                                           \
    soft_word a = (soft_word)p.a;                                                                  \
    soft_word b = (soft_word)p.b;                                                                  \
    type x = JOIN(value_, SOFT_WIDTH)(a);                                                          \
    type y = JOIN(value_, SOFT_WIDTH)(b);                                                          \
    EXPECT_NUMBER(add, (a, b), x + y);                                                             \
    EXPECT_NUMBER(add_any, (a << 1 < b << 1 ? b : a, a << 1 < b << 1 ? a : b), x + y);             \
    EXPECT_NUMBER(subtract, (a, b), x - y);                                                        \
    EXPECT_NUMBER(subtract_from, (a, b), y - x);                                                   \
    EXPECT_NUMBER(multiply, (a, b), (x * y));                                                      \
    EXPECT_NUMBER(multiply_any, (a, b), (x * y));                                                  \
    EXPECT_NUMBER(divide, (a, b), x / y);                                                          \
    EXPECT_NUMBER(divide_any, (a, b), x / y);                                                      \
    EXPECT(less, (a, b), x < y);                                                                   \
    EXPECT(greater, (a, b), x > y);                                                                \
    EXPECT(at_most, (a, b), x <= y);                                                               \
    EXPECT(at_least, (a, b), x >= y);                                                              \
    EXPECT(equal, (a, b), x == y);                                                                 \
    EXPECT(unequal, (a, b), x != y);                                                               \
    EXPECT(unordered, (a, b), isunordered(x, y));                                                  \
    EXPECT(order_or_above, (a, b), order((double)x, (double)y, 1));                                \
    EXPECT(order_or_below, (a, b), order((double)x, (double)y, -1))

/* p.a is a number, and p.b an integer. */
#define CHECK_INTEGERS(type)                                                                       \
    double x = (double)JOIN(value_, SOFT_WIDTH)(p.a);                                              \
    if (x > INT32_MIN - 1.0 && x < INT32_MAX + 1.0) {                                              \
        EXPECT(to_int32, ((soft_word)p.a), (int32_t)x);                                            \
    }                                                                                              \
    if (x > -1 && x < UINT32_MAX + 1.0) {                                                          \
        EXPECT(to_uint32, ((soft_word)p.a), (uint32_t)x);                                          \
    }                                                                                              \
    EXPECT_NUMBER(from_int32, ((int32_t)p.b), (type)(int32_t)p.b);                                 \
    EXPECT_NUMBER(from_uint32, ((uint32_t)p.b), (type)(uint32_t)p.b)

#define CHECK_LONG_INTEGER(type)                                                                   \
    EXPECT_NUMBER(from_int64, ((int64_t)p.b), (type)(int64_t)p.b);                                 \
    EXPECT_NUMBER(from_uint64, (p.b), (type)p.b)

#define SOFT_WIDTH 32
static void check_floats(struct pair p)
{
    CHECK_PAIR(float);
}

/* NaN's payload counts here. */
static void check_float_conversions(struct pair p)
{
    CHECK_INTEGERS(float);
    expect("widen", p, fastm_soft_widen((uint32_t)p.a), bits_64(x));
}

static void check_float_from_long(struct pair p)
{
    CHECK_LONG_INTEGER(float);
}
#undef SOFT_WIDTH

#define SOFT_WIDTH 64
static void check_doubles(struct pair p)
{
    CHECK_PAIR(double);
}

static void check_narrowing(struct pair p)
{
    expect("narrow", p, fastm_soft_narrow(p.a), bits_32((float)value_64(p.a)));
}

static void check_double_conversions(struct pair p)
{
    CHECK_INTEGERS(double);
    check_narrowing(p);
}

static void check_double_from_long(struct pair p)
{
    CHECK_LONG_INTEGER(double);
}

/* The limits that quotient.h states, as powers of two, on which its error bounds rest. */
static void check_reciprocals(uint64_t stride)
{
    const uint64_t most_short = (uint64_t)exp2(47 - (FASTM_DIVIDES ? 14.4 : 13));
    const uint64_t most_long = (uint64_t)exp2(63 - 27.9);
    for (uint64_t d = 0xffffffff; d >= 0x80000000; d -= stride) {
        uint64_t lack_short = (1ULL << 47) - soft_short_reciprocal((uint32_t)d) * (d + 1);
        uint64_t lack_long = (1ULL << 63) - soft_long_reciprocal((uint32_t)d) * (d + 1);
        if (lack_short > most_short) {
            report("the short reciprocal's lack", (struct pair){d, 0}, lack_short, most_short);
        }
        if (lack_long > most_long) {
            report("the long reciprocal's lack", (struct pair){d, 0}, lack_long, most_long);
        }
    }
}

/* A dividend for which the quotient lies next to a point halfway between two numbers. */
static uint64_t hard_dividend(const struct format *format, uint64_t divisor)
{
    int bits = format->fraction_bits + 2;
    uint64_t one = 1ULL << format->fraction_bits;
    uint64_t d = (divisor & (one - 1)) | one | 1;
    uint64_t inverse = d;
    for (int i = 0; i < 5; i++) {
        inverse *= 2 - d * inverse;
    }
    /* The odd m for which m d is a few units from a multiple of 2^bits. */
    uint64_t m = inverse * (uint64_t)(2 * random_between(-4, 3) + 1) & (4 * one - 1);
    uint64_t n = (uint64_t)((((unsigned __int128)m * d >> (bits - 1)) + 1) >> 1);
    while (n != 0 && n < one) {
        n *= 2;
    }
    return (uint64_t)format->bias << format->fraction_bits | (n & (one - 1));
}

static void check_seeded(long count)
{
    for (long i = 0; i < count; i++) {
        struct pair floats = random_pair(&binary32);
        struct pair doubles = random_pair(&binary64);
        if (i % 8 == 0) {
            floats = (struct pair){hard_dividend(&binary32, floats.b), floats.b | 1};
            doubles = (struct pair){hard_dividend(&binary64, doubles.b), doubles.b | 1};
        }
        check_floats(floats);
        check_doubles(doubles);
        floats.b = doubles.b = random_integer();
        check_float_conversions(floats);
        check_double_conversions(doubles);
        check_float_from_long(floats);
        check_double_from_long(doubles);
    }
    check_reciprocals(61);
}

/* Each float is also narrowed to: from itself, and from at and beside the tie above it. */
static void check_every_float(void)
{
    for (uint64_t i = 0; i <= UINT32_MAX; i++) {
        double x = (double)value_32(i);
        uint64_t tie = bits_64((x + (double)value_32(i + 1)) / 2);
        check_float_conversions((struct pair){i, i});
        check_double_conversions((struct pair){bits_64(x), i});
        check_narrowing((struct pair){tie, 0});
        check_narrowing((struct pair){i & 1 ? tie - 1 : tie + 1, 0});
    }
    check_reciprocals(1);
}

int main(int argc, char **argv)
{
    char *end = NULL;
    long count = argc == 2 ? strtol(argv[1], &end, 10) : 0;
    if (count > 0 && *end == '\0') {
        check_seeded(count);
    } else if (argc == 2 && strcmp(argv[1], "every-float") == 0) {
        check_every_float();
    } else {
        fputs("usage: against_fpu COUNT | every-float\n", stderr);
        return 2;
    }
    return differences != 0;
}
