/* The accurate pass's numbers, and its arithmetic on them.
 *
 * The error bounds in this folder are relative unless they say otherwise, and use two measures:
 *
 *   u   a unit: 2^-256 in the full width, and at most 2^-96 in the first
 *   g   the goal, to which a series, a quotient or a root converges: 2^-250, or 2^-74
 *
 * They are of first order, and are rounded up by more than the higher orders add. */
#ifndef FASTM_ROUNDED_WIDE_H
#define FASTM_ROUNDED_WIDE_H

#include <stddef.h>

#include "../integer/estimate.h"
#include "constants.h"

/* fraction 2^exponent. The fraction is at least 1/2, or is zero. */
struct wide {
    fixed_limb fraction[FULL_LIMBS];
    int exponent;
};

#define BY_WIDTH(count, name) ((count) == FULL_LIMBS ? FULL_##name : FIRST_##name)

INLINE void wide_normalize(struct wide *a, int exponent, int count)
{
    a->exponent = exponent - limbs_normalize(a->fraction, count);
}

INLINE void wide_set_steps(struct wide *a, uint64_t fraction, int exponent, int count)
{
    limbs_set(a->fraction, fraction, count);
    wide_normalize(a, exponent, count);
}

OUTLINE void wide_set(struct wide *a, uint64_t fraction, int exponent, int count)
{
    WITH_KNOWN_COUNT(wide_set_steps, a, fraction, exponent);
}

/* a 2^-exponent, which must be below 1, as a plain fraction. */
INLINE void wide_align(fixed_limb *to, const struct wide *a, int exponent, int count)
{
    limbs_shift(to, a->fraction, a->exponent - exponent, count);
}

/* a *= factor 2^exponent. For a factor of at least 1/2, the error is 16 u in 1/4, or 64 u. */
INLINE void wide_multiply(struct wide *a, const fixed_limb *factor, int exponent, int count)
{
    limbs_multiply(a->fraction, factor, count);
    wide_normalize(a, a->exponent + exponent, count);
}

/* The same for a constant, whose own error makes it 66 u. */
INLINE void wide_scale_steps(struct wide *a, const IN_FLASH fixed_limb *constant, int exponent,
                             int count)
{
    fixed_limb factor[FULL_LIMBS];
    limbs_load(factor, constant, count);
    wide_multiply(a, factor, exponent, count);
}

OUTLINE void wide_scale(struct wide *a, const IN_FLASH fixed_limb *constant, int exponent,
                        int count)
{
    WITH_KNOWN_COUNT(wide_scale_steps, a, constant, exponent);
}

/* sum = c0 - t^2 (c1 - t^2 (c2 - ...)), for terms up to 1 that shrink, and t^2 below 0.62.
 *
 * In absolute terms, the square is wrong by 17 u and what t brings. Each step adds 17 u, which
 * later steps multiply by the square: 45 u in all. The terms that are left out add g. */
INLINE void wide_series_steps(fixed_limb *sum, const struct wide *t,
                              const IN_FLASH fixed_limb *terms, int most_terms, int count)
{
    fixed_limb square[FULL_LIMBS];
    fixed_limb term[FULL_LIMBS];
    limbs_copy(term, t->fraction, count);
    limbs_multiply(term, t->fraction, count);
    limbs_shift(square, term, 2 * t->exponent, count);

    /* A small t needs fewer terms. */
    int last = 0;
    for (int missing = BY_WIDTH(count, GOAL) + 2 * t->exponent;
         missing > 0 && last < most_terms - 1; missing += 2 * t->exponent) {
        last++;
    }
    limbs_load(sum, &terms[(size_t)last * FULL_LIMBS], count);
    while (--last >= 0) {
        limbs_multiply(sum, square, count);
        fixed_limb borrow = 0;
        for (int i = count - 1; i >= 0; i--) {
            const fixed_limb constant = terms[last * FULL_LIMBS + i];
            const fixed_limb taken = sum[i] + borrow;
            borrow = (fixed_limb)(taken < borrow) | (fixed_limb)(constant < taken);
            sum[i] = constant - taken;
        }
    }
}

OUTLINE void wide_series(fixed_limb *sum, const struct wide *t, const IN_FLASH fixed_limb *terms,
                         int most_terms, int count)
{
    WITH_KNOWN_COUNT(wide_series_steps, sum, t, terms, most_terms);
}

/* The bits that one limb's estimate is good for, with half a bit to spare. */
enum { ESTIMATED_BITS = LIMB_BITS / 32 * 25 };

/* 1 / (2 sqrt(a)), for a in [1/4, 1). A Newton step turns an error e into 1.5 e^2, so 2^-13.4
 * becomes 2^-26.2 and then 2^-51.8. Its truncations, and those that made `a` from a longer number,
 * raise the result by less than 8 units. So this is always low. */
OUTLINE fixed_limb low_inverse_root(fixed_limb a)
{
    fixed_limb r =
        fixed_as(JOIN(fixed_, LIMB_BITS), fixed_estimate_reciprocal_root(fixed_top_16(a)));
    for (int bits = 32; bits <= LIMB_BITS; bits *= 2) {
        const fixed_limb lack = TOP_OF_LIMB / 2 - top_of_product(top_of_product(a, r), r);
        r += top_of_product(r, 2 * lack) - 8;
    }
    return r;
}

/* Replaces a with the x below 1/2 for which x factor = a / 4, or x x = a / 4 if there is no factor.
 * `seed` is a limb of x, and the derivative's inverse is 2 `slope`. Both are low estimates.
 *
 * Each step multiplies the error by the slope's, and undoes what earlier steps truncated. So x
 * rises to within g, and ends with the last step's truncations: 17 u in the residue, doubled at
 * most, and 2 u twice. That is 38 u in absolute terms. A negative residue shows that x is there. */
INLINE void limbs_solve_steps(fixed_limb *a, const fixed_limb *factor, fixed_limb seed,
                              fixed_limb slope, int count)
{
    fixed_limb target[FULL_LIMBS];
    fixed_limb residue[FULL_LIMBS];
    fixed_limb step[FULL_LIMBS];
    limbs_shift(target, a, -2, count);
    limbs_set(a, fixed_as(fixed_64, seed), count);
    for (int bits = ESTIMATED_BITS; bits < BY_WIDTH(count, GOAL); bits += ESTIMATED_BITS) {
        limbs_copy(step, a, count);
        limbs_multiply(step, factor ? factor : a, count);
        limbs_copy(residue, target, count);
        if (limbs_add(residue, step, true, count)) {
            return;
        }
        limbs_set(step, fixed_as(fixed_64, slope), count);
        limbs_multiply(step, residue, count);
        (void)limbs_add(a, step, false, count);
        (void)limbs_add(a, step, false, count);
    }
}

OUTLINE void limbs_solve(fixed_limb *a, const fixed_limb *factor, fixed_limb seed, fixed_limb slope,
                         int count)
{
    WITH_KNOWN_COUNT(limbs_solve_steps, a, factor, seed, slope);
}

/* a /= b. The error is 38 u in 1/8, or 304 u, and g, which only lowers the result. */
OUTLINE void wide_divide(struct wide *a, const struct wide *b, int count)
{
    const fixed_limb slope = low_inverse_root(top_of_product(b->fraction[0], b->fraction[0]));
    limbs_solve(a->fraction, b->fraction, top_of_product(a->fraction[0], slope) / 2, slope, count);
    wide_normalize(a, a->exponent - b->exponent + 2, count);
}

/* root = sqrt(a). The error is 38 u in 1/4, 2 u from making the exponent even, and g. */
INLINE void wide_root(struct wide *root, const struct wide *a, int count)
{
    const int exponent = a->exponent + (a->exponent & 1);
    wide_align(root->fraction, a, exponent, count);
    const fixed_limb slope = low_inverse_root(root->fraction[0]);
    limbs_solve(root->fraction, NULL, top_of_product(root->fraction[0], slope), slope, count);
    wide_normalize(root, exponent / 2 + 1, count);
}

#endif
