#include "attach.h"

#include "../../../common/text.h"

#include <dlfcn.h>
#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <sys/uio.h>
#include <unistd.h>

static _Atomic(struct tally *) mapping;
static atomic_bool has_given_up;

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
    atomic_fetch_add(&tally->head.programs, 1);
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

/* Before the program can clear its environment, change its user or enter a sandbox. */
__attribute__((constructor)) static void attach_early(void)
{
    int saved_errno = errno;
    struct tally *tally = attach();
    Dl_info next;
    if (tally && dladdr(dlsym(RTLD_NEXT, "sin"), &next) &&
        starts_with(file_name_of(next.dli_fname), "libfastm")) {
        tally->head.has_met_libfastm = true;
    }
    errno = saved_errno;
}
