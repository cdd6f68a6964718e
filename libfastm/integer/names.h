/* The integer back end's types, and the names of which each instance has its own copy. */
#ifndef FASTM_INTEGER_NAMES_H
#define FASTM_INTEGER_NAMES_H

#include "../names.h"
#include "multiply.h"

/* The word holds the digits that the precision needs. A short word is its upper half where that is
 * cheaper to multiply, and otherwise the word itself. A wide word holds a whole number of the
 * format. */
#define fixed_word JOIN(fixed_, WORD_BITS)
#define fixed_short JOIN(fixed_, SHORT_BITS)
#define fixed_wide JOIN(fixed_, WIDE_BITS)
#define fixed_far JOIN(fixed_, FAR_BITS)

/* z (c0 - z (c1 - z (c2 - ...))), with `terms` in words. The first `long_terms` need a whole word;
 * the rest fit a short word after a left shift by `tail_shift`. */
struct fixed_series {
    int count, long_terms, tail_shift;
    const void *terms;
};

struct x87_fields {
    uint64_t significand;
    uint16_t head;
};

#define HIGH_HALF_INDEX (__BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__)

#define accumulate_limb INSTANCE(accumulate_limb)
#define angle_of_ratio INSTANCE(angle_of_ratio)
#define arcsine_or_arccosine INSTANCE(arcsine_or_arccosine)
#define arcsine_series INSTANCE(arcsine_series)
#define arctangent_series INSTANCE(arctangent_series)
#define cosine_of_octant INSTANCE(cosine_of_octant)
#define cosine_series INSTANCE(cosine_series)
#define cotangent_series INSTANCE(cotangent_series)
#define domain_nan INSTANCE(domain_nan)
#define encoding_of INSTANCE(encoding_of)
#define exponent_field_of INSTANCE(exponent_field_of)
#define fraction_of_whole_turn INSTANCE(fraction_of_whole_turn)
#define half_quotient INSTANCE(half_quotient)
#define head_of INSTANCE(head_of)
#define is_nan_encoding INSTANCE(is_nan_encoding)
#define is_reflected INSTANCE(is_reflected)
#define is_tiny_angle INSTANCE(is_tiny_angle)
#define magnitude_of INSTANCE(magnitude_of)
#define multiply_by_short INSTANCE(multiply_by_short)
#define multiply_by_small INSTANCE(multiply_by_small)
#define multiply_shorts INSTANCE(multiply_shorts)
#define multiply_to_short INSTANCE(multiply_to_short)
#define octant_angle INSTANCE(octant_angle)
#define pack_encoding INSTANCE(pack_encoding)
#define pack_normal INSTANCE(pack_normal)
#define pack_quotient INSTANCE(pack_quotient)
#define pack_reflected INSTANCE(pack_reflected)
#define quieted_nan INSTANCE(quieted_nan)
#define real_of_encoding INSTANCE(real_of_encoding)
#define reduce_far_angle INSTANCE(reduce_far_angle)
#define reduce_to_octant INSTANCE(reduce_to_octant)
#define reflection_offset INSTANCE(reflection_offset)
#define shift_right_far INSTANCE(shift_right_far)
#define shifted_sine INSTANCE(shifted_sine)
#define significand_of INSTANCE(significand_of)
#define sine_at_octant INSTANCE(sine_at_octant)
#define sine_of_octant INSTANCE(sine_of_octant)
#define sine_series INSTANCE(sine_series)
#define square_root_of_word INSTANCE(square_root_of_word)
#define sum_series INSTANCE(sum_series)
#define sum_tail INSTANCE(sum_tail)
#define tail_term INSTANCE(tail_term)
#define unpack_normal INSTANCE(unpack_normal)
#define unpack_subnormal INSTANCE(unpack_subnormal)
#define unpacked_number INSTANCE(unpacked_number)
#define window_at INSTANCE(window_at)

#endif
