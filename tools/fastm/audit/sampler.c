/* Finds what a call costs while its thread is seen to run, and multiplies that by the exact count
 * of calls. So the time that a thread sleeps or waits for a CPU is never charged to a function, and
 * it does not matter when the looks fall. That needs no privilege, and sends the program no signal.
 *
 * The looks come in short bursts. Each credits the time since the last one to the place where it
 * finds a thread, unless the thread has made no call since then. */
#include "audit.h"

#include <sched.h>

enum { LOOKS_IN_BURST = 8, ENOUGH_LOOKS = 50, BURSTS_ON_ONE_CPU = 32 };
/* Closer looks would slow the calls, by taking the slot out of their CPU's cache. */
static const double close_seconds = 10e-6;
/* Between bursts. A longer run needs them less often. */
static const double shortest_pause = 150e-6;
static const double longest_pause = 2e-3;
static const double pause_for_each_second = 150e-6;

struct observation {
    double seconds;
    double calls;
    size_t looks;
};

/* On a single CPU the program stands still during a burst. The look after each pause must do then,
 * which is fair only to a program that seldom sleeps. */
enum spacing { CLOSE, AFTER_PAUSE, TOO_LATE };

static struct {
    const struct tally *tally;
    GThread *thread;
    atomic_bool must_stop;
    double start;
    uint32_t steps[OWN_SLOTS]; /* these two at the last look */
    uint64_t calls[OWN_SLOTS][RECORD_COUNT];
    struct observation seen[TOO_LATE + 1][IN_SLOW_WORK + 1];
} sampler;

/* Returns whether any thread has made a call. */
static bool look(double seconds, struct observation *seen)
{
    bool is_busy = false;
    for (size_t i = 0; i < OWN_SLOTS; i++) {
        const struct slot *slot = &sampler.tally->slots[i];
        const uint32_t place = slot->place;
        if (slot->steps == sampler.steps[i] || place > IN_SLOW_WORK) {
            continue;
        }
        is_busy = true;
        sampler.steps[i] = slot->steps;
        seen[place].seconds += seconds;
        seen[IN_AUDIT].looks++;
        for (size_t record = 0; record < RECORD_COUNT; record++) {
            const uint64_t calls = calls_in(&slot->records[record]) - sampler.calls[i][record];
            sampler.calls[i][record] += calls;
            seen[record].calls += (double)calls;
            seen[record].looks += calls > 0;
            seen[IN_AUDIT].calls += (double)calls;
        }
    }
    return is_busy;
}

static void move_to_next_cpu(const cpu_set_t *allowed)
{
    size_t cpu = (size_t)sched_getcpu();
    while (!CPU_ISSET(++cpu % CPU_SETSIZE, allowed)) {
    }
    cpu_set_t next = {0};
    CPU_SET(cpu % CPU_SETSIZE, &next);
    sched_setaffinity(0, sizeof next, &next);
}

/* Returns the time of the last look. */
static double pause_and_look(double last)
{
    const double pause =
        fmin(fmax(pause_for_each_second * (last - sampler.start), shortest_pause), longest_pause);
    g_usleep((gulong)(1e6 * pause));
    for (int looks = 0, idle = 0; looks < LOOKS_IN_BURST && idle < LOOKS_IN_BURST / 2; looks++) {
        double now = 0;
        while ((now = monotonic_seconds()) < last + close_seconds) {
        }
        const bool is_late = now - last > (looks == 0 ? pause + shortest_pause : 3 * close_seconds);
        const enum spacing spacing = looks == 0 ? AFTER_PAUSE : CLOSE;
        idle += !look(now - last, sampler.seen[is_late ? TOO_LATE : spacing]);
        last = now;
    }
    return last;
}

/* A thread that shares our CPU is never seen to run, so we move on when we see none. */
static void *keep_looking(void *unused)
{
    cpu_set_t allowed;
    const bool may_move = sched_getaffinity(0, sizeof allowed, &allowed) == 0;
    for (double last = sampler.start; !sampler.must_stop;) {
        const size_t looks_before = sampler.seen[CLOSE][IN_AUDIT].looks;
        for (int i = 0; i < BURSTS_ON_ONE_CPU && !sampler.must_stop; i++) {
            last = pause_and_look(last);
        }
        if (may_move && sampler.seen[CLOSE][IN_AUDIT].looks == looks_before) {
            move_to_next_cpu(&allowed);
        }
    }
    return unused;
}

void start_sampler(const struct tally *tally)
{
    sampler.tally = tally;
    sampler.start = monotonic_seconds();
    sampler.thread = g_thread_new("sampler", keep_looking, NULL);
}

/* NaN if no call was seen. */
static double cost_of_call(size_t place, bool seldom_sleeps)
{
    const struct observation *close = &sampler.seen[CLOSE][place];
    const struct observation *other = &sampler.seen[AFTER_PAUSE][place];
    const double weight = seldom_sleeps && close->looks < ENOUGH_LOOKS;
    const double calls = close->calls + weight * other->calls;
    return calls > 0 ? (close->seconds + weight * other->seconds) / calls : (double)NAN;
}

struct profile stop_sampler(double cpu_seconds)
{
    sampler.must_stop = true;
    g_thread_join(sampler.thread);
    const bool seldom_sleeps = cpu_seconds > (monotonic_seconds() - sampler.start) / 4;
    const bool has_enough_looks =
        seldom_sleeps || sampler.seen[CLOSE][IN_AUDIT].looks >= ENOUGH_LOOKS;
    struct profile profile = {0};
    double all_calls = 0;
    double in_functions = 0;
    double in_audit = 0;
    double missed_calls = 0;
    for (size_t place = 0; place < RECORD_COUNT; place++) {
        double calls = 0;
        for (size_t i = 0; i < SLOT_COUNT; i++) {
            const struct slot *slot = &sampler.tally->slots[i];
            calls += slot->steps ? (double)calls_in(&slot->records[place]) : 0;
        }
        profile.shares[place] = fmax(calls * cost_of_call(place, seldom_sleeps), 0);
        in_functions += profile.shares[place];
        in_audit += fmax(calls * cost_of_call(IN_AUDIT, seldom_sleeps), 0);
        missed_calls += !has_enough_looks || isnan(cost_of_call(place, seldom_sleeps)) ? calls : 0;
        all_calls += calls;
    }
    /* Even at a microsecond each, 10,000 calls in a second are only 1%. */
    profile.has_missed_calls = missed_calls > 10000 * cpu_seconds + all_calls / 100;
    /* The threads cannot have run for longer than the kernel says. */
    cpu_seconds = fmax(cpu_seconds - 1e-9 * (double)sampler.tally->own_nanoseconds, 0);
    const double scale = fmin(1, cpu_seconds / (in_functions + in_audit));
    profile.cpu_seconds = cpu_seconds - scale * in_audit;
    for (size_t place = 0; place < RECORD_COUNT; place++) {
        profile.shares[place] *= scale / profile.cpu_seconds;
    }
    return profile;
}
