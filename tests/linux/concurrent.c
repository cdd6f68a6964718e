/* `concurrent threads` or `concurrent signals`: the process's first calls, which choose the code
 * path, come from racing threads or from a signal handler. Fails unless all results are ours. */
#include "../linking/whose.h"

#include <pthread.h>
#include <signal.h>
#include <stdatomic.h>
#include <string.h>
#include <sys/time.h>

enum { THREADS = 8, SIGNALS = 10 };

static atomic_int foreign;
static atomic_int signals_handled;
static pthread_barrier_t start;

static void *race(void *unused)
{
    pthread_barrier_wait(&start);
    foreign += foreign_names(NULL);
    return unused;
}

static int from_threads(void)
{
    pthread_t threads[THREADS];
    pthread_barrier_init(&start, NULL, THREADS);
    for (int i = 0; i < THREADS; i++) {
        if (pthread_create(&threads[i], NULL, race, NULL) != 0) {
            return 2;
        }
    }
    for (int i = 0; i < THREADS; i++) {
        pthread_join(threads[i], NULL);
    }
    return foreign > 0;
}

static void handle(int signal_number)
{
    (void)signal_number;
    foreign += foreign_names(NULL);
    signals_handled++;
}

/* One signal is due at a time, so the interrupted calls finish however slow the machine is. */
static int from_signals(void)
{
    const struct sigaction action = {.sa_handler = handle};
    const struct itimerval soon = {.it_value = {.tv_usec = 100}};
    sigaction(SIGALRM, &action, NULL);
    raise(SIGALRM);
    for (int handled = 1; handled < SIGNALS; handled++) {
        setitimer(ITIMER_REAL, &soon, NULL);
        while (signals_handled == handled) {
            foreign += foreign_names(NULL);
        }
    }
    return foreign > 0;
}

int main(int argc, char **argv)
{
    return argc > 1 && strcmp(argv[1], "signals") == 0 ? from_signals() : from_threads();
}
