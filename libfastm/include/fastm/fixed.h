/* SPDX-License-Identifier: MIT */
/* Trigonometry in Q15 and Q31, with integers only, no RAM, and the same bits on every target. Link
 * with -lfastm-core, or compile the single file. See docs/fixed-point.md.
 *
 * An angle is a signed fraction of a half turn: in Q15, 0x4000 is 90 degrees and -0x8000 is 180. It
 * wraps as the integer does, so an unsigned phase can be passed as it is.
 *
 * The error is at most 1 LSB in Q15 and 4 LSB in Q31. The axes are exact, but +1 saturates.
 * atan2(0, 0) is 0, and the negative x axis is INT16_MIN or INT32_MIN. */
#ifndef FASTM_FIXED_H
#define FASTM_FIXED_H

#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

int16_t fastm_sin_q15(int16_t angle);
int16_t fastm_cos_q15(int16_t angle);
void fastm_sincos_q15(int16_t angle, int16_t *sin_out, int16_t *cos_out);
int16_t fastm_atan2_q15(int16_t y, int16_t x);

int32_t fastm_sin_q31(int32_t angle);
int32_t fastm_cos_q31(int32_t angle);
void fastm_sincos_q31(int32_t angle, int32_t *sin_out, int32_t *cos_out);
int32_t fastm_atan2_q31(int32_t y, int32_t x);

#ifdef __cplusplus
}
#endif

#endif
