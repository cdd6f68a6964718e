/* The file in which every audited process keeps count. Each maps it shared and updates it at every
 * call, so it is right whenever and however a process ends. */
#ifndef TALLY_H
#define TALLY_H

#include "functions.h"
#include "keys.h"

/* The environment variable that holds the file's path. */
#define TALLY_VARIABLE "FASTM_AUDIT_FILE"

/* The build defines EACH_PRECISION(X) as X(3) X(5) and so on. */
#define PRECISION_INDEX(precision) INDEX_OF_PRECISION_##precision,
enum { EACH_PRECISION(PRECISION_INDEX) PRECISION_COUNT };

/* The first threads that make a call get a slot each. The rest share, through atomic operations. */
enum { OWN_SLOTS = 64, SHARED_SLOTS = 32, SLOT_COUNT = OWN_SLOTS + SHARED_SLOTS };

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

/* Where a thread is: in its own code, in ours, or in a function of some type. */
enum { IN_PROGRAM, IN_AUDIT, IN_FUNCTION, PLACE_COUNT = IN_FUNCTION + TYPE_COUNT * FUNCTION_COUNT };

static inline uint32_t place_of(enum type type, enum function function)
{
    return IN_FUNCTION + (uint32_t)type * FUNCTION_COUNT + (uint32_t)function;
}

/* The command watches these while the program runs. */
struct activity {
    _Alignas(64) _Atomic uint32_t place;
    _Atomic uint32_t steps; /* goes up with each call */
};

struct tally_head {
    bool counts_only;
    atomic_bool has_met_libfastm; /* where the system's libm should have been */
    _Atomic uint64_t programs;    /* how often the audit library was loaded */
    _Atomic uint64_t threads;     /* that have taken a slot */
    struct activity activities[SLOT_COUNT];
};

struct slot {
    _Alignas(64) struct function_tally functions[TYPE_COUNT][FUNCTION_COUNT];
};

struct tally {
    struct tally_head head;
    struct slot slots[SLOT_COUNT];
};

/* Each lane of a vector call is one. */
static inline uint64_t calls_in(const struct function_tally *record)
{
    return record->scalar_calls + record->vector_lanes;
}

#endif
