/* The file in which every audited process keeps count. Each maps it shared and updates it at every
 * call, so it is right whenever and however a process ends. */
#ifndef TALLY_H
#define TALLY_H

#include "functions.h"
#include "keys.h"

#include <pthread.h>

/* The environment variable that holds the file's path. */
#define TALLY_VARIABLE "FASTM_AUDIT_FILE"

/* The build defines EACH_PRECISION(X) as X(3) X(5) and so on. */
#define PRECISION_INDEX(precision) INDEX_OF_PRECISION_##precision,
enum { EACH_PRECISION(PRECISION_INDEX) PRECISION_COUNT };

/* A thread that makes a call has a slot to itself until it ends. If none is free it shares one,
 * through atomic operations. */
enum { OWN_SLOTS = 64, SHARED_SLOTS = 16, SLOT_COUNT = OWN_SLOTS + SHARED_SLOTS };

struct range {
    atomic_key negated_lowest;
    atomic_key highest;
};

struct function_tally {
    _Atomic uint64_t scalar_calls;
    _Atomic uint64_t vector_lanes;
    _Atomic uint64_t next_in_sample; /* when the calls reach this, one has its errors worked out */
    struct range ranges[2];          /* of each argument's finite values */
    _Atomic uint64_t nans;
    _Atomic uint64_t infinities;
    _Atomic uint64_t out_of_domain;
    _Atomic uint64_t measured;                /* those of the sample that had an error */
    atomic_key worst_errors[PRECISION_COUNT]; /* keys of doubles */
};

/* Where a thread is: in a function of some type, or in one of these. */
enum { RECORD_COUNT = TYPE_COUNT * FUNCTION_COUNT, IN_PROGRAM, IN_AUDIT, IN_SLOW_WORK };

static inline uint32_t place_of(enum type type, enum function function)
{
    return (uint32_t)type * FUNCTION_COUNT + (uint32_t)function;
}

struct slot {
    /* The owner holds this. It is robust, so the kernel frees it however a thread ends. */
    _Alignas(64) pthread_mutex_t lock;
    /* The command watches these two while the program runs. */
    _Alignas(64) _Atomic uint32_t place;
    _Atomic uint32_t steps; /* goes up with each call */
    _Alignas(64) struct function_tally records[RECORD_COUNT];
};

struct tally {
    bool counts_only;
    atomic_bool was_loaded;
    atomic_bool has_met_libfastm;     /* where the system's libm should have been */
    _Atomic uint64_t own_nanoseconds; /* of CPU time, in the audit's slow work */
    struct slot slots[SLOT_COUNT];
};

/* Each lane of a vector call is one. */
static inline uint64_t calls_in(const struct function_tally *record)
{
    return record->scalar_calls + record->vector_lanes;
}

#endif
