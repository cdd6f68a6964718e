/* A vectorised screen passes nearly every block. The others are gone through input by input, and
 * MPFR has the last word on close calls, seams and the worst error. */
#include "values.h"

#include <math.h>

/* Covers the reference's error, as a share of the bound. */
#define DOUBT 0x1p-16
#define OVERFLOW_THRESHOLD 0x1.ffffffp127
#define LEAST_SUBNORMAL 0x1p-149

/* The rules of one function, as numbers that a vectorised loop can use. */
struct rules {
    double tolerance;
    double floor;      /* in ULP */
    double peak_level; /* from here a reference value may be a peak */
    double zero_below; /* where results must have faded to zero */
    double nonzero_from;
    uint32_t least; /* magnitudes */
    uint32_t greatest;
    uint32_t nan_mask; /* the bits of a NaN that count: its sign too, where that must be positive */
};

static struct rules rules_of(const struct half *half)
{
    const struct function *function = &half->subject->function;
    const number *limits = half->subject->range_limits[half->first >= SIGN];
    const bool fades = has_trait(function, FADES_TO_ZERO);
    const bool is_domain_error = (half->first & ~SIGN) < INFINITE;
    return (struct rules){
        .tolerance = function->tolerance,
        .floor = floor_ulps(function),
        .peak_level =
            has_trait(function, HAS_PEAKS) ? 1 - PEAK_ULPS * 0x1p-24 - REFERENCE_ERROR : HUGE_VAL,
        .zero_below = fades ? (0.5 - TIE_MARGIN) * LEAST_SUBNORMAL : 0,
        .nonzero_from = fades ? (1 + REFERENCE_ERROR) * LEAST_SUBNORMAL : HUGE_VAL,
        .least = (uint32_t)limits[0],
        .greatest = (uint32_t)limits[1],
        .nan_mask = is_domain_error && has_trait(function, HAS_POSITIVE_NAN) ? ~0U : ~SIGN};
}

static inline double larger(double a, double b)
{
    return a > b ? a : b;
}

static inline double ulp_at(double value)
{
    /* A value that may be just below a power of two gets the smaller ULP. */
    union {
        double value;
        uint64_t bits;
    } binade = {value * (1 - REFERENCE_ERROR)};
    binade.bits &= 0x7ff0000000000000;
    return larger(binade.value * 0x1p-23, LEAST_SUBNORMAL);
}

static inline double bound_at(struct rules rules, double value)
{
    return larger(rules.tolerance * fabs(value), rules.floor * ulp_at(value));
}

/* Of the magnitudes. An infinity stands for the nearest value that overflows; a NaN stays one. */
static inline double error_at(double value, float got)
{
    const double overflow = larger(fabs(value), OVERFLOW_THRESHOLD);
    const double size = fabs((double)got);
    return fabs((size > overflow ? overflow : size) - fabs(value));
}

static inline int has_wrong_sign(double value, uint32_t bits)
{
    return ((union result){(float)value}.bits ^ bits) >= SIGN;
}

static inline int is_outside_range(struct rules rules, uint32_t bits)
{
    return ((bits & ~SIGN) < rules.least) | ((bits & ~SIGN) > rules.greatest);
}

static inline int may_miss_peak(struct rules rules, double value, uint32_t bits)
{
    return (fabs(value) >= rules.peak_level) & ((bits & ~SIGN) != ONE);
}

static inline int fades_wrongly(struct rules rules, double value, uint32_t bits)
{
    const int is_zero = (bits & ~SIGN) == 0;
    return ((fabs(value) < rules.zero_below) & !is_zero) |
           ((fabs(value) >= rules.nonzero_from) & is_zero);
}

/* How many of the two ends of the reference's error round to the result. */
static inline int roundings_to(double value, uint32_t bits)
{
    return ((union result){(float)(value * (1 - REFERENCE_ERROR))}.bits == bits) +
           ((union result){(float)(value * (1 + REFERENCE_ERROR))}.bits == bits);
}

static inline int may_be_seam(struct rules rules, const double *values, const union result *results)
{
    const double step = (double)results[1].value - (double)results[0].value;
    const double rise = values[1] - values[0];
    const int is_surely_along =
        (step * rise > 0) & (fabs(rise) > 2 * REFERENCE_ERROR * fabs(values[0]));
    return !is_surely_along &
           (fabs(step) > larger((1 - DOUBT) * SEAM_SHARE * rules.tolerance * fabs(values[0]),
                                SEAM_ULPS * ulp_at(values[0])));
}

static inline int is_fit_nan(uint32_t bits, uint32_t mask)
{
    return ((bits & mask) > INFINITE) & ((bits & mask) < SIGN);
}

static bool is_exact_at(const struct reference *reference, int i)
{
    return reference->has_exact && reference->is_exact[i];
}

WIDE_LOOPS static bool may_be_misrounded(const struct half *half, int count)
{
    const double *values = half->reference->value;
    const union result *results = half->results;
    int doubts = 0;
#pragma omp simd reduction(| : doubts)
    for (int i = 0; i < count; i++) {
        doubts |= roundings_to(values[i], results[i].bits) != 2;
    }
    return doubts != 0;
}

/* Whether a finite value's result fails, comes close to it or is worse than `share` of the bound.
 */
WIDE_LOOPS static bool may_fail(const struct half *half, struct rules rules, int count,
                                double share)
{
    const double *values = half->reference->value;
    const union result *results = half->results;
    int doubts = 0;
#pragma omp simd reduction(| : doubts)
    for (int i = 0; i < count; i++) {
        const uint32_t bits = results[i].bits;
        /* Written so that a NaN is above everything. */
        const int is_above =
            !(error_at(values[i], results[i].value) <= share * bound_at(rules, values[i]));
        /* An infinite value is exact, and has been compared already. */
        const int is_finite_value = fabs(values[i]) != HUGE_VAL;
        doubts |= is_finite_value &
                  (is_above | has_wrong_sign(values[i], bits) | is_outside_range(rules, bits) |
                   may_miss_peak(rules, values[i], bits) | fades_wrongly(rules, values[i], bits));
    }
#pragma omp simd reduction(| : doubts)
    for (int i = 0; i < count - 1; i++) {
        doubts |= may_be_seam(rules, values + i, results + i);
    }
    return doubts != 0;
}

WIDE_LOOPS static bool are_all_alike(const struct half *half)
{
    const union result *results = half->results;
    const int count = half->count;
    uint32_t bits = 0;
#pragma omp simd reduction(| : bits)
    for (int i = 0; i < count; i++) {
        bits |= results[i].bits ^ results[0].bits;
    }
    return bits == 0;
}

WIDE_LOOPS static bool has_unfit_nan(const struct half *half, uint32_t mask)
{
    const union result *results = half->results;
    const int count = half->count;
    int doubts = 0;
#pragma omp simd reduction(| : doubts)
    for (int i = half->reference->defined; i < count; i++) {
        doubts |= !is_fit_nan(results[i].bits, mask);
    }
    return doubts != 0;
}

static bool misses_exact(const struct half *half, int i)
{
    return is_exact_at(half->reference, i) &&
           roundings_to(half->reference->value[i], half->results[i].bits) != 2;
}

static bool needs_a_look(const struct half *half, struct rules rules)
{
    const struct reference *reference = half->reference;
    const double worst_share = half->subject->worst_share;
    /* Where neither the values nor the results change, the first stands for all. */
    const bool is_uniform = reference->is_flat && are_all_alike(half);
    const int count = is_uniform ? 1 : reference->defined;
    bool doubts = has_unfit_nan(half, rules.nan_mask);
    for (int i = 0; reference->has_exact && i < count; i++) {
        doubts |= misses_exact(half, i);
    }
    if (is_correctly_rounded(&half->subject->function)) {
        doubts |= may_be_misrounded(half, count);
    }
    /* The margin keeps errors that merely tie with the worst from spoiling the screen. */
    return doubts || may_fail(half, rules, count, fmin(worst_share * (1 + DOUBT), 1 - DOUBT));
}

/* By MPFR. */
static double measure(const struct half *half, int i)
{
    struct candidate_function *subject = half->subject;
    const struct sample sample = sample_at(half, i);
    const double ulps = fabs(error_ulps(&subject->function, &sample.truth, sample.got));
    const double bound = bound_ulps(&subject->function, &sample.truth);
    note_error(&subject->findings, &subject->function, &sample, ulps, bound);
    return ulps / bound;
}

static bool is_peak_missed(const struct half *half, struct rules rules, int i)
{
    const double value = half->reference->value[i];
    if (!may_miss_peak(rules, value, half->results[i].bits)) {
        return false;
    }
    if (fabs(value) > rules.peak_level + 2 * REFERENCE_ERROR) {
        return true;
    }
    const struct sample sample = sample_at(half, i);
    return is_peak(&half->subject->function, &sample.truth);
}

static bool is_misrounded(const struct half *half, int i)
{
    const uint32_t bits = half->results[i].bits;
    const int roundings = roundings_to(half->reference->value[i], bits);
    return roundings == 0 || (roundings == 1 && sample_at(half, i).truth.rounded != bits);
}

static void reject_if(bool fails, const struct half *half, enum rule rule, int i)
{
    if (fails) {
        reject(half, rule, i, "");
    }
}

/* Returns the error as a share of the bound. */
static double look_at(const struct half *half, struct rules rules, int i)
{
    struct candidate_function *subject = half->subject;
    const struct function *function = &subject->function;
    const double value = half->reference->value[i];
    const union result result = half->results[i];
    reject_if(misses_exact(half, i), half,
              in_half_turns(function) ? RULE_LANDMARK : RULE_SPECIAL_VALUE, i);
    if (isinf(value)) {
        return -1;
    }
    reject_if(is_correctly_rounded(function) && is_misrounded(half, i), half, RULE_CORRECT_ROUNDING,
              i);
    double share = error_at(value, result.value) / bound_at(rules, value);
    share = isnan(share) ? HUGE_VAL : share;
    reject_if((fabs(share - 1) < DOUBT ? measure(half, i) : share) > 1, half, RULE_BOUND, i);
    if (isnan(result.value)) {
        return share;
    }
    reject_if(has_wrong_sign(value, result.bits), half, RULE_SIGN, i);
    reject_if(is_outside_range(rules, result.bits), half, RULE_RANGE, i);
    reject_if(fades_wrongly(rules, value, result.bits), half, RULE_ENDS, i);
    reject_if(is_peak_missed(half, rules, i), half, RULE_PEAK, i);
    if (i + 1 < half->reference->defined &&
        may_be_seam(rules, half->reference->value + i, half->results + i) &&
        subject->findings.tallies[RULE_SEAM].failures < MAX_CONFIRMED_FAILURES) {
        const struct sample pair[] = {sample_at(half, i), sample_at(half, i + 1)};
        judge_seam(&subject->findings, function, &pair[0], &pair[1]);
    }
    return share;
}

void check_values(const struct half *half)
{
    struct candidate_function *subject = half->subject;
    const struct rules rules = rules_of(half);
    if (!needs_a_look(half, rules)) {
        return;
    }
    pthread_mutex_lock(&subject->lock);
    int worst = -1;
    double worst_share = subject->worst_share;
    for (int i = 0; i < half->own; i++) {
        if (i < half->reference->defined) {
            const double share = look_at(half, rules, i);
            worst = share > worst_share ? i : worst;
            worst_share = fmax(share, worst_share);
        } else if (!isnan(half->results[i].value)) {
            reject(half, RULE_SPECIAL_VALUE, i, "");
        } else if (!is_fit_nan(half->results[i].bits, rules.nan_mask)) {
            reject(half, RULE_SIGN, i, "");
        }
    }
    if (worst >= 0) {
        measure(half, worst);
        subject->worst_share = worst_share;
    }
    pthread_mutex_unlock(&subject->lock);
}
