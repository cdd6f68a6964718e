/* An instance for every x86-64 CPU: a plain copy, a fused copy, and the choice between them. */
#define VARIANT _plain
#define FUSED 0
#include "../instance/renames.h"
BEGIN_ISA(PLAIN_ISA)
#include "../floating/functions.h"
END_ISA()
#undef VARIANT
#undef FUSED

#define VARIANT _fma
#define FUSED 1
#include "../instance/renames.h"
BEGIN_ISA(FUSED_ISA)
#include "../floating/functions.h"
END_ISA()
#undef VARIANT

#define VARIANT
typedef JOIN(real, _fma) real;

/* Detection is a call, and so needs a stack frame. A function of its own keeps that off the common
 * path. */
#define DEFINE_DISPATCH(name, algorithm, shape, ...)                                               \
    OUTLINE SIGNATURE(shape, real, JOIN(algorithm, _undecided))                                    \
    {                                                                                              \
        if (cpu_level() >= CPU_AVX2) {                                                             \
            PASS_TO(shape, JOIN(algorithm, _fma));                                                 \
        }                                                                                          \
        PASS_TO(shape, JOIN(algorithm, _plain));                                                   \
    }                                                                                              \
    INLINE SIGNATURE(shape, real, algorithm)                                                       \
    {                                                                                              \
        if (LIKELY(is_fma_known())) {                                                              \
            PASS_TO(shape, JOIN(algorithm, _fma));                                                 \
        }                                                                                          \
        PASS_TO(shape, JOIN(algorithm, _undecided));                                               \
    }

BEGIN_ISA(PLAIN_ISA)
#if VECTOR_BITS
EACH_FUNCTION(HAS_VECTOR_ALGORITHM, DEFINE_DISPATCH, )
#else
EACH_FUNCTION(IN_FORMAT(FORMAT), DEFINE_DISPATCH, )
#endif
END_ISA()
