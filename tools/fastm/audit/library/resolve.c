#include "intercept.h"

#include "../../../common/count_of.h"

#include <dlfcn.h>
#include <link.h>
#include <unistd.h>

/* The code of libmvec, once a vector function has been called. */
static _Atomic uintptr_t vector_code_start;
static _Atomic uintptr_t vector_code_size;

bool is_in_vector_library(const void *address)
{
    uintptr_t size = atomic_load(&vector_code_size);
    return (uintptr_t)address - atomic_load(&vector_code_start) < size;
}

static int note_vector_code(struct dl_phdr_info *library, size_t size, void *function)
{
    (void)size;
    if (!library->dlpi_name || !strstr(library->dlpi_name, "libmvec")) {
        return 0;
    }
    for (size_t i = 0; i < library->dlpi_phnum; i++) {
        uintptr_t start = library->dlpi_addr + library->dlpi_phdr[i].p_vaddr;
        uintptr_t length = library->dlpi_phdr[i].p_memsz;
        if (library->dlpi_phdr[i].p_type == PT_LOAD && (uintptr_t)function - start < length) {
            atomic_store(&vector_code_start, start);
            atomic_store(&vector_code_size, length);
        }
    }
    return 0;
}

/* This library needs libm, so the search reaches it even where the program loads it later. */
static void *find_scalar(const char *name)
{
    void *function = dlsym(RTLD_NEXT, name);
#ifdef __GLIBC__
    /* The __*_finite names remain only under the version that brought them, which varies with the
     * architecture and the type. */
    static const char *const versions[] = {"GLIBC_2.15", "GLIBC_2.17", "GLIBC_2.26", "GLIBC_2.27"};
    for (size_t i = 0; !function && i < COUNT_OF(versions); i++) {
        function = dlvsym(RTLD_NEXT, name, versions[i]);
    }
#endif
    return function;
}

/* A plug-in's libmvec is outside the global search. The handle stays open, so that the function
 * outlives the plug-in. */
static void *find_vector(const char *name)
{
    void *library = dlopen("libmvec.so.1", RTLD_LAZY | RTLD_NOLOAD);
    void *function = dlsym(RTLD_NEXT, name);
    if (!function && !library) {
        library = dlopen("libmvec.so.1", RTLD_LAZY);
    }
    if (!function && library) {
        function = dlsym(library, name);
    }
    if (function) {
        dl_iterate_phdr(note_vector_code, function);
    }
    return function;
}

static any_function resolve(struct entry *entry)
{
    any_function real =
        (any_function)(entry->lanes > 1 ? find_vector(entry->name) : find_scalar(entry->name));
    dlerror(); /* Or the program would take our failed searches for its own. */
    atomic_store(&entry->real, real);
    return real;
}

/* An older libm lacks sinpi. A plug-in may then bring its own, outside the global search. Otherwise
 * the program found the name only because this library has it, and libfastm's must do. */
static any_function resolve_half_turns(struct entry *entry, const void *caller)
{
    Dl_info place;
    void *plugin = dladdr(caller, &place) ? dlopen(place.dli_fname, RTLD_LAZY | RTLD_NOLOAD) : NULL;
    void *own = plugin ? dlsym(plugin, entry->name) : NULL;
    dlerror();
    any_function real =
        own && own != dlsym(RTLD_DEFAULT, entry->name) ? (any_function)own : most_precise(entry);
    atomic_store(&entry->real, real);
    return real;
}

any_function real_function(struct entry *entry, const void *caller)
{
    any_function real = atomic_load_explicit(&entry->real, memory_order_acquire);
    if (!real) {
        real = resolve(entry);
    }
    if (!real && entry->lanes == 1 && facts_of(entry->function)->standard == STANDARD_WEAK) {
        real = resolve_half_turns(entry, caller);
    }
    if (!real) {
        complain("no library defines ", entry->name);
        _exit(127);
    }
    return real;
}

/* dlsym takes a lock, which a first call from a signal handler could not afford. Only calls from
 * earlier constructors, and vector calls, look their function up themselves. */
void resolve_scalars(void)
{
    extern struct entry *__start_fastm_entries[] __attribute__((visibility("hidden")));
    extern struct entry *__stop_fastm_entries[] __attribute__((visibility("hidden")));
    for (struct entry **entry = __start_fastm_entries; entry != __stop_fastm_entries; entry++) {
        if ((*entry)->lanes == 1) {
            resolve(*entry);
        }
    }
}
