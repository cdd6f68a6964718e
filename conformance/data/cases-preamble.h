/* Test cases from `fastm-conform --emit-cases`, for a target that has no MPFR.
 *
 * CONFORM_FLOAT_TABLES(X), CONFORM_DOUBLE_TABLES(X), CONFORM_LONG_DOUBLE_TABLES(X) and
 * CONFORM_FLOAT128_TABLES(X) expand to X(function, type, signature, table) for each function of
 * the type. The signature is UNARY, BINARY, SINCOS_SIN or SINCOS_COS: sincos appears once for each
 * of its results. The table is a `const struct conform_table`; one that is not used takes no space.
 *
 * CONFORM_FLOAT_HALF_TURN_TABLES(X) and so on do the same for sinpi and its kin, and
 * CONFORM_FLOAT_SINCOSPI_TABLES(X) and so on for sincospi, which has only its fastm_ names.
 * CONFORM_FLOAT_EXTRA_TABLES(X) and so on list exp and its kin, if --extra or --function asked for
 * them.
 *
 *     for (unsigned i = 0; i < table.count; i++) {
 *         float x;
 *         memcpy(&x, conform_argument(&table, i, 0), table.bytes);
 *         float y = sinf(x);
 *         failures += !conform_accepts(&table, i, &y);
 *     }
 */
#include <stddef.h>
#include <stdint.h>

/* The bits of conform_traits(). */
enum {
    CONFORM_NAN = 1,             /* a NaN of either sign is right, and nothing else */
    CONFORM_DOMAIN_ERROR = 2,    /* invalid must be raised, and EDOM set where libm sets errno */
    CONFORM_MAY_UNDERFLOW = 4,   /* ERANGE may be set */
    CONFORM_NO_FLAGS = 8,        /* a quiet NaN: no flag may be raised */
    CONFORM_MAY_BE_INVALID = 16, /* a signalling NaN: invalid may be raised */
    CONFORM_RANGE_ERROR = 32,    /* ERANGE must be set where libm sets errno */
    CONFORM_TINY = 64,           /* a host must raise underflow */
    CONFORM_NOT_TINY = 128,      /* a host must not */
    CONFORM_POLE = 256,          /* divide-by-zero must be raised */
    CONFORM_OVERFLOW = 512,      /* overflow must be raised */
    CONFORM_MAY_OVERFLOW = 1024  /* it may be */
};

/* From this precision, at most this share of the pairs in double lie outside the unit circle. */
enum { CONFORM_CIRCLE_FROM_PRECISION = 7, CONFORM_CIRCLE_PERCENT = 5 };

static inline int conform_is_outside_circle(double sine, double cosine)
{
    /* Volatile, so that each step is rounded to double and none is fused. */
    volatile double squares[2];
    volatile double sum;
    squares[0] = sine * sine;
    squares[1] = cosine * cosine;
    sum = squares[0] + squares[1];
    return sum > 1;
}

/* A case is a word of traits, the arguments in call order, and the acceptable results of least and
 * greatest magnitude, which have the same sign. For a NaN those are the positive NaNs of
 * least and greatest payload. Each number takes whole 32-bit words, least significant first. */
struct conform_table {
    const uint32_t *words;
    unsigned count;
    unsigned arguments;
    unsigned bytes; /* of a number, without padding */
};

static inline size_t conform_words(const struct conform_table *table)
{
    return (table->bytes + 3) / 4;
}

static inline const uint32_t *conform_case(const struct conform_table *table, unsigned index)
{
    return table->words + index * (1 + (table->arguments + 2) * conform_words(table));
}

static inline uint32_t conform_traits(const struct conform_table *table, unsigned index)
{
    return *conform_case(table, index);
}

/* `which` is 0 or 1. The least result follows the last argument, and then the greatest. */
static inline const uint32_t *conform_argument(const struct conform_table *table, unsigned index,
                                               unsigned which)
{
    return conform_case(table, index) + 1 + which * conform_words(table);
}

/* Compares a little-endian result with one of the two limits, as unsigned integers. */
static inline int conform_compare(const struct conform_table *table, unsigned index,
                                  const unsigned char *result, unsigned limit)
{
    const uint32_t *words = conform_argument(table, index, table->arguments + limit);
    int mask = conform_traits(table, index) & CONFORM_NAN ? 0x7f : 0xff;
    int difference = 0;
    for (unsigned i = table->bytes; difference == 0 && i-- > 0; mask = 0xff) {
        difference = (result[i] & mask) - (int)(words[i / 4] >> i % 4 * 8 & 0xff);
    }
    return difference;
}

static inline int conform_accepts(const struct conform_table *table, unsigned index,
                                  const void *result)
{
    return conform_compare(table, index, (const unsigned char *)result, 0) >= 0 &&
           conform_compare(table, index, (const unsigned char *)result, 1) <= 0;
}
