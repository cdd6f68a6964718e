/* Vector functions that hand each lane to the scalar function, for the rows that pass the test
 * LANE_BY_LANE_IF, which this consumes. */
#define LANE_STEP_UNARY(function) x[i] = function(x[i])
#define LANE_STEP_BINARY(function) x[i] = function(y[i], x[i])
#define LANE_STEP_PAIR(function) function(x[i], (lane *)sin_out + i, (lane *)cos_out + i)
#define LANE_RESULT_UNARY x
#define LANE_RESULT_BINARY x
#define LANE_RESULT_PAIR

#define DEFINE_LANE_BY_LANE(name, algorithm, shape, ...)                                           \
    OUTLINE SIGNATURE(shape, real, algorithm)                                                      \
    {                                                                                              \
        for (int i = 0; i < LANE_COUNT; i++) {                                                     \
            LANE_STEP_##shape(SCALAR(name));                                                       \
        }                                                                                          \
        return LANE_RESULT_##shape;                                                                \
    }

#if FASTM_X86
BEGIN_ISA(PLAIN_ISA)
#endif
EACH_FUNCTION(LANE_BY_LANE_IF, DEFINE_LANE_BY_LANE, )
#if FASTM_X86
END_ISA()
#endif

#undef LANE_BY_LANE_IF
