/* One function of one library, and its results for the inputs of one sign in a block. */
#ifndef CONFORMANCE_EXHAUSTIVE_HALF_H
#define CONFORMANCE_EXHAUSTIVE_HALF_H

#include "../calls/library.h"
#include "../checks/findings.h"
#include "reference.h"

#include <pthread.h>

struct candidate_function {
    struct function function;
    struct findings findings;
    pthread_mutex_t lock;       /* of the findings */
    any_function address;       /* NULL unless it is to be checked */
    _Atomic double worst_share; /* start it below 0 */
    number range_limits[2][2];  /* for positive and for negative inputs */
    bool checks_underflow;
};

union result {
    float value;
    uint32_t bits;
};

struct half {
    struct candidate_function *subject;
    const struct reference *reference; /* of the positive inputs, if symmetry gives the others */
    union result *results;
    uint32_t first; /* with its sign */
    int count;
    int own;
};

/* MPFR is slow, so it is spared more failures of one rule than this. */
enum { MAX_CONFIRMED_FAILURES = 1000 };

static inline struct sample sample_at(const struct half *half, int i)
{
    const struct arguments arguments = {{half->first + (uint32_t)i}};
    return (struct sample){arguments, half->results[i].bits,
                           true_value(&half->subject->function, arguments)};
}

/* Counts a failure, under the lock. Only the first of a rule is described, so only that needs MPFR.
 */
static inline void reject(const struct half *half, enum rule rule, int i, const char *remark)
{
    struct candidate_function *subject = half->subject;
    struct sample sample = {0};
    if (subject->findings.tallies[rule].failures == 0) {
        sample = sample_at(half, i);
    }
    judge_result(&subject->findings, &subject->function, rule, false, &sample, remark);
}

#endif
