/* Which arguments the common paths take. Most limits are powers of two, named by their exponent, so
 * that one comparison of an exponent field sorts an argument, and a NaN raises no flag.
 *
 *     0 ... TINY ... SMALL ... REDUCIBLE, 1 or STEEP ... infinity
 *      rare     shortcut   common                     rare
 *
 * A shortcut leaves out steps that would change nothing, so a vector, which takes none, has the
 * same bits. Where one has a polynomial of its own, the vector computes both and chooses. */
#ifndef FASTM_FLOATING_TRIG_THRESHOLDS_H
#define FASTM_FLOATING_TRIG_THRESHOLDS_H

/* Where there is room, a double's arctangent starts from a node in a table, and within 1 ULP so do
 * the other functions. */
#define HAS_ARCTANGENT_TABLE (FASTM_AMPLE_MEMORY && FORMAT == 64)
#define USES_NODES (HAS_ARCTANGENT_TABLE && FAITHFUL)

/* Below this, x^2 / 2 is under a quarter ULP of 1, so sin x is x and cos x is 1. From it up, no
 * power that a polynomial forms underflows: x^4 for a float, and x^16 for a double. */
#define TINY_EXPONENT BY_FORMAT(-30, -60)

/* Below this, subtracting parts of pi reduces the argument.
 *
 * Fused, each product is exact, and the rounded quotient sets the limit. Two roundings move it by
 * 2^-6 of a step at 2^17 in float, and by 2^-24 at 2^26 in double; the kernels are proved that far
 * beyond pi/4. Unfused, a product is exact only while the quotient fits beside the part, in 10 or
 * 23 bits; a count of nodes has 26. */
#define REDUCIBLE_EXPONENT                                                                         \
    (FUSED || COMPUTES_IN_DOUBLE ? BY_FORMAT(17, 26) : BY_FORMAT(10, USES_NODES ? 20 : 23))

/* From this up, atan x is pi/2 - 1/x. The table's rounding could carry it past pi/2 there. */
#define STEEP_EXPONENT (HAS_ARCTANGENT_TABLE ? 30 : -TINY_EXPONENT)

/* The common slopes of atan2 are within this many binades of 1. From a table, a smaller one could
 * be rounded past pi, and a larger one times the last node would swamp the 1 that it is added to.
 */
#define SLOPE_EXPONENT (USES_NODES ? 45 : -TINY_EXPONENT)

/* With x between 2^-this and 2^this, and a slope that is neither tiny nor the inverse of that, no
 * step of atan2 underflows. */
#define RUN_EXPONENT BY_FORMAT(32, 256)

/* A step that underflows only raises a flag, unless it was to make up for rounding. */
#define MINDS_UNDERFLOW (FASTM_HOST || FAITHFUL)

/* The shortcuts end here, at numbers of few bits. A higher end serves more of a real program's
 * arguments, but is mispredicted more often on random ones. An angle's stays below an eighth of a
 * turn, where reduction begins, and a slope's within the polynomial that starts from 0. */
#define SMALL_ARGUMENT (1 / 8.0f)
#define SMALL_ANGLE (USES_NODES ? SMALL_ARGUMENT : 25 / 32.0f)
#define SMALL_TURN (15 / 64.0f)
#define SMALL_SLOPE                                                                                \
    (HAS_ARCTANGENT_TABLE || COMPUTES_IN_DOUBLE ? SMALL_ARGUMENT : FAITHFUL ? 0.5f : 1)
#define SMALL_SINE SMALL_ARGUMENT

#endif
