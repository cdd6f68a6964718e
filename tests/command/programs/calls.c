/* Makes known trig calls. Each argument names a step. */
#include <fenv.h>
#include <math.h>
#include <pthread.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

static volatile double sink;
static char **remaining;

static void sines(int count)
{
    for (int i = 0; i < count; i++) {
        sink = sin(i);
    }
}

static void print(void)
{
    printf("%.17g\n", sin(1));
}

static void *many_sines(void *unused)
{
    sines(5000);
    return unused;
}

/* 20,000 calls. */
static void threads(void)
{
    pthread_t ids[4];
    for (int i = 0; i < 4; i++) {
        pthread_create(&ids[i], NULL, many_sines, NULL);
    }
    for (int i = 0; i < 4; i++) {
        pthread_join(ids[i], NULL);
    }
}

/* 10,100 calls. */
static void forks(void)
{
    sines(100);
    pid_t child = fork();
    sines(5000);
    if (child == 0) {
        _exit(0);
    }
    waitpid(child, NULL, 0);
}

/* 7 calls, and the remaining steps in a new image. */
static void execute(void)
{
    sines(7);
    execv("/proc/self/exe", remaining);
    abort();
}

static void forget(void)
{
    clearenv();
    for (int file = 3; file < 256; file++) {
        close(file);
    }
}

static void quit(void)
{
    _exit(3);
}

static void crash(void)
{
    setrlimit(RLIMIT_CORE, &(struct rlimit){0, 0});
    signal(SIGSEGV, SIG_DFL);
    raise(SIGSEGV);
}

static void special(void)
{
    const double values[] = {-0.25, 0.5, 3, -2, (double)NAN, HUGE_VAL, -HUGE_VAL, HUGE_VAL};
    for (size_t i = 0; i < sizeof values / sizeof *values; i++) {
        sink = asin(values[i]);
    }
    sink = atan2(-7, 0.1);
    sink = atan2(2, 9);
    sink = (double)tanf(HUGE_VALF);
    sink = (double)cosl(1e300L);
}

/* The double that is nearest to a multiple of pi/2. */
static void hardest(void)
{
    sink = cos(0x1.6ac5b262ca1ffp+849);
}

/* Exact calls, under traps that the audit's own arithmetic would set off. */
static void traps(void)
{
#ifdef __GLIBC__
    feenableexcept(FE_ALL_EXCEPT);
    sink = sin(0);
    sink = asin((double)NAN);
    sink = (double)cosl(0);
    fedisableexcept(FE_ALL_EXCEPT);
#endif
}

/* Prints by how many kilobytes the process grows over 100,000 distinct arguments. */
static void growth(void)
{
    struct rusage before;
    struct rusage after;
    sines(1000);
    getrusage(RUSAGE_SELF, &before);
    sines(100000);
    getrusage(RUSAGE_SELF, &after);
    printf("%ld\n", after.ru_maxrss - before.ru_maxrss);
}

/* Approaches the root of cos x = x, and never ends unless cos has about 12 digits. */
static void iterate(void)
{
    double x = 1;
    while (fabs(x - 0.7390851332151607) > 1e-12) {
        x = cos(x);
        usleep(200); /* Spares the machine where it does not end. */
    }
    printf("%.9f\n", x);
}

int main(int argc, char **argv)
{
    static const struct {
        const char *name;
        void (*run)(void);
    } steps[] = {{"print", print},  {"threads", threads}, {"fork", forks},
                 {"exec", execute}, {"forget", forget},   {"_exit", quit},
                 {"crash", crash},  {"special", special}, {"hardest", hardest},
                 {"traps", traps},  {"growth", growth},   {"iterate", iterate}};
    for (remaining = argv + 1; remaining < argv + argc; remaining++) {
        for (size_t i = 0; i < sizeof steps / sizeof *steps; i++) {
            if (strcmp(*remaining, steps[i].name) == 0) {
                steps[i].run();
            }
        }
    }
    return 0;
}
