/* Prints the mean cycles of the function named FUNCTION on AVR, call and return included, by the
 * chip's timer. SPANS lists the least and the greatest value of each argument. */
#include "../../tests/avr/simavr.h"

#ifndef FUNCTION
#define FUNCTION "sin"
#define SPANS -6.28, 6.28
#endif

enum { CALLS = 200, CALL_AND_RETURN = 8 };

/* A function of one argument ignores the second's registers. */
double timed_function(double first, double second) __asm__(FUNCTION);

static volatile double first, second, result;

static double uniform(const double *span)
{
    static uint32_t state = 1;
    state = state * 1664525 + 1013904223;
    return span[0] + (span[1] - span[0]) * ((double)state / 0x1p32);
}

/* The jump through a pointer, and the timer's own cycles, are the same in a call of this. */
static double no_function(double x, double unused)
{
    (void)unused;
    return x;
}

static uint32_t total_cycles(double (*function)(double, double))
{
    static const double spans[4] = {SPANS};
    double (*volatile call)(double, double) = function;
    uint32_t total = 0;
    for (int i = 0; i < CALLS; i++) {
        first = uniform(&spans[0]);
        second = uniform(&spans[2]);
        TCNT1 = 0;
        result = call(first, second);
        total += TCNT1;
    }
    return total;
}

int main(void)
{
    TCCR1B = _BV(CS10);
    uint32_t cycles = total_cycles(timed_function) - total_cycles(no_function);
    printf("%lu\n", (cycles + CALLS / 2) / CALLS + CALL_AND_RETURN);
    return 0;
}
