/* Each look credits the time since the last one to the place where it finds a thread. A thread that
 * has made no call since then was not running, or was far from any function, and is passed over.
 *
 * On a busy machine a look may come late, and the thread may have run for only part of that time.
 * Such a look is dropped, and the others are scaled up by the calls that it covered. */
#include "sampler.h"

#include "../../common/message.h"
#include "../launch/process.h"

#include <errno.h>
#include <pthread.h>
#include <time.h>
#include <unistd.h>

/* Half a second then gives 3,000 looks, and a standard error below one point. A longer run needs
 * them less often. */
static const double shortest_pause = 100e-6;
static const double longest_pause = 1e-3;
static const double pause_for_each_second = 100e-6;
static const double lateness_allowed = 200e-6;

static struct {
    pthread_t thread;
    int file;
    atomic_bool must_stop;
    uint32_t steps[SLOT_COUNT]; /* at the last look */
    double seconds[PLACE_COUNT];
    double all_steps;
    double timed_steps;
} sampler;

/* The file is read and not mapped, since the program could truncate it. */
static void look(double seconds, bool is_on_time)
{
    static struct tally_head head;
    if (pread(sampler.file, &head, sizeof head, 0) != sizeof head) {
        return;
    }
    for (size_t slot = 0; slot < SLOT_COUNT; slot++) {
        const struct activity *activity = &head.activities[slot];
        uint32_t steps = activity->steps - sampler.steps[slot];
        /* Threads that share a slot may set its count back. */
        if (steps == 0 || steps > INT32_MAX || activity->place >= PLACE_COUNT) {
            continue;
        }
        sampler.steps[slot] = activity->steps;
        sampler.all_steps += steps;
        if (is_on_time) {
            sampler.timed_steps += steps;
            sampler.seconds[activity->place] += seconds;
        }
    }
}

static void *keep_looking(void *unused)
{
    double start = monotonic_seconds();
    for (double last = start; !sampler.must_stop;) {
        double pause =
            fmin(fmax(pause_for_each_second * (last - start), shortest_pause), longest_pause);
        nanosleep(&(struct timespec){.tv_nsec = (long)(1e9 * pause)}, NULL);
        double now = monotonic_seconds();
        look(now - last, now - last < pause + lateness_allowed);
        last = now;
    }
    return unused;
}

void start_sampler(int tally_file)
{
    sampler.file = tally_file;
    errno = pthread_create(&sampler.thread, NULL, keep_looking, NULL);
    if (errno != 0) {
        fail_system("cannot start a thread");
    }
}

void stop_sampler(double cpu_seconds, struct profile *profile)
{
    sampler.must_stop = true;
    pthread_join(sampler.thread, NULL);
    look(0, false);

    double seen = 0;
    for (int place = 0; place < PLACE_COUNT; place++) {
        seen += sampler.seconds[place];
    }
    /* A thread cannot have run for longer than the kernel says. */
    double scale = seen > 0 ? fmin(sampler.all_steps / sampler.timed_steps, cpu_seconds / seen) : 0;
    *profile = (struct profile){.cpu_seconds = cpu_seconds - scale * sampler.seconds[IN_AUDIT]};
    /* Even at a microsecond each, 10,000 calls in a second are only 1%. */
    profile->has_missed_calls = sampler.all_steps > 20 * sampler.timed_steps + 10000 * cpu_seconds;
    for (int place = IN_FUNCTION; place < PLACE_COUNT && profile->cpu_seconds > 0; place++) {
        profile->shares[place] = scale * sampler.seconds[place] / profile->cpu_seconds;
    }
}
