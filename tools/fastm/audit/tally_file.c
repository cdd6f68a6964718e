#include "audit.h"

#include <fcntl.h>
#include <sys/mman.h>

struct tally *create_tally(bool counts_only)
{
    /* The room is claimed now: on a full disk, a store into a hole would kill the program. */
    const char *path = scratch_path("tally");
    const int file = open(path, O_RDWR | O_CREAT | O_EXCL | O_CLOEXEC, 0600);
    if (file < 0 || (errno = posix_fallocate(file, 0, sizeof(struct tally))) != 0) {
        fail_to_store();
    }
    struct tally *tally = mmap(NULL, sizeof *tally, PROT_READ | PROT_WRITE, MAP_SHARED, file, 0);
    if (tally == MAP_FAILED || close(file) != 0 || setenv(TALLY_VARIABLE, path, 1) != 0) {
        fail_to_store();
    }
    tally->counts_only = counts_only;
    pthread_mutexattr_t kind;
    pthread_mutexattr_init(&kind);
    pthread_mutexattr_setpshared(&kind, PTHREAD_PROCESS_SHARED);
    pthread_mutexattr_setrobust(&kind, PTHREAD_MUTEX_ROBUST);
    for (size_t i = 0; i < OWN_SLOTS; i++) {
        pthread_mutex_init(&tally->slots[i].lock, &kind);
    }
    return tally;
}

static void add_record(struct function_tally *sum, const struct function_tally *record)
{
    sum->scalar_calls += record->scalar_calls;
    sum->vector_lanes += record->vector_lanes;
    sum->nans += record->nans;
    sum->infinities += record->infinities;
    sum->out_of_domain += record->out_of_domain;
    sum->measured += record->measured;
    for (int i = 0; i < 2; i++) {
        raise_key(&sum->ranges[i].negated_lowest, record->ranges[i].negated_lowest);
        raise_key(&sum->ranges[i].highest, record->ranges[i].highest);
    }
    for (int i = 0; i < PRECISION_COUNT; i++) {
        raise_key(&sum->worst_errors[i], record->worst_errors[i]);
    }
}

const struct totals *collect_tally(struct tally *tally)
{
    struct totals *totals = lasting(g_new0(struct totals, 1));
    totals->was_loaded = tally->was_loaded;
    totals->has_met_libfastm = tally->has_met_libfastm;
    for (const struct slot *slot = tally->slots; slot < tally->slots + SLOT_COUNT; slot++) {
        for (uint32_t place = 0; (slot->place || slot->steps) && place < RECORD_COUNT; place++) {
            add_record(&totals->records[place], &slot->records[place]);
            totals->calls[facts_at(place)->family] += calls_in(&slot->records[place]);
        }
    }
    munmap(tally, sizeof *tally);
    unlink(scratch_path("tally"));
    unsetenv(TALLY_VARIABLE);
    return totals;
}

uint64_t total_calls(const struct totals *totals, bool has_extra)
{
    return totals->calls[FAMILY_TRIG] + (has_extra ? totals->calls[FAMILY_EXTRA] : 0);
}

const char *why_no_calls(const struct totals *totals, bool has_extra)
{
    if (!totals->was_loaded) {
        return "never loaded the audit library, so preloading does not work for it";
    }
    if (total_calls(totals, has_extra) > 0) {
        return NULL;
    }
    return total_calls(totals, true) > 0 ? "made no trig call, only calls that need --extra"
                                         : "made no trig call that preloading can reach";
}
