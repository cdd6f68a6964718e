#include "plugin.h"

const char *owners(void)
{
    return owners_here();
}
