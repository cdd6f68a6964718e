#include "intercept.h"

#include <errno.h>

/* Errors cost microseconds. So they are worked out for the first 1,024 calls, and then at gaps that
 * grow with the count, up to a mean of 262,144. Multiples of the golden ratio vary the gaps, so
 * that they fall in step with no loop. */
static uint64_t gap_after(uint64_t calls)
{
    enum { UNSAMPLED_CALLS = 1 << 10, LONGEST_GAP = 1 << 19 };
    uint64_t longest = calls < UNSAMPLED_CALLS ? 0 : calls / 32;
    return (calls * 0x9e3779b97f4a7c15 >> 32) * (longest < LONGEST_GAP ? longest : LONGEST_GAP) >>
           32;
}

static void record_argument(const struct call *call, struct range *range, const void *values)
{
    const enum type type = call->entry->type;
    for (unsigned lane = 0; values && lane < call->entry->lanes; lane++) {
        if (is_finite(type, values, lane)) {
            raise_key(&range->negated_lowest, ~key_of(type, values, lane));
            raise_key(&range->highest, key_of(type, values, lane));
        } else {
            const bool is_nan = magnitude_of(type, values, lane) > infinite_magnitude(type);
            atomic_fetch_add(is_nan ? &call->record->nans : &call->record->infinities, 1);
        }
    }
}

static void record_call(struct call *call, struct tally *tally)
{
    /* A thread's first call is slow too, with its page faults. */
    uint64_t start = take_slot(tally);
    const struct entry *entry = call->entry;
    const uint32_t place = place_of(entry->type, entry->function);
    struct slot *slot = call->slot = choose_slot(tally);
    WRITE(slot->place, start ? IN_SLOW_WORK : IN_AUDIT);
    WRITE(slot->steps, READ(slot->steps) + 1);
    struct function_tally *record = call->record = &slot->records[place];
    atomic_fetch_add(entry->lanes > 1 ? &record->vector_lanes : &record->scalar_calls,
                     entry->lanes);
    record_argument(call, &record->ranges[0], call->first);
    record_argument(call, &record->ranges[1], call->second);
    uint64_t calls = calls_in(record);
    if (calls > record->next_in_sample) {
        record->next_in_sample = calls + entry->lanes * gap_after(calls);
        if (!tally->counts_only && facts_of(entry->function)->family != FAMILY_OTHER) {
            WRITE(slot->place, IN_SLOW_WORK);
            start = start ? start : thread_nanoseconds();
            measure_call(call);
        }
    }
    if (start) {
        atomic_fetch_add(&tally->own_nanoseconds, thread_nanoseconds() - start);
    }
    WRITE(slot->place, place);
}

any_function begin_call(struct call *call)
{
    int saved_errno = errno;
    any_function real = real_function(call->entry, call->caller);
    /* libmvec hands hard lanes to the scalar functions, and those lanes are counted already. */
    struct tally *tally = is_in_vector_library(call->caller) ? NULL : attached_tally();
    if (tally) {
        record_call(call, tally);
    }
    errno = saved_errno;
    return real;
}

void end_call(const struct call *call, const void *result)
{
    if (!call->record) {
        return;
    }
    WRITE(call->slot->place, IN_AUDIT);
    enum type type = call->entry->type;
    for (unsigned lane = 0; result && lane < call->entry->lanes; lane++) {
        if (magnitude_of(type, result, lane) > infinite_magnitude(type) &&
            is_finite(type, call->first, lane) && is_finite(type, call->second, lane)) {
            atomic_fetch_add(&call->record->out_of_domain, 1);
        }
    }
    WRITE(call->slot->place, IN_PROGRAM);
}
