#include "intercept.h"

#include <fastm.h>

#include <fenv.h>

#define OUR_FUNCTION(name, algorithm, shape, family, types, forms, standard, IN, suffix)           \
    IF_NAMED_##standard(IN##types([FUNCTION_##name] = (any_function)fastm_##name##suffix, ))
#define FUNCTIONS(IN, suffix)                                                                      \
    {                                                                                              \
        EVERY_FUNCTION(OUR_FUNCTION, IN, suffix)                                                   \
    }

/* The widest type, which holds every argument and result exactly. */
#ifdef FASTM_FLOAT128
typedef FASTM_FLOAT128 wide;
#define WIDE_DIGITS 113
#define WIDE_FUNCTIONS(precision) FUNCTIONS(IN_WIDE_TYPE_, f128_p##precision)
#else
typedef long double wide;
#define WIDE_DIGITS LDBL_MANT_DIG
#define WIDE_FUNCTIONS(precision) FUNCTIONS(IN_WIDE_TYPE_, l_p##precision)
#endif

#define PRECISION_ROW(precision)                                                                   \
    {FUNCTIONS(IN_NARROW_TYPE_, f_p##precision), FUNCTIONS(IN_NARROW_TYPE_, _p##precision),        \
     FUNCTIONS(IN_WIDE_TYPE_, l_p##precision), WIDE_FUNCTIONS(precision)},
static const any_function ours[PRECISION_COUNT][TYPE_COUNT][FUNCTION_COUNT] = {
    EACH_PRECISION(PRECISION_ROW)};

/* For the functions that we have only up to double. The audit leaves these names alone. */
#define SYSTEM_FUNCTION(name, algorithm, shape, family, types, ...) SYSTEM_##types(name)
#define SYSTEM_ALL_TYPES(name)
#define SYSTEM_UP_TO_DOUBLE(name) [FUNCTION_##name] = (any_function)name##l,
static const any_function system_long_double[FUNCTION_COUNT] = {EVERY_FUNCTION(SYSTEM_FUNCTION, )};

/* Only sincos has a second. */
struct results {
    wide values[2];
};

#define T float
#define TYPED(name) name##_float
#include "typed_call.h"
#define T double
#define TYPED(name) name##_double
#include "typed_call.h"
#define T long double
#define TYPED(name) name##_long_double
#include "typed_call.h"
#define T wide
#define TYPED(name) name##_wide
#include "typed_call.h"

static const struct {
    wide (*load)(const void *values, unsigned lane);
    struct results (*call)(any_function code, enum function function, const void *first,
                           const void *second, unsigned lane);
    int digits;
    long double smallest_normal;
    long double largest;
} types[TYPE_COUNT] = {
    {load_float, call_float, FLT_MANT_DIG, (long double)FLT_MIN, (long double)FLT_MAX},
    {load_double, call_double, DBL_MANT_DIG, (long double)DBL_MIN, (long double)DBL_MAX},
    {load_long_double, call_long_double, LDBL_MANT_DIG, LDBL_MIN, LDBL_MAX},
    {load_wide, call_wide, WIDE_DIGITS, LDBL_MIN, LDBL_MAX},
};

/* The system's double functions are far off near the zeros of huge arguments, so the reference is
 * our highest precision in the widest type. The system's function judges that type itself, and in
 * long double it judges the functions that we have no wider than double. */
static struct results true_results(const struct call *call, unsigned lane)
{
    const struct entry *entry = call->entry;
    wide a = types[entry->type].load(call->first, lane);
    wide b = call->second ? types[entry->type].load(call->second, lane) : 0;
    if (system_long_double[entry->function]) {
        return call_long_double(system_long_double[entry->function], entry->function,
                                &(long double){(long double)a}, &(long double){(long double)b}, 0);
    }
    if (types[entry->type].digits == WIDE_DIGITS && entry->lanes == 1) {
        return types[entry->type].call(entry->real, entry->function, call->first, call->second, 0);
    }
    return call_wide(ours[PRECISION_COUNT - 1][FLOAT128][entry->function], entry->function, &a, &b,
                     0);
}

static void measure_lane(const struct call *call, unsigned lane)
{
    const struct entry *entry = call->entry;
    struct results wanted = true_results(call, lane);
    /* A NaN, a pole or an overflow has no relative error. */
    if (!(fabsl((long double)wanted.values[0]) <= types[entry->type].largest)) {
        return;
    }
    atomic_fetch_add(&call->record->measured, 1);
    int count = facts_of(entry->function)->shape == SHAPE_PAIR ? 2 : 1;
    for (int precision = 0; precision < PRECISION_COUNT; precision++) {
        struct results got =
            types[entry->type].call(ours[precision][entry->type][entry->function], entry->function,
                                    call->first, call->second, lane);
        for (int i = 0; i < count; i++) {
            /* Below the normal range a type has fewer digits, through no fault of the function. */
            long double scale =
                fmaxl(fabsl((long double)wanted.values[i]), types[entry->type].smallest_normal);
            double error = (double)(fabsl((long double)(got.values[i] - wanted.values[i])) / scale);
            raise_key(&call->record->worst_errors[precision], key_of(DOUBLE, &error, 0));
        }
    }
}

any_function most_precise(const struct entry *entry)
{
    return ours[PRECISION_COUNT - 1][entry->type][entry->function];
}

void measure_call(const struct call *call)
{
    /* The default environment has no traps, no flush-to-zero, and rounds to nearest. */
    fenv_t callers;
    fegetenv(&callers);
    fesetenv(FE_DFL_ENV);
    for (unsigned lane = 0; lane < call->entry->lanes; lane++) {
        measure_lane(call, lane);
    }
    fesetenv(&callers);
}
