/* The array loops of the current vector instance. The last, short vector is padded, so that it
 * takes the same code and nothing past the end is touched. */
#define load_lanes INSTANCE(load_lanes)
#define store_lanes INSTANCE(store_lanes)
#define LOOP(name) INSTANCE_NAME(name##_loop_f, VARIANT)
#define LOOP_FUNCTION static __attribute__((flatten))

INLINE real load_lanes(const lane *in, size_t left)
{
    real x;
    if (LIKELY(left >= LANE_COUNT)) {
        __builtin_memcpy(&x, in, sizeof x);
        return x;
    }
    lane padded[LANE_COUNT];
    for (size_t i = 0; i < LANE_COUNT; i++) {
        padded[i] = in[i < left ? i : 0];
    }
    __builtin_memcpy(&x, padded, sizeof x);
    return x;
}

INLINE void store_lanes(lane *out, size_t left, real y)
{
    if (LIKELY(left >= LANE_COUNT)) {
        __builtin_memcpy(out, &y, sizeof y);
        return;
    }
    lane padded[LANE_COUNT];
    __builtin_memcpy(padded, &y, sizeof y);
    for (size_t i = 0; i < left; i++) {
        out[i] = padded[i];
    }
}

LOOP_FUNCTION void LOOP(sin)(lane *out, const lane *in, size_t n)
{
    for (size_t i = 0; i < n; i += LANE_COUNT) {
        store_lanes(out + i, n - i, sine(load_lanes(in + i, n - i)));
    }
}

LOOP_FUNCTION void LOOP(cos)(lane *out, const lane *in, size_t n)
{
    for (size_t i = 0; i < n; i += LANE_COUNT) {
        store_lanes(out + i, n - i, cosine(load_lanes(in + i, n - i)));
    }
}

LOOP_FUNCTION void LOOP(tan)(lane *out, const lane *in, size_t n)
{
    for (size_t i = 0; i < n; i += LANE_COUNT) {
        store_lanes(out + i, n - i, tangent(load_lanes(in + i, n - i)));
    }
}

LOOP_FUNCTION void LOOP(asin)(lane *out, const lane *in, size_t n)
{
    for (size_t i = 0; i < n; i += LANE_COUNT) {
        store_lanes(out + i, n - i, arcsine(load_lanes(in + i, n - i)));
    }
}

LOOP_FUNCTION void LOOP(acos)(lane *out, const lane *in, size_t n)
{
    for (size_t i = 0; i < n; i += LANE_COUNT) {
        store_lanes(out + i, n - i, arccosine(load_lanes(in + i, n - i)));
    }
}

LOOP_FUNCTION void LOOP(atan)(lane *out, const lane *in, size_t n)
{
    for (size_t i = 0; i < n; i += LANE_COUNT) {
        store_lanes(out + i, n - i, arctangent(load_lanes(in + i, n - i)));
    }
}

LOOP_FUNCTION void LOOP(atan2)(lane *out, const lane *y, const lane *x, size_t n)
{
    for (size_t i = 0; i < n; i += LANE_COUNT) {
        store_lanes(out + i, n - i,
                    arctangent2(load_lanes(y + i, n - i), load_lanes(x + i, n - i)));
    }
}

LOOP_FUNCTION void LOOP(sincos)(lane *sin_out, lane *cos_out, const lane *in, size_t n)
{
    for (size_t i = 0; i < n; i += LANE_COUNT) {
        real sines;
        real cosines;
        sine_cosine(load_lanes(in + i, n - i), &sines, &cosines);
        store_lanes(sin_out + i, n - i, sines);
        store_lanes(cos_out + i, n - i, cosines);
    }
}
