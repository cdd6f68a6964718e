/* True values from MPFR, and the contract's measures of a result against them. */
#ifndef CONFORMANCE_ORACLE_H
#define CONFORMANCE_ORACLE_H

#include "function.h"

/* The floor of a seam's allowance, and its share of 10^-digits. */
#define SEAM_ULPS 7.0
#define SEAM_SHARE 0.1
/* How near to 1 a sine or cosine must be to count as a peak. */
#define PEAK_ULPS 0.25
/* A true value below half the least subnormal number rounds to zero. This near to the half, in
 * ULP, an approximation may round either way. */
#define TIE_MARGIN 0.01

/* A true value, good to 2^-TRUTH_GUARD_BITS ULP. It can be copied, and needs no clean-up. */
enum { TRUTH_GUARD_BITS = 30 };
struct truth {
    mp_limb_t limbs[3];
    mpfr_exp_t exponent;
    int kind;
    bool is_exact;     /* the type holds it */
    bool is_landmark;  /* only `rounded` will do */
    bool is_fixed;     /* and that in every rounding mode */
    long ulp_exponent; /* an ULP there is 2^ulp_exponent */
    double ulps;       /* |true value| in ULP */
    number rounded;
};

/* An input, its true value, and what a library gave for it. */
struct sample {
    struct arguments arguments;
    number got;
    struct truth truth;
};

struct truth true_value(const struct function *function, struct arguments arguments);

/* got - true, in ULP; infinite for a NaN. An infinity stands for the nearest value that overflows.
 * The true value must be finite. */
double error_ulps(const struct function *function, const struct truth *truth, number got);
double bound_ulps(const struct function *function, const struct truth *truth);

/* Twice the bound, with its ULP taken at the larger of the result and the true value. */
double directed_bound_ulps(const struct function *function, const struct truth *truth, number got);

/* The least and the greatest magnitude that the function's range allows for this first argument. */
void range_limits(const struct function *function, number first, number limits[2]);
/* The same for the rule that results fade to zero. */
void fading_limits(const struct function *function, const struct truth *truth, number limits[2]);

bool is_infinite(const struct truth *truth);

/* Whether the result must be exactly 1 or -1. */
bool is_peak(const struct function *function, const struct truth *truth);

/* Whether the result must be the true value itself, because the bound is 1 ULP. */
bool is_held_exactly(const struct function *function, const struct truth *truth);

/* Whether a log10 gives the number of digits of its argument, where that is promised. */
bool counts_digits(const struct function *function, const struct sample *sample);

/* The results of least and greatest magnitude that keep all the rules about a single value. */
void acceptable_results(const struct function *function, struct arguments arguments,
                        const struct truth *truth, number limits[2]);

/* The step against the true slope between two samples, as a share of what the contract allows. */
double seam_share(const struct function *function, const struct sample *a, const struct sample *b);

#endif
