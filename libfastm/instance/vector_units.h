/* The names of each vector unit that has the current instance's width. */
BEGIN_ISA(PLAIN_ISA)
#include "../arch/vector.h"

/* A function without a vector algorithm hands each lane to the scalar function. */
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
EACH_FUNCTION(HAS_NAMES_ALONE, DEFINE_LANE_BY_LANE, )
END_ISA()

/* A unit is a letter, its lanes and bits, and on x86-64 the instructions that its names may use.
 * There sincos takes its pointers in vectors as wide as the unit's integer registers. */
#if FASTM_ADVSIMD

#define THIS_UNIT(ROW) ROW(n, BY_FORMAT(4, 2), 128, , )
#include "vector_entry_points.h"
#if FORMAT == 32
#define THIS_UNIT(ROW) ROW(n, 2, 64, , )
#include "vector_entry_points.h"
#endif
#ifdef HAS_SVE_NAMES
#include "sve_entry_points.h"
#endif

#elif VECTOR_BITS == 128

#define THIS_UNIT(ROW) ROW(b, BY_FORMAT(4, 2), 128, "sse2", 2)
#include "vector_entry_points.h"

#elif VECTOR_BITS == 256

#define THIS_UNIT(ROW) ROW(c, BY_FORMAT(8, 4), 256, "avx", 2)
#include "vector_entry_points.h"
/* Compiled with FMA, so that the fused copy is inlined. It still runs only where it is known. */
#define THIS_UNIT(ROW) ROW(d, BY_FORMAT(8, 4), 256, "avx2,fma", 4)
#include "vector_entry_points.h"

#else

#define THIS_UNIT(ROW) ROW(e, BY_FORMAT(16, 8), 512, "avx512f,fma", 8)
#include "vector_entry_points.h"

#endif
