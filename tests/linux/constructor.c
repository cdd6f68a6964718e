/* A library whose constructor calls every name before a preloaded library's constructors run. */
#include "../linking/whose.h"

#include <stdio.h>

__attribute__((constructor(101))) static void call_early(void)
{
    printf("%d foreign names in a constructor\n", foreign_names(NULL));
}
