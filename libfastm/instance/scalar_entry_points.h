/* The public functions of a scalar instance. Without a quick way in double, integers do all the
 * work of rounding the trigonometry correctly. */
#undef WAY_OF_TRIG
#if (FORMAT == 32 ? ROUNDS_FLOATS : FORMAT == 64 && ROUNDS_DOUBLES) &&                             \
    !(FASTM_AMPLE_MEMORY && FASTM_FPU_BITS == 64)
#define WAY_OF_TRIG _rounded
#else
#define WAY_OF_TRIG
#endif
#define WAY_OF_EXTRA

#define DEFINE_ENTRY(name, algorithm, shape, family, ...)                                          \
    ENTRY SIGNATURE(shape, SCALAR_TYPE, PUBLIC(name, SUFFIX));                                     \
    OWN_CODE SIGNATURE(shape, SCALAR_TYPE, PUBLIC(name, SUFFIX))                                   \
    {                                                                                              \
        PASS_TO(shape, JOIN(CHOSEN(algorithm), WAY_OF_##family));                                  \
    }
EACH_FUNCTION(IN_THIS_INSTANCE, DEFINE_ENTRY, )
