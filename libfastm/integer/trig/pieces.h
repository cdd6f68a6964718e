/* A falling curve on [0, 1) in 32 pieces, which take the place of a series where a long product is
 * slow. Parabolas need none, and have the digits for a float up to precision 5. Cubics need one,
 * and serve a float within 1 ULP. */
#ifndef FASTM_INTEGER_TRIG_PIECES_H
#define FASTM_INTEGER_TRIG_PIECES_H

#include "../multiply.h"

/* At the fraction d of its width, a piece is start - d (slope + d bend) 2^-shift. */
struct fixed_piece {
    fixed_32 start;
    fixed_16 slope;
    int16_t bend;
};

struct fixed_pieces {
    struct fixed_piece pieces[32];
    uint8_t shift;
};

/* The curve at u 2^zeros, for a u with that many leading zeros. */
INLINE fixed_32 sum_parabolas(const IN_FLASH struct fixed_pieces *curve, fixed_32 u, int zeros)
{
    const IN_FLASH struct fixed_piece *piece = &curve->pieces[fixed_right(u, 27 - zeros)];
    fixed_32 d = low_16(fixed_right(u, 11 - zeros));
    /* Between these two fences, the loads share one address and overlap. */
    ARM_FENCE("+r"(piece), "+r"(d));
    int32_t bend = piece->bend;
    fixed_32 slope = piece->slope;
    fixed_32 start = piece->start;
    ARM_FENCE("+r"(bend), "+r"(slope), "+r"(start));
    slope += (fixed_32)(bend * (int32_t)d >> 16);
    return start - fixed_right(product_of_halves(slope, d), curve->shift);
}

/* At the fraction d of its width before its end, a piece is
 * end + d (slope + d (bend + d twist) 2^-5) 2^-5, where bend and twist are fractions of 16 bits. */
struct fixed_cubic {
    fixed_32 end, slope;
    int16_t bend, twist;
};

struct fixed_cubics {
    struct fixed_cubic pieces[32];
};

INLINE fixed_32 sum_cubics(const IN_FLASH struct fixed_cubics *curve, fixed_32 u, int zeros)
{
    const IN_FLASH struct fixed_cubic *piece = &curve->pieces[fixed_right(u, 27 - zeros)];
    fixed_32 d = ~fixed_left(u, 5 + zeros);
    int32_t short_d = (int32_t)(d >> 16);
    ARM_FENCE("+r"(piece), "+r"(short_d));
    int32_t bend = piece->bend;
    int32_t twist = piece->twist;
    ARM_FENCE("+r"(bend), "+r"(twist));
    fixed_32 slope = piece->slope + (fixed_32)(bend * short_d >> 5) +
                     (fixed_32)((twist * short_d >> 10) * short_d >> 11);
    return piece->end + fixed_right(fixed_multiply_32(slope, d), 5);
}

#define sum_pieces(curve, u, zeros)                                                                \
    _Generic(*(curve), struct fixed_pieces : sum_parabolas, default : sum_cubics)(curve, u, zeros)

#endif
