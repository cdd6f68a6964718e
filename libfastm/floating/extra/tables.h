/* The constants, nodes and coefficients of the exponentials and logarithms. */
#ifndef INSTANCE_FLOATING_EXTRA_TABLES_H
#define INSTANCE_FLOATING_EXTRA_TABLES_H

#include "../polynomial.h"

/* A table of single lanes, which keeps its name: one copy serves every instance of its format. */
#define SHARED_TABLE TABLE

#include "coefficients.h"

#define EXP_NODES(name) JOIN(name##_, FORMAT)
#define LOG_NODES(name) JOIN(EXP_NODES(name), JOIN(_, LOG_INDEX_BITS))

INLINE real_pair look_up_pair(const lane *table, int index_bits, real_bits index)
{
    real_pair row;
    row.high = look_up_two(table, index_bits, index, &row.low);
    return row;
}

/* The `count` bits of x from bit `first` up. A vector's shifts need no constant loaded. */
INLINE real_bits index_in(real_bits x, int first, int count)
{
#if VECTOR_BITS
    return x << (FORMAT - first - count) >> (FORMAT - count);
#else
    return x >> first & (((lane_bits)1 << count) - 1);
#endif
}

INLINE real_pair constant_pair(const real *table)
{
    table = as_operands(table);
    return (real_pair){table[0], table[1]};
}

#endif
