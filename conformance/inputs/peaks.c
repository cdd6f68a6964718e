#include "sources.h"

#include "../../tools/common/count_of.h"
#include "../oracle/oracle.h"
#include "hardest.h"

#include <math.h>

enum { FIRST_PEAKS = 48 };

/* The number nearest to quarters * pi/2 + offset radians. */
static number beside_right_angles(const struct function *function, uint64_t quarters, double offset)
{
    const struct format *format = function->format;
    MPFR_DECL_INIT(angle, 256);
    if (in_half_turns(function)) {
        mpfr_set_ui(angle, 1, MPFR_RNDN);
        offset /= M_PI;
    } else {
        mpfr_const_pi(angle, MPFR_RNDN);
    }
    mpfr_mul_ui(angle, angle, quarters, MPFR_RNDN);
    mpfr_div_2ui(angle, angle, 1, MPFR_RNDN);
    mpfr_add_d(angle, angle, offset, MPFR_RNDN);
    return magnitude(format, from_mpfr(format, angle, MPFR_RNDN));
}

/* The middle of a peak, both of its ends, and a point between. */
static void add_peak(struct inputs *inputs, struct runs *runs, uint64_t half_turns)
{
    const struct format *format = inputs->function->format;
    const uint64_t quarters = 2 * half_turns + (inputs->function->facts->parity[0] == ODD);
    const double half_width = 0.999 * sqrt(ldexp(2 * PEAK_ULPS, -format->precision));
    const double shares[] = {0, -1, 1, random_between(&inputs->random, -999, 999) / 1000.0};
    for (size_t i = 0; i < COUNT_OF(shares); i++) {
        const number x = beside_right_angles(inputs->function, quarters, shares[i] * half_width);
        add_runs(inputs, runs, (struct arguments){{x, 0}}, 1);
    }
}

struct runs peak_runs(struct inputs *inputs)
{
    const struct format *format = inputs->function->format;
    struct runs runs = {0};
    if (!has_trait(inputs->function, HAS_PEAKS)) {
        return runs;
    }
    for (uint64_t half_turns = 0; half_turns < FIRST_PEAKS; half_turns++) {
        add_peak(inputs, &runs, half_turns);
    }
    for (int bits = 6; bits < format->precision / 2; bits++) {
        add_peak(inputs, &runs, random_of_length(&inputs->random, bits + 1));
    }
    if (in_half_turns(inputs->function)) {
        return runs;
    }
    /* Further out a peak is narrower than an ULP. The nearest of the numbers with half the bits
     * then lies about as far from its middle as its ends do. */
    const struct format coarse = {format->precision / 2 + 1, format->exponent_bits, 0};
    for (int exponent = coarse.precision; exponent <= max_exponent(format); exponent++) {
        if (takes_binade(inputs, exponent)) {
            number nearest[2];
            hardest_to_reduce(&coarse, exponent, nearest);
            const number x = nearest[inputs->function->facts->parity[0] == ODD];
            add_runs(inputs, &runs,
                     (struct arguments){{x << (format->precision - coarse.precision), 0}}, 1);
        }
    }
    return runs;
}
