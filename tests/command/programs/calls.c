/* Makes known trig calls. Each argument names a step. */
#include <complex.h>
#include <fenv.h>
#include <math.h>
#include <pthread.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <time.h>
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

/* 500,000 calls, by more threads than have a slot of their own. */
static void crowd(void)
{
    for (int i = 0; i < 25; i++) {
        threads();
    }
}

static volatile sig_atomic_t interruptions;

static void interrupt(int number)
{
    sink = sin(number); /* NOLINT(bugprone-signal-handler,cert-sig30-c) */
    if (++interruptions == 500) {
        signal(number, SIG_IGN);
    }
}

/* Calls sin from a signal handler too, and prints how often it was called in all. */
static void handler(void)
{
    long calls = 0;
    signal(SIGALRM, interrupt);
    for (ualarm(50, 50); interruptions < 500; calls++) {
        sink = sin(1);
    }
    printf("%ld\n", calls + interruptions);
}

/* Each keeps a CPU for a tenth of a second, almost all of it in a function or outside any. */
static void spend(double (*function)(double, double))
{
    for (clock_t end = clock() + CLOCKS_PER_SEC / 10; clock() < end;) {
        for (int i = 0; i < 1000; i++) {
            sink = function(1e300, 1.1);
        }
        sink = cos(1);
    }
}

static double own_function(double x, double y)
{
    for (int i = 0; i < 100; i++) {
        x /= y;
    }
    return x;
}

static double long_tangent(double x, double y)
{
    return (double)tanl((long double)(x * y));
}

static void own_work(void)
{
    spend(own_function);
}

static void trig_work(void)
{
    spend(long_tangent);
}

static void extra_work(void)
{
    spend(fmod);
}

/* As an audio callback does: a short burst of calls, and then sleep. */
static void callback(void)
{
    for (int round = 0; round < 1500; round++) {
        for (int i = 0; i < 1000; i++) {
            sink = tan(1e9 * i);
        }
        usleep(1000);
    }
}

static void *short_task(void *unused)
{
    sines(40000);
    return unused;
}

/* 20,000,000 calls each, by 500 short threads or children, one after another. */
static void thread_relay(void)
{
    for (int i = 0; i < 500; i++) {
        pthread_t id;
        pthread_create(&id, NULL, short_task, NULL);
        pthread_join(id, NULL);
    }
}

static void child_relay(void)
{
    for (int i = 0; i < 500; i++) {
        if (fork() == 0) {
            _exit(short_task(NULL) != NULL);
        }
        wait(NULL);
    }
}

static double phasor(double x, double y)
{
    return creal(cexp(y + x * (double complex)I));
}

static void complex_work(void)
{
    spend(phasor);
}

static void power_work(void)
{
    spend(pow);
}

static void extras(void)
{
    sink = sqrt(-1);
    sink = fmod(7, 0);
    sink = fmod(-5, 3);
    printf("%.17g\n", exp(1));
}

/* 2,000,100 calls, from two processes at once. */
static void forks(void)
{
    sines(100);
    pid_t child = fork();
    sines(1000000);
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
    } steps[] = {{"print", print},
                 {"threads", threads},
                 {"fork", forks},
                 {"exec", execute},
                 {"forget", forget},
                 {"_exit", quit},
                 {"crash", crash},
                 {"special", special},
                 {"hardest", hardest},
                 {"traps", traps},
                 {"growth", growth},
                 {"iterate", iterate},
                 {"crowd", crowd},
                 {"handler", handler},
                 {"own-work", own_work},
                 {"trig-work", trig_work},
                 {"extra-work", extra_work},
                 {"extras", extras},
                 {"callback", callback},
                 {"thread-relay", thread_relay},
                 {"child-relay", child_relay},
                 {"complex-work", complex_work},
                 {"power-work", power_work}};
    for (remaining = argv + 1; remaining < argv + argc; remaining++) {
        for (size_t i = 0; i < sizeof steps / sizeof *steps; i++) {
            if (strcmp(*remaining, steps[i].name) == 0) {
                steps[i].run();
            }
        }
    }
    return 0;
}
