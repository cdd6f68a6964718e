/* How generated coefficients are laid out: each is as wide as a `real`. */
#ifndef INSTANCE_FLOATING_TABLES_H
#define INSTANCE_FLOATING_TABLES_H

#include "../arch/primitives.h"

/* clang-format off */
#define EACH_LANE(c) JOIN(EACH_LANE_OF_, VECTOR_BITS)((lane)(c))
#define EACH_LANE_OF_0(c) c
#define EACH_LANE_OF_128(c) {LANES_128(c)}
#define EACH_LANE_OF_256(c) {LANES_128(c), LANES_128(c)}
#define EACH_LANE_OF_512(c) {LANES_128(c), LANES_128(c), LANES_128(c), LANES_128(c)}
#define LANES_128(c) JOIN(LANES_128_OF_, FORMAT)(c)
#define LANES_128_OF_32(c) c, c, c, c
#define LANES_128_OF_64(c) c, c
/* clang-format on */

#define TERM_COUNT(table) ((int)(sizeof(table) / sizeof((table)[0])))

/* Hides a table's values where the compiler would load them badly. Before AVX-512 it broadcasts
 * each with an instruction of its own, which costs a tenth of the time. On RISC-V it forms an
 * address for each, in a pool that every function then pays for. */
INLINE const real *as_operands(const real *table)
{
#if (FASTM_X86 && (VECTOR_BITS == 128 || VECTOR_BITS == 256)) || defined(__riscv)
    __asm__("" : "+r"(table));
#endif
    return table;
}

#endif
