/* Range reduction: from |x| to its octant, and its distance from the nearest multiple of pi/2.
 *
 * Write |x| 4/pi = octant + f, with f in [0, 1). The distance u is f in an even octant and 1 - f in
 * an odd one. Next to a zero or a pole the result is proportional to u or 1 / u, so u needs a small
 * relative error, however many of its leading bits cancel. There are two ways to get it.
 *
 * Near: |x| = s 2^lead with s in [1/2, 1), so |x| 4/pi = (s 2/pi) 2^(lead + 1). The product s 2/pi
 * is wrong by a few units of its last place, and the shift magnifies that. With `spare` bits more
 * than the budget needs, the relative error is small enough if u >= 2^(lead + 1 - spare).
 *
 * Far (Payne and Hanek): |x| = m 2^e with m whole. The bits of 1 / (2 pi) that are worth 2^-e or
 * more add only whole turns, so m is multiplied by a window of the bits that follow them. The
 * window holds the budget's bits after the most that can cancel. Continued fractions show that the
 * four formats come within 2^-31.9, 2^-63.6, 2^-78.2 and 2^-126.0 turns of a multiple of pi/2,
 * which is never less than 2^-(FORMAT_DIGITS + FIELD_BITS). The worst float is 16367173 * 2^72, and
 * the worst double 6381956970095103 * 2^797. */
#ifndef INSTANCE_INTEGER_TRIG_REDUCE_H
#define INSTANCE_INTEGER_TRIG_REDUCE_H

#include "../format.h"
#include "coefficients.h"

#undef FAR_BITS
#undef NEAR_BITS
#undef TWO_OVER_PI_BITS

/* The widths of the near reduction's product and of the far one's result. Within 1 ULP a float has
 * no bits to spare in 32, and a widened one none for the far reduction's tag in 64. */
#if FAITHFUL && WORD_BITS == 32
#define NEAR_BITS 64
#else
#define NEAR_BITS WORD_BITS
#endif
#if WORD_BITS == 128 || IS_WIDENED
#define FAR_BITS 128
#else
#define FAR_BITS 64
#endif
#define fixed_near JOIN(fixed_, NEAR_BITS)
#define fixed_far JOIN(fixed_, FAR_BITS)

#if WIDE_BITS == 32
#define TWO_OVER_PI_BITS two_over_pi_float
#elif WIDE_BITS == 64
#define TWO_OVER_PI_BITS two_over_pi_double
#else
#define TWO_OVER_PI_BITS two_over_pi_wide
#endif

/* The distance, in units of pi/4, is scaled * 2^-scale, which keeps its relative accuracy; `plain`
 * is the same without a scale. Only the low three bits of the octant mean anything. */
struct octant_angle {
    fixed_word scaled, plain;
    int scale;
    uint32_t octant;
};

/* Below this, x^2 is less than 4 units of a word: cos x is 1, and the odd functions are x. */
#define FIELD_OF_TINY (FIELD_OF_ONE + 1 - WORD_BITS / 2)

/* The bits that x * 4/pi can spare for its whole octants and for the leading zeros of the distance.
 * That product is wrong by under 2 units for a float with a long multiply, else about 4. The cap
 * keeps these bits in the top 32, and normalizing short. */
INLINE int spare_bits_for(int noise_bits)
{
    const int unused = NEAR_BITS - noise_bits - (WIDE_BITS == 32 && !FIXED_ROUGH_32 ? 1 : 2);
    const int cap = WORD_BITS == 32 ? 17 : 32;
    return unused < cap ? unused : cap;
}

/* A distance is small only from x = 1 up, where two bits go to the octant. One from a product wider
 * than the word is normalized as it is cut, except by reduce_in_fixed_point. That keeps as many
 * zeros as cost 2^-28 of it, or one fewer where products are rough. */
#define MOST_NEAR_ZEROS (spare_bits_for(NOISE_BITS) - 3)
#define MOST_CUT_ZEROS (FASTM_SAME_BITS ? 1 : 3 - FIXED_ROUGH_32)
#define MOST_DISTANCE_ZEROS (NEAR_BITS > WORD_BITS ? MOST_CUT_ZEROS : MOST_NEAR_ZEROS)

/* The far reduction returns in registers: a distance, with the scale and octant in its last bits,
 * which are beyond those that matter. */
#define FAR_TAG_BITS (FORMAT > 64 ? 10 : 9)
/* That leaves a double 55 bits, and within 1 ULP it needs 56. So its distance travels without the
 * leading 1. Version 1 of the reproducible bits depends on this in both ways. */
#define FAR_HIDDEN_BITS (FAITHFUL && WORD_BITS == FAR_BITS)

/* The 32 bits of the table that start at bit `shift` of words[k]. */
INLINE uint32_t window_at(const IN_FLASH uint32_t *words, int k, unsigned shift)
{
    /* Hiding the pointer has each word read twice, which on Cortex-M0 saves a slot of stack. */
    if (FASTM_NARROW_MULTIPLY && FORMAT > 32) {
        __asm__ volatile("" : "+r"(words));
    }
    return fixed_left(words[k], (int)shift) | fixed_right(words[k + 1] >> 1, (int)(31 - shift));
}

/* limb * window + carry + so_far, in the cheapest way. The top limb of a turn carries nothing out,
 * and with a single limb of input nothing has been summed so far. */
INLINE uint64_t accumulate_limb(uint32_t limb, uint32_t window, uint32_t carry, uint32_t so_far,
                                bool is_top)
{
    if (is_top) {
        return (uint32_t)(limb * window + carry + so_far);
    }
    if (FORMAT == 32) {
        return fixed_product_32(limb, window) + carry;
    }
    return fixed_multiply_add(limb, window, carry, so_far);
}

/* turn = |x| / (2 pi) modulo 1, in `count` limbs and a rough one more, the most significant first.
 * The limbs after those would change only the rough one. Each limb of 2/pi is used up before the
 * next is read, which keeps few values alive. */
INLINE void fraction_of_whole_turn(uint32_t *turn, int count, fixed_wide x)
{
    enum { INPUT_LIMBS = (FORMAT_DIGITS + 31) / 32 };
    fixed_wide significand = fixed_right(significand_of(x), 32 * INPUT_LIMBS - FORMAT_DIGITS);
    /* The table starts with WIDE_BITS zeros, and 1 / (2 pi) is two places below 2/pi. */
    unsigned start =
        (unsigned)(exponent_field_of(x) - FIELD_OF_ONE - FORMAT_DIGITS + WIDE_BITS - 1);
    const IN_FLASH uint32_t *words = TWO_OVER_PI_BITS + start / 32;
    unsigned shift = start % 32;

    /* With one limb there are few windows, and reading them all first frees two registers. */
    uint32_t windows[4];
    UNROLL
    for (int k = 0; INPUT_LIMBS == 1 && k <= count; k++) {
        windows[k] = window_at(words, k, shift);
    }

    uint32_t carries[INPUT_LIMBS];
    UNROLL
    for (int k = count + INPUT_LIMBS - 1; k >= 0; k--) {
        uint32_t window = INPUT_LIMBS == 1 ? windows[k] : window_at(words, k, shift);
        UNROLL
        for (int i = 0; i < INPUT_LIMBS; i++) {
            int place = k - i;
            if (place < 0 || place > count) {
                continue;
            }
            uint32_t limb = head_of(fixed_left(significand, 32 * (INPUT_LIMBS - 1 - i)));
            uint32_t carry = place == count ? 0 : carries[i];
            uint32_t so_far = i == INPUT_LIMBS - 1 || place == count ? 0 : turn[place];
            uint64_t sum = accumulate_limb(limb, window, carry, so_far, place == 0);
            turn[place] = (uint32_t)sum;
            carries[i] = (uint32_t)(sum >> 32);
        }
    }
}

INLINE fixed_far tag_far_angle(fixed_far distance, int scale, uint32_t octant)
{
    if (WORD_BITS == FAR_BITS) {
        distance = fixed_left(fixed_right(distance, FAR_TAG_BITS - FAR_HIDDEN_BITS), FAR_TAG_BITS);
    }
    uint32_t tag = (uint32_t)scale << 3 | octant;
    return fixed_or(distance, fixed_right(fixed_as(fixed_far, tag), FAR_BITS - 32));
}

INLINE void untag_far_angle(struct octant_angle *angle, fixed_far far)
{
    angle->octant = fixed_as(fixed_32, fixed_left(far, FAR_BITS - 32));
    angle->scale =
        (int)(WORD_BITS < FAR_BITS ? angle->octant : angle->octant % (1 << FAR_TAG_BITS)) >> 3;
    if (FAR_HIDDEN_BITS) {
        /* The bits that were cut are put at the middle of their range. */
        far = fixed_left(fixed_right(far, FAR_TAG_BITS), FAR_TAG_BITS - 1);
        far = fixed_or(far, fixed_bit(fixed_far, FAR_BITS + 1 - FAR_TAG_BITS));
        far = fixed_or(far, fixed_bit(fixed_far, 0));
    }
    angle->scaled = fixed_as(fixed_word, far);
    angle->plain = WIDE_BITS == 32 ? fixed_right(angle->scaled, angle->scale)
                                   : shift_right_far(angle->scaled, angle->scale);
}

/* For any finite |x| >= 1/2. untag_far_angle reads the result. */
OUTLINE fixed_far reduce_far_angle(fixed_wide x)
{
    enum {
        WORD_LIMBS = WORD_BITS / 32,
        ZERO_LIMBS = (FORMAT_DIGITS + FIELD_BITS - 1) / 32,
        TURN_LIMBS = (FORMAT_DIGITS + FIELD_BITS + TANGENT_NOISE_BITS + 3 + 31) / 32,
        /* In 32 bits, up to three leading zeros cost no digit that matters short of 1 ULP. */
        GRAIN = WORD_BITS == 32 && !FAITHFUL ? 4 : 1,
    };
    _Static_assert((FIELD_OF_ONE - FORMAT_DIGITS + WIDE_BITS - 1) / 32 + TURN_LIMBS +
                           (FORMAT_DIGITS + 31) / 32 <
                       sizeof TWO_OVER_PI_BITS / 4,
                   "this precision needs more bits of 2/pi");
    uint32_t turn[TURN_LIMBS + 1];
    fraction_of_whole_turn(turn, TURN_LIMBS, x);

    /* In an odd octant the nearest multiple of pi/2 lies ahead. */
    uint32_t octant = fixed_right(turn[0], 29);
    UNROLL
    for (int j = 0; j < TURN_LIMBS; j++) {
        turn[j] = fixed_flip(turn[j], (octant & 1) != 0);
    }
    turn[0] &= UINT32_MAX >> 3;
    turn[TURN_LIMBS] = 0;

    int scale = 0;
    UNROLL
    for (int i = 0; i < ZERO_LIMBS; i++) {
        if (turn[0] == 0) {
            UNROLL
            for (int j = 0; j < TURN_LIMBS; j++) {
                turn[j] = turn[j + 1];
            }
            scale += 32;
        }
    }
    /* The octant's three places are zeros now. Skipping them keeps the scale from going below 0. */
    uint32_t first = ZERO_LIMBS == 0 || scale == 0 ? turn[0] << 3 : turn[0];
    int zeros = fixed_normalize_roughly(&first, 31, GRAIN, 0) + (scale == 0 ? 3 : 0);
    fixed_far far = fixed_zero(fixed_far);
    UNROLL
    for (int j = 0; j < WORD_LIMBS; j++) {
        uint32_t limb = (j == 0 ? first : fixed_left(turn[j], zeros)) |
                        fixed_right(turn[j + 1] >> 1, 31 - zeros);
        far = fixed_or(far, fixed_right(fixed_as(fixed_far, limb), 32 * j));
    }
    return tag_far_angle(far, scale + zeros - 3, octant);
}

/* 2/pi times a fraction. 48 of its bits are good. */
INLINE fixed_64 long_near_product(fixed_32 a)
{
    fixed_64 factor = fixed_as(fixed_64, fixed_two_over_pi);
    fixed_32 rest = fixed_product_16(fixed_top_16(a), (fixed_16)(factor >> 16));
    return fixed_multiply_add_inline(a, fixed_as(fixed_32, factor), rest, 0);
}

/* 2/pi times the significand of x. */
INLINE fixed_near near_product(fixed_wide x)
{
    if (NEAR_BITS > WORD_BITS) {
        fixed_64 product = long_near_product(head_of(significand_of(x)));
        return fixed_as(fixed_near, product);
    }
    fixed_word product = fixed_multiply(fixed_as(fixed_word, significand_of(x)),
                                        fixed_as(fixed_word, fixed_two_over_pi));
    return fixed_as(fixed_near, product);
}

/* What follows the whole octants in the product, or in an odd octant what is left of that. */
INLINE fixed_near distance_in(fixed_near product, int lead, uint32_t octant)
{
    if (NEAR_BITS == 32) {
        product = fixed_left(product, lead);
        return fixed_left(fixed_flip(product, fixed_as(fixed_32, product) >> 31 != 0), 1);
    }
#if NEAR_BITS == 64 && FASTM_REGISTER_BITS == 32
    /* No whole limb moves, which the compiler cannot see. */
    fixed_32 low = (fixed_32)product;
    fixed_32 high = fixed_left((fixed_32)(product >> 32), lead + 1) | fixed_right(low, 31 - lead);
    bool is_odd = (octant & 1) != 0;
    return (fixed_64)fixed_flip(high, is_odd) << 32 | fixed_flip(fixed_left(low, lead + 1), is_odd);
#else
    return fixed_flip(fixed_left(product, lead + 1), (octant & 1) != 0);
#endif
}

/* The distance in |x| 2/pi, where that has 8 bits for the quadrant. */
INLINE fixed_32 distance_in_quadrants(fixed_64 product)
{
    return fixed_flip((fixed_32)(product >> 23), (product >> 55 & 1) != 0);
}

/* For a float within 1 ULP. From 1/2 to 256, x fits a word in fixed point. Shifting it before the
 * product spares the shifts of two words after it, and leaves the distance wrong by under 2^-40. Up
 * to 2^15 that is 2^-33, which will do unless the distance is small. A product of 0 stands for the
 * far reduction. */
INLINE enum reduction reduce_in_fixed_point(struct octant_angle *angle, fixed_wide x)
{
    const fixed_32 least_uncut = fixed_bit(fixed_32, MOST_CUT_ZEROS);
    int shift = FIELD_OF_ONE + 7 - exponent_field_of(x);
    fixed_32 significand = head_of(significand_of(x));
    fixed_64 product = 0;
    if (LIKELY((unsigned)shift <= 8)) {
        product = long_near_product(fixed_right(significand, shift));
    } else if (shift > 0) {
        int scale = shift - 9;
        if (scale > FIELD_OF_ONE - 2 - FIELD_OF_TINY) {
            return ANGLE_TINY;
        }
        fixed_word scaled = fixed_multiply(fixed_as(fixed_word, significand),
                                           fixed_as(fixed_word, fixed_two_over_pi));
        *angle = (struct octant_angle){scaled, fixed_right(scaled, scale), scale, 0};
        return ANGLE_REDUCED;
    } else if (shift >= -7) {
        /* The mask tells the compiler that no whole limb moves. */
        product = long_near_product(significand) << (-shift & 7);
        product = distance_in_quadrants(product) < least_uncut ? 0 : product;
    } else if (exponent_field_of(x) == FIELD_OF_INFINITY) {
        return ANGLE_NOT_FINITE;
    }
    fixed_32 plain = opaque_32(distance_in_quadrants(product));
    uint32_t octant = opaque_32((fixed_32)(product >> 55));
    fixed_32 scaled = plain;
    int scale = 0;
    if (UNLIKELY(plain < least_uncut)) {
        if (plain < fixed_bit(fixed_32, 11)) {
            untag_far_angle(angle, reduce_far_angle(x));
            return ANGLE_REDUCED;
        }
        fixed_32 rest = fixed_flip(fixed_left((fixed_32)product, 9), octant & 1);
        scale = fixed_normalize(&scaled, 11);
        scaled |= fixed_right(rest, 32 - scale);
    }
    *angle = (struct octant_angle){fixed_as(fixed_word, scaled), fixed_as(fixed_word, plain), scale,
                                   octant};
    return ANGLE_REDUCED;
}

/* Its common case alone: an x from 1/2 to 256 whose distance needs no scale. Fails for any other.
 */
INLINE bool reduce_common_angle(struct octant_angle *angle, fixed_wide x)
{
    int shift = FIELD_OF_ONE + 7 - exponent_field_of(x);
    if (UNLIKELY((unsigned)shift > 8)) {
        return false;
    }
    fixed_64 product = long_near_product(fixed_right(head_of(significand_of(x)), shift));
    fixed_32 distance = opaque_32(distance_in_quadrants(product));
    fixed_word plain = fixed_as(fixed_word, distance);
    *angle = (struct octant_angle){plain, plain, 0, (fixed_32)(product >> 55)};
    return distance >= fixed_bit(fixed_32, MOST_CUT_ZEROS);
}

/* Reduces any x with a relative error below 2^-noise_bits, and sets `angle` unless x is tiny or not
 * finite. `scaled` then has at most MOST_DISTANCE_ZEROS leading zeros. */
INLINE enum reduction reduce_to_octant(struct octant_angle *angle, fixed_wide x, int noise_bits)
{
    if (NEAR_BITS > WORD_BITS && !FASTM_SAME_BITS) {
        return reduce_in_fixed_point(angle, x);
    }
    const int spare_bits = spare_bits_for(noise_bits);
    int field = exponent_field_of(x);
    /* The product's first bit is worth 2^lead octants. */
    int lead = field - (FIELD_OF_ONE - 1);
    fixed_near product = near_product(x);
    if (LIKELY((unsigned)lead < (unsigned)spare_bits - 1)) {
        angle->octant = fixed_right(fixed_as(fixed_32, product), 31 - lead);
        fixed_near part = distance_in(product, lead, angle->octant);
        angle->plain = fixed_as(fixed_word, part);
        /* The test is for u >= 2^(lead + 1 - spare_bits). */
        fixed_32 top = fixed_right(fixed_as(fixed_32, part), 33 - spare_bits);
        if (LIKELY(fixed_right(top, lead) != 0)) {
            angle->scale = NEAR_BITS > WORD_BITS ? fixed_normalize(&part, MOST_NEAR_ZEROS) : 0;
            angle->scaled = fixed_as(fixed_word, part);
            return ANGLE_REDUCED;
        }
    } else if (lead < 0) {
        if (lead < FIELD_OF_TINY - (FIELD_OF_ONE - 1)) {
            return ANGLE_TINY;
        }
        /* Below 1/2 the octant is 0, and nothing cancels. */
        fixed_word scaled = fixed_as(fixed_word, product);
        *angle = (struct octant_angle){scaled, fixed_right(scaled, ~lead), ~lead, 0};
        return ANGLE_REDUCED;
    } else if (lead == FIELD_OF_INFINITY - (FIELD_OF_ONE - 1)) {
        return ANGLE_NOT_FINITE;
    }
    untag_far_angle(angle, reduce_far_angle(x));
    return ANGLE_REDUCED;
}

#endif
