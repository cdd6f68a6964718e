/* The fused scalar sincos, as two lanes of one vector. They take the same steps as common_sine and
 * common_cosine, and so give the same bits. */
#include "../vector_unit.h"

#undef VECTOR_BITS
#define VECTOR_BITS 128
#define VARIANT _paired
#define FUSED 1
BEGIN_ISA(FUSED_ISA)
#include "../floating/common.h"

OUTLINE __attribute__((aligned(64))) void sine_cosine(lane x, lane *sin_out, lane *cos_out)
{
    const sign_flag is_cosine = {0, LANE_SIGN_BIT};
    const real half_if_cosine = {0, LANE_HALF};
    real a = (real)((real_bits)splat(x) & ~is_cosine);
    real half_turns = a * LANE_INVERSE_PI;
    real whole = choose_by_sign(is_cosine, round_down_to_whole(half_turns, 0).value,
                                round_to_whole(half_turns).value);
    quotient steps = {whole + half_if_cosine, with_parity(whole + 2 * half_if_cosine, 0).odd};
    real both = sine_of_reduced(subtract_multiple(a, steps, minus_pi_parts));
    *sin_out = both[0];
    *cos_out = both[1];
}

END_ISA()
#undef VECTOR_BITS
#undef VARIANT
#undef FUSED
#define VECTOR_BITS 0
