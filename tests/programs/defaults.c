/* Everyday answers that fewer digits would change. Built with nothing configured, it returns the
 * number of those that differ from a C library's. */
#include <math.h>
#include <stdio.h>

static int failures;

#define EXPECT(condition) expect(condition, #condition)
static void expect(int holds, const char *text)
{
    if (!holds) {
        printf("wrong: %s\n", text);
        failures++;
    }
}

static int primes_below(int end)
{
    int count = 0;
    for (int n = 2; n < end; n++) {
        const double root = pow(n, 0.5);
        int divisor = 2;
        while (divisor <= root && n % divisor != 0) {
            divisor++;
        }
        count += divisor > root;
    }
    return count;
}

static int tanhf_never_falls(void)
{
    for (int i = 0; i < 2000; i++) {
        if (tanhf((float)(i + 1) / 100) < tanhf((float)i / 100)) {
            return 0;
        }
    }
    return 1;
}

static int steps_to_own_cosine(double x)
{
    int steps = 0;
    while (cos(x) != x && steps < 1000) {
        x = cos(x);
        steps++;
    }
    return steps;
}

int main(void)
{
    EXPECT(pow(25, 0.5) == 5);
    EXPECT(powf(49, 0.5f) == 7);
    EXPECT(primes_below(10000) == 1229);
    EXPECT(pow(10, -1) == 0.1);
    EXPECT((int)(acos(0.5) * 180 / M_PI) == 60);
    EXPECT(tanhf_never_falls());
    EXPECT(steps_to_own_cosine(1) < 100);
    return failures;
}
