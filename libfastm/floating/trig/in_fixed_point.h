/* Sine, cosine and tangent of a float within 1 ULP, where a long product of integers takes one
 * cycle and a fused step three. A 32-bit fraction has 8 bits to spare, and so needs none of the
 * steps that make up for a float's rounding.
 *
 * From 1/2 to 128, |x| is exact in fixed point. Its product with 2/pi gives the nearest axis, and
 * the signed distance v from there in quarter turns, within 2^-32.4. That is enough from |v| = 1/32
 * up. Other arguments go to the polynomials in floats. */
#ifndef INSTANCE_FLOATING_TRIG_IN_FIXED_POINT_H
#define INSTANCE_FLOATING_TRIG_IN_FIXED_POINT_H

#include "../../integer/estimate.h"
#include "firmware_tables.h"
#include "sine.h"
#include "tangent.h"

#if HAS_SLOW_FMA

#define AXIS_UNIT 0x1000000U

/* `axis` counts quarter turns in AXIS_UNIT, and its lower bits mean nothing. */
typedef struct {
    int32_t distance;
    uint32_t axis;
} fixed_angle;

/* Of |x|. Fails if fixed point would not do. */
INLINE bool reduce_to_fixed(fixed_angle *angle, real x)
{
    if (UNLIKELY(!all_in_binades(x, -1, 7))) {
        return false;
    }
    uint32_t fixed = to_fixed(magnitude_of(x), 24);
    uint32_t whole = opaque_32((uint32_t)quadrant_factor[0]);
    /* The whole quadrants are above the top of this word. A rough product finds them. */
    angle->distance =
        rounded_multiply_add((int32_t)fixed, quadrant_factor[1], (int32_t)(fixed * whole));
    angle->axis = (fixed >> 8) * whole - (uint32_t)(angle->distance >> 8) + AXIS_UNIT / 2;
    return LIKELY((uint32_t)angle->distance + (1U << 27) >= 1U << 28);
}

INLINE int32_t sum_words(int32_t v, const int32_t *words, int count)
{
    int32_t square = rounded_multiply_add(v, v, 0);
    int32_t sum = words[count - 1];
    UNROLL
    for (int i = count - 2; i >= 0; i--) {
        sum = rounded_multiply_add(sum, square, words[i]);
    }
    return sum;
}

INLINE real fixed_sine(int32_t v)
{
    return from_fixed(rounded_multiply_add(sum_words(v, sine_words, TERM_COUNT(sine_words)), v, v),
                      31);
}

INLINE real fixed_cosine(int32_t v)
{
    return from_fixed(sum_words(v, cosine_words, TERM_COUNT(cosine_words)), 30);
}

/* The value, negated in the second half of the turn, and again for the top bit of `sign`. */
INLINE real with_sign_of_axis(real value, uint32_t axis, uint32_t sign)
{
    return flip_sign(value, (int32_t)(axis << 6 ^ sign) < 0);
}

INLINE real sine_of_fixed(int32_t distance, uint32_t axis, uint32_t sign)
{
    return axis & AXIS_UNIT ? with_sign_of_axis(fixed_cosine(distance), axis, sign)
                            : with_sign_of_axis(fixed_sine(distance), axis, sign);
}

/* Below 1/2 there is nothing to reduce. */
OUTLINE real sinusoid_in_floats(real x, unsigned lead)
{
    return sine_of_reduced(is_below(x, -1) ? (reduced_angle){as_pair(x), as_rounded(x * x), lead}
                                           : reduce(x, lead));
}

/* Firmware takes no shortcut. */
#define small_sine_in_fixed_point small_sine_by_polynomial
#define small_cosine_in_fixed_point small_cosine_by_polynomial

INLINE real common_sine_in_fixed_point(real x)
{
    fixed_angle angle;
    return reduce_to_fixed(&angle, x) ? sine_of_fixed(angle.distance, angle.axis, bits_of(x))
                                      : sinusoid_in_floats(x, 0);
}

INLINE real common_cosine_in_fixed_point(real x)
{
    fixed_angle angle;
    return reduce_to_fixed(&angle, x) ? sine_of_fixed(angle.distance, angle.axis + AXIS_UNIT, 0)
                                      : sinusoid_in_floats(x, 1);
}

INLINE void common_sine_cosine_in_fixed_point(real x, real *sin_out, real *cos_out)
{
    fixed_angle angle;
    if (!reduce_to_fixed(&angle, x)) {
        both_of_reduced(is_below(x, -1) ? unreduced(x) : reduce(x, 0), sin_out, cos_out);
        return;
    }
    real s = fixed_sine(angle.distance);
    real c = fixed_cosine(angle.distance);
    bool swaps = angle.axis & AXIS_UNIT;
    *sin_out = with_sign_of_axis(swaps ? c : s, angle.axis, bits_of(x));
    *cos_out = with_sign_of_axis(swaps ? s : c, angle.axis + AXIS_UNIT, 0);
}

/* Below 1/2 a polynomial needs no division. */
OUTLINE real tangent_in_floats(real x)
{
    if (is_below(x, -1)) {
        real square = as_rounded(x * x);
        return multiply_add(as_rounded(x * square), estrin(square, TERMS_OF(small_tangent_terms)),
                            x);
    }
    return rare_tangent(x);
}

/* With q = v cot(pi/2 v), the tangent is v / q next to a zero, and -q / v next to a pole. */
INLINE real common_tangent_in_fixed_point(real x)
{
    fixed_angle angle;
    if (!reduce_to_fixed(&angle, x)) {
        return tangent_in_floats(x);
    }
    uint32_t head = (bits_of(x) ^ (uint32_t)angle.distance ^ angle.axis << 7) & LANE_SIGN_BIT;
    uint32_t d =
        2 * (uint32_t)sum_words(angle.distance, cotangent_words, TERM_COUNT(cotangent_words));
    /* Next to a diagonal, q could fall a trifle short of 1/2. */
    d = d < LANE_SIGN_BIT ? LANE_SIGN_BIT : d;
    uint32_t n = angle.distance < 0 ? -(uint32_t)angle.distance : (uint32_t)angle.distance;
    int zeros = __builtin_clz(n);
    n <<= zeros;
    head -= (uint32_t)(zeros - 1) << LANE_FRACTION_BITS;
    if (angle.axis & AXIS_UNIT) {
        uint32_t other = n;
        n = d;
        d = other;
        head = (2U << LANE_FRACTION_BITS) - head;
    }
    uint32_t ratio = fixed_quotient_by_divisions(opaque_32(n), opaque_32(d));
    return from_bits(bits_of(from_fixed((int32_t)(ratio >> 1), 31)) + head);
}

#endif

#endif
