#include "tally_file.h"

#include "../../common/message.h"
#include "../launch/temporary_files.h"

#include <stdlib.h>
#include <unistd.h>

static char path[PATH_MAX];
static int file = -1;

static void remove_tally(void)
{
    if (file >= 0) {
        unlink(path);
        close(file);
        file = -1;
    }
}

static off_t offset_of_slot(size_t slot)
{
    return (off_t)(offsetof(struct tally, slots) + slot * sizeof(struct slot));
}

int create_tally(bool counts_only)
{
    static bool removes_at_exit;
    if (!removes_at_exit) {
        removes_at_exit = atexit(remove_tally) == 0;
    }

    /* Written in full: on a full disk, a store into a hole would kill the program by SIGBUS. */
    static struct slot empty;
    file = create_temporary(path);
    write_at(file, &(struct tally_head){.counts_only = counts_only}, sizeof(struct tally_head), 0);
    for (size_t slot = 0; slot < SLOT_COUNT; slot++) {
        write_at(file, &empty, sizeof empty, offset_of_slot(slot));
    }
    if (setenv(TALLY_VARIABLE, path, 1) != 0) {
        fail_system("cannot set " TALLY_VARIABLE);
    }
    return file;
}

static void read_part(void *part, size_t size, off_t offset)
{
    if (read_at(file, part, size, offset) != size) {
        fail("the command has truncated %s, which held its counts", path);
    }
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

void collect_tally(struct totals *totals)
{
    static struct tally_head head;
    static struct slot slot;
    read_part(&head, sizeof head, 0);
    *totals =
        (struct totals){.was_loaded = head.programs > 0, .has_met_libfastm = head.has_met_libfastm};
    for (size_t i = 0; i < SLOT_COUNT; i++) {
        read_part(&slot, sizeof slot, offset_of_slot(i));
        for (enum type type = FLOAT; type < TYPE_COUNT; type++) {
            for (enum function function = 0; function < FUNCTION_COUNT; function++) {
                const struct function_tally *record = &slot.functions[type][function];
                add_record(&totals->sum.functions[type][function], record);
                totals->calls[facts_of(function)->family] += calls_in(record);
            }
        }
    }
    remove_tally();
    unsetenv(TALLY_VARIABLE);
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
