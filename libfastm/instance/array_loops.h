/* The array loops of the current vector instance, for a whole number of vectors. */
#ifndef INSTANCE_INSTANCE_ARRAY_LOOPS_H
#define INSTANCE_INSTANCE_ARRAY_LOOPS_H

INLINE real load_lanes(const lane *in)
{
    real x;
    __builtin_memcpy(&x, in, sizeof x);
    return x;
}

INLINE void store_lanes(lane *out, real y)
{
    __builtin_memcpy(out, &y, sizeof y);
}

#define LOOP_STEP_UNARY(algorithm) store_lanes(first + i, algorithm(load_lanes(second + i)))
#define LOOP_STEP_BINARY(algorithm)                                                                \
    store_lanes(first + i, algorithm(load_lanes(second + i), load_lanes(third + i)))
#define LOOP_STEP_PAIR(algorithm)                                                                  \
    real sines;                                                                                    \
    real cosines;                                                                                  \
    algorithm(load_lanes(third + i), &sines, &cosines);                                            \
    store_lanes(first + i, sines);                                                                 \
    store_lanes(second + i, cosines)

/* Without FMA a function is so long that a call adds next to nothing, and a copy takes seconds to
 * compile. */
#define LOOP_IF_FUSED_0
#define LOOP_IF_FUSED_1 __attribute__((flatten))

#define DEFINE_LOOP(name, algorithm, shape, ...)                                                   \
    OUTLINE JOIN(LOOP_IF_FUSED_, FUSED) void INSTANCE(name##_loop)(void *const *arrays, size_t n)  \
    {                                                                                              \
        lane *first = arrays[0];                                                                   \
        lane *second = arrays[1];                                                                  \
        __attribute__((unused)) lane *third = arrays[2];                                           \
        for (size_t i = 0; i < n; i += LANE_COUNT) {                                               \
            LOOP_STEP_##shape(algorithm);                                                          \
        }                                                                                          \
    }
WHEN(WANTS_ARRAYS, EACH_FUNCTION)(HAS_VECTOR_ALGORITHM, DEFINE_LOOP, )

#endif
