/* CHOSEN(algorithm) is what an entry point calls: on x86-64, this instance or its plain twin. */
#undef CHOSEN
#if HAS_PLAIN_TWINS && BACK_END == FLOATING && VECTOR_BITS < 512
#define CHOSEN(algorithm) JOIN(algorithm, _or_plain)

/* Detection is a call, and so needs a stack frame. A function of its own keeps that off the common
 * path. */
#define DEFINE_DISPATCH(name, algorithm, shape, ...)                                               \
    OUTLINE SIGNATURE(shape, real, JOIN(algorithm, _undecided))                                    \
    {                                                                                              \
        if (cpu_level() >= CPU_AVX2) {                                                             \
            PASS_TO(shape, algorithm);                                                             \
        }                                                                                          \
        PASS_TO(shape, JOIN(algorithm, _plain));                                                   \
    }                                                                                              \
    INLINE SIGNATURE(shape, real, CHOSEN(algorithm))                                               \
    {                                                                                              \
        if (LIKELY(is_fma_known())) {                                                              \
            PASS_TO(shape, algorithm);                                                             \
        }                                                                                          \
        PASS_TO(shape, JOIN(algorithm, _undecided));                                               \
    }

BEGIN_ISA(PLAIN_ISA)
EACH_FUNCTION(IN_THIS_INSTANCE, DEFINE_DISPATCH, )
END_ISA()
#else
#define CHOSEN(algorithm) algorithm
#endif
