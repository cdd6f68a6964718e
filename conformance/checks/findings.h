/* What the checks find out about one function, or about the library as a whole. */
#ifndef CONFORMANCE_FINDINGS_H
#define CONFORMANCE_FINDINGS_H

#include "../oracle/oracle.h"

enum rule {
    RULE_EXPORTED,
    RULE_BOUND,
    RULE_CORRECT_ROUNDING,
    RULE_SPECIAL_VALUE,
    RULE_LANDMARK,
    RULE_PEAK,
    RULE_RANGE,
    RULE_ENDS,
    RULE_UNIT_CIRCLE,
    RULE_SIGN,
    RULE_SYMMETRY,
    RULE_ONE_RAY,
    RULE_SEAM,
    RULE_FLAT_PEAK,
    RULE_ONE_ANSWER,
    RULE_LANES,
    RULE_ERRNO,
    RULE_FLAGS,
    RULE_UNDERFLOW,
    RULE_ENVIRONMENT,
    RULE_DIRECTED_ROUNDING,
    RULE_FLUSH_TO_ZERO,
    RULE_THREADS,
    RULE_NO_ALLOCATION,
    RULE_SELF_CONTAINED,
    RULE_VECTOR_FILE,
    RULES
};

extern const char *const rule_names[RULES];

enum { EXIT_CONFORMING, EXIT_NOT_CONFORMING, EXIT_BAD_INPUT };

struct tally {
    uint64_t checks;
    uint64_t failures;
    char first_failure[512];
};

/* The input whose error takes the largest share of the bound. */
struct worst {
    struct sample sample;
    uint64_t inputs;
    double ulps;
    double bound_ulps;
};

enum { CURVE_BINS = 200 };

struct findings {
    struct tally tallies[RULES];
    struct worst worst;
    struct worst curve[CURVE_BINS];
    double curve_ends[2];
    double outside_circle; /* the share of arguments, in the range where it is largest */
    /* One bit for each vector unit whose forms were compared, or that this CPU lacks. */
    unsigned units_checked;
    unsigned units_skipped;
};

/* Counts one check. If it is the rule's first failure, returns true: `describe` it then. */
bool is_first_failure(struct findings *findings, enum rule rule, bool passes);
void describe(struct findings *findings, enum rule rule, const char *message, ...)
    __attribute__((format(printf, 3, 4)));

/* Counts one check of a result, and describes a first failure with got and want. */
void judge_result(struct findings *findings, const struct function *function, enum rule rule,
                  bool passes, const struct sample *sample, const char *remark);
/* The samples are neighbours. */
void judge_seam(struct findings *findings, const struct function *function, const struct sample *a,
                const struct sample *b);

void note_error(struct findings *findings, const struct function *function,
                const struct sample *sample, double ulps, double bound);

uint64_t count_failures(const struct findings *findings);

#endif
