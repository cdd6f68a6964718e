/* Whose sin and cbrt the calls in the including file reach. */
#include <dlfcn.h>
#include <math.h>
#include <stdio.h>
#include <string.h>

static const char *owner_of(double (*function)(double))
{
    Dl_info place;
    return dladdr((void *)function, &place) && strstr(place.dli_fname, "/libm.so") ? "libm"
                                                                                   : "ours";
}

static const char *owners_here(void)
{
    static char text[16];
    snprintf(text, sizeof text, "%s %s", owner_of(sin), owner_of(cbrt));
    return text;
}
