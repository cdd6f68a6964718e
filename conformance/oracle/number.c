#include "number.h"

#include <stdio.h>
#include <string.h>

const struct format binary32 = {24, 8, 4};
const struct format binary64 = {53, 11, 8};
const struct format x87_extended = {64, 15, 10};
const struct format binary128 = {113, 15, 16};

enum { NUMBER_BITS = 128 };

static number leading_bit(const struct format *format)
{
    return (number)1 << (format->precision - 1);
}

int max_exponent(const struct format *format)
{
    return (1 << (format->exponent_bits - 1)) - 1;
}

int min_exponent(const struct format *format)
{
    return 1 - max_exponent(format);
}

int least_exponent(const struct format *format)
{
    return min_exponent(format) - format->precision + 1;
}

number sign_bit(const struct format *format)
{
    return leading_bit(format) << format->exponent_bits;
}

number infinity(const struct format *format)
{
    return sign_bit(format) - leading_bit(format);
}

number quiet_nan(const struct format *format)
{
    return infinity(format) | leading_bit(format) >> 1;
}

number magnitude(const struct format *format, number x)
{
    return x & (sign_bit(format) - 1);
}

number power_of_two(const struct format *format, int exponent)
{
    int above_subnormals = exponent - min_exponent(format);
    return above_subnormals < 0 ? leading_bit(format) >> -above_subnormals
                                : leading_bit(format) * (unsigned)(above_subnormals + 1);
}

bool is_negative(const struct format *format, number x)
{
    return (x & sign_bit(format)) != 0;
}

bool is_finite(const struct format *format, number x)
{
    return magnitude(format, x) < infinity(format);
}

bool is_nan(const struct format *format, number x)
{
    return magnitude(format, x) > infinity(format);
}

bool is_quiet_nan(const struct format *format, number x)
{
    return magnitude(format, x) >= quiet_nan(format);
}

bool is_subnormal_or_zero(const struct format *format, number x)
{
    return magnitude(format, x) < leading_bit(format);
}

ordinal to_ordinal(const struct format *format, number x)
{
    ordinal distance = (ordinal)magnitude(format, x);
    return is_negative(format, x) ? -distance : distance;
}

number from_ordinal(const struct format *format, ordinal place)
{
    return place < 0 ? sign_bit(format) | (number)-place : (number)place;
}

number to_memory(const struct format *format, number x)
{
    if (format != &x87_extended) {
        return x;
    }
    number leading = is_subnormal_or_zero(format, x) ? 0 : leading_bit(format);
    return (x >> 63) << 64 | leading | (x & (leading_bit(format) - 1));
}

number from_memory(const struct format *format, number stored)
{
    if (format != &x87_extended) {
        return stored;
    }
    number x = (stored >> 64) << 63 | (stored & (leading_bit(format) - 1));
    return to_memory(format, x) == stored ? x : quiet_nan(format);
}

/* Splits a finite x so that |x| = significand * 2^(exponent - precision + 1). */
static number unpack(const struct format *format, number x, int *exponent)
{
    int biased = (int)(magnitude(format, x) >> (format->precision - 1));
    *exponent = min_exponent(format) + (biased == 0 ? 0 : biased - 1);
    return (x & (leading_bit(format) - 1)) | (biased == 0 ? 0 : leading_bit(format));
}

/* Whether x is a whole multiple of 2^power. */
static bool is_multiple(const struct format *format, number x, int power)
{
    int exponent = 0;
    const number significand = unpack(format, x, &exponent);
    const int fraction_bits = format->precision - 1 - exponent + power;
    return is_finite(format, x) &&
           (fraction_bits <= 0 || significand == 0 ||
            (fraction_bits < format->precision && significand % ((number)1 << fraction_bits) == 0));
}

bool is_integer(const struct format *format, number x)
{
    return is_multiple(format, x, 0);
}

bool is_odd_integer(const struct format *format, number x)
{
    return is_multiple(format, x, 0) && !is_multiple(format, x, 1);
}

void to_mpfr(mpfr_t out, const struct format *format, number x)
{
    if (is_nan(format, x)) {
        mpfr_set_nan(out);
    } else if (!is_finite(format, x)) {
        mpfr_set_inf(out, 1);
    } else {
        int exponent = 0;
        number significand = unpack(format, x, &exponent);
        const mp_limb_t limbs[] = {(mp_limb_t)significand, (mp_limb_t)(significand >> 64)};
        mpz_t integer;
        mpfr_set_z_2exp(out, mpz_roinit_n(integer, limbs, 2), exponent - format->precision + 1,
                        MPFR_RNDN);
    }
    mpfr_setsign(out, out, is_negative(format, x), MPFR_RNDN);
}

static number round_magnitude(const struct format *format, const mpfr_t x, mpfr_rnd_t rounding)
{
    long exponent = mpfr_get_exp(x) - 1;
    if (exponent > max_exponent(format)) {
        return infinity(format);
    }
    if (exponent < min_exponent(format)) {
        exponent = min_exponent(format);
    }
    mpfr_t scaled;
    mpz_t integer;
    mpfr_init2(scaled, mpfr_get_prec(x));
    mpz_init(integer);
    mpfr_mul_2si(scaled, x, format->precision - 1 - exponent, MPFR_RNDN);
    mpfr_get_z(integer, scaled, rounding);
    number significand = (number)mpz_getlimbn(integer, 1) << 64 | mpz_getlimbn(integer, 0);
    mpz_clear(integer);
    mpfr_clear(scaled);
    /* The leading bit, and any carry from rounding, add to the exponent. */
    return (number)(exponent - min_exponent(format)) * leading_bit(format) + significand;
}

number from_mpfr(const struct format *format, const mpfr_t x, mpfr_rnd_t rounding)
{
    if (mpfr_nan_p(x)) {
        return quiet_nan(format);
    }
    number sign = mpfr_signbit(x) ? sign_bit(format) : 0;
    if (mpfr_inf_p(x)) {
        return sign | infinity(format);
    }
    return mpfr_zero_p(x) ? sign : sign | round_magnitude(format, x, rounding);
}

number from_double(const struct format *format, double x)
{
    MPFR_DECL_INIT(exact, NUMBER_BITS);
    mpfr_set_d(exact, x, MPFR_RNDN);
    return from_mpfr(format, exact, MPFR_RNDN);
}

double to_double(const struct format *format, number x)
{
    MPFR_DECL_INIT(exact, NUMBER_BITS);
    to_mpfr(exact, format, x);
    return mpfr_get_d(exact, MPFR_RNDN);
}

number quarters_of_pi(const struct format *format, unsigned long quarters)
{
    MPFR_DECL_INIT(angle, 2L * NUMBER_BITS);
    mpfr_const_pi(angle, MPFR_RNDN);
    mpfr_mul_ui(angle, angle, quarters, MPFR_RNDN);
    mpfr_div_2ui(angle, angle, 2, MPFR_RNDN);
    return from_mpfr(format, angle, MPFR_RNDN);
}

bool parse_number(const struct format *format, const char *text, number *out, bool *is_exact)
{
    MPFR_DECL_INIT(written, 2L * NUMBER_BITS);
    MPFR_DECL_INIT(rounded, NUMBER_BITS);
    char *end = NULL;
    int inexact = mpfr_strtofr(written, text, &end, 0, MPFR_RNDN);
    *out = from_mpfr(format, written, MPFR_RNDN);
    to_mpfr(rounded, format, *out);
    *is_exact = inexact == 0 && (mpfr_nan_p(written) || mpfr_equal_p(written, rounded));
    /* MPFR also reads '@' exponents, and a comma in some locales. */
    return end != text && *end == '\0' && strpbrk(text, "@,") == NULL;
}

struct text to_hex(const struct format *format, number x)
{
    struct text text;
    const char *sign = is_negative(format, x) ? "-" : "";
    if (!is_finite(format, x)) {
        const char *nan = is_quiet_nan(format, x) ? "nan" : "snan";
        snprintf(text.chars, sizeof text.chars, "%s%s", sign, is_nan(format, x) ? nan : "inf");
        return text;
    }
    int exponent = 0;
    number significand = unpack(format, x, &exponent);
    char fraction[NUMBER_BITS / 4 + 2] = "";
    number rest = significand << (NUMBER_BITS + 1 - format->precision);
    for (int i = 1; rest != 0; i++, rest <<= 4) {
        fraction[0] = '.';
        fraction[i] = "0123456789abcdef"[rest >> (NUMBER_BITS - 4)];
    }
    snprintf(text.chars, sizeof text.chars, "%s0x%d%sp%+d", sign,
             (int)(significand >> (format->precision - 1)), fraction,
             significand == 0 ? 0 : exponent);
    return text;
}
