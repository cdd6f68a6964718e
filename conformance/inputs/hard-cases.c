#include "sources.h"

#include "hardest.h"

enum { HARD_SQUARES = 128 };

static void add_hardest_reductions(struct inputs *inputs, struct runs *runs)
{
    const struct format *format = inputs->function->format;
    for (int exponent = 0; exponent <= max_exponent(format); exponent++) {
        if (format->exponent_bits <= binary64.exponent_bits || takes_binade(inputs, exponent)) {
            number hardest[2];
            hardest_to_reduce(format, exponent, hardest);
            add_runs(inputs, runs, (struct arguments){{hardest[0], 0}}, 1);
            add_runs(inputs, runs, (struct arguments){{hardest[1], 0}}, 1);
        }
    }
}

/* The odd root of `residue` modulo 2^(bits + 1) that has exactly `bits` bits. One exists if the
 * residue is 1 modulo 8: each bit of the root is chosen to mend the next bit of its square. */
static uint64_t root_modulo(uint64_t residue, int bits)
{
    uint64_t root = 1;
    for (int bit = 3; bit <= bits; bit++) {
        root |= ((root * root - residue) >> bit & 1) << (bit - 1);
    }
    return root >> (bits - 1) != 0 ? root : ((uint64_t)1 << bits) - root;
}

/* A midpoint has one bit more than a number. If the low half of its square is a small residue, the
 * high half is a number whose root all but equals that midpoint. */
static void add_squares_of_midpoints(struct inputs *inputs, struct runs *runs)
{
    const struct format *format = inputs->function->format;
    for (int i = -HARD_SQUARES / 2; i < HARD_SQUARES / 2; i++) {
        MPFR_DECL_INIT(square, 128);
        const int scale = random_between(&inputs->random, -40, 40) - format->precision;
        mpfr_set_ui_2exp(square, root_modulo(1 + 8 * (uint64_t)i, format->precision + 1), scale,
                         MPFR_RNDN);
        mpfr_sqr(square, square, MPFR_RNDN);
        add_runs(inputs, runs, (struct arguments){{from_mpfr(format, square, MPFR_RNDN), 0}}, 1);
    }
}

struct runs hardest_runs(struct inputs *inputs)
{
    const struct function *function = inputs->function;
    struct runs runs = {0};
    if (is_periodic(function) && !in_half_turns(function)) {
        add_hardest_reductions(inputs, &runs);
    } else if (has_trait(function, IS_HARD_AT_SQUARES)) {
        add_squares_of_midpoints(inputs, &runs);
    }
    return runs;
}
