/* encodings LIBRARY NAME...: single-steps calls of each function, and prints a line for each call
 * with the addresses that it runs, as the library has them. */
#include <dlfcn.h>
#include <link.h>
#include <signal.h>
#include <stdio.h>
#include <string.h>
#include <ucontext.h>

enum { MOST_STEPS = 4096, TRAP_FLAG = 0x100 };

static volatile size_t count;
static volatile greg_t steps[MOST_STEPS];

static void record_step(int signal, siginfo_t *info, void *context)
{
    (void)signal;
    (void)info;
    if (count < MOST_STEPS) {
        steps[count++] = ((ucontext_t *)context)->uc_mcontext.gregs[REG_RIP];
    }
}

static __attribute__((noinline)) void toggle_stepping(void)
{
    __asm__ volatile("pushfq; xorq %0, (%%rsp); popfq" : : "i"(TRAP_FLAG) : "memory", "cc");
}

/* One call serves every shape, since each kind of parameter has its own registers. */
static void call(void *function, int is_float, double x)
{
    double results[2];
    if (is_float) {
        ((void (*)(float, float, void *, void *))function)((float)x, 1.3f, results, results + 1);
    } else {
        ((void (*)(double, double, void *, void *))function)(x, 1.3, results, results + 1);
    }
}

int main(int argc, char **argv)
{
    void *library = dlopen(argv[1], RTLD_NOW);
    struct link_map *map = NULL;
    if (library == NULL || dlinfo(library, RTLD_DI_LINKMAP, &map) != 0) {
        return 1;
    }
    sigaction(SIGTRAP, &(struct sigaction){.sa_sigaction = record_step, .sa_flags = SA_SIGINFO},
              NULL);
    static const double arguments[] = {0.05, 0.3, 0.9, 0.97};
    for (int name = 2; name < argc; name++) {
        void *function = dlsym(library, argv[name]);
        for (size_t i = 0; i < sizeof arguments / sizeof *arguments; i++) {
            count = 0;
            toggle_stepping();
            call(function, argv[name][strlen(argv[name]) - 1] == 'f', arguments[i]);
            toggle_stepping();
            printf("%s", argv[name]);
            for (size_t step = 0; step < count; step++) {
                printf(" %llx:", (unsigned long long)steps[step] - map->l_addr);
            }
            putchar('\n');
        }
    }
    return 0;
}
