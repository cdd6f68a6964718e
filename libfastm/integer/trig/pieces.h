/* A falling curve on [0, 1) as 32 parabolas. Where a long product is slow, that takes two short
 * ones in place of a series, and has the digits for a float up to precision 5. */
#ifndef FASTM_INTEGER_TRIG_PIECES_H
#define FASTM_INTEGER_TRIG_PIECES_H

#include "../fraction.h"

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
INLINE fixed_32 sum_pieces(const IN_FLASH struct fixed_pieces *curve, fixed_32 u, int zeros)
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

#endif
