#include "harness.h"

#include <setjmp.h>
#include <sys/mman.h>

const struct tool this_tool = {"fuzz", EXIT_FAILURE};

static int file;
static jmp_buf refusal;

struct bytes copy_of(const uint8_t *data, size_t size)
{
    return (struct bytes){memcpy(lasting(g_malloc0(size + 1)), data, size), size};
}

const char *path_holding(const uint8_t *data, size_t size)
{
    static char path[32];
    require(ftruncate(file, 0) == 0 && write_at(file, data, size, 0));
    snprintf(path, sizeof path, "/proc/self/fd/%d", file);
    return path;
}

void touch(const char *text)
{
    static volatile size_t total;
    total = total + (text ? strlen(text) : 0);
}

void require(bool condition)
{
    if (!condition) {
        abort();
    }
}

/* The tools' sources are compiled with this in place of exit. */
_Noreturn void refuse_input(int status)
{
    (void)status;
    longjmp(refusal, 1);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    file = file ? file : memfd_create("input", 0);
    int next_descriptor = dup(file);
    close(next_descriptor);
    if (setjmp(refusal) == 0) {
        parse(data, size);
    } else {
        close(next_descriptor); /* A refusal leaves its input open. */
    }
    return 0;
}
