/* Loads and unloads each library named on the command line. It has no libm of its own. */
#include <dlfcn.h>

int main(int argc, char **argv)
{
    for (int i = 1; i < argc; i++) {
        void *library = dlopen(argv[i], RTLD_NOW | RTLD_LOCAL);
        if (!library || dlclose(library) != 0) {
            return 1;
        }
    }
    return 0;
}
