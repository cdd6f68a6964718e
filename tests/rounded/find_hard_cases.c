/* Prints hard-doubles.txt: double arguments whose results are near the midpoint of two doubles.
 * No search here is complete. They use only MPFR, and take about ten seconds. */
#include <math.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>

#include <mpfr.h>

enum { BITS = 320 };
__extension__ typedef unsigned __int128 fraction;

struct function {
    const char *name;
    int (*unary)(mpfr_ptr, mpfr_srcptr, mpfr_rnd_t);
    int (*binary)(mpfr_ptr, mpfr_srcptr, mpfr_srcptr, mpfr_rnd_t);
};
#define UNARY(name) (&(const struct function){#name, mpfr_##name, NULL})
#define BINARY(name) (&(const struct function){#name, NULL, mpfr_##name})

struct candidate {
    double at[2], result, bits;
};

union encoding {
    double number;
    int64_t bits;
};

static int64_t bits_of(double x)
{
    return ((union encoding){.number = x}).bits;
}

static double stepped(double x, int64_t steps)
{
    return ((union encoding){.bits = bits_of(x) + steps}).number;
}

static void evaluate(mpfr_ptr value, const struct function *function, double a, double b)
{
    MPFR_DECL_INIT(first, 53);
    MPFR_DECL_INIT(second, 53);
    mpfr_set_d(first, a, MPFR_RNDN);
    mpfr_set_d(second, b, MPFR_RNDN);
    (void)(function->binary ? function->binary(value, first, second, MPFR_RNDN)
                            : function->unary(value, first, MPFR_RNDN));
}

static void set_midpoint_after(mpfr_ptr midpoint, double x)
{
    mpfr_set_d(midpoint, x, MPFR_RNDN);
    mpfr_add_d(midpoint, midpoint, stepped(x, 1), MPFR_RNDN);
    mpfr_div_2si(midpoint, midpoint, 1, MPFR_RNDN);
}

static struct candidate candidate_at(const struct function *function, double a, double b)
{
    MPFR_DECL_INIT(value, BITS);
    MPFR_DECL_INIT(distance, BITS);
    evaluate(value, function, a, b);
    set_midpoint_after(distance, mpfr_get_d(value, MPFR_RNDZ));
    mpfr_sub(distance, distance, value, MPFR_RNDN);
    mpfr_div(distance, distance, value, MPFR_RNDN);
    return (struct candidate){
        {a, b}, mpfr_get_d(value, MPFR_RNDN), -log2(fabs(mpfr_get_d(distance, MPFR_RNDN)))};
}

static struct candidate harder(struct candidate a, struct candidate b)
{
    return b.bits > a.bits ? b : a;
}

static void print(const struct function *function, struct candidate found)
{
    printf("%s %a %a %a %.1f\n", function->name, found.at[0], found.at[1], found.result,
           found.bits);
}

/* Tries 2^26 neighbours from `start`. Over so few the function is a cubic, so three sums give each
 * result's bits after its last place. */
static void scan(const struct function *function, double start)
{
    MPFR_DECL_INIT(value, BITS);
    fraction differences[4];
    for (int i = 0; i < 4; i++) {
        evaluate(value, function, stepped(start, i), 0);
        mpfr_abs(value, value, MPFR_RNDN);
        mpfr_set_exp(value, 53);
        differences[i] = 0;
        for (int half = 0; half < 2; half++) {
            mpfr_frac(value, value, MPFR_RNDN);
            mpfr_mul_2si(value, value, 64, MPFR_RNDN);
            differences[i] = differences[i] << 64 | mpfr_get_uj(value, MPFR_RNDZ);
        }
    }
    for (int order = 1; order < 4; order++) {
        for (int i = 3; i >= order; i--) {
            differences[i] -= differences[i - 1];
        }
    }
    struct candidate best = {.bits = 0};
    for (int64_t step = 0; step < 1 << 26; step++) {
        if ((uint32_t)(differences[0] >> 96) - (0x80000000U - 1024) < 2048) {
            best = harder(best, candidate_at(function, stepped(start, step), 0));
        }
        differences[0] += differences[1];
        differences[1] += differences[2];
        differences[2] += differences[3];
    }
    print(function, best);
}

/* Where a result is almost a constant (slope 0) or its own argument (slope 1), it drifts slowly
 * past midpoints. This finds such a place between `low` and `high`, by bisection. */
static void cross(const struct function *function, int slope, double low, double high)
{
    const int64_t level = bits_of(candidate_at(function, low, 0).result) - slope * bits_of(low);
    while (bits_of(high) - bits_of(low) > 1) {
        const double middle = stepped(low, (bits_of(high) - bits_of(low)) / 2);
        const int64_t bits = bits_of(candidate_at(function, middle, 0).result);
        *(bits - slope * bits_of(middle) == level ? &low : &high) = middle;
    }
    print(function, harder(candidate_at(function, low, 0), candidate_at(function, high, 0)));
}

/* The last convergent of |value|'s continued fraction whose terms fit 53 and `top_bits` bits, with
 * the value scaled into [1, 2). */
static void last_convergent(uint64_t ratio[2], mpfr_srcptr value, int top_bits)
{
    MPFR_DECL_INIT(rest, BITS);
    mpfr_abs(rest, value, MPFR_RNDN);
    mpfr_set_exp(rest, 1);
    uint64_t before[2] = {0, 1};
    ratio[0] = 1;
    ratio[1] = 0;
    for (;;) {
        const fraction term = mpfr_get_uj(rest, MPFR_RNDZ);
        const fraction next[2] = {term * ratio[0] + before[0], term * ratio[1] + before[1]};
        if (next[0] >> top_bits != 0 || next[1] >> 53 != 0) {
            return;
        }
        for (int i = 0; i < 2; i++) {
            before[i] = ratio[i];
            ratio[i] = (uint64_t)next[i];
        }
        mpfr_frac(rest, rest, MPFR_RNDN);
        mpfr_ui_div(rest, 1, rest, MPFR_RNDN);
    }
}

/* The best of the ratios that are nearest to the tangents of 4096 midpoints from `start`. */
static void aim_at_midpoints(const struct function *function, const struct function *tangent,
                             double start)
{
    struct candidate best = {.bits = 0};
    for (int i = 0; i < 4096; i++) {
        MPFR_DECL_INIT(slope, BITS);
        set_midpoint_after(slope, stepped(start, i));
        tangent->unary(slope, slope, MPFR_RNDN);
        uint64_t ratio[2];
        last_convergent(ratio, slope, 53);
        const double y = ldexp((double)ratio[0], (int)mpfr_get_exp(slope) - 1 - 53);
        best =
            harder(best, candidate_at(function, y, ldexp((double)ratio[1], -53) * mpfr_sgn(slope)));
    }
    print(function, best);
}

/* Next to 0 a function in half turns is a constant times x. A convergent with an odd numerator of
 * 54 bits would make that a midpoint, so this tries the small sums of the last few. */
static void aim_at_line(const struct function *function)
{
    MPFR_DECL_INIT(slope, BITS);
    evaluate(slope, function, 0x1p-500, 0);
    uint64_t ratios[2][2];
    last_convergent(ratios[0], slope, 51);
    last_convergent(ratios[1], slope, 54);
    struct candidate best = {.bits = 0};
    for (uint64_t i = 0; i < 64; i++) {
        for (uint64_t j = 1; j < 64; j++) {
            const double x = (double)(i * ratios[0][1] + j * ratios[1][1]);
            best = harder(best, candidate_at(function, ldexp(x, -500), 0));
        }
    }
    print(function, best);
}

/* If y and x are each a few places from a short number, y / x is a series in the last place. Where
 * that ratio is about a last place itself, the terms of its arctangent can cancel several of these.
 */
static void cancel_series(const struct function *function)
{
    enum { SHORT = 8, OFFSETS = 25, SIDES = SHORT * OFFSETS };
    double sides[SIDES];
    for (int i = 0; i < SIDES; i++) {
        sides[i] = stepped(1 + (double)(i % SHORT) / SHORT, i / SHORT - OFFSETS / 2);
    }
    for (int exponent = -53; exponent <= -48; exponent++) {
        for (int i = 0; i < SIDES * SIDES; i++) {
            const struct candidate found =
                candidate_at(function, ldexp(sides[i / SIDES], exponent), sides[i % SIDES]);
            if (found.bits > 190) {
                print(function, found);
            }
        }
    }
}

int main(void)
{
    puts("# Generated by `make hard-doubles`, in the form of hard-cases.txt.");
    const struct function *const periodic[] = {UNARY(sin),   UNARY(cos),   UNARY(tan),
                                               UNARY(sinpi), UNARY(cospi), UNARY(tanpi)};
    const struct function *const arcs[] = {UNARY(asin),   UNARY(acos),   UNARY(atan),
                                           UNARY(asinpi), UNARY(acospi), UNARY(atanpi)};
    static const double angles[] = {0.013, 0.23, 0.7, 1.3, 2.9, -4.4, 5.7, 101.1};
    static const double ratios[] = {0.003, 0.061, 0.19, -0.33, 0.52, 0.7, -0.87, 0.98};
    for (int i = 0; i < 6 * 8; i++) {
        scan(periodic[i / 8], angles[i % 8]);
    }
    for (int i = 0; i < 6 * 8; i++) {
        scan(arcs[i / 8], i / 8 % 3 == 2 && i % 2 ? 1 / ratios[i % 8] : ratios[i % 8]);
    }

    for (int i = 0; i < 4; i++) {
        const double small = ldexp(1.01, 3 * i - 25);
        cross(UNARY(sin), 1, small, 1.9 * small);
        cross(UNARY(tan), 1, small, 1.9 * small);
        cross(UNARY(asin), 1, small, 1.9 * small);
        cross(UNARY(atan), 1, small, 1.9 * small);
        cross(UNARY(cos), 0, small / 4, small);
        cross(UNARY(cospi), 0, small / 16, small);
        const double tiny = ldexp(1, 8 * i - 56);
        cross(UNARY(acos), 0, tiny, 64 * tiny);
        cross(UNARY(acospi), 0, tiny, 64 * tiny);
        cross(UNARY(atan), 0, 1 / (64 * tiny), 1 / tiny);
        cross(UNARY(atanpi), 0, 1 / (64 * tiny), 1 / tiny);
    }
    aim_at_line(UNARY(sinpi));
    aim_at_line(UNARY(tanpi));
    aim_at_line(UNARY(asinpi));
    aim_at_line(UNARY(atanpi));

    static const double half_turns[] = {1e-30, 1e-9,      0.01, 0.11, 0.24,
                                        0.37,  0.4999999, 0.6,  0.8,  0.9999};
    for (int i = 0; i < 10; i++) {
        aim_at_midpoints(BINARY(atan2), UNARY(tan), 3.14159265358979 * half_turns[i]);
        aim_at_midpoints(BINARY(atan2pi), UNARY(tanpi), half_turns[i]);
    }
    cancel_series(BINARY(atan2));
    return 0;
}
