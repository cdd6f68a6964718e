/* The explicit API: each name has its own precision, and the functions agree with each other. */
#include "suite.h"

#include <errno.h>
#include <fastm.h>
#include <fenv.h>
#include <float.h>
#include <string.h>

enum { SAMPLES = 20000 };

#define RUNG(n, digits)                                                                            \
    {                                                                                              \
        n, digits, fastm_sinf_p##n, fastm_sin_p##n, fastm_cos_p##n, fastm_tan_p##n,                \
            fastm_asin_p##n, fastm_acos_p##n, fastm_atan_p##n, fastm_atan2_p##n,                   \
            fastm_atan2f_p##n, fastm_sinl_p##n                                                     \
    }

static const struct rung {
    int name;
    double digits;
    float (*sinf)(float);
    double (*sin)(double), (*cos)(double), (*tan)(double);
    double (*asin)(double), (*acos)(double), (*atan)(double);
    double (*atan2)(double, double);
    float (*atan2f)(float, float);
    long double (*sinl)(long double);
} ladder[] = {RUNG(3, 3.2),   RUNG(5, 5.2),   RUNG(7, 7.3),  RUNG(12, 12.1),
              RUNG(14, 14.7), RUNG(20, 20.2), RUNG(23, 23.1)};

static double bound(const struct rung *rung)
{
    return fmax(pow(10, -rung->digits), 3.5 * DBL_EPSILON);
}

static const struct rung *find_rung(int name)
{
    for (size_t i = 0; i < COUNT_OF(ladder); i++) {
        if (ladder[i].name == name) {
            return &ladder[i];
        }
    }
    ck_abort_msg("precision %d is not on the ladder", name);
    return NULL;
}

/* make passes the configuration in the environment. */
static long configured(const char *variable)
{
    const char *text = getenv(variable);
    return text ? strtol(text, NULL, 10) : 0;
}

START_TEST(a_name_has_its_precision_and_pays_for_little_more)
{
    const struct rung *rung = &ladder[_i];
    double worst = 0;
    for (int i = 0; i < SAMPLES; i++) {
        double x = random_between(0.01, 3);
        double error = fabs(rung->sin(x) / sin(x) - 1);
        EXPECT(!isnan(error), "sin at %a", x); /* fmax would drop it */
        worst = fmax(worst, error);
    }
    ck_assert_double_le(worst, bound(rung) + DBL_EPSILON);
    ck_assert_double_ge(worst, bound(rung) / 100);
}
END_TEST

START_TEST(identities_hold_for_any_argument)
{
    const struct rung *rung = &ladder[_i];
    double tolerance = 5 * bound(rung);
    for (int i = 0; i < SAMPLES; i++) {
        double x = i % 2 ? random_in_binades(-40, 40) : random_in_binades(-1000, 1024);
        double s = rung->sin(x);
        double c = rung->cos(x);
        EXPECT(fabs(s * s + c * c - 1) <= tolerance, "sin^2 + cos^2 at %a", x);
        EXPECT(fabs(rung->tan(x) * c / s - 1) <= tolerance, "tan = sin / cos at %a", x);
        EXPECT(fabs((rung->asin(s) + rung->acos(s)) / M_PI_2 - 1) <= tolerance, "asin + acos at %a",
               s);
        EXPECT(fabs(rung->atan2(x, 1) / rung->atan(x) - 1) <= tolerance, "atan2 at %a", x);
    }
}
END_TEST

START_TEST(atan2_depends_on_the_ratio_alone)
{
    const struct rung *rung = &ladder[_i];
    for (int i = 0; i < SAMPLES; i++) {
        /* Short significands stay exact when they are scaled into the subnormals. */
        double y = (double)(next_random() % 2001) - 1000;
        double x = (double)(next_random() % 2001) - 1000;
        int scale = (int)(next_random() % 2087) - 1074;
        EXPECT(rung->atan2(ldexp(y, scale), ldexp(x, scale)) == rung->atan2(y, x),
               "(%g, %g) times 2^%d", y, x, scale);
    }
}
END_TEST

START_TEST(points_on_one_ray_have_one_angle)
{
    const struct rung *rung = &ladder[_i];
    EXPECT(rung->atan2(-13, 28) == rung->atan2(-13 * 11, 28 * 11), "precision %d", rung->name);
    EXPECT(rung->atan2f(7, 18) == rung->atan2f(49, 126), "precision %d", rung->name);
    /* One point takes the common path, and the others the rare ones. */
    for (int i = 0; i < SAMPLES; i++) {
        float y = (float)(next_random() % 2001) - 1000;
        float x = (float)(next_random() % 2001) - 1000;
        float k = ldexpf((float)(1 + next_random() % 999), (int)(next_random() % 256) - 149);
        EXPECT(rung->atan2f(k * y, k * x) == rung->atan2f(y, x), "(%g, %g) times %a", (double)y,
               (double)x, (double)k);
    }
}
END_TEST

START_TEST(plain_names_have_the_configured_precision)
{
    ck_assert_int_eq(fastm_precision(), configured("PRECISION"));
    ck_assert_int_eq(fastm_float_precision(), configured("FLOAT_PRECISION"));
    const struct rung *wide = find_rung(fastm_precision());
    const struct rung *narrow = find_rung(fastm_float_precision());
    for (int i = 0; i < SAMPLES; i++) {
        double x = random_between(-10, 10);
        EXPECT(fastm_sinf((float)x) == narrow->sinf((float)x), "sinf at %a", x);
        EXPECT(fastm_sin(x) == wide->sin(x), "sin at %a", x);
        EXPECT(fastm_sinl((long double)x) == wide->sinl((long double)x), "sinl at %a", x);
    }
}
END_TEST

START_TEST(a_domain_error_raises_invalid_and_leaves_errno)
{
    errno = 0;
    feclearexcept(FE_ALL_EXCEPT);
    ck_assert(isnan(fastm_asin(2)));
    ck_assert(fetestexcept(FE_INVALID));
    ck_assert(isnan(fastm_sinl(HUGE_VALL)));
    ck_assert_int_eq(errno, 0);
}
END_TEST

#ifdef __x86_64__
static const char *widest_unit(void)
{
    if (__builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma")) {
        return __builtin_cpu_supports("avx512f") ? "avx512" : "avx2";
    }
    return __builtin_cpu_supports("avx") ? "avx" : "sse2";
}

START_TEST(the_code_path_suits_this_cpu)
{
    if (fastm_reproducible()) {
        EXPECT(strcmp(fastm_vector_unit(), "none") == 0, "unit %s", fastm_vector_unit());
        EXPECT(strcmp(fastm_code_path(), "integer") == 0, "path %s", fastm_code_path());
        return;
    }
    int has_fma = strcmp(widest_unit(), "avx") != 0 && strcmp(widest_unit(), "sse2") != 0;
    EXPECT(strcmp(fastm_vector_unit(), widest_unit()) == 0, "unit %s", fastm_vector_unit());
    EXPECT(strcmp(fastm_code_path(), has_fma ? "fma" : "plain") == 0, "path %s", fastm_code_path());
}
END_TEST
#endif

int main(void)
{
    TCase *tests = tcase_create("explicit");
    tcase_add_loop_test(tests, a_name_has_its_precision_and_pays_for_little_more, 0,
                        COUNT_OF(ladder));
    tcase_add_loop_test(tests, identities_hold_for_any_argument, 0, COUNT_OF(ladder));
    tcase_add_loop_test(tests, atan2_depends_on_the_ratio_alone, 0, COUNT_OF(ladder));
    tcase_add_loop_test(tests, points_on_one_ray_have_one_angle, 0, COUNT_OF(ladder));
    tcase_add_test(tests, plain_names_have_the_configured_precision);
    tcase_add_test(tests, a_domain_error_raises_invalid_and_leaves_errno);
#ifdef __x86_64__
    tcase_add_test(tests, the_code_path_suits_this_cpu);
#endif
    return run_case("api", tests);
}
