/* Loads the plugin that it is given, and prints whose functions each of the two gets. */
#include "plugin.h"

int main(int count, char **words)
{
    void *plugin = count > 1 ? dlopen(words[1], RTLD_NOW | RTLD_GLOBAL) : NULL;
    const char *(*owners)(void) = plugin ? (const char *(*)(void))dlsym(plugin, "owners") : NULL;
    if (!owners) {
        fprintf(stderr, "cannot load the plugin: %s\n", dlerror());
        return 1;
    }
    printf("host: %s, plugin: %s\n", owners_here(), owners());
    return 0;
}
