#include "slots.h"

#include <sys/mman.h>

static const struct lease no_lease;
_Thread_local const struct lease *own_lease __attribute__((tls_model("initial-exec"))) = &no_lease;
static _Thread_local uint64_t thread_number __attribute__((tls_model("initial-exec"))); /* from 1 */

static struct lease lease_of(struct tally *tally, uint64_t slot)
{
    return (struct lease){&tally->head.activities[slot], &tally->slots[slot]};
}

/* The kernel's wiping covers every way to fork, which pthread_atfork does not. Before Linux 4.14
 * there is none, and all threads share. */
static const struct lease *new_lease(struct tally *tally, uint64_t slot)
{
    struct lease *lease =
        mmap(NULL, sizeof *lease, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    if (lease == MAP_FAILED || madvise(lease, sizeof *lease, MADV_WIPEONFORK) != 0) {
        return &no_lease;
    }
    *lease = lease_of(tally, slot);
    atomic_signal_fence(memory_order_release);
    return lease;
}

struct lease choose_slot(struct tally *tally)
{
    if (thread_number == 0 || (own_lease != &no_lease && !own_lease->activity)) {
        uint64_t earlier = atomic_fetch_add(&tally->head.threads, 1);
        own_lease = earlier < OWN_SLOTS ? new_lease(tally, earlier) : &no_lease;
        thread_number = earlier + 1;
    }
    if (own_lease->activity && own_lease->activity->place == IN_PROGRAM) {
        return *own_lease;
    }
    return lease_of(tally, OWN_SLOTS + thread_number % SHARED_SLOTS);
}
