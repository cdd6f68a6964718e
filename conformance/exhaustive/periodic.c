#include "periodic.h"

#include <math.h>

enum { FRACTION_BITS = 23, BINADES = 255, UNITS = HALF_TURNS + 1 };

static const enum operation trios[UNITS][3] = {
    [RADIANS] = {SIN, COS, TAN}, [HALF_TURNS] = {SINPI, COSPI, TANPI}};

/* For each unit and biased exponent, one ULP in quarter turns, modulo 4. The first two parts have
 * 29 bits, so that their products with a significand are exact. */
static double quarter_turns[UNITS][BINADES][3];

static void split_quarter_turns(enum group unit, int biased, double parts[3])
{
    MPFR_DECL_INIT(rest, 400);
    MPFR_DECL_INIT(part, 29);
    mpfr_set_ui(rest, 1, MPFR_RNDN);
    if (unit == RADIANS) {
        mpfr_const_pi(rest, MPFR_RNDN);
    }
    mpfr_ui_div(rest, 2, rest, MPFR_RNDN);
    mpfr_mul_2si(rest, rest, (biased == 0 ? 1 : biased) - 127 - FRACTION_BITS, MPFR_RNDN);
    mpfr_fmod_ui(rest, rest, 4, MPFR_RNDN);
    for (int i = 0; i < 2; i++) {
        mpfr_set(part, rest, MPFR_RNDZ);
        parts[i] = mpfr_get_d(part, MPFR_RNDN);
        mpfr_sub(rest, rest, part, MPFR_RNDN);
    }
    parts[2] = mpfr_get_d(rest, MPFR_RNDN);
}

/* 1 - s/(k (k+1)) (1 - s/((k+2) (k+3)) (...)): the Taylor series of cos for k = 1 and of sin(r)/r
 * for k = 2, in s = r^2. Eight terms leave 2^-49 at pi/4. */
static inline double taylor(double square, int k)
{
    double sum = 1;
#pragma GCC unroll 7
    for (int n = k + 12; n >= k; n -= 2) {
        sum = 1 - square * (1.0 / (n * (n + 1))) * sum;
    }
    return sum;
}

/* For `count` inputs of one binade. */
WIDE_LOOPS static void sines_and_cosines(enum group unit, uint32_t first, int count,
                                         double *restrict sines, double *restrict cosines)
{
    const uint32_t biased = first >> FRACTION_BITS;
    const int start = (int)(first - ((biased == 0 ? 0 : biased - 1) << FRACTION_BITS));
    const double high = quarter_turns[unit][biased][0];
    const double middle = quarter_turns[unit][biased][1];
    const double low = quarter_turns[unit][biased][2];
#pragma omp simd
    for (int i = 0; i < count; i++) {
        const double significand = start + i;
        const int quadrant = (int)(significand * high + significand * middle + 0.5);
        const double r =
            (significand * high - quadrant + significand * middle + significand * low) * M_PI_2;
        const double sine = r * taylor(r * r, 2);
        const double cosine = taylor(r * r, 1);
        /* Rotates by the quadrant, with factors that are 0, 1 or -1. */
        const double across = (quadrant & 1) * (1 - (quadrant & 2));
        const double along = (~quadrant & 1) * (1 - (quadrant & 2));
        sines[i] = sine * along + cosine * across;
        cosines[i] = cosine * along - sine * across;
    }
}

WIDE_LOOPS static void divide(double *restrict out, const double *restrict sines,
                              const double *restrict cosines, int count)
{
#pragma omp simd
    for (int i = 0; i < count; i++) {
        out[i] = sines[i] / cosines[i];
    }
}

/* Marks the axes and diagonals, where the reduction above is exact. Returns whether there is one.
 */
static bool mark_exact(enum group unit, uint32_t first, int count, bool *is_exact)
{
    const double low = 4 * (double)as_float(first);
    const double high = 4 * (double)as_float(first + (uint32_t)count - 1);
    if (unit == RADIANS ? first != 0 : ceil(low) > high) {
        return false;
    }
    memset(is_exact, low >= 0x1p23, (size_t)count);
    for (int i = 0; low < 0x1p23 && i < count; i++) {
        const double eighths = 4 * (double)as_float(first + (uint32_t)i);
        is_exact[i] = eighths == (int)eighths;
    }
    return true;
}

static void compute_trio(struct block *block, enum group unit)
{
    struct reference *sine = block->references[trios[unit][0]];
    struct reference *cosine = block->references[trios[unit][1]];
    struct reference *tangent = block->references[trios[unit][2]];
    const int finite = block->first < INFINITE ? (int)(INFINITE - block->first) : 0;
    const int count = finite < block->count ? finite : block->count;
    sine->defined = cosine->defined = tangent->defined = count;
    if (count == 0) {
        return;
    }
    const int last = count - 1;
    sines_and_cosines(unit, block->first, last, sine->value, cosine->value);
    sines_and_cosines(unit, block->first + (uint32_t)last, 1, sine->value + last,
                      cosine->value + last);
    divide(tangent->value, sine->value, cosine->value, count);
    sine->has_exact = cosine->has_exact = tangent->has_exact =
        mark_exact(unit, block->first, count, sine->is_exact);
    if (sine->has_exact) {
        memcpy(cosine->is_exact, sine->is_exact, sizeof sine->is_exact);
        memcpy(tangent->is_exact, sine->is_exact, sizeof sine->is_exact);
    }
}

void compute_periodic(struct block *block, const bool needed[OPERATIONS])
{
    for (int unit = 0; unit < UNITS; unit++) {
        if (needed[trios[unit][0]] || needed[trios[unit][1]] || needed[trios[unit][2]]) {
            compute_trio(block, (enum group)unit);
        }
    }
}

void prepare_periodic(void)
{
    for (int unit = 0; unit < UNITS; unit++) {
        for (int biased = 0; biased < BINADES; biased++) {
            split_quarter_turns((enum group)unit, biased, quarter_turns[unit][biased]);
        }
    }
}
