#include "block.h"

#include "../calls/environment.h"
#include "../oracle/duties.h"
#include "values.h"

#include <fenv.h>
#include <math.h>

enum { WATCHED_FLAGS = FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW | FE_UNDERFLOW };

/* Requires each result to have the bits of `model`'s, with `flip` applied, or both to be NaN. */
WIDE_LOOPS static void require_bits(const struct half *half, const union result *model,
                                    uint32_t flip, enum rule rule, const char *remark)
{
    const union result *results = half->results;
    const int count = half->own;
    uint32_t differences = 0;
#pragma omp simd reduction(| : differences)
    for (int i = 0; i < count; i++) {
        differences |= results[i].bits ^ model[i].bits ^ flip;
    }
    for (int i = 0; differences != 0 && i < count; i++) {
        const bool may_differ =
            rule == RULE_SYMMETRY && isnan(results[i].value) && isnan(model[i].value);
        if (results[i].bits != (model[i].bits ^ flip) && !may_differ) {
            pthread_mutex_lock(&half->subject->lock);
            reject(half, rule, i, remark);
            pthread_mutex_unlock(&half->subject->lock);
        }
    }
}

/* Returns the flags that the calls raise. For sincosf, `second` receives the cosines. */
static int call_each(const struct candidate_function *subject, uint32_t first, int count,
                     union result *out, union result *second)
{
    if (fetestexcept(WATCHED_FLAGS) != 0) {
        enter_environment(NEAREST);
    }
    if (is_sincos(&subject->function)) {
        void (*const both)(float, float *, float *) =
            (void (*)(float, float *, float *))subject->address;
        for (int i = 0; i < count; i++) {
            both(as_float(first + (uint32_t)i), &out[i].value, &second[i].value);
        }
    } else {
        float (*const unary)(float) = (float (*)(float))subject->address;
        for (int i = 0; i < count; i++) {
            out[i].value = unary(as_float(first + (uint32_t)i));
        }
    }
    return fetestexcept(subject->checks_underflow ? WATCHED_FLAGS : WATCHED_FLAGS & ~FE_UNDERFLOW);
}

/* The flags that a result calls for, unless it is exact. */
static inline int usual_flags(uint32_t bits)
{
    const uint32_t size = bits & ~SIGN;
    return (size > INFINITE ? FE_INVALID : 0) | (size == INFINITE ? FE_OVERFLOW : 0) |
           (size < LEAST_NORMAL ? FE_UNDERFLOW : 0);
}

static int expected_flags(const struct half *half, int i)
{
    const struct reference *reference = half->reference;
    const int flags = usual_flags(half->results[i].bits);
    if (i < reference->defined && reference->has_exact && reference->is_exact[i]) {
        return flags == FE_OVERFLOW && ((half->first + (uint32_t)i) & ~SIGN) != INFINITE
                   ? FE_DIVBYZERO
                   : 0;
    }
    return half->subject->checks_underflow ? flags : flags & ~FE_UNDERFLOW;
}

WIDE_LOOPS static int expected_flags_of_all(const struct half *half)
{
    const union result *results = half->results;
    const int count = half->count;
    int flags = 0;
    if (half->reference->has_exact) {
        for (int i = 0; i < count; i++) {
            flags |= expected_flags(half, i);
        }
        return flags;
    }
#pragma omp simd reduction(| : flags)
    for (int i = 0; i < count; i++) {
        flags |= usual_flags(results[i].bits);
    }
    return half->subject->checks_underflow ? flags : flags & ~FE_UNDERFLOW;
}

/* The oracle has the last word on flags that are not the usual ones. */
static void judge_flags(const struct half *half, int i, int raised)
{
    struct candidate_function *subject = half->subject;
    const struct tally *tallies = subject->findings.tallies;
    pthread_mutex_lock(&subject->lock);
    if (tallies[RULE_FLAGS].failures + tallies[RULE_UNDERFLOW].failures < MAX_CONFIRMED_FAILURES) {
        const struct sample sample = sample_at(half, i);
        const struct duties duties =
            duties_for(&subject->function, sample.arguments, &sample.truth);
        const bool underflows = (raised & FE_UNDERFLOW) != 0;
        if (!are_due_flags(&binary32, &duties, sample.got, false, raised & ~FE_UNDERFLOW)) {
            reject(half, RULE_FLAGS, i, "and raises the wrong flags");
        }
        if (subject->checks_underflow &&
            !meets(underflow_duty(&binary32, &duties, sample.got), underflows)) {
            reject(half, RULE_UNDERFLOW, i,
                   underflows ? "and raises underflow" : "and raises no underflow");
        }
    }
    pthread_mutex_unlock(&subject->lock);
}

/* Reading the flags costs more than a call, so a block is judged by all its flags together. It is
 * called again, input by input, if they are not as expected, or if its results fade to zero. */
static void check_flags(const struct half *half, int raised)
{
    if ((half->first & ~SIGN) >= INFINITE) {
        return; /* Signalling NaNs may raise invalid. */
    }
    const int expected = expected_flags_of_all(half);
    if (raised == expected && ((expected & FE_UNDERFLOW) == 0 || half->reference->is_flat)) {
        return;
    }
    for (int i = 0; i < half->own; i++) {
        union result out[2];
        const int flags = call_each(half->subject, half->first + (uint32_t)i, 1, &out[0], &out[1]);
        if (flags != expected_flags(half, i)) {
            judge_flags(half, i, flags);
        }
    }
}

typedef union result side_results[2][BLOCK_ROOM];

/* Calls the function for both signs, and checks its flags. */
static void call_both_sides(struct candidate_function *subject, const struct block *block,
                            side_results *results, struct half halves[2])
{
    const struct function *function = &subject->function;
    for (int side = 0; side < 2; side++) {
        halves[side] = (struct half){
            subject,
            &block->references[function->operation][side % sides_with_reference(function->facts)],
            results[0][side],
            block->first | (side == 0 ? 0 : SIGN),
            block->count,
            block->own};
        if (function->signature != SINCOS_COS) {
            check_flags(&halves[side],
                        call_each(subject, halves[side].first, block->count, results[0][side],
                                  results[is_sincos(function)][side]));
        }
    }
}

void check_block(struct candidate *candidate, const struct block *block)
{
    static _Thread_local side_results results[FUNCTIONS_PER_TYPE];
    for (int index = 0; index < FUNCTIONS_PER_TYPE; index++) {
        struct candidate_function *subject = &candidate->functions[index];
        if (subject->address == NULL) {
            continue;
        }
        const struct function *function = &subject->function;
        struct half halves[2];
        call_both_sides(subject, block, &results[index], halves);
        if (is_sincos(function)) {
            const char *remark = "and the plain function gives other bits";
            require_bits(&halves[0], results[function->operation][0], 0, RULE_ONE_ANSWER, remark);
            require_bits(&halves[1], results[function->operation][1], 0, RULE_ONE_ANSWER, remark);
            continue;
        }
        check_values(&halves[0]);
        if (sides_with_reference(function->facts) == 2 || halves[0].reference->defined == 0) {
            check_values(&halves[1]);
        } else {
            require_bits(&halves[1], halves[0].results,
                         function->facts->parity[0] == EVEN ? 0 : SIGN, RULE_SYMMETRY,
                         "and the result for the other sign does not mirror it");
        }
    }
}
