/* Which of the tally's slots a thread writes to. */
#ifndef SLOTS_H
#define SLOTS_H

#include "../tally.h"

struct lease {
    struct activity *activity; /* NULL if there is no slot */
    struct slot *slot;
};

/* The slot that no other thread or process writes to. fork() empties the child's. */
extern _Thread_local const struct lease *own_lease
    __attribute__((visibility("hidden"), tls_model("initial-exec")));

/* That slot if the thread has one and is not in the middle of a call, as a signal handler may be.
 * Otherwise a shared one. */
struct lease choose_slot(struct tally *tally);

#endif
