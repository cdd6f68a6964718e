/* Symbol names and the tally's keys. */
#include "unit.h"

#include "../../tools/fastm/audit/keys.h"
#include "../../tools/fastm/inspect/inspect.h"

#include <float.h>
#include <math.h>

static const struct {
    const char *name;
    bool is_standard;
    bool is_explicit;
} names[] = {
    {"sin", true, false},
    {"atan2f128", true, false},
    {"sincosf32x@GLIBC_2.27", true, false},
    {"__acosl_finite", true, false},
    {"_ZGVeN16vvv_sincosf", true, false},
    {"_ZGVnN2vl8l8_sincos", true, false},
    {"sinpi", true, false},
    {"atan2pif64x@GLIBC_2.41", true, false},
    {"sincospi", false, false},
    {"_ZGVdN4v_sinpi", false, false},
    {"fastm_sincospif_p5", false, true},
    {"fastm_sinpi_array", false, false},
    {"fastm_tanf", false, true},
    {"fastm_atan2l_p20", false, true},
    {"fastm_cosf_array", false, true},
    {"fastm_atan2_q31", false, true},
    {"_ZGVdN4v_fastm_cos", false, true},
    {"_ZGV_fastm_cos", false, false},
    {"sinh", false, false},
    {"casin", false, false},
    {"__sin", false, false},
    {"_ZGVdN4v_exp", false, false},
    {"fastm_shim_sin", false, false},
    {"fastm_sin_p", false, false},
    {"", false, false},
};

START_TEST(symbol_name)
{
    const struct function_name name = parse_function_name(names[_i].name);
    ck_assert((name.is_standard && !name.is_extra) == names[_i].is_standard);
    ck_assert(name.is_explicit == names[_i].is_explicit);
}

START_TEST(keys_keep_floats_and_doubles_and_their_order)
{
    static const float floats[] = {-FLT_MAX, -1, -1e-45F, -0.0F, 0, 1e-45F, 0.1F, FLT_MAX};
    static const double doubles[] = {-DBL_MAX, -1, -5e-324, -0.0, 0, 5e-324, 0.1, DBL_MAX};
    atomic_key keys[2] = {0};
    for (size_t i = 0; i < COUNT_OF(doubles); i++) {
        raise_key(&keys[0], key_of(FLOAT, floats, i));
        raise_key(&keys[0], key_of(FLOAT, floats, i / 2));
        ck_assert(keys[0] != 0 && value_of_key(keys[0], FLOAT) == (long double)floats[i]);
        raise_key(&keys[1], key_of(DOUBLE, doubles, i));
        raise_key(&keys[1], key_of(DOUBLE, doubles, i / 2));
        ck_assert(keys[1] != 0 && value_of_key(~keys[1], DOUBLE) == (long double)-doubles[i]);
    }
}

START_TEST(keys_keep_14_digits_of_any_long_double)
{
    static const long double ascending[] = {-LDBL_MAX, -0.1L, 0,    LDBL_MIN / 4,
                                            LDBL_MIN,  1,     1.1L, LDBL_MAX};
    atomic_key key = 0;
    for (size_t i = 0; i < COUNT_OF(ascending); i++) {
        raise_key(&key, key_of(LONG_DOUBLE, &ascending[i], 0));
        long double error = fabsl(value_of_key(key, LONG_DOUBLE) - ascending[i]);
        ck_assert(key != 0 && error <= 4e-15L * fabsl(ascending[i]));
    }
}

void add_format_tests(TCase *tests)
{
    ADD_TABLE_TEST(tests, symbol_name, names);
    tcase_add_test(tests, keys_keep_floats_and_doubles_and_their_order);
    tcase_add_test(tests, keys_keep_14_digits_of_any_long_double);
}
