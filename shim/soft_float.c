/* The names by which compilers call for float and double arithmetic on a core without an FPU.
 *
 * Each is an alias of a function whose name starts with fastm_soft_, so a name at such an address
 * is ours. Those take and return integers. Arm's run-time ABI wants just that, even in a hard-float
 * build, and so does RISC-V's without an FPU.
 *
 * libgcc keeps several names in one member, and a call to any of them would bring in the rest. So
 * we define all of a member's names or none. They are weak, so that a program or an SDK that has
 * helpers of its own still links, and keeps them. */
#include "../libfastm/arch/soft_float.h"

/* Firmware refers to this, which has no size, to take the helpers from an archive. */
__extension__ extern const char fastm_soft_float_names[0];
__extension__ const char fastm_soft_float_names[0] = {};

#if SOFT_SERVES_FLOAT || SOFT_SERVES_DOUBLE
/* No other file calls these functions by their own names. */
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wmissing-prototypes"
#pragma GCC diagnostic ignored "-Wmissing-declarations"
#include "../libfastm/arithmetic/operations.h"
#if SOFT_CORTEX_M
#include "../libfastm/arch/thumb/double_sum.h"
#include "../libfastm/arch/thumb/flags.h"
#include "../libfastm/arch/thumb/float_sum.h"
#include "../libfastm/arch/thumb/products.h"
#define SOFT_FASTEST(name) SOFT(thumb_##name)
#else
#define SOFT_FASTEST SOFT
#endif
#pragma GCC diagnostic pop

#define SOFT_ALIAS(name, function)                                                                 \
    extern __typeof__(function) name __attribute__((weak, used, alias(TEXT_OF(function))));
#define SOFT_GNU(name, function) SOFT_ALIAS(__##name, function)
#if SOFT_CORTEX_M
#define SOFT_ARM(name, function) SOFT_ALIAS(__aeabi_##name, function)
#else
#define SOFT_ARM(name, function)
#endif
#define SOFT_BOTH(arm, gnu, function) SOFT_ARM(arm, function) SOFT_GNU(gnu, function)

/* Arm's names call the type f or d, and GNU's sf or df. On Thumb-2, the conversions from integers
 * and from float are in libgcc's member for sums. */
#define SOFT_NAME_SUMS(f, sf)                                                                      \
    SOFT_BOTH(f##add, add##sf##3, SOFT_FASTEST(add))                                               \
    SOFT_BOTH(f##sub, sub##sf##3, SOFT_FASTEST(subtract))                                          \
    SOFT_ARM(f##rsub, SOFT(subtract_from))                                                         \
    SOFT_BOTH(i2##f, floatsi##sf, SOFT(from_int32))                                                \
    SOFT_BOTH(ui2##f, floatunsi##sf, SOFT(from_uint32))                                            \
    SOFT_BOTH(l2##f, floatdi##sf, SOFT(from_int64))                                                \
    SOFT_BOTH(ul2##f, floatundi##sf, SOFT(from_uint64))
#define SOFT_NAME_COMPARISONS(f, sf)                                                               \
    SOFT_ARM(f##cmpeq, SOFT(equal))                                                                \
    SOFT_ARM(f##cmplt, SOFT(less))                                                                 \
    SOFT_ARM(f##cmple, SOFT(at_most))                                                              \
    SOFT_ARM(f##cmpge, SOFT(at_least))                                                             \
    SOFT_ARM(f##cmpgt, SOFT(greater))                                                              \
    SOFT_ARM(c##f##cmpeq, SOFT(order_in_flags))                                                    \
    SOFT_ARM(c##f##cmple, SOFT(order_in_flags))                                                    \
    SOFT_ARM(c##f##rcmple, SOFT(reverse_order_in_flags))                                           \
    SOFT_BOTH(f##cmpun, unord##sf##2, SOFT(unordered))                                             \
    SOFT_GNU(eq##sf##2, SOFT(unequal))                                                             \
    SOFT_GNU(ne##sf##2, SOFT(unequal))                                                             \
    SOFT_GNU(lt##sf##2, SOFT(order_or_above))                                                      \
    SOFT_GNU(le##sf##2, SOFT(order_or_above))                                                      \
    SOFT_GNU(cmp##sf##2, SOFT(order_or_above))                                                     \
    SOFT_GNU(ge##sf##2, SOFT(order_or_below))                                                      \
    SOFT_GNU(gt##sf##2, SOFT(order_or_below))
#define SOFT_NAME_TRUNCATIONS(f, sf)                                                               \
    SOFT_BOTH(f##2iz, fix##sf##si, SOFT(to_int32))                                                 \
    SOFT_BOTH(f##2uiz, fixuns##sf##si, SOFT(to_uint32))
#endif

#if SOFT_SERVES_FLOAT
#define SOFT_WIDTH 32
SOFT_NAME_SUMS(f, sf)
SOFT_BOTH(fmul, mulsf3, SOFT_FASTEST(multiply))
SOFT_BOTH(fdiv, divsf3, SOFT(divide))
SOFT_NAME_COMPARISONS(f, sf)
#if SOFT_NARROWS_FASTER
SOFT_NAME_TRUNCATIONS(f, sf)
#endif
#undef SOFT_WIDTH
#endif

#if SOFT_SERVES_DOUBLE
#define SOFT_WIDTH 64
SOFT_NAME_SUMS(d, df)
SOFT_BOTH(f2d, extendsfdf2, fastm_soft_widen)
SOFT_BOTH(dmul, muldf3, SOFT_FASTEST(multiply))
#if SOFT_DIVIDES_DOUBLES_FASTER
SOFT_BOTH(ddiv, divdf3, SOFT(divide))
#endif
SOFT_NAME_COMPARISONS(d, df)
#if SOFT_NARROWS_FASTER
SOFT_NAME_TRUNCATIONS(d, df)
SOFT_BOTH(d2f, truncdfsf2, fastm_soft_narrow)
#endif
#undef SOFT_WIDTH
#endif
