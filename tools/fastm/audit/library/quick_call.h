/* The usual call: one with finite arguments, outside the sample, in a thread with a slot of
 * its own. A libm function may take 5 nanoseconds, so this is inline and has no locked instruction.
 * One would also keep the CPU from overlapping calls, and so inflate their share of the time. */
#ifndef QUICK_CALL_H
#define QUICK_CALL_H

#include "../tally.h"

/* A slot that no other thread or process writes to. fork() empties the child's leases. */
struct lease {
    const void *thread; /* the address of the holder's own_lease */
    struct slot *slot;
};

extern _Thread_local const struct lease *own_lease
    __attribute__((visibility("hidden"), tls_model("initial-exec")));

#define ALWAYS_INLINE static inline __attribute__((always_inline))
#define READ(object) atomic_load_explicit(&(object), memory_order_relaxed)
#define WRITE(object, value) atomic_store_explicit(&(object), value, memory_order_relaxed)

ALWAYS_INLINE bool is_finite(enum type type, const void *values, unsigned lane)
{
    return !values || magnitude_of(type, values, lane) < infinite_magnitude(type);
}

/* False if a lane is not finite. The first loop has no branch, so it can be vectorised. */
ALWAYS_INLINE bool widen(struct range *range, enum type type, unsigned lanes, const void *values)
{
    uint64_t highest = READ(range->highest);
    uint64_t negated_lowest = READ(range->negated_lowest);
    uint64_t outside = 0;
    for (unsigned lane = 0; lane < lanes; lane++) {
        uint64_t key = key_of(type, values, lane);
        outside |= (uint64_t)(key > highest) | (uint64_t)(~key > negated_lowest);
    }
    if (__builtin_expect(outside == 0, 1)) {
        return true;
    }
    for (unsigned lane = 0; lane < lanes; lane++) {
        if (!is_finite(type, values, lane)) {
            return false;
        }
        uint64_t key = key_of(type, values, lane);
        highest = key > highest ? key : highest;
        negated_lowest = ~key > negated_lowest ? ~key : negated_lowest;
    }
    WRITE(range->highest, highest);
    WRITE(range->negated_lowest, negated_lowest);
    return true;
}

/* Records the call and returns the thread's slot, or leaves it uncounted and returns NULL. */
ALWAYS_INLINE struct slot *begin_quick_call(uint32_t place, enum type type, unsigned lanes,
                                            const void *first, const void *second)
{
    struct slot *slot = own_lease->slot;
    if (__builtin_expect(own_lease->thread != &own_lease || READ(slot->place) != IN_PROGRAM, 0)) {
        return NULL;
    }
    WRITE(slot->place, IN_AUDIT);
    atomic_signal_fence(memory_order_seq_cst);
    struct function_tally *record = &slot->records[place];
    _Atomic uint64_t *counter = lanes > 1 ? &record->vector_lanes : &record->scalar_calls;
    uint64_t calls = READ(*counter);
    if (__builtin_expect(calls >= READ(record->next_in_sample) ||
                             !widen(&record->ranges[0], type, lanes, first) ||
                             (second && !widen(&record->ranges[1], type, lanes, second)),
                         0)) {
        WRITE(slot->place, IN_PROGRAM);
        return NULL;
    }
    WRITE(*counter, calls + lanes);
    WRITE(slot->steps, READ(slot->steps) + 1);
    WRITE(slot->place, place);
    return slot;
}

/* `result` is NULL for sincos. Finite arguments are out of the domain if the result is a NaN. */
ALWAYS_INLINE void end_quick_call(struct slot *slot, uint32_t place, enum type type, unsigned lanes,
                                  const void *result)
{
    WRITE(slot->place, IN_AUDIT);
    uint64_t nans = 0;
    for (unsigned lane = 0; result && lane < lanes; lane++) {
        nans += (infinite_magnitude(type) - magnitude_of(type, result, lane)) >> 63;
    }
    if (__builtin_expect(nans > 0, 0)) {
        atomic_fetch_add(&slot->records[place].out_of_domain, nans);
    }
    WRITE(slot->place, IN_PROGRAM);
}

#endif
