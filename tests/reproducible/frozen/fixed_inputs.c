/* Q15 and Q31 arguments of every length, and on both sides of each axis, diagonal and slope of 1/2,
 * and of each step in the leading 16 bits. */
#include "inputs.h"

static void add_either_sign(struct inputs *inputs, uint64_t magnitude)
{
    add_input(inputs, random_for(inputs, 0) & 1 ? -magnitude : magnitude);
}

/* A number of exactly that many bits: random, or near the least or the greatest. */
static uint64_t any_of_length(const struct inputs *inputs, int length)
{
    const uint64_t few = random_for(inputs, 1) >> random_for(inputs, 2) % 64;
    const uint64_t shapes[] = {random_for(inputs, 1), random_for(inputs, 1), few, ~few};
    const uint64_t top = UINT64_C(1) << 63;
    return (shapes[random_for(inputs, 3) % 4] | top) >> 1 >> (63 - length);
}

/* In Q15 that is every angle. */
static void add_angles(struct inputs *inputs, int point)
{
    for (uint64_t head = 0; head < 1U << 16; head++) {
        const uint64_t step = head << (point - 15);
        add_input(inputs, step);
        add_input(inputs, step - 1);
        add_input(inputs, step + random_for(inputs, 1) % (1U << (point - 15)));
    }
    for (int length = 0; length < point; length++) {
        for (uint64_t i = 0; i < 2048; i++) {
            const uint64_t distance = any_of_length(inputs, length);
            add_input(inputs, (i % 8 << (point - 2)) + (i & 8 ? distance : -distance));
        }
    }
}

static void add_point(struct inputs *inputs, uint64_t a, uint64_t b)
{
    const uint64_t is_swapped = random_for(inputs, 4) & 1;
    add_either_sign(inputs, is_swapped ? b : a);
    add_either_sign(inputs, is_swapped ? a : b);
}

static void add_points(struct inputs *inputs, int point)
{
    for (int length = 0; length <= point + 1; length++) {
        for (int i = 0; i < 256 * (length + 1); i++) {
            const uint64_t large = any_of_length(inputs, length);
            add_point(inputs, large, any_of_length(inputs, i % (length + 1)));
            add_point(inputs, large, (large >> (i & 1)) + (uint64_t)i % 5 - 2);
        }
    }
    for (uint64_t head = 1U << 15; head < 1U << 16; head++) {
        for (uint64_t below = 0; below < 2; below++) {
            const uint64_t large = (head << point >> 16) - below;
            add_point(inputs, large, random_for(inputs, 1) % large);
        }
    }
}

struct inputs fixed_inputs(enum type type, int arguments)
{
    struct inputs inputs = {0};
    (arguments == 1 ? add_angles : add_points)(&inputs, type == Q15 ? 15 : 31);
    return inputs;
}
