/* Polynomial evaluation. Counts are constants, so the loops unroll into straight code. */
#ifndef INSTANCE_FLOATING_POLYNOMIAL_H
#define INSTANCE_FLOATING_POLYNOMIAL_H

#include "pair.h"

#define MOST_TERMS 24

/* Each round of Estrin's scheme halves the chain of steps, and squares z. A float's z^4 may
 * underflow, and so may an unfused product with its z^2. */
#define ESTRIN_ROUNDS (FASTM_OUT_OF_ORDER ? BY_FORMAT(FUSED, 3) : HAS_SLOW_FMA)

INLINE real horner(real z, const real *terms, int count)
{
    real sum = terms[count - 1];
    UNROLL
    for (int i = count - 2; i >= 0; i--) {
        sum = quick_multiply_add(sum, z, terms[i]);
    }
    return sum;
}

/* One round, if `is_allowed`: a polynomial in z becomes one in z^2. Returns its count. Three terms
 * take two steps either way. */
INLINE int join_neighbours(real *z, real *terms, int count, bool is_allowed)
{
    if (!is_allowed || count <= 3 - HAS_SLOW_FMA) {
        return count;
    }
    UNROLL
    for (int i = 0; i + 1 < count; i += 2) {
        terms[i / 2] = quick_multiply_add(terms[i + 1], *z, terms[i]);
    }
    terms[count / 2] = terms[count - 1];
    *z = as_rounded(*z * *z);
    return (count + 1) / 2;
}

INLINE real estrin(real z, const real *terms, int count)
{
#if ESTRIN_ROUNDS
    real joined[MOST_TERMS];
    UNROLL
    for (int i = 0; i < count; i++) {
        joined[i] = loaded_now(terms[i]);
    }
    count = join_neighbours(&z, joined, count, true);
    count = join_neighbours(&z, joined, count, ESTRIN_ROUNDS > 1);
    count = join_neighbours(&z, joined, count, ESTRIN_ROUNDS > 2);
    terms = joined;
#endif
    return horner(z, terms, count);
}

/* Adding the first term last and alone keeps the rounding error close to Horner's, which a float
 * needs for 1 ULP. A double has a tenth of an ULP to spare, and can trade it for a shorter chain.
 */
INLINE real polynomial_at(real z, const real *terms, int count)
{
    return FAITHFUL && !(FORMAT == 64 && FASTM_OUT_OF_ORDER)
               ? multiply_add(estrin(z, terms + 1, count - 1), z, terms[0])
               : estrin(z, terms, count);
}

#define TERMS_OF(table) as_operands(table), TERM_COUNT(table)

/* A kernel's value is head + factor * polynomial. Where the bound is 1 ULP, `correction` brings
 * back what rounding took from the head. */
typedef struct {
    real head;
    real factor;
    real correction;
} expansion;

INLINE real sum_expansion(expansion e, real z, const real *terms, int count)
{
    real polynomial = polynomial_at(z, terms, count);
    return FAITHFUL ? e.head + as_rounded(multiply_add(e.factor, polynomial, e.correction))
                    : quick_multiply_add(e.factor, polynomial, e.head);
}

/* x + x^3 terms(z), where z is x^2. */
INLINE real odd_polynomial_at(real x, real z, const real *terms, int count)
{
    return sum_expansion((expansion){x, as_rounded(x * z), splat(0)}, z, terms, count);
}

#endif
