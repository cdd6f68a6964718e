/* The loops of loops.h, written out as calls to the SVE names. They also abort if an inactive lane
 * has any effect. */
#define WITH_ARM_NAMES
#include "../linking/loops.h"

#ifdef __ARM_FEATURE_SVE
#include <arm_sve.h>
#include <assert.h>
#include <errno.h>
#include <fenv.h>
#include <math.h>
#include <stdbool.h>
#include <stdlib.h>

struct callee {
    any_function *volatile function;
    enum shape shape;
};

#define VECTOR __typeof__(DUPLICATE(0))
#define LANES ((int)(svcntb() / sizeof(TYPE)))

#define TYPE float
#define NAME(function) function##f
#define DUPLICATE svdup_f32
#define INDEX svindex_s32
#include "sve_type.h"

#define TYPE double
#define NAME(function) function
#define DUPLICATE svdup_f64
#define INDEX svindex_s64
#include "sve_type.h"

#define SYMBOL_UNARY(type) "_ZGVsMxv_"
#define SYMBOL_BINARY(type) "_ZGVsMxvv_"
#define SYMBOL_PAIR(type) SYMBOL_PAIR_##type
#define SYMBOL_PAIR_float "_ZGVsMxvl4l4_"
#define SYMBOL_PAIR_double "_ZGVsMxvl8l8_"

#define DEFINE(name, shape, type, suffix)                                                          \
    any_function sve_##name##suffix __asm__(SYMBOL_##shape(type) #name #suffix);                   \
    LOOP(name, type, suffix)                                                                       \
    {                                                                                              \
        static bool is_checked;                                                                    \
        const struct callee callee = {sve_##name##suffix, shape};                                  \
        if (!is_checked) {                                                                         \
            check_inactive_lanes##suffix(callee);                                                  \
            is_checked = true;                                                                     \
        }                                                                                          \
        run##suffix(callee, first, second, x, y);                                                  \
    }
EACH_LOOP(DEFINE)
LIST_LOOPS;
#endif
