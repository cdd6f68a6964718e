/* Division and the square root of the integer back end against MPFR, for the word that
 * FORMAT and FASTM_PRECISION choose. The error budget counts on their bounds, and the code on their
 * never overflowing. Every first estimate is tried, with the lowest and highest bits after it.
 */
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

#include <mpfr.h>

#ifndef TESTED_FORMAT
#define TESTED_FORMAT 128
#endif
#define THIS_INSTANCE(ROW) ROW(tested, TESTED_FORMAT, 0, 0, INTEGER, NAMED)
#include "../../libfastm/integer/word.h"

static mpfr_t got, want, operand;

static void set_from_word(mpfr_t value, fixed_word word)
{
    fixed_128 wide = fixed_as(fixed_128, word);
    mpfr_set_uj_2exp(value, fixed_low_half(wide), -64, MPFR_RNDN);
    mpfr_add_ui(value, value, fixed_high_half(wide), MPFR_RNDN);
    mpfr_div_2ui(value, value, 64, MPFR_RNDN);
}

/* `top`, then zeros, ones or scrambled bits as `filling` is 0, 1 or more. */
static fixed_word word_from(uint64_t top, uint64_t filling)
{
    uint64_t rest = filling < 2 ? -filling : (top * 4 + filling) * 0x9e3779b97f4a7c15;
    fixed_128 wide = fixed_from_halves(top << 48 | rest >> 16, rest);
    return fixed_as(fixed_word, wide);
}

/* The relative error of a result, which is 1 if it should be low and is a whole unit too high. */
static double error_of(fixed_word result, bool is_low)
{
    set_from_word(got, result);
    mpfr_sub(got, want, got, MPFR_RNDN);
    if (is_low && mpfr_cmp_si_2exp(got, -1, -WORD_BITS) <= 0) {
        return 1;
    }
    mpfr_abs(got, got, MPFR_RNDN);
    return mpfr_get_d(got, MPFR_RNDN) / mpfr_get_d(want, MPFR_RNDN);
}

/* The least and the greatest numerator take turns. */
static double quotient_error(uint64_t top, uint64_t filling)
{
    fixed_word n =
        filling % 2 ? word_from(0x8000, filling + 1) : word_from(0xffff, filling / 2 + 1);
    fixed_word d = word_from(top, filling);
    set_from_word(want, n);
    set_from_word(operand, d);
    mpfr_div(want, want, operand, MPFR_RNDN);
    mpfr_div_2ui(want, want, 1, MPFR_RNDN);
    return error_of(half_quotient(n, d), SHORT_BITS > 16 || FAITHFUL);
}

static double root_error(uint64_t top, uint64_t filling)
{
    fixed_word a = word_from(top, filling);
    set_from_word(operand, a);
    mpfr_sqrt(want, operand, MPFR_RNDN);
    return error_of(square_root_of_word(a), true);
}

static bool is_within(const char *name, double (*error)(uint64_t, uint64_t), uint64_t least_top,
                      const char *bound)
{
    double worst = 0;
    for (uint64_t top = least_top; top <= 0xffff; top++) {
        for (uint64_t filling = 0; filling < 3; filling++) {
            double next = error(top, filling);
            worst = next > worst ? next : worst;
        }
    }
    printf("%s in %d bits: wrong by up to %a, of %s\n", name, WORD_BITS, worst, bound);
    return worst < strtod(bound, NULL);
}

int main(int count, char **arguments)
{
    if (count != 3) {
        fputs("usage: words QUOTIENT_BOUND ROOT_BOUND\n", stderr);
        return 2;
    }
    mpfr_inits2(192, got, want, operand, NULL);
    bool passed = is_within("quotient", quotient_error, 0x8000, arguments[1]);
    passed &= is_within("root", root_error, 0x4000, arguments[2]);
    mpfr_clears(got, want, operand, NULL);
    return passed ? 0 : 1;
}
