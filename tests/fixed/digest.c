/* Prints a digest of each function's results. Every target must print digests.txt. */
#include <fastm/fixed.h>
#include <stdio.h>

#include "sample.h"

#ifdef __AVR__
#include "../avr/simavr.h"
#endif

enum { SIN, COS, SINCOS, ATAN2, FUNCTIONS };
static uint32_t digests[FUNCTIONS];

static void add(int function, int32_t result)
{
    uint32_t mixed = (digests[function] ^ (uint32_t)result) * 16777619;
    digests[function] = mixed ^ mixed >> 16;
}

static void print_digests(int point)
{
    static const char *const names[FUNCTIONS] = {"sin", "cos", "sincos", "atan2"};
    for (int function = 0; function < FUNCTIONS; function++) {
        printf("%s_q%d %08lx\n", names[function], point, (unsigned long)digests[function]);
        digests[function] = 0;
    }
}

static void add_q15_angle(int16_t angle)
{
    int16_t s;
    int16_t c;
    fastm_sincos_q15(angle, &s, &c);
    add(SIN, fastm_sin_q15(angle));
    add(COS, fastm_cos_q15(angle));
    add(SINCOS, s);
    add(SINCOS, c);
}

static void add_q31_angle(int32_t angle)
{
    int32_t s;
    int32_t c;
    fastm_sincos_q31(angle, &s, &c);
    add(SIN, fastm_sin_q31(angle));
    add(COS, fastm_cos_q31(angle));
    add(SINCOS, s);
    add(SINCOS, c);
}

/* Each eighth of the range and its two neighbours. */
enum { EDGES = 24 };
static uint32_t edge(int i, int point)
{
    return ((uint32_t)(i / 3) << (point - 2)) + (uint32_t)(i % 3) - 1;
}

int main(void)
{
    uint32_t state = 1;
    for (int32_t angle = INT16_MIN; angle <= INT16_MAX; angle++) {
        add_q15_angle((int16_t)angle);
    }
    for (int i = 0; i < EDGES * EDGES; i++) {
        add(ATAN2, fastm_atan2_q15((int16_t)edge(i / EDGES, 15), (int16_t)edge(i % EDGES, 15)));
    }
    for (int i = 0; i < 16384; i++) {
        int16_t y = (int16_t)((int16_t)next_sample(&state) >> i % 13);
        int16_t x = (int16_t)((int16_t)next_sample(&state) >> i % 13);
        add(ATAN2, fastm_atan2_q15(y, x));
    }
    print_digests(15);

    for (int i = 0; i < EDGES; i++) {
        add_q31_angle((int32_t)edge(i, 31));
    }
    for (int i = 0; i < EDGES * EDGES; i++) {
        add(ATAN2, fastm_atan2_q31((int32_t)edge(i / EDGES, 31), (int32_t)edge(i % EDGES, 31)));
    }
    for (int i = 0; i < 4096; i++) {
        int32_t y = (int32_t)next_sample(&state);
        int32_t x = (int32_t)next_sample(&state);
        add_q31_angle(y);
        add(ATAN2, fastm_atan2_q31(y >> i % 29, x >> i % 29));
    }
    print_digests(31);
    return 0;
}
