/* The trigonometry of floats, correctly rounded: sine_f32_rounded and so on, for every input.
 *
 * A float's encoding is extended with zeros, goes through the usual algorithms in 64-bit words, and
 * is rounded once. That is right unless the true result is nearer than the error to the midpoint of
 * two floats. The error is below 2^-56 of the result, and `make hard-cases` finds all that is near:
 *
 * - With one argument, the floats are few enough to try. The 42 whose results are within 2^-52 of a
 *   midpoint are in conformance/data/hard-cases.txt, and are tested in every kind of arithmetic.
 *   The worst is atanpi(0x1.d26a62p-1), at 2^-58.2.
 * - For atan2, the continued fraction of each midpoint's tangent gives the nearest ratio of two
 *   floats. The worst is atan2(0x1.800006p+13, 0x1.000006p+35), at 2^-89.2. So a doubtful result is
 *   computed again by the doubles' accurate pass, in its full width. */
#ifndef FASTM_INTEGER_TRIG_ROUNDED_H
#define FASTM_INTEGER_TRIG_ROUNDED_H

/* For an editor that opens this file alone. */
#ifndef THIS_INSTANCE
#define THIS_INSTANCE(ROW) ROW(f32_widened, 32, 0, 0, INTEGER, HELPER)
#endif

#include "../../rounded/arcs.h"
#include "functions.h"

#define HALF_ULP_OF_FLOAT 0x80000000U

union float_encoding {
    float number;
    uint32_t head;
};

INLINE fixed_64 widened_float(float x)
{
    uint32_t head = ((union float_encoding){.number = x}).head;
    HIDE_BITS(head);
    return fixed_as(fixed_64, head);
}

/* The nearest float. No result below the normal numbers is exact, unless it is zero already. */
INLINE float narrowed_float(fixed_64 encoding)
{
    uint32_t head = head_of(encoding + HALF_ULP_OF_FLOAT);
    if (UNLIKELY((head & HEAD_OF_FIELD(FIELD_OF_INFINITY)) == 0) && magnitude_of(encoding) != 0) {
        report_underflow();
        if ((head & ~HEAD_SIGN) == 0) {
            report_range_error();
        }
    }
    HIDE_BITS(head);
    return ((union float_encoding){.head = head}).number;
}

/* The angle of two widened floats that are finite and not zero, with its encoding cut short. */
OUTLINE fixed_64 angle_at_second_try(fixed_64 y, fixed_64 x, angle_unit unit)
{
    struct wide sides[2];
    for (int i = 0; i < 2; i++) {
        struct unpacked_number side = unpack_subnormal(magnitude_of(i == 0 ? y : x));
        wide_set(&sides[i], side.significand, side.field, FULL_LIMBS);
    }
    wide_angle(&sides[0], &sides[1], (head_of(x) & HEAD_SIGN) != 0, unit, FULL_LIMBS);
    return pack_small(head_of(y) & HEAD_SIGN, limbs_top(sides[0].fraction), -sides[0].exponent, 0,
                      false);
}

INLINE float rounded_angle(angle_unit unit, float y, float x)
{
    /* The last place of an encoding is at least 2^-56 of the number, so this is ample. */
    const uint32_t doubt = 16;
    fixed_64 rise = widened_float(y);
    fixed_64 run = widened_float(x);
    fixed_64 angle = arctangent2_in(unit, rise, run);
    if (UNLIKELY((uint32_t)angle - (HALF_ULP_OF_FLOAT - doubt) <= 2 * doubt)) {
        angle = angle_at_second_try(rise, run, unit);
    }
    return narrowed_float(angle);
}

OUTLINE float arctangent2_f32_rounded(float y, float x)
{
    return rounded_angle(RADIANS, y, x);
}

OUTLINE float arctangent2_pi_f32_rounded(float y, float x)
{
    return rounded_angle(HALF_TURNS, y, x);
}

#define DEFINE_ROUNDED(name, algorithm, shape, family, ...)                                        \
    DEFINE_ROUNDED_##family(DEFINE_ROUNDED_##shape)(algorithm##_f32_rounded, algorithm)
#define DEFINE_ROUNDED_TRIG WHEN_1
#define DEFINE_ROUNDED_EXTRA WHEN_0
#define DEFINE_ROUNDED_BINARY NOTHING
#define DEFINE_ROUNDED_UNARY(function, algorithm)                                                  \
    OUTLINE float function(float x)                                                                \
    {                                                                                              \
        return narrowed_float(algorithm(widened_float(x)));                                        \
    }
#define DEFINE_ROUNDED_PAIR(function, algorithm)                                                   \
    OUTLINE void function(float x, float *sin_out, float *cos_out)                                 \
    {                                                                                              \
        fixed_64 results[2];                                                                       \
        algorithm(widened_float(x), &results[0], &results[1]);                                     \
        *sin_out = narrowed_float(results[0]);                                                     \
        *cos_out = narrowed_float(results[1]);                                                     \
    }
EVERY_FUNCTION(DEFINE_ROUNDED, )

#endif
