/* The array loops of the current vector instance. The last, short vector is padded, so that it
 * takes the same code and nothing past the end is touched. */
#ifndef INSTANCE_INSTANCE_ARRAY_LOOPS_H
#define INSTANCE_INSTANCE_ARRAY_LOOPS_H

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

#define LOOP_STEP_UNARY(algorithm) store_lanes(out + i, left, algorithm(load_lanes(in + i, left)))
#define LOOP_STEP_BINARY(algorithm)                                                                \
    store_lanes(out + i, left, algorithm(load_lanes(y + i, left), load_lanes(x + i, left)))
#define LOOP_STEP_PAIR(algorithm)                                                                  \
    real sines;                                                                                    \
    real cosines;                                                                                  \
    algorithm(load_lanes(in + i, left), &sines, &cosines);                                         \
    store_lanes(sin_out + i, left, sines);                                                         \
    store_lanes(cos_out + i, left, cosines)

#define DEFINE_LOOP(name, algorithm, shape, ...)                                                   \
    static __attribute__((flatten, unused)) OWN_CODE ARRAY_SIGNATURE(shape, lane,                  \
                                                                     INSTANCE(name##_loop))        \
    {                                                                                              \
        for (size_t i = 0; i < n; i += LANE_COUNT) {                                               \
            size_t left = n - i;                                                                   \
            LOOP_STEP_##shape(algorithm);                                                          \
        }                                                                                          \
    }
WHEN(WANTS_ARRAYS, EACH_FUNCTION)(HAS_VECTOR_ALGORITHM, DEFINE_LOOP, )

#endif
