/* The SSE2, AVX and AVX-512 instructions under vector.h. */
#ifndef INSTANCE_ARCH_X86_VECTOR_H
#define INSTANCE_ARCH_X86_VECTOR_H

#include "vector.h"

#define X86_PREFIX_128 _mm_
#define X86_PREFIX_256 _mm256_
#define X86_PREFIX_512 _mm512_
#define X86_VECTOR(name) JOIN(JOIN(X86_PREFIX_, VECTOR_BITS), JOIN(name, BY_FORMAT(_ps, _pd)))

INLINE real multiply_add(real a, real b, real c)
{
#if FUSED
    return X86_VECTOR(fmadd)(a, b, c);
#else
    return a * b + c;
#endif
}

INLINE real square_root_of(real x)
{
    return X86_VECTOR(sqrt)(x);
}

INLINE real minimum(real a, real b)
{
    return X86_VECTOR(min)(a, b);
}

INLINE real maximum(real a, real b)
{
    return X86_VECTOR(max)(a, b);
}

/* Given the intrinsic, GCC would first spread the sign over the lane. */
INLINE real choose_by_sign(sign_flag which, real if_set, real if_clear)
{
#if VECTOR_BITS == 256 || (VECTOR_BITS == 128 && FUSED)
    __asm__(BY_FORMAT("vblendvps", "vblendvpd") " {%3, %2, %1, %0|%0, %1, %2, %3}"
            : "=x"(if_clear)
            : "x"(if_clear), "x"(if_set), "x"(which));
    return if_clear;
#else
    return choose((condition)which >> (FORMAT - 1), if_set, if_clear);
#endif
}

/* For constants, which one load then brings in together. */
INLINE real by_parity(quadrant place, real if_odd, real if_even)
{
#if VECTOR_BITS == 128 && !FUSED
    return choose_by_sign(is_odd(place), if_odd, if_even);
#else
    typedef long long control __attribute__((vector_size(VECTOR_BITS / 8)));
    real both = if_even;
    UNROLL
    for (int i = 1; i < LANE_COUNT; i += 2) {
        both[i] = if_odd[i];
    }
    return X86_VECTOR(permutevar)(both, (control)place);
#endif
}

#if VECTOR_BITS >= 256

/* The entries from table[index[first]], and for floats those of the next lane too. */
INLINE __m128d quarter_of_neighbours(const lane *table, real_bits index, int first)
{
    __m128d quarter;
    if (FORMAT == 64) {
        __builtin_memcpy(&quarter, table + index[first], sizeof quarter);
        return quarter;
    }
    double low;
    double high;
    __builtin_memcpy(&low, table + index[2 * first], sizeof low);
    __builtin_memcpy(&high, table + index[2 * first + 1], sizeof high);
    return (__m128d){low, high};
}

INLINE __m256d every_second_quarter(const lane *table, real_bits index, int first)
{
    return _mm256_insertf128_pd(_mm256_castpd128_pd256(quarter_of_neighbours(table, index, first)),
                                quarter_of_neighbours(table, index, first + 2), 1);
}

INLINE real half_of_neighbours(const lane *table, real_bits index, int first)
{
#if VECTOR_BITS == 512
    return (real)_mm512_insertf64x4(
        _mm512_castpd256_pd512(every_second_quarter(table, index, first)),
        every_second_quarter(table, index, first + 4), 1);
#else
    return (real)every_second_quarter(table, index, first);
#endif
}

#if VECTOR_BITS == 512

/* Every second entry from `start`. The compiler makes a constant of them. */
INLINE real alternate_entries(const lane *start)
{
    real entries = {0};
    UNROLL
    for (size_t i = 0; i < LANE_COUNT; i++) {
        entries[i] = start[2 * i];
    }
    return entries;
}

/* column[2 * row], for up to two vectors of rows. */
INLINE real look_up_by_permuting(const lane *column, int rows, real_bits row)
{
    const size_t second = rows > LANE_COUNT ? 2 * LANE_COUNT : 0;
    return X86_VECTOR(permutex2var)(alternate_entries(column), (__m512i)row,
                                    alternate_entries(column + second));
}

/* The same for up to four. Given `choose`, GCC would take two more instructions. */
INLINE real look_up_in_registers(const lane *column, int rows, real_bits row)
{
    const size_t half = (size_t)2 * LANE_COUNT;
    real lower = look_up_by_permuting(column, rows, row);
    if ((size_t)rows <= half) {
        return lower;
    }
    return X86_VECTOR(mask_mov)(lower,
                                BY_FORMAT(_mm512_test_epi32_mask, _mm512_test_epi64_mask)(
                                    (__m512i)row, (__m512i)splat_bits((lane_bits)half)),
                                look_up_by_permuting(column + 2 * half, rows, row));
}

#endif

/* As look_up_two. Beyond four vectors of rows, a load for each lane is quicker. */
INLINE real look_up_neighbours(const lane *table, int rows, real_bits row, real *second)
{
#if VECTOR_BITS == 512
    if (rows <= 4 * LANE_COUNT) {
        *second = look_up_in_registers(table + 1, rows, row);
        return look_up_in_registers(table, rows, row);
    }
#else
    (void)rows;
#endif
    real a = half_of_neighbours(table, row + row, 0);
    real b = half_of_neighbours(table, row + row, 1);
    *second = X86_VECTOR(shuffle)(a, b, BY_FORMAT(0xdd, (1 << LANE_COUNT) - 1));
    return X86_VECTOR(shuffle)(a, b, BY_FORMAT(0x88, 0));
}

#endif

INLINE bool in_any_lane(condition which)
{
#if VECTOR_BITS == 512
    return _mm512_test_epi32_mask((__m512i)which, (__m512i)which) != 0;
#else
    return X86_VECTOR(movemask)((real)which) != 0;
#endif
}

/* One addition moves the range to the top of the signed integers. Only the top 32 bits of a bound
 * may be set, so the high half of a double decides, and SSE2's 32-bit comparison will do. */
INLINE bool all_between(real x, lane_bits low, lane_bits high)
{
    typedef int32_t halves __attribute__((vector_size(VECTOR_BITS / 8)));
    lane_bits shift = LANE_SIGN_BIT - high;
    halves shifted = (halves)((real_bits)x + splat_bits(shift));
    halves first = (halves)splat_bits(low + shift);
#if VECTOR_BITS == 512
    return BY_FORMAT(_mm512_cmplt_epi32_mask, _mm512_cmplt_epi64_mask)((__m512i)shifted,
                                                                       (__m512i)first) == 0;
#else
    return X86_VECTOR(movemask)((real)(shifted < first)) == 0;
#endif
}

INLINE real as_rounded(real x)
{
    return x;
}

#define X86_ROUNDING_128 round
#define X86_ROUNDING_256 round
#define X86_ROUNDING_512 roundscale
#define X86_ROUND X86_VECTOR(JOIN(X86_ROUNDING_, VECTOR_BITS))

/* NOLINTBEGIN: at -O0 GCC's macros for the intrinsics convert a mask between signs. */
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wsign-conversion"
INLINE quotient round_to_whole(real x, unsigned lead)
{
#if FUSED
    real whole = X86_ROUND(x, _MM_FROUND_TO_NEAREST_INT | _MM_FROUND_NO_EXC);
#else
    typedef int32_t integers __attribute__((vector_size(4 * LANE_COUNT)));
    x += flip_sign(splat(LANE_BELOW_HALF), sign_of(x));
    real whole = __builtin_convertvector(__builtin_convertvector(x, integers), real);
#endif
    return (quotient){whole, (quadrant)(whole + (LANE_ROUNDER / (1 << QUADRANT_BIT) + (lane)lead))};
}
#pragma GCC diagnostic pop
/* NOLINTEND */

#endif
