/* A reproducible build's product, quotient and root are the true ones rounded down, in every
 * rounding mode, for the word of FORMAT. Each first estimate is tried, and so are the arguments on
 * either side of a step in the result. */
#include <fenv.h>
#include <stdio.h>

#ifndef TESTED_FORMAT
#define TESTED_FORMAT 64
#define FASTM_REPRODUCIBLE
#define FASTM_PRECISION 20
#endif
#define THIS_INSTANCE(ROW) ROW(tested, TESTED_FORMAT, 0, 0, INTEGER, NAMED)
#include "../../libfastm/integer/word.h"

__extension__ typedef unsigned __int128 whole;

static unsigned long failures;

static void expect(bool holds, const char *step, uint64_t a, uint64_t b)
{
    if (!holds && failures++ < 10) {
        printf("wrong %s of %llx, %llx\n", step, (unsigned long long)a, (unsigned long long)b);
    }
}

static void try_quotient(fixed_word n, fixed_word d)
{
    expect(half_quotient(n, d) == ((whole)n << (WORD_BITS - 1)) / d, "quotient", n, d);
}

static void try_root(fixed_word a)
{
    const whole root = square_root_of_word(a);
    const whole square = (whole)a << WORD_BITS;
    expect(root * root <= square && square - root * root <= 2 * root, "root", a, 0);
}

/* `a` is at least 1/2. */
static void try_steps(fixed_word a, fixed_word other)
{
    const fixed_word product = (fixed_word)((whole)a * other >> WORD_BITS);
    const fixed_word square = (fixed_word)((whole)a * a >> WORD_BITS);
    expect(fixed_multiply(a, other) == product, "product", a, other);
    expect(square_of_word(a) == square, "square", a, 0);
    const fixed_word numerators[] = {0, 1, a, other, product, product + 1, (fixed_word)-1};
    for (unsigned i = 0; i < sizeof numerators / sizeof *numerators; i++) {
        try_quotient(numerators[i], a);
    }
    try_root(a);
    try_root(a >> 1);
    try_root(square);
    try_root(square + 1);
}

int main(void)
{
    const int modes[] = {FE_TONEAREST, FE_UPWARD, FE_DOWNWARD, FE_TOWARDZERO};
    uint64_t state = 1;
    for (int mode = 0; mode < 4; mode++) {
        fesetround(modes[mode]);
        for (fixed_word top = 0x8000; top <= 0xffff; top++) {
            state = state * 6364136223846793005U + 1442695040888963407U;
            const fixed_word scrambled = (fixed_word)(state >> (64 - WORD_BITS));
            const fixed_word least = top << (WORD_BITS - 16);
            try_steps(least, scrambled);
            try_steps(least | (fixed_word)-1 >> 16, scrambled);
            try_steps(least | scrambled >> 16, ~scrambled);
        }
    }
    return failures != 0;
}
