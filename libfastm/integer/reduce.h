/* Range reduction: from |x| to its octant, and its distance from the nearest multiple of pi/2. */

/* The distance, in units of pi/4, is scaled * 2^-scale, which keeps its relative accuracy; `plain`
 * is the same without a scale. Only the low three bits of the octant mean anything. */
struct octant_angle {
    fixed_word scaled, plain;
    int scale;
    uint32_t octant;
};

/* Below this, x^2 is less than 4 units of a word: cos x is 1, and the odd functions are x. */
#define FIELD_OF_TINY (FIELD_OF_ONE + 1 - WORD_BITS / 2)

/* The most leading zeros of a scaled distance. With 14, its sine takes four steps to normalize. */
#define MOST_DISTANCE_ZEROS (WORD_BITS / 2 - 2)

/* 32 bits of the table, from bit `shift` of word `index`. It has fewer leading zeros than a small
 * exponent needs, but is never read further back than `lowest`. */
INLINE uint32_t table_bits_at(int index, int shift, int lowest)
{
    uint32_t first = lowest < 0 && index < 0 ? 0 : TWO_OVER_PI_BITS[index];
    uint32_t second = lowest < -1 && index < -1 ? 0 : TWO_OVER_PI_BITS[index + 1];
    return first << shift | second >> 1 >> (31 - shift);
}

/* Any finite |x| >= 1/2, by Payne and Hanek's method in 32-bit limbs, the most significant first:
 * the bits of 2/pi that would only add whole turns are skipped.
 *
 * No number is within 2^-(FORMAT_DIGITS + FIELD_BITS) turns of a multiple of pi/2, as continued
 * fractions show: the four formats come as near as 2^-31.9, 2^-63.6, 2^-78.2 and 2^-126.0. */
OUTLINE void reduce_far_angle(struct octant_angle *angle, fixed_wide x)
{
    enum {
        INPUT_LIMBS = (FORMAT_DIGITS + 31) / 32,
        WORD_LIMBS = WORD_BITS / 32,
        ZERO_LIMBS = (FORMAT_DIGITS + FIELD_BITS - 1) / 32,
        TURN_LIMBS = (FORMAT_DIGITS + FIELD_BITS + TANGENT_NOISE_BITS + 3 + 31) / 32,
        /* For |x| in [1/2, 1), the window starts this many bits into the table; never positive
         * counts are made so by whole limbs, to divide without a sign. */
        FIRST_BIT = 30 - FORMAT_DIGITS + 32 * (INPUT_LIMBS - 1) + 32,
    };
    uint32_t start = (uint32_t)(exponent_field_of(x) - (FIELD_OF_ONE - 1) + FIRST_BIT);
    int index = (int)(start / 32) - INPUT_LIMBS;
    int shift = (int)(start % 32);
    fixed_wide whole = fixed_right(significand_of(x), 32 * INPUT_LIMBS - FORMAT_DIGITS);

    /* turn = x / (2 pi) modulo 1. */
    uint32_t turn[TURN_LIMBS + WORD_LIMBS] = {0};
    FIXED_UNROLLED
    for (int i = 0; i < INPUT_LIMBS; i++) {
        uint32_t limb = head_of(fixed_left(whole, 32 * (INPUT_LIMBS - 1 - i)));
        uint32_t carry = 0;
        FIXED_UNROLLED
        for (int j = TURN_LIMBS; j >= 0; j--) {
            int lowest = FIRST_BIT / 32 - INPUT_LIMBS + i + j;
            uint32_t bits = table_bits_at(index + i + j, shift, lowest);
            if (j == TURN_LIMBS) {
                carry = (uint32_t)(fixed_product_32(limb, bits) >> 32);
            } else if (j == 0) {
                turn[0] += limb * bits + carry;
            } else {
                uint64_t sum = fixed_product_32(limb, bits) + carry + turn[j];
                turn[j] = (uint32_t)sum;
                carry = (uint32_t)(sum >> 32);
            }
        }
    }

    /* In an odd octant the nearest multiple of pi/2 lies ahead. */
    angle->octant = turn[0] >> 29;
    FIXED_UNROLLED
    for (int j = TURN_LIMBS - 1; j >= 0; j--)
        turn[j] = fixed_flip(turn[j], (turn[0] >> 29 & 1) != 0);
    turn[0] &= UINT32_MAX >> 3;

    int scale = -3;
    FIXED_UNROLLED
    for (int i = 0; i < ZERO_LIMBS; i++) {
        if (turn[0] != 0)
            break;
        FIXED_UNROLLED
        for (int j = 0; j < TURN_LIMBS; j++)
            turn[j] = turn[j + 1];
        scale += 32;
    }
    int zeros = fixed_normalize(&turn[0], 31);
    fixed_word distance = fixed_zero(fixed_word);
    FIXED_UNROLLED
    for (int j = 0; j < WORD_LIMBS; j++) {
        uint32_t limb = turn[j] << (j == 0 ? 0 : zeros) | turn[j + 1] >> 1 >> (31 - zeros);
        distance = fixed_or(distance, fixed_right(fixed_as(fixed_word, limb), 32 * j));
    }
    angle->scaled = distance;
    angle->scale = scale + zeros;
    angle->plain = shift_right_far(distance, angle->scale);
}

/* Reduces x with a relative error below 2^-noise_bits. Fails if x is tiny, infinite or NaN.
 *
 * One multiplication by 2/pi serves unless the whole octants and the distance's leading zeros
 * together take more of the word than it has to spare. */
INLINE bool reduce_to_octant(struct octant_angle *angle, fixed_wide x, int noise_bits)
{
    /* The product is wrong by under 2 units for a float with a long multiply, else about 4. */
    const int unsure_bits = FORMAT == 32 && !FASTM_NARROW_MULTIPLY ? 1 : 2;
    const int unused_bits = WORD_BITS - noise_bits - unsure_bits;
    const int most_bits = MOST_DISTANCE_ZEROS < 31 ? MOST_DISTANCE_ZEROS + 1 : 31;
    const int spare_bits = unused_bits < most_bits ? unused_bits : most_bits;

    int field = exponent_field_of(x);
    int whole_bits = field - (FIELD_OF_ONE - 2);
    fixed_word product = fixed_multiply(fixed_as(fixed_word, significand_of(x)),
                                        fixed_as(fixed_word, fixed_two_over_pi));
    if (LIKELY((unsigned)whole_bits < (unsigned)spare_bits)) {
        angle->octant = fixed_as(fixed_32, product) >> 1 >> (31 - whole_bits);
        angle->plain = fixed_flip(fixed_left(product, whole_bits), (angle->octant & 1) != 0);
        angle->scaled = angle->plain;
        angle->scale = 0;
        if (LIKELY(fixed_as(fixed_32, angle->plain) >> whole_bits >> (32 - spare_bits) != 0))
            return true;
    } else if (whole_bits < 0) {
        if (field < FIELD_OF_TINY)
            return false;
        *angle = (struct octant_angle){product, fixed_right(product, -whole_bits), -whole_bits, 0};
        return true;
    } else if (field == FIELD_OF_INFINITY) {
        return false;
    }
    /* A copy of its own keeps the common path's angle in registers. */
    struct octant_angle far;
    reduce_far_angle(&far, x);
    *angle = far;
    return true;
}

/* Once the reduction has failed: tiny, rather than infinite or NaN? */
INLINE bool is_tiny_angle(fixed_wide x)
{
    return exponent_field_of(x) < FIELD_OF_ONE;
}
