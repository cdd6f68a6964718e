/* But for the periodic functions, the reference is the C library's function in double. A block
 * spans 2^-13 of its inputs, so a cubic through four values nearly always gives all the others. */
#include "reference.h"

#include "../../tools/common/count_of.h"
#include "../../tools/common/message.h"
#include "../inputs/hardest.h"
#include "periodic.h"

#include <math.h>

/* Keeps an exponential within double, even where it is exact. Then only an infinite argument, or a
 * pole, gives an infinity; and only those or a root give a zero. */
static double saturated(const struct facts *facts, double x, double value)
{
    if (facts->domain != EXPONENT || x == 0 || !isfinite(x)) {
        return value;
    }
    return copysign(fmax(fmin(fabs(value), FAR_BEYOND_FLOAT), 1 / FAR_BEYOND_FLOAT), value);
}

static double system_value(const struct facts *facts, uint32_t bits)
{
    const double x = (double)as_float(bits);
    return saturated(facts, x, facts->system(x) / (facts->group == HALF_TURNS ? M_PI : 1));
}

WIDE_LOOPS static void fill_with_cubic(double *restrict values, int count, const double terms[4])
{
    const double a = terms[0];
    const double b = terms[1];
    const double c = terms[2];
    const double d = terms[3];
#pragma omp simd
    for (int i = 0; i < count; i++) {
        const double t = i;
        values[i] = a + t * (b + t * (c + t * d));
    }
}

/* Every function here is monotonic on each side of zero, so equal ends mean a flat block. Otherwise
 * the cubic is tried where its error peaks. Returns false if it will not do. */
static bool interpolate(const struct facts *facts, uint32_t first, struct reference *reference)
{
    enum { B = BLOCK / 4, C = 3 * BLOCK / 4 };
    const double start = system_value(facts, first);
    const double end = system_value(facts, first + BLOCK);
    double terms[4] = {start};
    /* Near a zero or a pole, the rounding errors of the large values would swamp the small ones. */
    if (!(start / end > 0.5 && start / end < 2)) {
        return false;
    }
    reference->is_flat = start == end;
    if (!reference->is_flat) {
        /* Newton's divided differences, at 0, B, C and BLOCK. */
        const double at_b = system_value(facts, first + B);
        const double at_c = system_value(facts, first + C);
        const double slopes[] = {(at_b - start) / B, (at_c - at_b) / (C - B),
                                 (end - at_c) / (BLOCK - C)};
        const double bend = (slopes[1] - slopes[0]) / C;
        terms[3] = ((slopes[2] - slopes[1]) / (BLOCK - B) - bend) / BLOCK;
        terms[2] = bend - terms[3] * (B + C);
        terms[1] = slopes[0] - B * (bend - terms[3] * C);
    }
    fill_with_cubic(reference->value, BLOCK_ROOM, terms);
    static const uint32_t trials[] = {BLOCK / 10, BLOCK / 2, BLOCK - BLOCK / 10};
    for (size_t i = 0; !reference->is_flat && i < COUNT_OF(trials); i++) {
        if (fabs(reference->value[trials[i]] / system_value(facts, first + trials[i]) - 1) >
            REFERENCE_ERROR / 8) {
            return false;
        }
    }
    return true;
}

/* The largest magnitude on this side whose result is not a NaN. */
static uint32_t end_of_domain(enum domain domain, bool is_negative_side)
{
    if (domain == SINE_VALUE || (domain == ABOVE_MINUS_ONE && is_negative_side)) {
        return ONE;
    }
    return domain == POSITIVE && is_negative_side ? 0 : INFINITE;
}

static void compute_side(const struct block *block, const struct facts *facts, uint32_t sign,
                         struct reference *reference)
{
    const uint32_t end = end_of_domain(facts->domain, sign != 0);
    const uint32_t first = block->first;
    const int inside = first > end ? 0 : (int)(end - first) + 1;
    reference->defined = inside < block->count ? inside : block->count;
    reference->has_exact = reference->is_flat = false;
    /* The landmarks in half turns are at 0, 1 and infinity, each of which starts a block. */
    const bool is_plain = reference->defined == BLOCK_ROOM && first != 0 && first != ONE &&
                          first + BLOCK != ONE && first + BLOCK != INFINITE;
    if (is_plain && interpolate(facts, sign | first, reference)) {
        return;
    }
    for (int i = 0; i < reference->defined; i++) {
        const uint32_t x = first + (uint32_t)i;
        const double value = system_value(facts, sign | x);
        reference->value[i] = value;
        reference->is_exact[i] =
            value == 0 || isinf(value) ||
            (facts->group == HALF_TURNS && (x == 0 || x == ONE || x == INFINITE));
        reference->has_exact |= reference->is_exact[i];
    }
}

void compute_references(struct block *block, const bool needed[OPERATIONS])
{
    compute_periodic(block, needed);
    for (enum operation operation = 0; operation < OPERATIONS; operation++) {
        const struct facts *facts = &operations[operation];
        for (int side = 0;
             needed[operation] && facts->system != NULL && side < sides_with_reference(facts);
             side++) {
            compute_side(block, facts, side == 0 ? 0 : SIGN, &block->references[operation][side]);
        }
    }
}

static void confirm(const struct facts *facts, uint32_t x, const struct reference *reference,
                    int index)
{
    /* Every float is a double, whose error can be measured finely enough. */
    const struct function in_double = {.format = &binary64, .facts = facts};
    const struct arguments arguments = {{from_double(&binary64, (double)as_float(x))}};
    const struct truth truth = true_value(&in_double, arguments);
    const double rounded = to_double(&binary64, truth.rounded);
    const double value = index < reference->defined ? reference->value[index] : (double)NAN;
    const bool is_exact =
        index < reference->defined && reference->has_exact && reference->is_exact[index];
    const double want = saturated(facts, (double)as_float(x), rounded);
    const bool is_close = value == want || fabs(value / want - 1) < REFERENCE_ERROR - 0x1p-52 ||
                          (isnan(value) && isnan(want));
    if (!is_close || (facts->group == HALF_TURNS && truth.is_landmark != is_exact)) {
        fail("the fast reference for %s(%s) is wrong; is a math library preloaded?", facts->name,
             to_hex(&binary64, arguments.at[0]).chars);
    }
}

void confirm_references(const struct block *block, const bool needed[OPERATIONS], int index)
{
    for (enum operation operation = 0; operation < OPERATIONS; operation++) {
        const struct facts *facts = &operations[operation];
        for (int side = 0; needed[operation] && side < sides_with_reference(facts); side++) {
            confirm(facts, (side == 0 ? 0 : SIGN) | (block->first + (uint32_t)index),
                    &block->references[operation][side], index);
        }
    }
}

void prepare_references(const bool needed[OPERATIONS])
{
    prepare_periodic();
    static struct block block = {.count = 1};
    for (int exponent = 0; exponent <= max_exponent(&binary32); exponent++) {
        number hardest[2];
        hardest_to_reduce(&binary32, exponent, hardest);
        for (int i = 0; i < 2; i++) {
            block.first = (uint32_t)hardest[i];
            compute_references(&block, needed);
            confirm_references(&block, needed, 0);
        }
    }
}
