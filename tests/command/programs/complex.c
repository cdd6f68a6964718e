/* Calls one function of each form among those that the audit only times, in each type. */
#include <complex.h>
#include <math.h>
#include <stdio.h>

static void show(long double complex z)
{
    printf("%La %La\n", creall(z), cimagl(z));
}

int main(void)
{
    show(cexpf(0.5F + 3 * I));
    show(cexp(0.5 + 3 * I));
    show(cexpl(0.5L + 3 * I));
    show(cpowf(0.5F + 3 * I, 2 - I));
    show(cpow(0.5 + 3 * I, 2 - I));
    show(cpowl(0.5L + 3 * I, 2 - I));
    show(cargf(0.5F + 3 * I));
    show(carg(0.5 + 3 * I));
    show(cargl(0.5L + 3 * I));
    show(remainderf(7.5F, 2));
    show(remainder(7.5, 2));
    show(remainderl(7.5L, 2));
    return 0;
}
