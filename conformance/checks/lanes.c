#include "lanes.h"

#include "../calls/units.h"
#include "../calls/watchdog.h"
#include "effects.h"

#include <fenv.h>
#include <string.h>

/* What the other lanes hold. Each mix sends a vector down a different path. */
enum mix {
    IN_ORDER,     /* inputs of a kind */
    SHUFFLED,     /* anything */
    ONE_STRANGER, /* ordinary inputs, around one of any kind */
    ALL_ALIKE,
    MIXES
};

struct form {
    const struct entry *entry;
    lanes_caller *call;
    size_t lanes; /* 0 for an array function, which takes any number */
};

static void compare_lanes(struct subject *subject, const struct form *form,
                          const struct record *const *records, size_t count, enum environment mode)
{
    const struct function *function = subject->function;
    struct findings *findings = subject->findings;
    const char *name = form->entry->name;
    struct lanes lanes = {.count = count, .bytes = (size_t)function->format->bytes};
    int forbidden_flags = FE_ALL_EXCEPT;
    for (size_t i = 0; i < count; i++) {
        memcpy(&lanes.in[0][i * lanes.bytes], &records[i]->arguments.at[0], lanes.bytes);
        memcpy(&lanes.in[1][i * lanes.bytes], &records[i]->arguments.at[1], lanes.bytes);
        forbidden_flags &= records[i]->forbidden_flags[mode];
    }
    watch_call(function, name, records[0]->arguments);
    enter_environment(mode);
    form->call(form->entry, &lanes);
    const struct effects effects = leave_environment(mode);
    end_watch();

    for (size_t i = 0; i < count; i++) {
        number got = 0;
        memcpy(&got, &lanes.out[function->signature == SINCOS_COS][i * lanes.bytes], lanes.bytes);
        if (is_first_failure(findings, RULE_LANES, got == records[i]->results[mode])) {
            describe(findings, RULE_LANES, "%s(%s) = %s, but lane %zu of %s gives %s (%s)",
                     function->label, arguments_text(function, records[i]->arguments).chars,
                     to_hex(function->format, records[i]->results[mode]).chars, i, name,
                     to_hex(function->format, got).chars, environment_names[mode]);
        }
    }
    if (is_first_failure(findings, RULE_FLAGS, (effects.flags & forbidden_flags) == 0)) {
        describe(findings, RULE_FLAGS, "%s raises%s, with (%s) in lane 0 (%s)", name,
                 flags_text(effects.flags & forbidden_flags).chars,
                 arguments_text(function, records[0]->arguments).chars, environment_names[mode]);
    }
    if (is_first_failure(findings, RULE_ENVIRONMENT, !effects.has_changed_modes)) {
        describe(findings, RULE_ENVIRONMENT, "%s changes the modes", name);
    }
}

static const struct record *any_record(const struct subject *subject, struct random *random)
{
    return &subject->records[random_word(random) % subject->record_count];
}

/* Arguments from 1/16 to 1 take every function's common path. --interval may leave none. */
static const struct record *ordinary_record(const struct subject *subject, struct random *random)
{
    const struct format *format = subject->function->format;
    const struct record *record = NULL;
    bool is_ordinary = false;
    for (int tries = 0; tries < 200 && !is_ordinary; tries++) {
        record = any_record(subject, random);
        is_ordinary = true;
        for (int i = 0; i < arity(subject->function); i++) {
            number size = magnitude(format, record->arguments.at[i]);
            is_ordinary &= size >= power_of_two(format, -4) && size < power_of_two(format, 0);
        }
    }
    return record;
}

static void check_form(struct subject *subject, const struct form *form, struct random *random)
{
    const struct record *ordinary[MAX_LANES];
    for (size_t i = 0; i < MAX_LANES; i++) {
        ordinary[i] = ordinary_record(subject, random);
    }
    for (size_t next = 0; next < subject->record_count; next++) {
        const size_t count =
            form->lanes != 0 ? form->lanes : (size_t)random_between(random, 1, MAX_LANES);
        const struct record *mixes[MIXES][MAX_LANES];
        for (size_t i = 0; i < count; i++) {
            mixes[IN_ORDER][i] = &subject->records[(next + i) % subject->record_count];
            mixes[SHUFFLED][i] = any_record(subject, random);
            mixes[ONE_STRANGER][i] = ordinary[i];
            mixes[ALL_ALIKE][i] = &subject->records[next];
        }
        mixes[ONE_STRANGER][random_word(random) % count] = &subject->records[next];
        /* One call in `count` is enough to take in each record once. The first records are the
         * special values, for which ALL_ALIKE alone can show a flag that a quiet NaN raises. */
        const bool is_turn = next % count == 0;
        const bool is_due[MIXES] = {
            is_turn, is_turn, true,
            is_turn || is_nan(subject->function->format, subject->records[next].results[NEAREST])};
        for (int mix = 0; mix < MIXES; mix++) {
            for (enum environment mode = NEAREST; is_due[mix] && mode <= TOWARD_ZERO; mode++) {
                if (subject->options->environments[mode]) {
                    compare_lanes(subject, form, mixes[mix], count, mode);
                }
            }
        }
    }
}

void check_vector_names(struct subject *subject, const struct library *library,
                        struct random *random)
{
    static const char *const parameters[] = {"v", "vv", "vvv", "vvv"};
    const struct function *function = subject->function;
    struct unit units[MAX_UNITS];
    const size_t unit_count = list_units(units);
    for (size_t i = 0; i < unit_count; i++) {
        const size_t lanes = units[i].bytes / (size_t)function->format->bytes;
        const struct entry entry =
            find_entry(library, function->signature, "_ZGV%cN%zu%s_%s", units[i].letter, lanes,
                       parameters[function->signature], function->symbol);
        if (entry.address != NULL && units[i].is_present) {
            subject->findings->units_checked |= 1U << i;
            check_form(subject, &(struct form){&entry, units[i].call, lanes}, random);
        } else if (entry.address != NULL) {
            subject->findings->units_skipped |= 1U << i;
        }
    }
}

static void call_array(const struct entry *entry, struct lanes *lanes)
{
    typedef void with_two_arrays(void *, void *, size_t);
    typedef void with_three_arrays(void *, void *, void *, size_t);
    if (entry->signature == UNARY) {
        ((with_two_arrays *)entry->address)(lanes->out[0], lanes->in[0], lanes->count);
    } else if (entry->signature == BINARY) {
        ((with_three_arrays *)entry->address)(lanes->out[0], lanes->in[0], lanes->in[1],
                                              lanes->count);
    } else {
        ((with_three_arrays *)entry->address)(lanes->out[0], lanes->out[1], lanes->in[0],
                                              lanes->count);
    }
}

void check_array_function(struct subject *subject, const struct entry *entry, struct random *random)
{
    check_form(subject, &(struct form){entry, call_array, 0}, random);
}
