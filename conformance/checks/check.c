#include "check.h"

#include "../../tools/common/count_of.h"
#include "../../tools/common/message.h"
#include "../inputs/sources.h"
#include "circle.h"
#include "expected.h"
#include "lanes.h"
#include "rays.h"
#include "seams.h"

#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>

/* How many numbers stand in for "any number" in a table's row. */
enum { TABLE_VARIETY = 24 };

bool is_checked(const struct options *options, const struct function *function)
{
    return is_selected(&options->selection, function) && can_call(function->type);
}

static const struct library *library_of(const struct trial *trial, const struct function *function)
{
    return function->facts->group == EXTRAS ? &trial->extras : &trial->library;
}

bool is_due(const struct trial *trial, const struct function *function)
{
    for (size_t i = 0; i < trial->vectors.count; i++) {
        const struct vector *row = &trial->vectors.items[i];
        if (row->type == function->type && row->operation == function->operation) {
            return true;
        }
    }
    return is_expected(&trial->options->selection, library_of(trial, function), function);
}

static bool require(struct subject *subject, const struct entry *entry)
{
    if (is_first_failure(subject->findings, RULE_EXPORTED, entry->address != NULL)) {
        describe(subject->findings, RULE_EXPORTED, "the library does not define %s", entry->name);
    }
    return entry->address != NULL;
}

static void add_twin(struct subject *subject, struct entry entry, bool reports_errno)
{
    if (entry.address != NULL && entry.address != subject->standard.entry.address) {
        subject->twins[subject->twin_count++] = (struct twin){entry, reports_errno};
    }
}

static void add_aliases(struct subject *subject, const struct library *library)
{
    const struct function *function = subject->function;
    const struct type_names *names = &type_names[function->type];
    for (const char *const *suffix = names->alias_suffixes; *suffix != NULL; suffix++) {
        add_twin(subject, find_entry(library, function->signature, "%s%s", function->stem, *suffix),
                 true);
    }
    add_twin(subject, find_entry(library, function->signature, "__%s_finite", function->symbol),
             true);
    if (is_sincos(function)) {
        const char *stem = function->facts->name;
        add_twin(subject, find_entry(library, UNARY, "%s%s", stem, names->suffix), true);
    }
}

/* Whether the core's names without a precision are at the one under test. */
static bool is_core_precision(const struct library *core, const struct function *function)
{
    const char *name = function->type == FLOAT ? "fastm_float_precision" : "fastm_precision";
    any_function precision = find_symbol(core, name);
    if (precision == NULL) {
        fail("the library given with --core does not define %s", name);
    }
    return ((int (*)(void))precision)() == function->precision->name;
}

static void add_core_names(struct subject *subject, const struct library *core, const char *stem,
                           enum signature signature)
{
    const struct function *function = subject->function;
    const char *suffix = type_names[function->type].suffix;
    const struct entry entries[] = {
        find_entry(core, signature, "fastm_%s%s_p%d", stem, suffix, function->precision->name),
        find_entry(core, signature, "fastm_%s%s", stem, suffix)};
    for (int i = 0; i < (is_core_precision(core, function) ? 2 : 1); i++) {
        require(subject, &entries[i]);
        add_twin(subject, entries[i], false);
    }
}

/* A pair without a standard name is checked as a further name of each of its results. */
static void add_unnamed_pairs(struct subject *subject, const struct library *core)
{
    for (const struct pair *pair = pairs + NAMED_PAIRS; pair < pairs + PAIRS; pair++) {
        for (int i = 0; i < 2; i++) {
            if (pair->results[i] == subject->function->operation) {
                add_core_names(subject, core, pair->name, i == 0 ? SINCOS_SIN : SINCOS_COS);
            }
        }
    }
}

static void check_run(struct subject *subject, const struct run *run)
{
    struct sample previous;
    for (int i = 0; i < run->length; i++) {
        struct sample sample = probe(subject, run_member(subject->function, run, i), NULL);
        if (i != 0) {
            judge_seam(subject->findings, subject->function, &previous, &sample);
        }
        previous = sample;
    }
}

static void check_runs(struct subject *subject, struct runs runs)
{
    for (size_t i = 0; i < runs.count; i++) {
        check_run(subject, &runs.items[i]);
    }
    free(runs.items);
}

static void check_tables(struct subject *subject, struct inputs *inputs)
{
    struct exact_cases cases = exact_cases(inputs, TABLE_VARIETY);
    for (size_t i = 0; i < cases.count; i++) {
        probe(subject, cases.items[i].arguments, &cases.items[i]);
    }
    free(cases.items);
}

static bool is_row_of(const struct vector *vector, const struct inputs *inputs)
{
    return vector->type == inputs->function->type &&
           vector->operation == inputs->function->operation && is_wanted(inputs, vector->arguments);
}

bool takes_row(const struct options *options, const struct vector *vector)
{
    for (int i = 0; i < FUNCTIONS_PER_TYPE; i++) {
        const struct function function =
            function_at(options, (int)vector->type * FUNCTIONS_PER_TYPE + i);
        if (function.operation == vector->operation && is_checked(options, &function)) {
            const struct inputs inputs = start_inputs(&function, options);
            return is_row_of(vector, &inputs);
        }
    }
    return false;
}

/* The library is judged against MPFR, so it remains to see that the row agrees with MPFR. */
static void check_vector(struct subject *subject, const struct vector *vector)
{
    const struct function *function = subject->function;
    const struct format *format = function->format;
    struct sample sample = probe(subject, vector->arguments, NULL);
    if (is_first_failure(subject->findings, RULE_VECTOR_FILE,
                         agrees(vector, function, &sample.truth))) {
        describe(
            subject->findings, RULE_VECTOR_FILE, "%s:%lu: the row gives %s for %s(%s), MPFR %s%s",
            vector->file, vector->line_number, to_hex(format, vector->want).chars, function->label,
            arguments_text(function, vector->arguments).chars,
            to_hex(format, sample.truth.rounded).chars,
            vector->has_rounded_argument ? " (the argument is rounded to the type first)" : "");
    }
}

struct replay {
    const struct subject *subject;
    size_t start;
    const struct record *mismatch;
};

static void *replay_records(void *context)
{
    struct replay *replay = context;
    const struct subject *subject = replay->subject;
    for (size_t i = 0; i < subject->record_count; i++) {
        const struct record *record =
            &subject->records[(replay->start + i) % subject->record_count];
        if (call(subject->function, &subject->standard.entry, record->arguments, NEAREST).result !=
            record->results[NEAREST]) {
            replay->mismatch = record;
        }
    }
    return NULL;
}

/* Hidden state shows when two threads repeat the calls at once, in another order. */
static void check_threads(struct subject *subject)
{
    struct replay replays[] = {{subject, subject->record_count / 3, NULL},
                               {subject, subject->record_count / 2, NULL}};
    pthread_t thread;
    if (pthread_create(&thread, NULL, replay_records, &replays[0]) != 0) {
        fail("cannot start a thread");
    }
    replay_records(&replays[1]);
    pthread_join(thread, NULL);
    for (size_t i = 0; i < COUNT_OF(replays); i++) {
        const struct record *mismatch = replays[i].mismatch;
        if (is_first_failure(subject->findings, RULE_THREADS, mismatch == NULL) && mismatch) {
            describe(subject->findings, RULE_THREADS, "%s(%s) changes when threads repeat it",
                     subject->function->label,
                     arguments_text(subject->function, mismatch->arguments).chars);
        }
    }
}

static void check_vector_forms(struct subject *subject, const struct trial *trial,
                               struct random *random)
{
    const struct function *function = subject->function;
    check_vector_names(subject, library_of(trial, function), random);
    if (trial->core.handle != NULL && is_core_precision(&trial->core, function)) {
        const struct entry array =
            find_entry(&trial->core, function->signature, "fastm_%s_array", function->symbol);
        if (has_trait(function, HAS_ARRAYS) ? require(subject, &array) : array.address != NULL) {
            check_array_function(subject, &array, random);
        }
    }
}

static void check_inputs(struct subject *subject, const struct trial *trial, struct inputs *inputs)
{
    check_tables(subject, inputs);
    check_runs(subject, listed_runs(inputs));
    for (size_t i = 0; i < SOURCES; i++) {
        check_runs(subject, sources[i](inputs));
    }
    for (size_t i = 0; i < trial->vectors.count; i++) {
        const struct vector *vector = &trial->vectors.items[i];
        if (is_row_of(vector, inputs)) {
            check_vector(subject, vector);
        }
    }
    hunt_seams(subject, inputs);
    for (uint64_t i = 0; i < trial->options->count; i++) {
        const struct run run = random_run(inputs, i);
        check_run(subject, &run);
    }
}

void check_function(const struct trial *trial, const struct function *function,
                    struct findings *findings)
{
    const struct library *library = library_of(trial, function);
    struct subject subject = {
        .function = function,
        .options = trial->options,
        .findings = findings,
        .standard = {find_entry(library, function->signature, "%s", function->symbol), true}};
    if (!require(&subject, &subject.standard.entry)) {
        return;
    }
    range_limits(function, 0, subject.range_limits[0]);
    range_limits(function, sign_bit(function->format), subject.range_limits[1]);
    add_aliases(&subject, library);
    if (trial->core.handle != NULL) {
        add_core_names(&subject, &trial->core, function->stem, function->signature);
        add_unnamed_pairs(&subject, &trial->core);
    }
    struct inputs inputs = start_inputs(function, trial->options);
    usual_range(&inputs, findings->curve_ends);
    if (function->facts->domain == POINT) {
        findings->curve_ends[0] = -straight_angle(function);
        findings->curve_ends[1] = straight_angle(function);
    }
    check_inputs(&subject, trial, &inputs);
    check_unit_circle(&subject, library, &inputs);
    check_rays(&subject, &inputs);
    if (subject.record_count != 0) {
        if (trial->options->environments[NEAREST]) {
            check_threads(&subject);
        }
        if (function->type <= DOUBLE) {
            check_vector_forms(&subject, trial, &inputs.random);
        }
    }
    free(subject.records);
}
