/* The trigonometry of floats within 1 ULP, where a double costs no more: the kernels of the
 * instance FOR_FLOAT compute it, and the result is rounded once.
 *
 * At precision 20 the kernels' error is under 2e-8, a third of an ULP at most. At 23 it is under
 * 2^-34, so the rounding is correct unless the double lies that near the midpoint of two floats.
 * One result in 500 does. Those, and all rare arguments, go to integer/trig/rounded.h. */
#ifndef INSTANCE_FLOATING_TRIG_IN_DOUBLE_H
#define INSTANCE_FLOATING_TRIG_IN_DOUBLE_H

#include "rare.h"

#if COMPUTES_IN_DOUBLE

/* A vector of floats is two of doubles. */
#define PIECES (VECTOR_BITS ? 2 : 1)
typedef IN_DOUBLE(real) piece;
#undef CONVERTED
#undef ROUNDED
#if VECTOR_BITS
typedef double all_pieces __attribute__((vector_size(VECTOR_BITS / 4)));
#define CONVERTED(x, type) __builtin_convertvector(x, type)
#define ROUNDED(name, rounded) SCALAR(name)
#else
typedef double all_pieces;
#define CONVERTED(x, type) ((type)(x))
#define ROUNDED(name, rounded) rounded
#endif

typedef union {
    all_pieces whole;
    piece pieces[PIECES];
} doubles;

/* For a result that is a normal float. A double has 29 bits more, and its error is under 2^19 of
 * the last. */
INLINE bool is_in_doubt(piece y)
{
    const uint64_t midpoint = 1 << 28;
    const uint64_t doubt = 1 << 19;
    IN_DOUBLE(real_bits)
    distance = (IN_DOUBLE(bits_of)(y) + (doubt - midpoint)) & (2 * midpoint - 2 * doubt);
#if VECTOR_BITS
    return ROUNDS_FLOATS && IN_DOUBLE(in_any_lane)((IN_DOUBLE(condition))(distance == 0));
#else
    return ROUNDS_FLOATS && distance == 0;
#endif
}

INLINE bool is_float_settled(const doubles *y)
{
    return !is_in_doubt(y->pieces[0]) && !is_in_doubt(y->pieces[PIECES - 1]);
}

INLINE real in_double(real x, piece (*kernel)(piece), lane (*slowly)(lane))
{
    doubles y = {CONVERTED(x, all_pieces)};
    UNROLL
    for (int i = 0; i < PIECES; i++) {
        y.pieces[i] = kernel(y.pieces[i]);
    }
    return LIKELY(is_float_settled(&y)) ? CONVERTED(y.whole, real) : each_slowly(x, slowly);
}

/* Defines small_sine_by_double, common_sine_by_double and their kin. */
#define DEFINE_BY_DOUBLE(name, algorithm)                                                          \
    INLINE real INSTANCE(small_##algorithm##_by_double)(real x)                                    \
    {                                                                                              \
        return in_double(x, IN_DOUBLE(small_##algorithm), ROUNDED(name, algorithm##_f32_rounded)); \
    }                                                                                              \
    INLINE real INSTANCE(common_##algorithm##_by_double)(real x)                                   \
    {                                                                                              \
        return in_double(x, IN_DOUBLE(common_##algorithm),                                         \
                         ROUNDED(name, algorithm##_f32_rounded));                                  \
    }
DEFINE_BY_DOUBLE(sin, sine)
DEFINE_BY_DOUBLE(cos, cosine)
DEFINE_BY_DOUBLE(tan, tangent)
DEFINE_BY_DOUBLE(asin, arcsine)
DEFINE_BY_DOUBLE(acos, arccosine)
DEFINE_BY_DOUBLE(atan, arctangent)

INLINE void common_sine_cosine_by_double(real x, real *sin_out, real *cos_out)
{
    *sin_out = INSTANCE(common_sine_by_double)(x);
    *cos_out = INSTANCE(common_cosine_by_double)(x);
}

INLINE real common_arctangent2_by_double(real y, real x)
{
    doubles angle = {CONVERTED(y, all_pieces)};
    const doubles run = {CONVERTED(x, all_pieces)};
    UNROLL
    for (int i = 0; i < PIECES; i++) {
        angle.pieces[i] = IN_DOUBLE(common_arctangent2)(angle.pieces[i], run.pieces[i]);
    }
    return LIKELY(is_float_settled(&angle))
               ? CONVERTED(angle.whole, real)
               : each_pair_slowly(y, x, ROUNDED(atan2, arctangent2_f32_rounded));
}

#if !VECTOR_BITS
#include "in_double_scalars.h"
#endif

#endif

#endif
