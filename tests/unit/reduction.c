/* The floating-point back end's range reductions and polynomial schemes, against MPFR. */
#include "suite.h"

#include <mpfr.h>

#define FASTM_PRECISION 20
#define FASTM_ONLY_TRIG
#include "../../libfastm/instance/prelude.h"

/* Floats carry pairs, as they do in firmware. */
#undef FLOATS_IN_DOUBLE
#define FLOATS_IN_DOUBLE 0

/* Without FMA, so that they run on every CPU of this architecture. */
#define THIS_INSTANCE(ROW) ROW(f32, 32, 0, 0, FLOATING, PLAIN)
#include "../../libfastm/instance/start.h"
#define THIS_INSTANCE(ROW) ROW(f64, 64, 0, 0, FLOATING, PLAIN)
#include "../../libfastm/instance/start.h"

enum { ORACLE_BITS = 1300, SAMPLES = 3000 };

/* Checks that high + low = |x| - k pi/2 for the nearest k, and that `place` is k + lead mod 4. */
static void expect_reduced(double x, unsigned lead, double high, double low, long place,
                           double relative)
{
    mpfr_t step;
    mpfr_t angle;
    mpfr_inits2(ORACLE_BITS, step, angle, (mpfr_ptr)NULL);
    mpfr_const_pi(step, MPFR_RNDN);
    mpfr_div_ui(step, step, 2, MPFR_RNDN);
    mpfr_set_d(angle, fabs(x), MPFR_RNDN);
    long steps = 0;
    mpfr_remquo(angle, &steps, angle, step, MPFR_RNDN);
    mpfr_sub_d(angle, angle, high, MPFR_RNDN);
    mpfr_sub_d(angle, angle, low, MPFR_RNDN);
    double error = fabs(mpfr_get_d(angle, MPFR_RNDN) / high);
    mpfr_clears(step, angle, (mpfr_ptr)NULL);
    mpfr_free_cache();
    ck_assert_msg(error <= relative, "%a reduces to %a + %a, off by %g", x, high, low, error);
    ck_assert_msg(place == ((steps + lead) & 3), "%a has the wrong quadrant", x);
}

#define PLACE_OF(angle, format)                                                                    \
    ((flip_sign_##format(1, is_odd_##format((angle).place)) < 0) +                                 \
     2 * (flip_sign_##format(1, is_in_second_half_##format((angle).place)) < 0))

START_TEST(large_floats_reduce_to_a_pair)
{
    unsigned lead = (unsigned)_i;
    for (int i = 0; i < SAMPLES; i++) {
        /* The first is the float closest to a multiple of pi/2. */
        float x = i == 0 ? 0x1.f37c8ap+95f : (float)random_in_binades(10, 128);
        reduced_angle_f32 angle = reduce_large_f32(x, lead);
        double high = (double)angle.rest.high;
        expect_reduced((double)x, lead, high, 0, PLACE_OF(angle, f32), 0x1.1p-24);
        expect_reduced((double)x, lead, high, (double)angle.rest.low, PLACE_OF(angle, f32),
                       0x1p-28);
    }
}
END_TEST

START_TEST(large_doubles_reduce_to_a_pair)
{
    unsigned lead = (unsigned)_i;
    for (int i = 0; i < SAMPLES; i++) {
        double x = i == 0 ? 0x1.6ac5b262ca1ffp+849 : random_in_binades(23, 1024);
        reduced_angle_f64 angle = reduce_large_f64(x, lead);
        expect_reduced(x, lead, angle.rest.high, 0, PLACE_OF(angle, f64), 0x1.1p-53);
        expect_reduced(x, lead, angle.rest.high, angle.rest.low, PLACE_OF(angle, f64), 0x1p-60);
    }
}
END_TEST

START_TEST(doubles_next_to_a_multiple_keep_their_digits)
{
    for (int i = 0; i < SAMPLES; i++) {
        /* 29 quarter turns come within 2^-60 of a double. */
        int count = i == 0 ? 29 : 1 + (int)(next_random() % 5000000);
        double x = count * M_PI_2;
        reduced_angle_f64 angle = reduce_f64(x, 0);
        expect_reduced(x, 0, angle.rest.high, angle.rest.low, PLACE_OF(angle, f64), 0x1p-58);
    }
}
END_TEST

START_TEST(every_polynomial_scheme_uses_every_term)
{
    /* In base 4 with digits up to 3, the value is exact and shows each term in its place. */
    double terms[24];
    double want = 0;
    for (int count = 1; count <= (int)COUNT_OF(terms); count++) {
        terms[count - 1] = (double)(1 + next_random() % 3);
        want += ldexp(terms[count - 1], 2 * (count - 1));
        ck_assert_double_eq(estrin_f64(4, terms, count), want);
    }
}
END_TEST

int main(void)
{
    TCase *tests = tcase_create("floating");
    tcase_add_loop_test(tests, large_floats_reduce_to_a_pair, 0, 2);
    tcase_add_loop_test(tests, large_doubles_reduce_to_a_pair, 0, 2);
    tcase_add_test(tests, doubles_next_to_a_multiple_keep_their_digits);
    tcase_add_test(tests, every_polynomial_scheme_uses_every_term);
    return run_case("reduction", tests);
}
