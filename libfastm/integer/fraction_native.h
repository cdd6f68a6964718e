/* The operations of fraction.h for a width that C has, FIXED_WIDTH. Included once for each. */
#define FIXED_TYPE JOIN(fixed_, FIXED_WIDTH)
#define FIXED_NAME(name) JOIN(name##_, FIXED_WIDTH)

INLINE FIXED_TYPE FIXED_NAME(fixed_add)(FIXED_TYPE a, FIXED_TYPE b)
{
    return (FIXED_TYPE)(a + b);
}

INLINE FIXED_TYPE FIXED_NAME(fixed_subtract)(FIXED_TYPE a, FIXED_TYPE b)
{
    return (FIXED_TYPE)(a - b);
}

INLINE FIXED_TYPE FIXED_NAME(fixed_or)(FIXED_TYPE a, FIXED_TYPE b)
{
    return a | b;
}

INLINE FIXED_TYPE FIXED_NAME(fixed_mask)(bool holds)
{
    int32_t mask = -(int32_t)holds;
    return (FIXED_TYPE)mask;
}

/* One unit less than 1 - a if `holds`, or else a. */
INLINE FIXED_TYPE FIXED_NAME(fixed_flip)(FIXED_TYPE a, bool holds)
{
    return a ^ FIXED_NAME(fixed_mask)(holds);
}

/* a if `holds`, or else 0. */
INLINE FIXED_TYPE FIXED_NAME(fixed_keep)(FIXED_TYPE a, bool holds)
{
    return a & FIXED_NAME(fixed_mask)(holds);
}

INLINE bool FIXED_NAME(fixed_less)(FIXED_TYPE a, FIXED_TYPE b)
{
    return a < b;
}

INLINE FIXED_TYPE FIXED_NAME(fixed_left)(FIXED_TYPE a, int count)
{
    return FIXED_WIDTH == 32 ? (FIXED_TYPE)shifted_left_32((uint32_t)a, count)
                             : (FIXED_TYPE)(a << count);
}

INLINE FIXED_TYPE FIXED_NAME(fixed_right)(FIXED_TYPE a, int count)
{
    return FIXED_WIDTH == 32 ? (FIXED_TYPE)shifted_right_32((uint32_t)a, count)
                             : (FIXED_TYPE)(a >> count);
}

#if FIXED_WIDTH == 128
INLINE fixed_128 fixed_128_from_128(fixed_128 a)
{
    return a;
}

INLINE fixed_64 fixed_high_half(fixed_128 a)
{
    return (fixed_64)(a >> 64);
}

INLINE fixed_64 fixed_low_half(fixed_128 a)
{
    return (fixed_64)a;
}

INLINE fixed_128 fixed_from_halves(fixed_64 high, fixed_64 low)
{
    return FIXED_128(high, low);
}
#else
INLINE fixed_16 FIXED_NAME(fixed_16_from)(FIXED_TYPE a)
{
    return (fixed_16)(a >> (FIXED_WIDTH - 16));
}

INLINE fixed_32 FIXED_NAME(fixed_32_from)(FIXED_TYPE a)
{
#if FIXED_WIDTH == 64
    return (fixed_32)(a >> 32);
#else
    return (fixed_32)a << (32 - FIXED_WIDTH);
#endif
}

INLINE fixed_64 FIXED_NAME(fixed_64_from)(FIXED_TYPE a)
{
    return fixed_unpooled((fixed_64)a << (64 - FIXED_WIDTH));
}

INLINE fixed_128 FIXED_NAME(fixed_128_from)(FIXED_TYPE a)
{
    return fixed_from_halves(FIXED_NAME(fixed_64_from)(a), 0);
}

INLINE FIXED_TYPE JOIN(FIXED_TYPE, _from_128)(fixed_128 a)
{
    const fixed_64 high = fixed_high_half(a);
    return (FIXED_TYPE)(FIXED_WIDTH == 64 ? fixed_unpooled(high) : high >> (64 - FIXED_WIDTH));
}
#endif

#undef FIXED_NAME
#undef FIXED_TYPE
#undef FIXED_WIDTH
