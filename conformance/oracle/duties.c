#include "duties.h"

#include <fenv.h>
#include <math.h>

void set_flag_duties(struct duties *duties, enum signalling signalling)
{
    static const struct {
        int required;
        int forbidden;
    } flags[] = {[RAISES_INVALID] = {FE_INVALID, FE_OVERFLOW | FE_DIVBYZERO},
                 [RAISES_NOTHING] = {0, FE_ALL_EXCEPT},
                 [STAYS_QUIET] = {0, FE_OVERFLOW | FE_DIVBYZERO | FE_INVALID},
                 [MAY_RAISE_INVALID] = {0, FE_OVERFLOW | FE_DIVBYZERO},
                 [RAISES_POLE] = {FE_DIVBYZERO, FE_OVERFLOW | FE_INVALID}};
    duties->required_flags = flags[signalling].required;
    duties->forbidden_flags = flags[signalling].forbidden;
}

/* A NaN among the arguments decides, even where the result is a number, as in pow(NaN, 0). */
static enum signalling signalling_for(const struct function *function, struct arguments arguments,
                                      const struct truth *truth)
{
    const struct format *format = function->format;
    bool has_nan = false;
    bool are_finite = true;
    if (has_signalling_nan(function, arguments)) {
        return MAY_RAISE_INVALID;
    }
    for (int i = 0; i < arity(function); i++) {
        has_nan |= is_nan(format, arguments.at[i]);
        are_finite &= is_finite(format, arguments.at[i]);
    }
    if (has_nan) {
        return RAISES_NOTHING;
    }
    if (is_nan(format, truth->rounded)) {
        return RAISES_INVALID;
    }
    return is_infinite(truth) && are_finite ? RAISES_POLE : STAYS_QUIET;
}

static void set_overflow_duties(struct duties *duties, const struct function *function,
                                const struct truth *truth)
{
    const struct format *format = function->format;
    /* No bound reaches further than the last binade. */
    if (!has_trait(function, OVERFLOWS) || is_infinite(truth) ||
        magnitude(format, truth->rounded) < power_of_two(format, max_exponent(format))) {
        return;
    }
    const number end = (truth->rounded & sign_bit(format)) | infinity(format);
    const double reach = directed_bound_ulps(function, truth, end);
    if (fabs(error_ulps(function, truth, end)) <= reach) {
        duties->overflow = fabs(error_ulps(function, truth, end - 1)) <= reach + 1 ? MAY : MUST;
        duties->forbidden_flags &= ~FE_OVERFLOW;
    }
}

static void set_underflow_duties(struct duties *duties, const struct function *function,
                                 const struct truth *truth)
{
    if (truth->is_exact) {
        /* An approximation need not know that its subnormal result is exact. */
        const bool approximates = function->facts->accuracy != CORRECTLY_ROUNDED;
        duties->underflow = approximates && truth->ulps != 0 ? MAY : MUST_NOT;
    } else {
        duties->underflow = MUST;
    }
    duties->may_vanish = duties->underflow != MUST_NOT && has_trait(function, REPORTS_ZERO);
    duties->may_report_early =
        duties->may_vanish && has_trait(function, REPORTS_EARLY) && truth->ulps < 1;
    if (duties->may_report_early || (duties->may_vanish && truth->ulps < 0.5 + TIE_MARGIN)) {
        duties->erange = truth->ulps < 0.5 - TIE_MARGIN ? MUST : MAY;
    }
}

enum nan_sign due_nan_sign(const struct function *function)
{
    if (has_trait(function, HAS_POSITIVE_NAN)) {
        return POSITIVE_NAN;
    }
    if (!has_trait(function, HAS_NAN_OF_THE_CPU) || !keeps_later_host_rules(function)) {
        return EITHER_SIGN;
    }
#ifdef __x86_64__
    return NEGATIVE_NAN;
#else
    return POSITIVE_NAN;
#endif
}

struct duties duties_for(const struct function *function, struct arguments arguments,
                         const struct truth *truth)
{
    const enum signalling signalling = signalling_for(function, arguments, truth);
    struct duties duties = {.edom = signalling == RAISES_INVALID ? MUST : MUST_NOT,
                            .erange = signalling == RAISES_POLE ? MUST : MUST_NOT,
                            .is_pole = signalling == RAISES_POLE,
                            .nan_sign = signalling == RAISES_INVALID ? due_nan_sign(function)
                                                                     : EITHER_SIGN};
    set_flag_duties(&duties, signalling);
    if (signalling == STAYS_QUIET) {
        set_overflow_duties(&duties, function, truth);
        set_underflow_duties(&duties, function, truth);
    }
    return duties;
}

static enum duty either(enum duty a, enum duty b)
{
    return a == b ? a : MAY;
}

void allow_also(struct duties *duties, const struct duties *other)
{
    duties->required_flags &= other->required_flags;
    duties->forbidden_flags &= other->forbidden_flags;
    duties->edom = either(duties->edom, other->edom);
    duties->erange = either(duties->erange, other->erange);
    duties->is_pole |= other->is_pole;
}

enum duty overflow_duty(const struct format *format, const struct duties *duties, number result,
                        bool rounds_one_way)
{
    /* A directed mode may round an overflow to the largest number. */
    if (duties->overflow == MUST_NOT ||
        magnitude(format, result) < infinity(format) - rounds_one_way) {
        return MUST_NOT;
    }
    if (duties->is_pole) {
        return MAY;
    }
    return is_finite(format, result) ? duties->overflow : MUST;
}

enum duty underflow_duty(const struct format *format, const struct duties *duties, number result)
{
    const number least_normal = power_of_two(format, min_exponent(format));
    if (duties->underflow == MUST_NOT || magnitude(format, result) > least_normal) {
        return MUST_NOT;
    }
    /* IEEE 754 lets a CPU call a result tiny before it is rounded up to the least normal number. */
    return magnitude(format, result) == least_normal ? MAY : duties->underflow;
}

bool are_due_flags(const struct format *format, const struct duties *duties, number result,
                   bool rounds_one_way, int flags)
{
    return (flags & (duties->forbidden_flags | duties->required_flags)) == duties->required_flags &&
           meets(overflow_duty(format, duties, result, rounds_one_way), (flags & FE_OVERFLOW) != 0);
}
