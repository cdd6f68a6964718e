/* Prints the explicit API's digests, as in a column of docs/digests-v1.txt and of its twin for the
 * extra functions. */
#include "../../libfastm/arch/attributes.h"
#include "../../libfastm/instance/function_list.h"

#include <fastm.h>
#include <fastm/digest.h>
#include <stdio.h>

#define DIGEST_UNARY fastm_digest
#define DIGEST_BINARY fastm_digest2
#define DIGEST_PAIR fastm_digest_pair
#define PRINT_DIGEST(name, algorithm, shape, family, types, forms, standard, suffix)               \
    printf(#name #suffix " %08lx\n",                                                               \
           (unsigned long)JOIN(DIGEST_##shape, suffix)(fastm_##name##suffix));

int main(void)
{
    EVERY_FUNCTION(PRINT_DIGEST, f)
    EVERY_FUNCTION(PRINT_DIGEST, )
    return 0;
}
