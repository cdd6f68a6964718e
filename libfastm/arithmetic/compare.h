/* Comparisons. Encodings are in the order of their numbers if neither sign is set, and otherwise
 * in the opposite order. Only NaN and the two zeros break that rule. */
#include "format.h"

INLINE bool SOFT(is_less)(soft_word a, soft_word b)
{
    if (!SOFT(is_negative)(a | b)) {
        return a < b && b <= SOFT_INFINITY;
    }
    return a > b && !SOFT(is_zero)(a | b) && !SOFT(is_nan)(a) && !SOFT(is_nan)(b);
}

INLINE bool SOFT(is_at_most)(soft_word a, soft_word b)
{
    if (!SOFT(is_negative)(a | b)) {
        return a <= b && b <= SOFT_INFINITY;
    }
    return a >= b ? !SOFT(is_nan)(a) && !SOFT(is_nan)(b) : SOFT(is_zero)(a | b);
}

INLINE bool SOFT(is_equal)(soft_word a, soft_word b)
{
    return a == b ? !SOFT(is_nan)(a) : SOFT(is_zero)(a | b);
}

/* -1, 0 or 1 as a is below, at or above b. */
INLINE int SOFT(order)(soft_word a, soft_word b, int if_nan)
{
    if (UNLIKELY(SOFT(is_nan)(a) || SOFT(is_nan)(b))) {
        return if_nan;
    }
    if (UNLIKELY(a == b)) {
        return 0;
    }
    if (!SOFT(is_negative)(a | b)) {
        return a < b ? -1 : 1;
    }
    if (a < b) {
        return !SOFT(is_zero)(a | b);
    }
    return -!SOFT(is_zero)(a | b);
}

SOFT_ENTRY int SOFT(less)(soft_word a, soft_word b)
{
    return SOFT(is_less)(a, b);
}

SOFT_ENTRY int SOFT(greater)(soft_word a, soft_word b)
{
    return SOFT(is_less)(b, a);
}

SOFT_ENTRY int SOFT(at_most)(soft_word a, soft_word b)
{
    return SOFT(is_at_most)(a, b);
}

SOFT_ENTRY int SOFT(at_least)(soft_word a, soft_word b)
{
    return SOFT(is_at_most)(b, a);
}

SOFT_ENTRY int SOFT(equal)(soft_word a, soft_word b)
{
    return SOFT(is_equal)(a, b);
}

SOFT_ENTRY int SOFT(unequal)(soft_word a, soft_word b)
{
    return !SOFT(is_equal)(a, b);
}

SOFT_ENTRY int SOFT(unordered)(soft_word a, soft_word b)
{
    return SOFT(is_nan)(a) || SOFT(is_nan)(b);
}

SOFT_ENTRY int SOFT(order_or_above)(soft_word a, soft_word b)
{
    return SOFT(order)(a, b, 1);
}

SOFT_ENTRY int SOFT(order_or_below)(soft_word a, soft_word b)
{
    return SOFT(order)(a, b, -1);
}
