/* Lists the standard names that are not ours, and fails if there is one. */
#include "whose.h"

#include <stdio.h>

static void print(const char *name)
{
    printf("%s is not ours\n", name);
}

int main(void)
{
    return foreign_names(print) > 0;
}
