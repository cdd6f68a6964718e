/* sqrt is the FPU's, which rounds correctly in the caller's mode and raises the flags. What is left
 * is errno, and a subnormal argument: flush-to-zero may take it for 0, though its root is normal.
 * The time is that of one root, and two more steps for such an argument. */
#ifndef INSTANCE_FLOATING_EXTRA_SQUARE_ROOT_H
#define INSTANCE_FLOATING_EXTRA_SQUARE_ROOT_H

#include "binades.h"

#if VECTOR_BITS

VECTOR_CALL OUTLINE real rare_square_root(real x)
{
    condition is_done = in_binades(x, LEAST_NORMAL_BINADE, INFINITE_EXPONENT) | lanes_of_zero(x);
    return with_scalar_lanes(square_root_of(x), is_done, SCALAR(sqrt), x);
}

CALLABLE real square_root(real x)
{
    return LIKELY(all_in_binades(x, LEAST_NORMAL_BINADE, INFINITE_EXPONENT)) ? square_root_of(x)
                                                                             : rare_square_root(x);
}

#else

INLINE real reported_square_root(real x)
{
    if (is_negative(x) && magnitude_bits(x) - 1 < power_of_two_bits(INFINITE_EXPONENT)) {
        FASTM_ON_DOMAIN_ERROR();
    }
    return square_root_of(x);
}

/* For an x that is negative or below the normal numbers. */
OUTLINE real rare_square_root(real x)
{
    if (is_subnormal(x)) {
        return reported_square_root(lifted_subnormal(x)) *
               from_bits(power_of_two_bits(-SUBNORMAL_LIFT / 2));
    }
    return reported_square_root(x);
}

CALLABLE real square_root(real x)
{
    /* Firmware gets the bare instruction, as it does wherever the compiler inlines sqrt. */
    if (!FASTM_HOST) {
        return reported_square_root(x);
    }
    return LIKELY((lane_integer)bits_of(x) > (lane_integer)LANE_FRACTION_MASK)
               ? square_root_of(x)
               : rare_square_root(x);
}

#endif

#endif
