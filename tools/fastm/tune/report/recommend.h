/* Chooses a precision from tune's measurements. */
#ifndef RECOMMEND_H
#define RECOMMEND_H

#include "tuning.h"

struct advice {
    /* The lowest precision from which all higher ones are within the tolerance too, or NULL.
     * Without one, the rest means nothing. */
    const struct series *lowest_safe;
    const struct series *choice; /* the best of those, which is advised only if it is FASTER */
    enum speed speed;
    bool has_too_few_calls; /* for any gain */
};

struct advice recommend(const struct tuning *tuning);

#endif
