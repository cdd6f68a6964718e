#include "intercept.h"

#include "../../../common/text.h"

#include <dlfcn.h>
#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <sys/uio.h>
#include <unistd.h>

static _Atomic(struct tally *) mapping;
static atomic_bool has_given_up;

/* The kernel's wiping of their page covers every way to fork, which pthread_atfork does not. */
static struct lease *_Atomic leases;
static const struct lease no_lease;
_Thread_local const struct lease *own_lease __attribute__((tls_model("initial-exec"))) = &no_lease;

void complain(const char *problem, const char *subject)
{
    const struct iovec parts[] = {{"fastm: ", strlen("fastm: ")},
                                  {(void *)problem, strlen(problem)},
                                  {(void *)subject, strlen(subject)},
                                  {"\n", 1}};
    (void)!writev(STDERR_FILENO, parts, COUNT_OF(parts));
}

/* The descriptor is closed at once: the program may close or reuse any that it does not know. */
static struct tally *map_tally(void)
{
    const char *path = getenv(TALLY_VARIABLE);
    int file = path ? open(path, O_RDWR | O_CLOEXEC | O_NOFOLLOW) : -1;
    if (file < 0) {
        return NULL;
    }
    struct stat status;
    void *memory = MAP_FAILED;
    if (fstat(file, &status) == 0 && status.st_size == sizeof(struct tally)) {
        memory = mmap(NULL, sizeof(struct tally), PROT_READ | PROT_WRITE, MAP_SHARED, file, 0);
    }
    close(file);
    return memory == MAP_FAILED ? NULL : memory;
}

static struct tally *attach(void)
{
    struct tally *first = atomic_load_explicit(&mapping, memory_order_acquire);
    if (first || atomic_load(&has_given_up)) {
        return first;
    }
    struct tally *tally = map_tally();
    if (!tally) {
        return NULL;
    }
    if (!atomic_compare_exchange_strong(&mapping, &first, tally)) {
        munmap(tally, sizeof *tally);
        return first;
    }
    tally->was_loaded = true;
    /* Before Linux 4.14 there is no wiping, and all threads share. */
    const size_t size = OWN_SLOTS * sizeof(struct lease);
    void *page = mmap(NULL, size, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    leases = page != MAP_FAILED && madvise(page, size, MADV_WIPEONFORK) == 0 ? page : NULL;
    return tally;
}

struct tally *attached_tally(void)
{
    struct tally *tally = attach();
    if (!tally && !atomic_exchange(&has_given_up, true)) {
        complain("cannot open $" TALLY_VARIABLE ", so no calls are counted in ",
                 program_invocation_name);
    }
    return tally;
}

uint64_t thread_nanoseconds(void)
{
    struct timespec time = {0};
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &time);
    return (uint64_t)time.tv_sec * 1000000000 + (uint64_t)time.tv_nsec;
}

uint64_t take_slot(struct tally *tally)
{
    /* A thread that found none free tries again now and then. */
    enum { CALLS_BETWEEN_TRIES = 4096 };
    static _Thread_local unsigned calls_without __attribute__((tls_model("initial-exec")));
    if (own_lease->thread == &own_lease || calls_without++ % CALLS_BETWEEN_TRIES != 0) {
        return 0;
    }
    const uint64_t start = thread_nanoseconds();
    for (size_t i = 0; leases && i < OWN_SLOTS && calls_without > 0; i++) {
        struct slot *slot = &tally->slots[i];
        const int error = pthread_mutex_trylock(&slot->lock);
        if (error == 0 || (error == EOWNERDEAD && pthread_mutex_consistent(&slot->lock) == 0)) {
            slot->place = IN_PROGRAM;
            leases[i] = (struct lease){&own_lease, slot};
            atomic_signal_fence(memory_order_release);
            own_lease = &leases[i];
            calls_without = 0;
        }
    }
    return start;
}

struct slot *choose_slot(struct tally *tally)
{
    const bool is_free = own_lease->thread == &own_lease && own_lease->slot->place == IN_PROGRAM;
    return is_free ? own_lease->slot
                   : &tally->slots[OWN_SLOTS + ((uintptr_t)&own_lease >> 12) % SHARED_SLOTS];
}

/* Before the program can clear its environment, change its user or enter a sandbox. */
__attribute__((constructor)) static void attach_early(void)
{
    int saved_errno = errno;
    const uint64_t start = thread_nanoseconds();
    resolve_scalars();
    struct tally *tally = attach();
    Dl_info next;
    if (tally) {
        tally->has_met_libfastm |= dladdr(dlsym(RTLD_NEXT, "sin"), &next) &&
                                   starts_with(file_name_of(next.dli_fname), "libfastm");
        atomic_fetch_add(&tally->own_nanoseconds, thread_nanoseconds() - start);
    }
    errno = saved_errno;
}
