/* Conversions between float and double. NaN keeps its sign and the top of its payload, as Arm's
 * run-time ABI asks. This needs format.h in both widths. */

#define SOFT_BIAS_GAP (1023 - 127)
#define SOFT_FRACTION_GAP (52 - 23)

OUTLINE uint64_t fastm_soft_widen_any(uint32_t a)
{
    uint64_t sign = soft_joined(a & 0x80000000, 0);
    if (fastm_soft_exponent_f32(a) != 0) {
        uint32_t top = fastm_soft_is_nan_f32(a) ? 0x7ff80000 : 0x7ff00000;
        return sign | soft_joined(top, 0) | (uint64_t)a << SOFT_FRACTION_GAP;
    }
    fastm_soft_parts_f32 x;
    fastm_soft_unpack_f32(&x, a);
    return fastm_soft_head_f64(sign, x.exponent + SOFT_BIAS_GAP) +
           ((uint64_t)x.significand << SOFT_FRACTION_GAP);
}

SOFT_ENTRY uint64_t fastm_soft_widen(uint32_t a)
{
    /* Adding 1 to an exponent of all zeros or all ones leaves only its last bit. */
    if (UNLIKELY(((a + 0x800000) & 0x7f000000) == 0)) {
        return fastm_soft_is_zero_f32(a) ? soft_joined(a, 0) : fastm_soft_widen_any(a);
    }
    uint32_t top = (uint32_t)((int32_t)a >> 3) & 0x8fffffff;
    return soft_joined(top + (SOFT_BIAS_GAP << 20), a << SOFT_FRACTION_GAP);
}

OUTLINE uint32_t fastm_soft_narrow_any(uint64_t a)
{
    uint32_t sign = fastm_soft_top_f64(a) & 0x80000000;
    uint32_t fraction = (uint32_t)(a >> SOFT_FRACTION_GAP) & 0x7fffff;
    uint32_t rest = (uint32_t)a << (32 - SOFT_FRACTION_GAP);
    int32_t exponent = fastm_soft_exponent_f64(a) - SOFT_BIAS_GAP;
    if (fastm_soft_is_nan_f64(a)) {
        return sign | 0x7fc00000 | fraction;
    }
    return sign | fastm_soft_packed_f32(fraction | 0x800000, rest, exponent);
}

SOFT_ENTRY uint32_t fastm_soft_narrow(uint64_t a)
{
    uint32_t top = fastm_soft_top_f64(a);
    /* The exponent less 1, in float's bias, and then the fraction's first bits. */
    uint32_t size = (top << 1) - ((uint32_t)(SOFT_BIAS_GAP + 1) << 21);
    if (UNLIKELY(size >> 21 >= 254)) {
        return fastm_soft_is_zero_f64(a) ? top : fastm_soft_narrow_any(a);
    }
    uint32_t cut = (top & 0x80000000) + (size << 2) + 0x800000 + ((uint32_t)a >> SOFT_FRACTION_GAP);
    return fastm_soft_rounded_f32(cut, (uint32_t)a << (32 - SOFT_FRACTION_GAP));
}
